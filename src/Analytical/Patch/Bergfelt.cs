using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Bergfelt's formulas, as given in Gozzi (2007), section 2.3.</summary>
internal static class Bergfelt
{
    // The factor of eq. 2.72, and what it becomes with the factor for an unknown imperfection.
    private const double WhenFlat = 0.8, WhenUnknown = 0.77;

    public static readonly HandMethod Of1971 =
        PatchMethods.Create("bergfelt-1971", "Bergfelt (1971), in Gozzi (2007), eqs. 2.29, 2.30, 2.112", ByModulus);

    public static readonly HandMethod Of1976 =
        PatchMethods.Create("bergfelt-1976", "Bergfelt (1976), in Gozzi (2007), eqs. 2.32 to 2.34", YieldingOrCrippling);

    public static readonly HandMethod Of1979 = PatchMethods.Create(
        "bergfelt-1979",
        "Bergfelt (1979), in Gozzi (2007), eqs. 2.72 to 2.76",
        (girder, sheet) => ThreeHinges(girder, WhenUnknown, sheet));

    public static readonly HandMethod Imperfect = PatchMethods.Create(
        "bergfelt-1979-imperfect", "Bergfelt (1979), in Gozzi (2007), eqs. 2.72 to 2.77", WithOutOfFlatness);

    private static readonly Condition SmallDeflection = Condition.Flagging(
        "eq. 2.77", "the factor for the initial deflection is above 0.8", "the initial deflection is beyond the formula's range");

    private static readonly Condition BearingFactor = Condition.Assumed(
        "eq. 2.33", "the factor for the bearing length is 1", "the source gives it only as 1.0 to 1.3");

    private static double? ByModulus(PatchGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        sheet.Range("tf/tw", girder.ThicknessRatio(), 0, 5);
        double thin = sheet.Force("F_0", 0.045 * web.Steel.E * web.Thickness * web.Thickness, "load with a thin flange");
        double resistance = thin
            * sheet.Number("f_flange", Max(1, 0.55 + 0.22 * girder.ThicknessRatio()), "gain from the flange");
        Coexisting.On(sheet, girder).WithMoment(sheet, resistance, "eq. 2.112", (f, m) => Pow(f, 8) + m * m <= 1);
        return resistance;
    }

    private static double? YieldingOrCrippling(PatchGirder girder, Worksheet sheet)
    {
        double ideal = IdealThickness(girder.Flange, sheet);
        double ratio = ideal / girder.Web.Thickness;
        sheet.Range("ti/tw", ratio, 0.5, double.PositiveInfinity);
        sheet.Assume(BearingFactor);

        // The table under 2.32: 0.55, 0.65, 0.85 and 1 at ti/tw = 0.5, 1, 1.5 (misprinted as 1) and 2.
        double eta = ratio < 1 ? Max(0.55, 0.45 + 0.2 * ratio) : ratio < 1.5 ? 0.25 + 0.4 * ratio : Min(1, 0.4 + 0.3 * ratio);
        sheet.Number("eta", eta, "factor for a weak flange");
        double yielding = sheet.Force("F_y", 13 * eta * ideal * girder.Web.YieldLine(), "yield load");
        double crippling = sheet.Force("F_c", 0.6 * girder.Web.CripplingScale() * (1 + 0.4 * ratio), "crippling load");
        return sheet.Least("crippling", crippling, "yielding", yielding);
    }

    private static double ThreeHinges(PatchGirder girder, double factor, Worksheet sheet)
    {
        (Web web, Flange flange, _, PatchLoad load) = girder;
        double ratio = IdealThickness(flange, sheet) / web.Thickness;
        sheet.Range("ti/tw", ratio, 2, double.PositiveInfinity);
        sheet.Range("hw/tw", web.Depth / web.Thickness, 60, double.PositiveInfinity);

        double plain = sheet.Force("F_0", factor * web.CripplingScale() * Sqrt(ratio), "load before the corrections");
        double hinges = 5.2 * flange.Width * Pow(girder.ThicknessRatio(), 2) / Sqrt(ratio)
            * flange.Steel.Fy / Sqrt(web.Steel.Fy * web.Steel.E);
        sheet.Length("s_y", hinges, "distance between the outer hinges");
        double bearing = Min(1.4, 1 + 40 * load.Length / hinges * web.Thickness / web.Depth);
        return plain
            * sheet.Number("f_ss", bearing, "factor for the bearing length")
            * sheet.Number("f_fyw", Pow(700 * web.Steel.Fy / web.Steel.E, 1.0 / 6), "factor for the web's strength");
    }

    private static double? WithOutOfFlatness(PatchGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        sheet.Range("tf/tw", girder.ThicknessRatio(), 2, double.PositiveInfinity);
        double initial = Abs(girder.OutOfFlatness ?? girder.UsualOutOfFlatness);
        double harmless = 0.001 * girder.Flange.Thickness * web.Depth / web.Thickness;
        double factor = 1 - 15 * (sheet.Length("delta", initial, "initial deflection") - harmless) / web.Thickness;
        sheet.Check(SmallDeflection, factor > 0.8);
        return ThreeHinges(girder, WhenFlat, sheet) * sheet.Number("f_delta", Clamp(factor, 0.8, 1), "factor for it");
    }

    /// <summary>Eq. 2.34 without its misprinted leading 4.</summary>
    private static double IdealThickness(Flange flange, Worksheet sheet) =>
        sheet.Length("t_i", Pow(12 * flange.Inertia() / 25, 0.25), "thickness of an equally stiff flange with bf = 25 tf");
}
