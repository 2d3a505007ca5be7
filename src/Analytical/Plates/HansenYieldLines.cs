using static System.Math;

namespace FemPlate.Analytical;

/// <summary>
/// Hansen's work equation for clamped edges, lateral pressure and biaxial compression: chapter III.6, on the roof of 3.20 and
/// 3.21. Strips along the edges carry the yield stress and no moment. Work is in units of t² fy for a deflection of 1.
/// </summary>
internal static class HansenYieldLines
{
    private static readonly Condition Tested = Condition.Flagging(
        "chapter III.6",
        "the case has been held against tests",
        "the thesis only outlines this case, without tests; finite elements may give a quarter less");

    private static readonly Condition CarriesPressure = Condition.Refusing(
        "eq. III.6.3", "the yield lines carry the pressure", "the pressure alone forms the yield lines");

    private static readonly Condition PinnedEnds = Condition.Flagging(
        "eq. III.6.1", "only long edges are clamped", "clamped ends and short edges are taken as simply supported");

    private static readonly Condition NoTension = Condition.Flagging(
        "chapter III.6", "the stress across the plate compresses it", "a tension across the plate counts only for its yield");

    /// <summary>Whether the plate is one of these cases.</summary>
    public static bool Covers(PlatePanel plate) =>
        plate is { StiffenerCount: 0, Load: (_, 0, 0) } && plate.PinnedEdges switch
        {
            PlateEdges.Supported when !plate.Load.IsUniaxial => true,
            PlateEdges.Supported => plate.Edges != PlateEdges.Supported && plate.Length >= plate.Width,
            PlateEdges.Free => plate.Load.Pressure != 0,
            _ => false,
        };

    /// <summary>The force along the plate; without one, that across it.</summary>
    public static double? Resist(PlatePanel plate, Worksheet sheet)
    {
        (double width, double length, double thickness, Steel steel) = plate;
        bool column = plate.Edges == PlateEdges.Free;
        double side = column ? length : Min(width, length);
        double slenderness = sheet.Slenderness("lambda", steel.Slenderness(thickness, side));
        double pressure = Abs(plate.Load.Pressure) * side * side / (thickness * thickness * steel.Fy);
        sheet.Check(Tested, false);
        sheet.Check(PinnedEnds, !plate.ClampedEnds && (plate.Edges == plate.PinnedEdges || length >= width));
        sheet.Check(NoTension, plate.Load.Transverse >= 0);

        // The larger stress is 1, and the level is its share of the yield stress.
        double larger = Max(plate.Load.Compression, Abs(plate.Load.Transverse));
        double along = plate.Load.Compression / larger;
        double across = plate.Load.Transverse / larger;
        double level = column
            ? Search.Largest(1, x => x * x + HansenPlate.ColumnImperfection * slenderness * slenderness * x + pressure / 2 <= 1)
            : Search.Largest(
                Min(1, 1 / Sqrt(along * along - along * across + across * across)),
                x => Holds(plate, slenderness, pressure, x * along, x * Max(0, across)));
        if (!sheet.Check(CarriesPressure, level > 0))
        {
            return null;
        }

        sheet.Number("psi_y", level * across, "mean stress across the plate over yield stress");
        return (along > 0 ? sheet.Psi(level * along) * width : level * across * length) * thickness * steel.Fy;
    }

    /// <summary>Whether one square buckle and a roof over the whole plate both hold, with these shares of it in strips.</summary>
    private static bool Holds(PlatePanel plate, double slenderness, double pressure, double along, double across)
    {
        bool isLong = plate.Length >= plate.Width;
        double lengthwise = isLong ? along : across;
        double crosswise = isLong ? across : along;
        int clamped = !isLong ? 0 : plate.Edges switch { PlateEdges.Clamped => 2, PlateEdges.ClampedSupported => 1, _ => 0 };

        // The thesis gives no deflection for clamped edges. That of 3.3 is larger, and so on the safe side.
        double deflection = slenderness * slenderness / 4;
        bool Roof(double aspect)
        {
            // The strips at the short edges, over the width. Beyond 1 they reach the ridge, as in IV.4.10.
            double ends = crosswise * aspect;
            double inPlane = deflection * (2 * lengthwise * lengthwise + (ends <= 1 ? 2 * ends * ends : 4 * ends - 2));
            double dissipation = 1 - lengthwise + (aspect - ends) * (1 + clamped / 2.0);
            return inPlane + pressure * (aspect / 2 - 1.0 / 6) <= dissipation;
        }

        return Roof(1) && Roof(Max(plate.Length, plate.Width) / Min(plate.Length, plate.Width));
    }
}
