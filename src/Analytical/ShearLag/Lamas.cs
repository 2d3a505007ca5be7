using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The bounds on a wide flange's strength and the curve between them, after Lamas (1979), chapters 4 and 5.</summary>
internal static class Lamas
{
    /// <summary>sqrt(fy/E) of the steel of the parametric study.</summary>
    private const double StudySteel = 0.0338;

    public static readonly HandMethod Method =
        ShearLagMethods.Create("lamas-1979", "Lamas (1979), eqs. 4.4, 4.6, 5.6 to 5.10", Interaction);

    public static readonly HandMethod WebShear = ShearLagMethods.Create(
        "lamas-1979-web-shear", "Lamas (1979), eqs. 4.4, 4.6", WebBound, HandRole.Bound, leverArm: box => box.Height);

    public static readonly HandMethod EdgeShear =
        ShearLagMethods.Create("lamas-1979-edge-shear", "Lamas (1979), eqs. 4.6, 4.9", FlaggedEdgeBound, HandRole.Bound);

    public static readonly HandMethod Squash =
        ShearLagMethods.Create("lamas-1979-squash", "Lamas (1979), eqs. 4.6, 4.11", (_, _) => 1, HandRole.Bound);

    private static readonly Condition Unstiffened = Condition.Flagging(
        "eqs. 5.6 to 5.10",
        "the flange has no stiffeners",
        "the curve is fitted to unstiffened flanges; b/t is taken between the stiffeners");

    private static readonly Condition CentralLoad = Condition.Flagging(
        "eqs. 5.6 to 5.10", "the load is a point load at mid-span", "the curve is fitted to a point load at mid-span");

    private static readonly Condition EvenShear = Condition.Flagging(
        "eq. 4.9",
        "the shear force is constant up to the largest moment",
        "the edges yield sooner where the shear force is largest");

    /// <summary>The force at which the tension flange yields, across its width or in shear along its edges.</summary>
    public static double TensionLimit(BoxGirder box) => Min(
        box.BottomSquash(), (box.Open ? 4 : 2) * box.Region.ShearSpan * box.Bottom.Thickness * box.Bottom.Steel.ShearYield());

    /// <summary>Psi when both edges yield in shear from the nearer place without a moment to the largest one, 4.9.</summary>
    public static double EdgeShearBound(this BoxGirder box) =>
        2 * box.Region.ShearSpan / (Sqrt(3) * (1 + box.ForceRatio()) * box.Flange.Width);

    /// <summary>The same for the webs' edges, 4.4. They yield where the shear force is largest.</summary>
    public static double WebShearBound(this BoxGirder box) => box.EdgeShearBound() * WebOverFlange(box) * box.Region.EvenShear;

    /// <summary>The fit is in b/t for the study's steel; section 5.4 carries it to others at equal slenderness.</summary>
    public static double StudyRatio(BoxGirder box) =>
        box.Flange.Steel.Slenderness(box.Flange.Thickness, box.PanelWidth()) / StudySteel;

    /// <summary>The lesser root psi* of 5.8, for b/l* and for b/t at 235 MPa.</summary>
    public static double Share(double reduced, double ratio)
    {
        double sum = 1 + reduced + Eta(reduced, ratio);
        return 2 / (sum + Sqrt(Max(0, sum * sum - 4 * reduced)));
    }

    private static double Eta(double reduced, double ratio) => 2e-5 * ratio * ratio * Max(0, reduced - (0.45 - 2.5e-3 * ratio));

    private static double EdgeBound(BoxGirder box, Worksheet sheet)
    {
        sheet.Number("alpha", box.AreaRatio(), "stiffener area over plate area");
        sheet.Number("alpha'", box.ForceRatio(), "the same by squash load");
        sheet.Number("b/l", box.Flange.Width / box.Region.Length, "flange width over span");
        return box.EdgeShearBound();
    }

    private static double WebBound(BoxGirder box, Worksheet sheet)
    {
        EdgeBound(box, sheet);
        return box.WebShearBound();
    }

    private static double FlaggedEdgeBound(BoxGirder box, Worksheet sheet)
    {
        sheet.Check(EvenShear, box.Region.EvenShear > 0.99);
        return EdgeBound(box, sheet);
    }

    private static double WebOverFlange(BoxGirder box) => box.Web.YieldLine() / (box.Flange.Thickness * box.Flange.Steel.Fy);

    private static double Interaction(BoxGirder box, Worksheet sheet)
    {
        double edge = sheet.Number("psi_edge", EdgeBound(box, sheet), "bound from shear in the flange's edges");
        double webs = sheet.Number("psi_web", box.WebShearBound(), "bound from shear in the webs");
        double axial = FlangeStrength.InCompression(box, sheet);
        double aspect = box.Flange.Width / box.Region.Length;
        sheet.Number("b/l_limit", edge / axial * aspect, "b/l at which edge shear and buckling meet");
        double reduced = sheet.Slenderness("b/l*", axial / edge, "b/l over that limit");

        double ratio = StudyRatio(box);
        sheet.Range("b/t at 235 MPa", ratio, 40, 100);
        sheet.Check(Unstiffened, box.AreaRatio() == 0);
        sheet.Check(CentralLoad, !box.Distributed && box.Region is { IsKinked: true, IsCentred: true });
        sheet.Number("eta", Eta(reduced, ratio), "strength of the interaction");
        double share = sheet.Number("psi*", Share(reduced, ratio), "share of the axial strength left");
        return sheet.Least("the flange", share * axial, "shear in the webs", webs);
    }
}
