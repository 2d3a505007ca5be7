using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Materials;

/// <summary>
/// Von Mises plasticity in plane stress with Voce's isotropic hardening and Chaboche's back stresses. Stress, strain and the
/// response are those of <see cref="PlaneStressPoint{T, TView}"/>.
/// </summary>
/// <remarks>
/// The direction of flow is that at the end of the step, and the hardening is integrated exactly along it. So a step of any
/// length is exact under proportional loading. Where the flow turns away from the back stresses, their recall adds a small skew
/// part to the consistent tangent. The solver is symmetric, so that part is left out.
/// </remarks>
internal static class CyclicPoint<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    private const int Strain = PlaneStressPoint<T, TView>.Strain;

    // Intermediate values. The radius is that of the yield surface plus what the back stresses gain in this step.
    private const int Trial = Strain + 3, Direction = Trial + 3, Centre = Direction + 3, Recall = Centre + 3;
    private const int Flow = Recall + 3, Radius = Flow + 1, Slope = Radius + 1, Rate = Slope + 1;
    private const int Kept = Rate + 1, Mean = Kept + 1;

    // The state.
    private const int Equivalent = 0, Plastic = 1, Back = SectionConstants.StrainsOfPoint;

    private const int MostIterations = 30;
    private const double Tolerance = 1e-11;

    // An exponential is found from that of an argument which is halved so often.
    private const int Halvings = 10;

    /// <summary>From the strain in <paramref name="work"/> and the state, updated in place, to the response.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Respond(in SectionConstants section, TView table, TView state, TView work)
    {
        var trial = new Vec3<T>(
            section.AreaModulus * (work[Strain] - state[Plastic]),
            section.ShearModulus * (work[Strain + 1] - state[Plastic + 1]),
            section.ShearModulus * (work[Strain + 2] - state[Plastic + 2]));
        trial.Store(work, Trial);
        Return(section, table, state, work);
        Advance(section, table, state, work);

        var n = Vec3<T>.Load(work, Direction);
        T relief = 3 * section.ShearModulus * work[Flow];
        T mean = trial.X - section.AreaModulus * work[Flow] * n.X;
        T difference = trial.Y - relief * n.Y;
        work[0] = mean + difference;
        work[1] = mean - difference;
        work[2] = trial.Z - relief * n.Z;
        Tangent(section, work);
    }

    /// <summary>Finds the increment of plastic strain and the direction of flow.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Return(in SectionConstants section, TView table, TView state, TView work)
    {
        T k1 = section.AreaModulus, k2 = 3 * section.ShearModulus, zero = 0.0;
        T x = zero;
        for (int iteration = 0; ; iteration++)
        {
            work[Flow] = x;
            Harden(section, table, state, work);
            T r1 = 1.0 / T.MulAdd(k1, x, work[Radius]);
            T r2 = 1.0 / T.MulAdd(k2, x, work[Radius]);
            var relative = Vec3<T>.Load(work, Trial) + -1.0 * Vec3<T>.Load(work, Centre);
            var n = new Vec3<T>(relative.X * r1, relative.Y * r2, relative.Z * r2);
            var recall = Vec3<T>.Load(work, Recall);
            T square = n.X * n.X + 3.0 * (n.Y * n.Y + n.Z * n.Z);
            T excess = T.Sqrt(square) - 1.0;
            T ofMean = n.X * ((work[Slope] + k1) * n.X - recall.X);
            T ofShears = n.Y * ((work[Slope] + k2) * n.Y - recall.Y) + n.Z * ((work[Slope] + k2) * n.Z - recall.Z);
            work[Rate] = T.Max(r1 * ofMean + 3.0 * r2 * ofShears, 1e-100);
            if (iteration == MostIterations || !T.AnyGreater(T.IfGreater(x, zero, T.Max(excess, -excess), excess), Tolerance))
            {
                n.Store(work, Direction);
                return;
            }

            // Newton on the reciprocal of the stress ratio, which is nearly linear in x.
            x = T.Max(x + square * excess / work[Rate], zero);
        }
    }

    /// <summary>For the present increment: the radius, what is left of the old back stresses, and the slopes of both.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Harden(in SectionConstants section, TView table, TView state, TView work)
    {
        T radius = table[0], slope = 0.0;
        for (int term = 0; term < CyclicLaw.VoceTerms; term++)
        {
            TView voce = CyclicTable(table, term);
            Decay(voce[CyclicLaw.Rate] * (state[Equivalent] + work[Flow]), work);
            radius += voce[CyclicLaw.Size] * (1.0 - work[Kept]);
            slope += voce[CyclicLaw.Size] * voce[CyclicLaw.Rate] * work[Kept];
        }

        var none = new Vec3<T>(0.0, 0.0, 0.0);
        none.Store(work, Centre);
        none.Store(work, Recall);
        for (int k = 0; k < section.BackStresses; k++)
        {
            TView law = CyclicTable(table, CyclicLaw.VoceTerms + k);
            Decay(law[CyclicLaw.Rate] * work[Flow], work);
            radius += law[CyclicLaw.Size] * work[Flow] * work[Mean];
            slope += law[CyclicLaw.Size] * work[Kept];
            var back = Vec3<T>.Load(state, Back + 3 * k);
            back.AddTo(work, Centre, work[Kept]);
            back.AddTo(work, Recall, law[CyclicLaw.Rate] * work[Kept]);
        }

        work[Radius] = radius;
        work[Slope] = slope;
    }

    [MethodImpl(Jit.Kernel)]
    private static void Advance(in SectionConstants section, TView table, TView state, TView work)
    {
        var n = Vec3<T>.Load(work, Direction);
        T x = work[Flow];
        state[Equivalent] += x;
        state[Plastic] += x * n.X;
        state[Plastic + 1] += 3.0 * x * n.Y;
        state[Plastic + 2] += 3.0 * x * n.Z;
        for (int k = 0; k < section.BackStresses; k++)
        {
            TView law = CyclicTable(table, CyclicLaw.VoceTerms + k);
            Decay(law[CyclicLaw.Rate] * x, work);
            Vec3<T> back = work[Kept] * Vec3<T>.Load(state, Back + 3 * k) + law[CyclicLaw.Size] * x * work[Mean] * n;
            back.Store(state, Back + 3 * k);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Tangent(in SectionConstants section, TView work)
    {
        T k1 = section.AreaModulus, k2 = 3 * section.ShearModulus;
        T x = work[Flow], radius = work[Radius];
        T r1 = 1.0 / T.MulAdd(k1, x, radius), r2 = 1.0 / T.MulAdd(k2, x, radius);
        T area = k1 * radius * r1, shear = section.ShearModulus * radius * r2;

        // The increment grows with the strain along v, and takes stress away along w.
        var n = Vec3<T>.Load(work, Direction);
        T perRate = T.IfGreater(x, 0.0, 1.0 / work[Rate], 0.0);
        Vec3<T> v = Cartesian(n, k1 * r1, k2 * r2);
        Vec3<T> w = perRate * Cartesian((radius - work[Slope] * x) * n + x * Vec3<T>.Load(work, Recall), k1 * r1, k2 * r2);
        work[3] = area + shear - w.X * v.X;
        work[4] = area + shear - w.Y * v.Y;
        work[5] = shear - w.Z * v.Z;
        work[6] = area - shear - 0.5 * (w.X * v.Y + w.Y * v.X);
        work[7] = -0.5 * (w.X * v.Z + w.Z * v.X);
        work[8] = -0.5 * (w.Y * v.Z + w.Z * v.Y);
    }

    /// <summary>Sets exp(-y) and its mean from 0 to y, by arithmetic alone and without cancellation.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Decay(T y, TView work)
    {
        T u = y * (1.0 / (1 << Halvings));
        T series = T.MulAdd(u, T.MulAdd(u, T.MulAdd(u, T.MulAdd(u, 1.0 / 120, 1.0 / 24), 1.0 / 6), 0.5), 1.0);
        T kept = 1.0 / T.MulAdd(u, series, 1.0);
        T mean = series * kept;
        for (int doubling = 0; doubling < Halvings; doubling++)
        {
            mean *= T.MulAdd(0.5, kept, 0.5);
            kept *= kept;
        }

        work[Kept] = kept;
        work[Mean] = mean;
    }

    [MethodImpl(Jit.Inline)]
    private static TView CyclicTable(TView table, int term) => table.Slice(CyclicLaw.Start + CyclicLaw.PerTerm * term);

    /// <summary>The components 11, 22 and 12 of a stress whose mean and whose shears are scaled.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vec3<T> Cartesian(in Vec3<T> stress, T ofMean, T ofShears) =>
        new(ofMean * stress.X + ofShears * stress.Y, ofMean * stress.X - ofShears * stress.Y, ofShears * stress.Z);
}
