using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Shear buckling resistance by EN 1993-1-5:2006, sections 5 and 7.1, with the conditions of 8 and 9.</summary>
internal static class EurocodeShear
{
    /// <summary>The yield stress in MPa up to which eta allows for strain hardening.</summary>
    private const double StrongestMildSteel = 460;

    public static readonly HandMethod Method = ShearMethods.Create("en1993-1-5", "EN 1993-1-5:2006, sections 5 and 7.1", Resist);

    public static readonly Condition RigidPost = Condition.Choosing(
        "table 5.1", "the end post is rigid", "chi_w is that of a non-rigid end post");

    private static readonly Condition RigidStiffeners = Condition.Flagging(
        "9.3.3(3)",
        "the intermediate stiffeners are stiff enough to bound the panels",
        "the stiffeners are too flexible to bound the panels (9.3.3), so the zone is taken as one panel");

    private static readonly Condition MildSteel = Condition.Choosing(
        "5.1(2)", "the web's steel is at most S460, so that eta is 1.2", "eta is 1");

    private static readonly Condition NoAxialForce = Condition.Assumed("5.4(2), 7.1(4)", "the girder has no axial force");

    /// <summary>The web's slenderness, 5.3(3).</summary>
    public static double Slenderness(Web web, double panel, Worksheet sheet)
    {
        double coefficient = sheet.Number("k_tau", PlateTheory.ShearCoefficient(panel, web.Depth, 5.34), "buckling coefficient");
        double critical = coefficient * web.Steel.CodeEulerStress(web.Thickness, web.Depth);
        sheet.Stress("tau_cr", critical, "critical stress");
        return sheet.Slenderness("lambda_w", 0.76 * Sqrt(web.Steel.Fy / critical));
    }

    /// <summary>The web's contribution, 5.2 and 5.3.</summary>
    public static double OfWeb(Web web, double panel, EndPost endPost, Worksheet sheet)
    {
        double slenderness = Slenderness(web, panel, sheet);
        double reduction = endPost == EndPost.Rigid && slenderness >= 1.08
            ? 1.37 / (0.7 + slenderness)
            : Min(Eta(web), 0.83 / slenderness);
        sheet.Number("chi_w", reduction, "reduction factor");
        return sheet.Force("V_bw", reduction * web.Area() * web.Steel.ShearYield(), "contribution of the web");
    }

    /// <summary>The contributions of the web and the flanges. An endless panel has none of the flanges.</summary>
    public static ShearResistance OfPanel(Web web, Flange top, Flange bottom, double panel, EndPost endPost, Worksheet sheet)
    {
        sheet.AtMost(MildSteel, web.Steel.Fy, StrongestMildSteel, "MPa");
        return new ShearResistance(
            OfWeb(web, panel, endPost, sheet),
            OfFlanges(web, [top, bottom], panel, sheet),
            sheet.Force("V_max", Eta(web) * web.Area() * web.Steel.ShearYield(), "upper limit, with eta"));
    }

    /// <summary>Whether an unstiffened web buckles before it yields, 5.1(2).</summary>
    public static bool Buckles(Web web) => web.Depth / web.Thickness > 72 * web.Steel.Epsilon() / Eta(web);

    private static double Eta(Web web) => web.Steel.Fy <= StrongestMildSteel ? 1.2 : 1;

    private static double? Resist(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        EndPost post = girder.HasRigidPost(sheet, RigidPost) ? EndPost.Rigid : EndPost.NonRigid;
        ShearGirder counted = girder.HasRigidStiffeners(sheet, RigidStiffeners) ? girder : girder with { Stiffeners = null };
        sheet.Length("a", counted.PanelLength, "panel length");
        ShearResistance panel = OfPanel(web, girder.Flange, girder.Bottom, counted.PanelLength, post, sheet);

        double resistance = panel.Whole;
        girder.WithMoment(sheet, resistance, "5.4 and 7.1", panel.Holds);
        EurocodeStiffeners.CheckStrength(counted, resistance, sheet);
        sheet.Assume(NoAxialForce);
        return resistance;
    }

    /// <summary>The contribution of the flange with the lesser axial resistance where there is no moment, 5.4.</summary>
    private static double OfFlanges(Web web, Flange[] flanges, double panel, Worksheet sheet)
    {
        double Hinges(Flange flange) =>
            Min(flange.Width, web.Thickness + 30 * flange.Steel.Epsilon() * flange.Thickness)
            * flange.Thickness * flange.Thickness * flange.Steel.Fy;

        // Of two flanges with one axial resistance, the weaker in bending counts.
        double hinges = Hinges(flanges.MinBy(flange => (flange.Area() * flange.Steel.Fy, Hinges(flange)))!);
        double distance = panel * (0.25 + 1.6 * hinges / (web.Area() * web.Depth * web.Steel.Fy));
        sheet.Length("c", distance, "distance between the flange hinges");
        return sheet.Force("V_bf", hinges / distance, "contribution of the flanges without a moment");
    }
}
