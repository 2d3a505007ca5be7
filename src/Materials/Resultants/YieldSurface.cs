using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Materials.ResultantLayout;

namespace FemPlate.Materials;

/// <summary>
/// The yield surfaces of Ilyushin and Ivanov (Lamas 1979, eqs. 2.22 and 2.24), each as the largest of a family of quadratic
/// forms tt Qt + mm Qm + 2 tm Qtm. The forms are smooth in their parameters even where the surface has a ridge.
/// </summary>
/// <remarks>
/// Ilyushin's |Qtm| is the largest u Qtm for u from -1 to 1. Ivanov's root is the largest cos Qm/2 + sin Qtm, with u the
/// tangent of half the angle; it has a corner at pure membrane yield. His fraction, whose sign the thesis misprints, is the
/// largest value of a quadratic in two more parameters p and q.
/// </remarks>
internal static class YieldSurface<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    private const double Root3 = 1.7320508075688772, Weight = 0.48, RootWeight = 0.4 * Root3;
    private const double A = 1 / (16 * Weight), B = 1.0 / 16, C = 2 * RootWeight * A;

    [MethodImpl(Jit.Inline)]
    public static int UnknownCount(SectionTheory theory) => theory == SectionTheory.Ilyushin ? 2 : 4;

    /// <summary>The square of the equivalent stress.</summary>
    [MethodImpl(Jit.Kernel)]
    public static T Value(SectionTheory theory, T qt, T qm, T qtm) => theory == SectionTheory.Ilyushin
        ? qt + qm + (1 / Root3) * T.Max(qtm, -qtm)
        : qt + 0.5 * qm + T.Sqrt(0.25 * qm * qm + qtm * qtm) - 0.25 * (qt * qm - qtm * qtm) / T.Max(qt + Weight * qm, 1e-100);

    /// <summary>Guesses the parameters from the trial stresses, whose equivalent f exceeds the radius r by f (f - r).</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Guess(SectionTheory theory, T excess, TView work)
    {
        var (qt, qm, qtm) = (work[Invariants], work[Invariants + 1], work[Invariants + 2]);

        // A small coupling beside the excess means a return to the ridge, where the flow lies between the two sides'.
        T ridge = T.Max(qtm, -qtm) / T.Max(excess, 1e-100);
        if (theory == SectionTheory.Ilyushin)
        {
            work[Unknowns + 1] = Limit(T.IfGreater(qtm, 0.0, 1.0, -1.0), 3.0 * ridge);
            return;
        }

        T perTrace = 1.0 / T.Max(qt + Weight * qm, 1e-100);
        work[Unknowns + 1] = (qt - Weight * qm) * perTrace;
        work[Unknowns + 2] = 2 * RootWeight * qtm * perTrace;
        work[Unknowns + 3] = Limit(qtm / T.Max(0.5 * qm + T.Sqrt(0.25 * qm * qm + qtm * qtm), 1e-100), ridge);
    }

    /// <summary>Sets the form and its derivatives from the parameters.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void SetForms(SectionTheory theory, TView work)
    {
        if (theory == SectionTheory.Ilyushin)
        {
            new Vec3<T>(1.0, 1.0, (0.5 / Root3) * work[Unknowns + 1]).Store(work, Forms);
            new Vec3<T>(0.0, 0.0, 0.5 / Root3).Store(work, Forms + 3);
            return;
        }

        T p = work[Unknowns + 1], q = work[Unknowns + 2], u = work[Unknowns + 3];
        T less = 1.0 - p, more = 1.0 + p, w = 1.0 / (1.0 + u * u);
        new Vec3<T>(1.0 - A * (less * less + q * q), w - B * (more * more + q * q), u * w + C * q).Store(work, Forms);
        new Vec3<T>(2 * A * less, -2 * B * more, 0.0).Store(work, Forms + 3);
        new Vec3<T>(-2 * A * q, -2 * B * q, C).Store(work, Forms + 6);
        new Vec3<T>(0.0, -2.0 * u * w * w, (1.0 - u * u) * w * w).Store(work, Forms + 9);
    }

    /// <summary>Sets, for each parameter, a multiple of minus half the second derivative of the form's value.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void SetCurvatures(SectionTheory theory, T scale, TView work)
    {
        var (qt, qm, qtm) = (work[Invariants], work[Invariants + 1], work[Invariants + 2]);
        T least = 1e-14 * (qt + qm) + 1e-100;
        if (theory == SectionTheory.Ilyushin)
        {
            work[Diagonal + 1] = scale * least;
            return;
        }

        work[Diagonal + 1] = scale * (A * qt + B * qm + least);
        work[Diagonal + 2] = work[Diagonal + 1];

        // The slope vanishes at the solution. Away from it, adding its size keeps the step within two radians.
        T u = work[Unknowns + 3], w = 1.0 / (1.0 + u * u), cos = (1.0 - u * u) * w, sin = 2.0 * u * w;
        T slope = cos * qtm - 0.5 * sin * qm, bend = T.Max(0.5 * cos * qm + sin * qtm, 0.0) + 0.5 * T.Max(slope, -slope);
        work[Diagonal + 3] = scale * (2.0 * w * w * bend + least);
    }

    [MethodImpl(Jit.Inline)]
    public static T Limit(T value, T size) => -T.Max(-T.Max(value, -size), -size);
}
