using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Shear buckling of one panel, simply supported unless tubes clamp it, as Rockey and Skaloud (1971) take it.</summary>
internal static class PanelBuckling
{
    private static readonly Condition RigidStiffeners = Condition.Flagging(
        "EN 1993-1-5, 9.3.3(3)",
        "the intermediate stiffeners are stiff enough to bound the panels",
        "the stiffeners are too flexible to bound the panels (EN 1993-1-5, 9.3.3)");

    private static readonly Condition StrongStiffeners = Condition.Assumed(
        "tension field", "the stiffeners carry the field's vertical pull", "the method takes them as unbreakable");

    /// <summary>
    /// The critical stress over the shear yield stress, reduced above a limit of proportionality (eqs. 13, 14).
    /// </summary>
    public static double Ratio(ShearGirder girder, double proportional, Worksheet sheet, bool clamped = false)
    {
        Web web = girder.Web;
        sheet.Length("a", girder.PanelLength, "panel length");
        double coefficient = clamped
            ? ClampedAtFlanges(girder.PanelLength / web.Depth)
            : PlateTheory.ShearCoefficient(girder.PanelLength, web.Depth, 5.35);
        sheet.Number("k", coefficient, clamped ? "buckling coefficient, clamped at the flanges" : "buckling coefficient");
        double critical = coefficient * web.Steel.EulerStress(web.Thickness, web.Depth);
        sheet.Stress("tau_cr", critical, "critical stress");
        double ratio = critical / web.Steel.ShearYield();
        sheet.Slenderness("lambda_w", 1 / Sqrt(ratio));
        girder.CheckAnchored(sheet);
        girder.HasRigidStiffeners(sheet, RigidStiffeners);
        sheet.Assume(StrongStiffeners);
        ratio = ratio > proportional ? 1 - proportional * (1 - proportional) / ratio : ratio;
        return sheet.Number("tau_cr/tau_y", ratio, "buckling stress over yield stress, with plasticity");
    }

    /// <summary>The usual fit to the results of Cook and Rockey (1963). The paper names the case, but gives no formula.</summary>
    private static double ClampedAtFlanges(double aspect) => aspect >= 1
        ? 8.98 + 5.61 / Pow(aspect, 2) - 1.99 / Pow(aspect, 3)
        : 5.34 / Pow(aspect, 2) + 2.31 / aspect - 3.44 + 8.39 * aspect;
}
