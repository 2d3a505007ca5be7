using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Drdacky (1986), as given in Gozzi (2007), eq. 2.36.</summary>
internal static class Drdacky
{
    public static readonly HandMethod Method =
        PatchMethods.Create("drdacky-1986", "Drdacky (1986), in Gozzi (2007), eq. 2.36", Resist);

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        sheet.Range("hw/tw", web.Depth / web.Thickness, 75, double.PositiveInfinity);
        return 19.54 * web.YieldLine() * web.Thickness
            * sheet.Number("f_ss", 1 + 0.004 * girder.Load.Length / web.Thickness, "factor for the bearing length")
            * sheet.Number("f_flange", Pow(girder.Flange.Inertia() / Pow(web.Thickness, 4), 0.1), "factor for the flange");
    }
}
