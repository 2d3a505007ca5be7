using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Materials;

/// <summary>
/// A shell section integrated through its thickness by Simpson's rule, which with 5, 9 or 13 points is exact both for the
/// elastic stiffness and for the plastic moment. The strain at height z is the membrane strain plus z times the curvature.
/// </summary>
internal static class LayeredSection<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    // The answer is a point's response integrated with 1, z and z squared, one after another.
    private const int Moment = SectionResponse<T, TView>.Moment, Point = SectionResponse<T, TView>.Scratch;
    private const int Strain = SectionResponse<T, TView>.Strain, Curvature = SectionResponse<T, TView>.Curvature;

    /// <summary>As <see cref="SectionResponse{T, TView}.Respond"/>.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Respond(in SectionConstants section, TView flow, T thickness, TView committed, TView trial, TView work)
    {
        bool virgin = !T.AnyGreater(committed[SectionConstants.LargestPlasticStrain], 0.0);
        if (virgin)
        {
            RespondElastically(section, thickness, work);
            trial[SectionConstants.LargestPlasticStrain] = 0.0;
            trial[SectionConstants.MidPlasticStrain] = 0.0;
            if (!SurfaceYields(flow[0], thickness, work))
            {
                return;
            }
        }

        // The layers of a virgin section may hold leftovers of an abandoned trial, so they are never read.
        int size = section.StateSize;
        for (int i = SectionConstants.Header; i < size; i++)
        {
            trial[i] = virgin ? (T)0.0 : committed[i];
        }

        Integrate(section, flow, thickness, trial, work);
    }

    [MethodImpl(Jit.Kernel)]
    public static void RespondElastically(in SectionConstants section, T thickness, TView work)
    {
        for (int i = 0; i < Strain; i++)
        {
            work[i] = 0.0;
        }

        T scale = thickness;
        var answer = new SectionScratch<T, TView>(work);
        for (int part = 0; part < SectionPart.Count; part++)
        {
            T direct = (section.AreaModulus + section.ShearModulus) * scale;
            T cross = (section.AreaModulus - section.ShearModulus) * scale;
            T shear = section.ShearModulus * scale;
            var e = Vec3<T>.Load(answer.Strains(part), 0);
            new Vec3<T>(direct * e.X + cross * e.Y, cross * e.X + direct * e.Y, shear * e.Z).Store(answer.Forces(part), 0);
            answer.Modulus(part, part).SetIsotropic(direct, cross, shear);
            scale = scale * thickness * thickness * (1.0 / 12);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static bool SurfaceYields(T yield, T thickness, TView work)
    {
        T limit = yield * thickness, arm = 6.0 / thickness;
        for (int face = 0; face < 2; face++)
        {
            var n = Vec3<T>.Load(work, 0) + arm * Vec3<T>.Load(work, Moment);
            if (T.AnyGreater(n.X * (n.X - n.Y) + n.Y * n.Y + 3.0 * n.Z * n.Z, limit * limit))
            {
                return true;
            }

            arm = -arm;
        }

        return false;
    }

    [MethodImpl(Jit.Kernel)]
    private static void Integrate(in SectionConstants section, TView flow, T thickness, TView state, TView work)
    {
        for (int i = 0; i < Strain; i++)
        {
            work[i] = 0.0;
        }

        TView point = work.Slice(Point);
        int last = section.Points - 1;
        T largest = 0.0;
        for (int layer = 0; layer <= last; layer++)
        {
            T z = ((double)layer / last - 0.5) * thickness;
            T weight = (layer == 0 || layer == last ? 1.0 : layer % 2 == 1 ? 4.0 : 2.0) / (3 * last) * thickness;
            var e = Vec3<T>.Load(work, Strain) + z * Vec3<T>.Load(work, Curvature);
            new Vec3<T>(e.X + e.Y, e.X - e.Y, e.Z).Store(point, PlaneStressPoint<T, TView>.Strain);
            TView layerState = state.Slice(SectionConstants.Header + layer * section.PointStateSize);
            if (section.BackStresses > 0)
            {
                CyclicPoint<T, TView>.Respond(section, flow, layerState, point);
            }
            else
            {
                PlaneStressPoint<T, TView>.Respond(section, flow, layerState, point);
            }

            largest = T.Max(largest, layerState[0]);
            if (2 * layer == last)
            {
                state[SectionConstants.MidPlasticStrain] = layerState[0];
            }

            for (int i = 0; i < Moment; i++)
            {
                T share = weight * point[i];
                work[i] += share;
                work[Moment + i] = T.MulAdd(z, share, work[Moment + i]);
                work[2 * Moment + i] = T.MulAdd(z * z, share, work[2 * Moment + i]);
            }
        }

        state[SectionConstants.LargestPlasticStrain] = largest;
    }
}
