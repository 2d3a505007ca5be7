using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Skaloud and Drdacky (1975), as given in Gozzi (2007), eq. 2.31.</summary>
internal static class SkaloudDrdacky
{
    public static readonly HandMethod Method =
        PatchMethods.Create("skaloud-drdacky-1975", "Skaloud and Drdacky (1975), in Gozzi (2007), eq. 2.31", Resist);

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        sheet.Range("hw/tw", web.Depth / web.Thickness, 75, 400);
        double bearing = sheet.Number("f_ss", 0.9 + 1.5 * girder.Load.Length / web.Depth, "factor for the bearing length");
        return 0.55 * bearing * web.CripplingScale() * Sqrt(girder.ThicknessRatio());
    }
}
