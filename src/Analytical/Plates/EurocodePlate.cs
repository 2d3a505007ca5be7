using static System.Math;

namespace FemPlate.Analytical;

/// <summary>
/// An unstiffened plate in uniform compression by EN 1993-1-5:2006, 4.4, with the column-like buckling of 4.5.4.
/// </summary>
internal static class EurocodePlate
{
    private const double ColumnImperfection = 0.21;

    public static readonly HandMethod Method = PlateMethods.Create("en1993-1-5", "EN 1993-1-5:2006, 4.4 and 4.5.4", Share);

    public static double? Share(PlatePanel plate, Worksheet sheet)
    {
        (double width, double length, double thickness, Steel steel) = plate;
        double columnCritical = steel.CodeEulerStress(thickness, length);
        sheet.Stress("sigma_cr_c", columnCritical, "critical stress as a column");
        double columnSlenderness = sheet.Slenderness("lambda_c", Sqrt(steel.Fy / columnCritical), "slenderness as a column");
        double column = EffectiveWidth.Column(columnSlenderness, ColumnImperfection);
        sheet.Number("chi_c", column, "reduction as a column");
        if (plate.Edges == PlateEdges.Free)
        {
            return column;
        }

        double coefficient = sheet.Number("k_sigma", plate.LongCoefficient(), "buckling coefficient");
        double critical = coefficient * steel.CodeEulerStress(thickness, width);
        sheet.Stress("sigma_cr_p", critical, "critical stress as a plate");
        double slenderness = sheet.Slenderness("lambda_p", EffectiveWidth.Slenderness(width, thickness, steel, coefficient));
        double rho = plate.Edges == PlateEdges.Supported
            ? EffectiveWidth.Internal(slenderness)
            : EffectiveWidth.Outstand(slenderness);
        sheet.Number("rho", rho, "reduction as a plate");
        double weight = sheet.Number("xi", EffectiveWidth.PlateShare(critical, columnCritical), "weight of the plate");
        return EffectiveWidth.Blend(rho, column, weight);
    }
}
