using static System.Math;

namespace FemPlate.Analytical;

/// <summary>
/// Our own resistance to a patch load. It is a research proposal and no standard. docs/patch-formula.md gives the reason for each
/// term, and the command that fits the constants.
/// </summary>
internal static class FemPlatePatch
{
    private const double Level = 0.592, Decay = 0.779, Spread = 0.241, NearEnds = 0.480;
    private const double OfSubPanel = 0.0395, OfStiffener = 1.16;
    private const double Frame = 1.43, OfMoment = 0.298;

    public static readonly HandMethod Method =
        PatchMethods.ForAnyCase("femplate", "FemPlate's research proposal, docs/patch-formula.md", Resist);

    private static readonly Condition Proposal = Condition.Assumed(
        "scope", "a research proposal may be used", "it is no standard, and needs a partial factor of its own");

    private static readonly Condition OneStiffener = Condition.Flagging(
        "scope", "the web has at most one longitudinal stiffener", "only the stiffener nearest to the load is counted");

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        if (!sheet.Check(PatchMethods.OneFlange, girder.Load.Case == PatchCase.Patch))
        {
            return null;
        }

        var (web, flange, panel, load) = girder;
        FlagUntried(girder, sheet);
        double hinges = 2 * flange.Thickness * (1 + Sqrt(flange.Width / web.Thickness));
        double loadedLength = sheet.Length("l_y", load.Length + hinges + Spread * web.Depth, "loaded length of the web");
        double yieldLoad = sheet.Force("F_y", web.YieldLine() * loadedLength, "yield load");
        double plain = (6 + 2 * Pow(girder.DepthOverLength(), 2)) * (1 + NearEnds * Pow(load.Length / panel, 2));
        double coefficient =
            sheet.Number("k_F", plain * (1 + StiffenerGain(girder, loadedLength, sheet)), "buckling coefficient");
        double criticalLoad = sheet.Force("F_cr", web.CriticalLoad(coefficient), "critical load");
        double slenderness = sheet.Slenderness("lambda_F", Sqrt(yieldLoad / criticalLoad));
        double ofWeb = sheet.Force(
            "F_w", sheet.Number("chi_F", Level / Pow(slenderness, Decay), "reduction factor") * yieldLoad, "of the web");

        double plasticMoment = flange.Steel.Fy * flange.Width * Pow(flange.Thickness, 2) / 4;
        double ofFlange =
            sheet.Force("F_f", Frame * 8 * plasticMoment / (panel - load.Length / 2), "of the flange between the stiffeners");
        double resistance = Pow(Pow(ofWeb, 4) + Pow(ofFlange, 4), 0.25);
        Coexisting.On(sheet, girder)
            .WithMoment(
                sheet, resistance, "F/F_R + c (M/M_R)^2 <= 1", (force, moment) => force + OfMoment * moment * moment <= 1);
        return resistance;
    }

    /// <summary>
    /// The buckle either stays above the stiffener or takes it along, so the two gains act as springs in series.
    /// </summary>
    private static double StiffenerGain(PatchGirder girder, double loadedLength, Worksheet sheet)
    {
        if (girder.LongitudinalStiffeners.MinBy(stiffener => stiffener.Position) is not { } nearest)
        {
            return 0;
        }

        Web web = girder.Web;
        sheet.Check(OneStiffener, girder.LongitudinalStiffeners.Count == 1);
        nearest.Profile.CheckTripping(sheet);
        double clear = sheet.Length("b_1", nearest.Position - nearest.Profile.Footprint / 2, "clear depth above the stiffener");
        double stiffness = 10.9 * nearest.InertiaWith(web) / (web.Depth * Pow(web.Thickness, 3));
        sheet.Range("b_1/hw", clear / web.Depth, 0.1, 0.35);
        sheet.Range("gamma_s", sheet.Number("gamma_s", stiffness, "relative stiffness of the stiffener"), 3, 400);
        double above = OfSubPanel * Pow(loadedLength / clear, 2);
        double together = OfStiffener * Sqrt(stiffness) * Pow(girder.DepthOverLength(), 2);
        return sheet.Number("k_st", above * together / (above + together), "gain from the stiffener");
    }

    private static void FlagUntried(PatchGirder girder, Worksheet sheet)
    {
        var (web, flange, panel, load) = girder;
        sheet.Assume(Proposal);
        sheet.Range("hw/tw", web.Depth / web.Thickness, 40, 400);
        sheet.Range("a/hw", panel / web.Depth, 0.75, 13.5);
        sheet.Range("ss/hw", load.Length / web.Depth, 0, 1.6);
        sheet.Range("ss/a", load.Length / panel, 0, 0.7);
        sheet.Range("tf/tw", girder.ThicknessRatio(), 0.8, 12.5);
        sheet.Range("hw/bf", web.Depth / flange.Width, 1, 6);
        sheet.Range("fyw", web.Steel.Fy, 175, 835);
        sheet.Range("load.moment/M_R", 1e6 * load.Moment / Bending.Of(web, flange, girder.Bottom).Resistance, 0, 0.7);
    }
}
