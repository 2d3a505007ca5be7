using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Patch loading resistance after Lagerqvist (1994), as given in Gozzi (2007), eqs. 2.96 to 2.101.</summary>
internal static class Lagerqvist
{
    public static readonly HandMethod Method = PatchMethods.Create(
        "lagerqvist-1994", "Lagerqvist (1994), in Gozzi (2007), eqs. 2.96 to 2.101, 2.118", Resist, takesHeldWeb: true);

    private static readonly Condition WithinPanel = Condition.Flagging(
        "eq. 2.96", "the yield length lies within the panel", "the yield length exceeds the panel's length");

    /// <summary>The buckling coefficient of a web between flanges, without the effect of the bearing length (2.98).</summary>
    public static double Coefficient(PatchGirder girder) =>
        5.3 + 1.9 * Pow(girder.DepthOverLength(), 2) + 0.4 * Pow(girder.Restraint(), 0.25);

    public static double Ultimate(PatchGirder girder, Worksheet sheet)
    {
        girder.FlagUntested(sheet);
        double loadedLength = girder.YieldLength(girder.Load.Length, girder.FlangeTerm() + girder.WebTerm());
        sheet.Length("l_y", loadedLength, "yield length");
        sheet.AtMost(WithinPanel, loadedLength, girder.PanelLength, "mm");
        double yieldLoad = sheet.Force("F_y", girder.Web.YieldLine() * loadedLength, "yield load");
        if (girder.WebHeld)
        {
            return yieldLoad;
        }

        double coefficient = sheet.Number("k_F", Coefficient(girder), "buckling coefficient");
        double criticalLoad = sheet.Force("F_cr", girder.Web.CriticalLoad(coefficient), "critical load");
        double slenderness = sheet.Slenderness("lambda_F", Sqrt(yieldLoad / criticalLoad));
        return sheet.Number("chi_F", Min(1, 0.06 + 0.47 / slenderness), "reduction factor") * yieldLoad;
    }

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        double resistance = Ultimate(girder, sheet);
        var actions = Coexisting.On(sheet, girder);
        actions.WithMoment(sheet, resistance, "eq. 2.118", Coexisting.Eurocode);
        double rolled = actions.Largest(resistance / sheet.Gamma, (force, moment) => force * force + moment * moment <= 1);
        sheet.Force("F_RM_rolled", rolled, "with the moment by the rule for rolled beams, eq. 2.119");
        double earlier = actions.Largest(resistance / sheet.Gamma, (force, moment) => force + 1.25 * moment <= 1.75);
        sheet.Force("F_RM_1995", earlier, "by the rule of Johansson and Lagerqvist, eq. 2.117, made for an earlier resistance");
        return resistance;
    }
}
