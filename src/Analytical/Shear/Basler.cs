using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Basler's tension field, as given in Rockey and Skaloud (1971), eqs. 2 and 13.</summary>
internal static class Basler
{
    public static readonly HandMethod Method =
        ShearMethods.Create("basler-1961", "Basler (1961), in Rockey and Skaloud (1971), eqs. 2, 13", Resist);

    private static double? Resist(ShearGirder girder, Worksheet sheet)
    {
        double buckling = PanelBuckling.Ratio(girder, proportional: 0.8, sheet);
        double aspect = girder.PanelLength / girder.Web.Depth;
        sheet.Range("a/hw", aspect, 0, 3);
        double plastic = girder.Web.Area() * girder.Web.Steel.ShearYield();
        return sheet.Force("V_cr", buckling * plastic, "buckling load")
            + sheet.Force("V_t", Sqrt(3) * (1 - buckling) / (2 * Sqrt(1 + aspect * aspect)) * plastic, "tension field");
    }
}
