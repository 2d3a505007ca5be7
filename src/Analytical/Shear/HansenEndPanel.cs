using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The end panel as an upright beam that anchors the designed tension field: Hansen (2006), Part II, 3.5.</summary>
internal static class HansenEndPanel
{
    public static readonly HandMethod Method =
        ShearMethods.Create("hansen-2006-end-panel", "Hansen (2006), eqs. II.3.60 to 3.64", Design, HandRole.Design);

    private static readonly Condition LongEnough = Condition.Flagging(
        "eq. II.2.11",
        "the end panel carries its shear force in tension alone",
        "the end panel is too short for its shear force");

    private static readonly Condition Unbuckled = Condition.Flagging(
        "section II.3.5",
        "the end panel does not buckle in shear",
        "the end panel buckles in shear unless it has horizontal stiffeners");

    private static readonly Condition LargeEnough = Condition.Flagging(
        "section II.3.5", "the end stiffeners carry the end panel's moment", "the end stiffeners are too small");

    private static readonly Condition TwoStiffeners = Condition.Flagging(
        "scope", "the end post has two stiffeners", "the model has a single end stiffener; these are the sizes of a rigid post");

    private static readonly Condition HasEndPanel =
        Condition.Refusing("scope", "the girder ends at the support", "a built-in end anchors the field by itself");

    private static double? Design(ShearGirder girder, Worksheet sheet)
    {
        if (!sheet.Check(HasEndPanel, girder.Loading != ShearLoading.Cantilever)
            || HansenStiffeners.FieldAtSupport(girder, sheet) is not (var force, var kappa))
        {
            return null;
        }

        Web web = girder.Web;
        Stiffener post = girder.End;
        kappa = girder.Loading == ShearLoading.Distributed ? Min(kappa, girder.Length / web.Depth) : kappa;
        double pull = sheet.LineLoad("q_e", force * kappa / web.Depth, "pull of the field on the end panel");
        double shear = sheet.Force("Q_e", pull * web.Depth / 2, "shear force in the end panel");
        double moment = sheet.Moment("M_e", pull * web.Depth * web.Depth / 8, "moment in the end panel");

        // A web in tension alone carries at most half of its yield stress in shear (2.11).
        double shortest = sheet.Length("L_e_min", 2 * shear / web.YieldLine(), "shortest end panel, at half the yield stress");
        double length = sheet.Length("L_e", girder.EndPanelLength ?? shortest, "length of the end panel");
        double stress = sheet.Stress("tau_e", shear / (web.Thickness * length), "its shear stress");
        double critical = PlateTheory.ShearCoefficient(length, web.Depth, 5.35) * web.Steel.EulerStress(web.Thickness, web.Depth);
        sheet.Stress("tau_cr", critical, "its critical stress");
        sheet.Check(TwoStiffeners, girder.EndPost == EndPost.Rigid);
        sheet.AtLeast(LongEnough, length, shortest, "mm");
        sheet.AtMost(Unbuckled, stress, critical, "MPa");

        double chord = moment / (post.Thickness + length);
        double provided = 2 * post.Width * post.Thickness;
        sheet.Stress("sigma_e", chord / provided, "stress in its two stiffeners");
        double needed = sheet.Area("A_needed", chord / HansenShear.Strength(post), "area of each of them");
        sheet.AtLeast(LargeEnough, sheet.Area("A_provided", provided, "area in the model"), needed, "mm2");
        return force;
    }
}
