using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Materials;

/// <summary>
/// Von Mises plasticity in plane stress by backward Euler, with its consistent tangent.
/// </summary>
/// <remarks>
/// Stress is carried as mean (s11 + s22)/2, difference (s11 - s22)/2 and shear s12. Elasticity and the yield function are
/// both diagonal in those, so the return is one scalar equation. Strain is e11 + e22, e11 - e22 and the engineering shear.
/// </remarks>
internal static class PlaneStressPoint<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    /// <summary>The response: s11, s22, s12, then the tangent's entries 11, 22, 33, 12, 13, 23.</summary>
    public const int ResponseSize = 9;

    /// <summary>The response, then the strain to respond to, then intermediate values.</summary>
    public const int Strain = ResponseSize, WorkSize = Direction + 3;

    private const int Flow = Strain + 3, Radius = Flow + 1, Slope = Radius + 1, Gain = Slope + 1, Direction = Gain + 1;
    private const int Equivalent = 0, Plastic = 1, Back = SectionConstants.StrainsOfPoint;

    /// <summary>From the strain in <paramref name="work"/> and the state, updated in place, to the response.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Respond(in SectionConstants section, TView flow, TView state, TView work)
    {
        var trial = new Vec3<T>(
            section.AreaModulus * (work[Strain] - state[Plastic]),
            section.ShearModulus * (work[Strain + 1] - state[Plastic + 1]),
            section.ShearModulus * (work[Strain + 2] - state[Plastic + 2]));
        trial.Store(work, Direction);
        if (section.KinematicShare > 0)
        {
            Vec3<T>.Load(state, Back).AddTo(work, Direction, -1.0);
        }

        Return(section, flow, state[Equivalent], work);
        var n = Vec3<T>.Load(work, Direction);
        T x = work[Flow];
        state[Equivalent] += x;
        state[Plastic] += x * n.X;
        state[Plastic + 1] += 3.0 * x * n.Y;
        state[Plastic + 2] += 3.0 * x * n.Z;
        if (section.KinematicShare > 0)
        {
            n.AddTo(state, Back, section.KinematicShare * work[Gain]);
        }

        T relief = 3 * section.ShearModulus * x;
        T mean = trial.X - section.AreaModulus * x * n.X, difference = trial.Y - relief * n.Y;
        work[0] = mean + difference;
        work[1] = mean - difference;
        work[2] = trial.Z - relief * n.Z;
        Tangent(section, work);
    }

    /// <summary>Finds the plastic strain increment, and turns the trial stress into the direction of flow.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Return(in SectionConstants section, TView flow, T before, TView work)
    {
        T k1 = section.AreaModulus, k2 = 3 * section.ShearModulus, zero = 0.0, one = 1.0;
        var trial = Vec3<T>.Load(work, Direction);
        T mean2 = trial.X * trial.X, shear2 = 3.0 * (trial.Y * trial.Y + trial.Z * trial.Z);
        T x = zero, start = zero;
        for (int iteration = 0; ; iteration++)
        {
            T hardening = FlowTable<T, TView>.Hardening(section, flow, before + x, out T slope);
            if (iteration == 0)
            {
                start = hardening;
            }

            T radius = flow[0] + hardening - section.KinematicShare * start;
            T r1 = one / T.MulAdd(k1, x, radius), r2 = one / T.MulAdd(k2, x, radius);
            T a = mean2 * r1 * r1, b = shear2 * r2 * r2, excess = T.Sqrt(a + b) - one;
            if (iteration == 30 || !T.AnyGreater(T.IfGreater(x, zero, T.Max(excess, -excess), excess), 1e-11))
            {
                new Vec3<T>(trial.X * r1, trial.Y * r2, trial.Z * r2).Store(work, Direction);
                work[Flow] = x;
                work[Radius] = radius;
                work[Slope] = slope;
                work[Gain] = hardening - start;
                return;
            }

            // Newton on the reciprocal of the stress ratio, which is nearly linear in x.
            T rate = a * r1 * (slope + k1) + b * r2 * (slope + k2);
            x = T.Max(x + (a + b) * excess / T.Max(rate, 1e-100), zero);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Tangent(in SectionConstants section, TView work)
    {
        T k1 = section.AreaModulus, k2 = 3 * section.ShearModulus;
        T x = work[Flow], radius = work[Radius], slope = work[Slope];
        var n = Vec3<T>.Load(work, Direction);
        T r1 = 1.0 / T.MulAdd(k1, x, radius), r2 = 1.0 / T.MulAdd(k2, x, radius);
        T rate = n.X * n.X * r1 * (slope + k1) + 3.0 * (n.Y * n.Y + n.Z * n.Z) * r2 * (slope + k2);
        T loss = T.IfGreater(x, 0.0, (radius - slope * x) / T.Max(rate, 1e-100), 0.0);
        T area = k1 * radius * r1, shear = section.ShearModulus * radius * r2;
        T mean = k1 * r1 * n.X, difference = k2 * r2 * n.Y;
        var v = new Vec3<T>(mean + difference, mean - difference, k2 * r2 * n.Z);
        var w = loss * v;
        work[3] = area + shear - w.X * v.X;
        work[4] = area + shear - w.Y * v.Y;
        work[5] = shear - w.Z * v.Z;
        work[6] = area - shear - w.X * v.Y;
        work[7] = -(w.X * v.Z);
        work[8] = -(w.Y * v.Z);
    }
}
