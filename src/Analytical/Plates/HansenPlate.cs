using static System.Math;

namespace FemPlate.Analytical;

/// <summary>
/// Effective widths from yield lines on the deflected plate: Hansen (2006), Part III. Each is the positive root of a
/// quadratic work equation, written so that it keeps its digits for a stocky plate.
/// </summary>
internal static class HansenPlate
{
    /// <summary>The factor on a column's deflection that matches curve b of EN 1993-1-1.</summary>
    public const double ColumnImperfection = 1.4;

    /// <summary>The factor on a plate's deflection that fits Sechler's tests.</summary>
    private const double PlateImperfection = 1.52;

    public static readonly HandMethod Method = PlateMethods.Create(
        "hansen-2006",
        "Hansen (2006), eqs. III.2.15, 2.22, 3.12, 4.6, 4.10, 4.12, 6.1 to 6.3, IV.4.9, 4.10",
        Share,
        hasYieldLines: true);

    public static readonly HandMethod Imperfect =
        PlateMethods.Create("hansen-2006-imperfect", "Hansen (2006), eqs. III.5.1 to 5.4", WithOutOfFlatness);

    private static readonly Condition LongOrColumn = Condition.Refusing(
        "chapter III.5",
        "the plate is a column, or long and on four edges",
        "the thesis adds an imperfection only to long plates on four edges");

    /// <summary>
    /// A plate on four edges, IV.4.9 and 4.10, which for a square plate is III.3.12. The slenderness is that of the shorter side.
    /// </summary>
    public static double Supported(double slenderness, double widthOverLength = 1)
    {
        double squared = slenderness * slenderness;
        double overLength = squared > 2 * widthOverLength
            ? Root(squared, 2, 2 * (widthOverLength + 1))
            : (squared / 2 + widthOverLength + 1) / (squared + 1);
        return Min(1, overLength / widthOverLength);
    }

    /// <summary>A long plate with one free edge, 4.6.</summary>
    public static double Outstand(double slenderness) => Min(1, Root(slenderness * slenderness, 0.25, 0.5));

    public static double OfFlange(Flange flange) => Outstand(flange.Steel.Slenderness(flange.Thickness, flange.Width / 2));

    private static double? Share(PlatePanel plate, Worksheet sheet)
    {
        double aspect = plate.Length / plate.Width;
        double slenderness = Slenderness(plate, sheet);
        double squared = slenderness * slenderness;
        switch (plate.Edges)
        {
            case PlateEdges.Supported:
                return Supported(slenderness, Max(1, 1 / aspect));
            case PlateEdges.Free:
                return Root(1, sheet.Number("mu", ColumnImperfection, "factor for imperfections") * squared, 1);
            case PlateEdges.OneFree when aspect <= 1:
                sheet.Range("a/b", aspect, 1, double.PositiveInfinity);
                sheet.Note("the mechanism of a square plate, which is untested");
                return squared > 4 ? Root(squared, 1, 1.5) : Min(1, (squared / 4 + 1.5) / (squared + 1));
            default:
                sheet.Range("a/b", aspect, 2, double.PositiveInfinity);
                return Outstand(slenderness);
        }
    }

    private static double? WithOutOfFlatness(PlatePanel plate, Worksheet sheet)
    {
        bool longPlate = plate.Edges == PlateEdges.Supported && plate.Length >= plate.Width;
        if (!sheet.Check(LongOrColumn, longPlate || plate.Edges == PlateEdges.Free))
        {
            return null;
        }

        double squared = Pow(Slenderness(plate, sheet), 2);
        double initial = Abs(plate.OutOfFlatness ?? plate.UsualOutOfFlatness);
        double deflection = squared + 4 * sheet.Length("u_i", initial, "initial deflection") / plate.Thickness;
        if (plate.Edges == PlateEdges.Free)
        {
            sheet.Note("eq. 5.1 applied to the column of eq. 2.10");
            return Root(1, deflection, 1);
        }

        sheet.Number("be/b_mu", Min(1, Root(PlateImperfection * squared, 2, 4)), "with the factor 1.52 instead, eq. 5.4");
        return Min(1, Root(deflection, 2, 4));
    }

    private static double Slenderness(PlatePanel plate, Worksheet sheet) =>
        sheet.Slenderness("lambda", plate.Steel.Slenderness(plate.Thickness, plate.Edges switch
        {
            PlateEdges.Supported => Min(plate.Width, plate.Length),
            PlateEdges.Free => plate.Length,
            _ => plate.Width,
        }));

    /// <summary>The positive root of a x² + b x = c.</summary>
    private static double Root(double a, double b, double c) => 2 * c / (b + Sqrt(b * b + 4 * a * c));
}
