namespace FemPlate.Analytical;

/// <summary>Granholm (1960), as given in Gozzi (2007), eq. 2.28.</summary>
internal static class Granholm
{
    private const double Tonne = 9806.65;

    public static readonly HandMethod Method =
        PatchMethods.Create("granholm-1960", "Granholm (1960), in Gozzi (2007), eq. 2.28", Resist);

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        sheet.Range("hw/tw", web.Depth / web.Thickness, 126, 264);
        return sheet.Stress("C", 0.85 * Tonne, "load over the web's thickness squared") * web.Thickness * web.Thickness;
    }
}
