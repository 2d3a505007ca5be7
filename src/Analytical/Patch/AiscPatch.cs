using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Nominal strength under a concentrated force by AISC 360-22, J10.2, J10.3 and J10.5.</summary>
internal static class AiscPatch
{
    public static readonly HandMethod Method = PatchMethods.ForAnyCase("aisc-360", "AISC 360-22, J10.2, J10.3, J10.5", Resist);

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        (Web web, Flange flange, _, PatchLoad load) = girder;
        sheet.FlagIf(girder.LongitudinalStiffeners.Count > 0, PatchMethods.StiffenersIgnored);
        double depth = sheet.Length("d", web.Depth + flange.Thickness + girder.Bottom.Thickness, "overall depth");
        double fromEnd = load.Case == PatchCase.End ? load.EndDistance + load.Length / 2 : double.PositiveInfinity;

        // Opposed loads bear on both flanges. The welds are left out, so k is the flange's thickness.
        double k = load.Case == PatchCase.Opposite ? Min(flange.Thickness, girder.Bottom.Thickness) : flange.Thickness;
        double yielding = web.YieldLine() * ((fromEnd > depth ? 5 : 2.5) * k + load.Length);
        sheet.Force("R_yield", yielding, "local yielding, J10.2");

        double bearing = load.Length / depth;
        double ratio = k / web.Thickness;
        bool atEnd = fromEnd < depth / 2;
        double spread = atEnd && bearing > 0.2 ? 4 * bearing - 0.2 : 3 * bearing;
        double crippling = (atEnd ? 0.4 : 0.8) * web.CripplingScale() * Sqrt(ratio) * (1 + spread / Pow(ratio, 1.5));
        sheet.Force("R_crippling", crippling, "local crippling, J10.3");

        double buckling = load.Case == PatchCase.Opposite
            ? sheet.Force("R_buckling", 24 * web.CripplingScale() * web.Thickness / web.Depth, "compression buckling, J10.5")
            : double.PositiveInfinity;
        sheet.Force("phi_R", Min(yielding, Min(0.75 * crippling, 0.9 * buckling)), "design strength with the code's own factors");
        return buckling < crippling
            ? sheet.Least("compression buckling", buckling, "yielding", yielding)
            : sheet.Least("crippling", crippling, "yielding", yielding);
    }
}
