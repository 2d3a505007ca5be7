using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The yield conditions for fillet welds of Hansen (2006), Part I.</summary>
internal static class WeldMethods
{
    public static IReadOnlyList<HandMethod> All => field ??=
    [
        Create("hansen-2006", "Hansen (2006), eqs. I.2.17, 2.19, 3.7, 3.8, 3.13", LowerBound),
        Create("von-mises-throat", "The throat stresses of EN 1993-1-8 at yield, in Hansen (2006), eqs. I.1.4, 2.21", OnThroat),
        Create("hansen-2006-upper", "Hansen (2006), eq. I.2.23", UpperBound, HandRole.Bound),
    ];

    /// <summary>Mean stresses in MPa. For a pair they act on the throat turned into a face of the weld.</summary>
    private sealed record Stresses(double Normal, double Across, double Along);

    /// <summary>A method whose formula gives the effective stress, which is proportional to the force.</summary>
    private static HandMethod<FilletWeld> Create(
        string id, string source, Func<FilletWeld, Stresses, Worksheet, double?> formula, HandRole role = HandRole.Resistance) =>
        new(id, source, (weld, sheet) => Resist(weld, formula(weld, MeanStresses(weld, sheet), sheet), sheet))
        {
            Role = role,
            Factor = factors => factors.GammaM2,
        };

    private static Stresses MeanStresses(FilletWeld weld, Worksheet sheet)
    {
        double area = sheet.Area("A", (weld.Paired ? 2 : 1) * weld.Throat * weld.Length, "throat area");
        double Stress(string single, string paired, double force, string meaning) =>
            sheet.Stress(weld.Paired ? paired : single, Abs(force) * 1e3 / area, meaning);
        return new Stresses(
            Stress("sigma_90", "sigma_h", weld.Force.Normal, "normal stress"),
            Stress("tau_90", "tau_2h", weld.Force.Transverse, "shear stress across the weld"),
            Stress("tau_0", "tau_1h", weld.Force.Longitudinal, "shear stress along the weld"));
    }

    private static double? Resist(FilletWeld weld, double? effectiveStress, Worksheet sheet)
    {
        if (effectiveStress is not { } stress)
        {
            return null;
        }

        double ratio = sheet.Stress("sigma_eff", stress, "effective stress") / weld.Steel.Fy;
        sheet.Number("utilisation", ratio * sheet.Gamma, "the force over the resistance");
        return weld.Force.Size * 1e3 / ratio;
    }

    private static double? LowerBound(FilletWeld weld, Stresses stresses, Worksheet sheet)
    {
        (double sigma, double tau, double along) = stresses;
        sheet.FlagIf(weld is { Paired: false, InclinedStress: false }, "eq. 3.13 has not been held against tests");
        double inPlane = (weld.Paired, weld.InclinedStress) switch
        {
            (true, true) => 2 * Pow(sigma + tau, 2),
            (true, false) => 3 * Pow(sigma + tau, 2),
            // The larger of the two regions' conditions governs; the text says the smaller.
            (false, true) => Max(sigma * sigma + 4 * tau * tau + sigma * tau, Pow(sigma + tau, 2)),
            (false, false) => 1.5 * sigma * sigma + 4 * tau * tau + 4.5 * sigma * tau,
        };
        return Sqrt(inPlane + 3 * along * along);
    }

    private static double? OnThroat(FilletWeld weld, Stresses stresses, Worksheet sheet)
    {
        (double sigma, double tau, double along) = stresses;
        sheet.Note("against the yield stress, where the code has fu / beta_w");
        return Sqrt((weld.Paired ? 2 * Pow(sigma + tau, 2) : sigma * sigma + 3 * tau * tau) + 3 * along * along);
    }

    private static double? UpperBound(FilletWeld weld, Stresses stresses, Worksheet sheet) =>
        weld is { Paired: true, InclinedStress: false } && stresses is { Across: 0, Along: 0 }
            ? Sqrt(3) * Pow(Cos(PI / 8), 2) * stresses.Normal
            : sheet.Refuse("the mechanism is that of a pair in tension alone, with weld.inclined_stress = false");
}
