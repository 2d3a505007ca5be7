using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The two methods for shear buckling of ENV 1993-1-1:1992, 5.6. Hansen cites it as the code of 1993.</summary>
internal static class EnvShear
{
    public static readonly HandMethod Simple = ShearMethods.Create(
        "env1993-1-1-simple", "ENV 1993-1-1:1992, 5.6.3 and 5.6.7: the simple post-critical method", PostCritical);

    public static readonly HandMethod TensionField = ShearMethods.Create(
        "env1993-1-1-tension-field", "ENV 1993-1-1:1992, 5.6.4 and 5.6.7: the tension field method", WithField);

    private static readonly Condition RigidStiffeners = Condition.Flagging(
        "5.6.5", "the intermediate stiffeners are stiff enough to bound the panels", "the stiffeners are too flexible (5.6.5)");

    private static readonly Condition StrongStiffeners =
        Condition.Assumed("5.6.5", "the stiffeners carry their axial force as struts", "it is not calculated");

    private static double? PostCritical(ShearGirder girder, Worksheet sheet)
    {
        double slenderness = Slenderness(girder, sheet);
        double share = slenderness < 1.2 ? Min(1, 1 - 0.625 * (slenderness - 0.8)) : 0.9 / slenderness;
        double strength = sheet.Stress("tau_ba", share * girder.Web.Steel.ShearYield(), "post-critical strength");
        double force = strength * girder.Web.Area();
        girder.WithMoment(sheet, force, "5.6.7.2", new ShearResistance(force, 0, force).Holds);
        return force;
    }

    private static double? WithField(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        double slenderness = Slenderness(girder, sheet);
        sheet.Range("a/hw", girder.PanelLength / web.Depth, 1, 3);
        girder.CheckAnchored(sheet);
        double share = slenderness < 1.25 ? Min(1, 1 - 0.8 * (slenderness - 0.8)) : 1 / (slenderness * slenderness);
        var field = new Field(girder, sheet.Stress("tau_bb", share * web.Steel.ShearYield(), "initial buckling strength"));

        double angle = field.BestAngle(flangeForce: 0);
        sheet.Angle("phi", angle, "the best angle of the field, from half that of the diagonal to the whole");
        sheet.Stress("sigma_bb", field.Strength(angle), "strength of the field");
        sheet.Length("s_c", field.Anchorage(girder.Flange, angle, 0), "its anchorage along the top flange");
        sheet.Length("s_t", field.Anchorage(girder.Bottom, angle, 0), "and along the bottom one");
        sheet.Force("V_half", field.Shear(field.Diagonal / 2, 0) / sheet.Gamma, "the resistance at the flattest angle");
        double webAlone = sheet.Force("V_bw", field.Best(double.PositiveInfinity), "the load without the flanges");

        double lever = PlateTheory.LeverArm(web, girder.Flange, girder.Bottom);
        double force = field.Shear(angle, 0);
        girder.WithMoment(sheet, force, "5.6.7.3", (shear, moment, bending) => moment < bending.OfFlanges
            ? shear <= field.Shear(angle, moment / lever) || shear <= webAlone
            : new ShearResistance(webAlone, 0, webAlone).Holds(shear, moment, bending));
        return force;
    }

    private static double Slenderness(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        girder.HasRigidStiffeners(sheet, RigidStiffeners);
        sheet.Assume(StrongStiffeners);
        sheet.Length("a", girder.PanelLength, "panel length");
        double coefficient = PlateTheory.ShearCoefficient(girder.PanelLength, web.Depth, 5.34);
        sheet.Number("k_tau", coefficient, "buckling coefficient");
        return sheet.Slenderness("lambda_w", web.Depth / web.Thickness / (37.4 * web.Steel.Epsilon() * Sqrt(coefficient)));
    }

    /// <summary>The band of 5.6.4.1, in a web that has buckled at some shear stress.</summary>
    private sealed record Field(ShearGirder Girder, double Buckling)
    {
        public double Diagonal => Atan(Girder.Web.Depth / Girder.PanelLength);

        public double BestAngle(double flangeForce) =>
            Diagonal / 2 + Search.Valley(Diagonal / 2, steeper => -Shear(Diagonal / 2 + steeper, flangeForce));

        public double Best(double flangeForce) => Shear(BestAngle(flangeForce), flangeForce);

        public double Strength(double angle)
        {
            double psi = 1.5 * Buckling * Sin(2 * angle);
            return Sqrt(Max(0, Pow(Girder.Web.Steel.Fy, 2) - 3 * Buckling * Buckling) + psi * psi) - psi;
        }

        public double Anchorage(Flange flange, double angle, double flangeForce)
        {
            double moment = flange.PlasticMoment() * (1 - Pow(flangeForce / (flange.Area() * flange.Steel.Fy), 2));
            double pull = Girder.Web.Thickness * Strength(angle);
            return moment > 0 ? Min(Girder.PanelLength, 2 / Sin(angle) * Sqrt(moment / pull)) : 0;
        }

        /// <summary>At most the plastic shear resistance of 5.4.6.</summary>
        public double Shear(double angle, double flangeForce)
        {
            Web web = Girder.Web;
            double anchored = Anchorage(Girder.Flange, angle, flangeForce) + Anchorage(Girder.Bottom, angle, flangeForce);
            double width = web.Depth * Cos(angle) - (Girder.PanelLength - anchored) * Sin(angle);
            double band = 0.9 * width * web.Thickness * Strength(angle) * Sin(angle);
            return Min(web.Area() * Buckling + band, web.Area() * web.Steel.ShearYield());
        }
    }
}
