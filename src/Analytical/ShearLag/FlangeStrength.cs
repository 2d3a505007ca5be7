using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The strength of a box girder's flange in uniform compression, over its squash load.</summary>
internal static class FlangeStrength
{
    public static readonly Condition GivenStrength = Condition.Assumed(
        "axial_strength", "the compressed flange has the given strength in uniform compression", "it is taken as given");

    private static readonly Condition ThreeStiffeners = Condition.Flagging(
        "EN 1993-1-5, A.1",
        "the flange has at least three stiffeners",
        "annex A.1 of EN 1993-1-5 needs at least three stiffeners");

    private static readonly Condition LongBay = Condition.Flagging(
        "EN 1993-1-5, A.1",
        "a bay is at least half as long as the flange is wide",
        "annex A.1 of EN 1993-1-5 needs bays at least half as long as the flange is wide");

    private static readonly Condition RigidFrames = Condition.Assumed(
        "EN 1993-1-5, 9.2.1", "the cross-frames and diaphragms are rigid", "the model gives them no dimensions");

    /// <summary>The model's own value; else Winter's as Lamas writes it, or that of the code for a stiffened flange.</summary>
    public static double InCompression(BoxGirder box, Worksheet sheet)
    {
        if (box.AxialStrength is { } given)
        {
            sheet.Assume(GivenStrength);
            return sheet.Number("psi_b", given, "strength in uniform compression, as given");
        }

        if (box.AreaRatio() > 0)
        {
            return sheet.Number("psi_b", ByEurocode(box, sheet).Psi(box), "strength in uniform compression, by EN 1993-1-5");
        }

        double beta = Max(1, box.Flange.Steel.Slenderness(box.Flange.Thickness, box.Flange.Width));
        return sheet.Number("psi_b", 1.9 / beta - 0.9 / (beta * beta), "strength in uniform compression, after Winter");
    }

    /// <summary>EN 1993-1-5, 4.4 and 4.5, with the orthotropic plate of annex A.1 between the cross-frames.</summary>
    public static FlangeShares ByEurocode(BoxGirder box, Worksheet sheet)
    {
        (double width, double thickness, Steel steel) = box.Flange;
        double bay = box.Bay, spacing = box.PanelWidth();
        sheet.Assume(RigidFrames);
        if (box.Stiffeners is not { Count: > 0 } stiffeners)
        {
            return FlangeShares.Even(EurocodePlate.Share(new PlatePanel(width, bay, thickness, steel), new Worksheet())!.Value);
        }

        Stiffener flat = stiffeners.Plate;
        sheet.AtLeast(ThreeStiffeners, stiffeners.Count, 3);
        sheet.AtLeast(LongBay, bay, width / 2, "mm");
        double Effective(double panel) => panel * EffectiveWidth.OfInternal(panel, thickness, steel);
        double enclosed = stiffeners.Trapezoid?.Base ?? 0;
        double between = Effective(Max(0, spacing - enclosed));
        double local = (Effective(enclosed) + between) / spacing;
        sheet.Number("rho_loc", local, "reduction between stiffeners");
        (double stem, double table) = stiffeners.Profile.LocalShares();
        stiffeners.Profile.CheckTripping(sheet);

        // One stiffener with its share of plate. The half panel along each web does not buckle with them.
        var strut = Stiffened(box.Flange with { Width = spacing }, stiffeners, 1);
        double edges = local * spacing * thickness * steel.Fy;
        (Strip stems, Strip tables) = stiffeners.Profile.Strips(thickness, count: 1);
        double stiffenerArea = stem * stems.Area + table * tables.Area;
        double strutSquash = edges + stiffenerArea * flat.Steel.Fy;
        double yield = strutSquash / strut.Area;

        double columnCritical = PI * PI * steel.E * strut.Inertia / (strut.Area * bay * bay);
        sheet.Stress("sigma_cr_c", columnCritical, "critical stress as a column");
        double own = (strut.Area * strut.Centroid - spacing * thickness * thickness / 2) / (stiffeners.Area / stiffeners.Count);
        double offset = Max(strut.Centroid - thickness / 2, own - strut.Centroid);
        double imperfection = (stiffeners.Trapezoid is null ? BucklingCurve.C : BucklingCurve.B)
            + 0.09 * offset / Sqrt(strut.Inertia / strut.Area);
        double column = EffectiveWidth.Column(Sqrt(yield / columnCritical), imperfection);
        sheet.Number("chi_c", column, "reduction as a column");

        double plateCritical = sheet.Stress("sigma_cr_p", OrthotropicStress(box, stiffeners, bay), "critical stress as a plate");
        double plate = sheet.Number("rho_p", EffectiveWidth.Internal(Sqrt(yield / plateCritical)), "reduction as a plate");
        double overall = EffectiveWidth.Blend(plate, column, EffectiveWidth.PlateShare(plateCritical, columnCritical));
        sheet.Number("rho_c", overall, "overall reduction");
        double besideWebs = Effective(spacing - enclosed / 2);
        double ofPlate = (overall * (stiffeners.Count * local * spacing - between + besideWebs) + besideWebs) / width;
        return new FlangeShares(ofPlate, overall * stem, overall * table);
    }

    private static Section Stiffened(Flange plate, FlangeStiffeners stiffeners, int count)
    {
        (Strip stems, Strip tables) = stiffeners.Profile.Strips(plate.Thickness, count);
        return new Section(new Strip(plate.Width, 0, plate.Thickness, plate.Steel.Fy), stems, tables);
    }

    private static double OrthotropicStress(BoxGirder box, FlangeStiffeners stiffeners, double bay)
    {
        (double width, double thickness, Steel steel) = box.Flange;
        double inertia = Stiffened(box.Flange, stiffeners, stiffeners.Count).Inertia;
        double gamma = inertia * (1 - steel.Nu * steel.Nu) / box.Flange.Inertia();
        double squared = Pow(bay / width, 2);
        double coefficient = squared <= Sqrt(gamma) ? (Pow(1 + squared, 2) + gamma - 1) / squared : 2 * (1 + Sqrt(gamma));
        return coefficient / (1 + box.AreaRatio()) * steel.CodeEulerStress(thickness, width);
    }
}
