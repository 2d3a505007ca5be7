using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Elgaaly (1983), as given in Gozzi (2007), eqs. 2.35 and 2.113.</summary>
internal static class Elgaaly
{
    public static readonly HandMethod Method =
        PatchMethods.Create("elgaaly-1983", "Elgaaly (1983), in Gozzi (2007), eqs. 2.35, 2.113", Resist);

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        sheet.Range("ss/hw", girder.Load.Length / girder.Web.Depth, 0, 0.33);
        double ratio = sheet.Number("tf/tw", girder.ThicknessRatio(), "flange thickness over web thickness");
        double resistance = 0.5 * girder.Web.CripplingScale() * Sqrt(ratio);
        Coexisting.On(sheet, girder).WithMoment(sheet, resistance, "eq. 2.113", (f, m) => Pow(f, 3) + Pow(m, 3) <= 1);
        return resistance;
    }
}
