using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The mechanism with two yield lines of Shimizu et al. (1989), as given in Gozzi (2007), eqs. 2.81 to 2.85.</summary>
internal static class Shimizu
{
    public static readonly HandMethod Method =
        PatchMethods.Create("shimizu-1989", "Shimizu et al. (1989), in Gozzi (2007), eqs. 2.81 to 2.85", Resist);

    private static readonly Condition FoldGiven = Condition.Refusing(
        "eq. 2.82", "the fold's two lengths are given", "set shimizu.alpha and shimizu.gamma, which only a test gives");

    private static readonly Condition HingesFit = Condition.Flagging(
        "mechanism", "the outer hinges lie within the panel", "the mechanism is longer than the panel");

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        if (!sheet.Check(FoldGiven, girder.Fold is not null))
        {
            return null;
        }

        (Web web, Flange flange, double panel, PatchLoad load) = girder;
        (double alpha, double gamma) = girder.Fold!;
        sheet.Range("ss/a", load.Length / panel, 0.3, 0.5);
        double flangeMoment = sheet.Moment("M_pf", flange.PlasticMoment(), "plastic moment of the flange");
        double webMoment = RobertsRockey.WebMoment(web);

        // Eq. 2.81 in 2.83, which lacks beta_2 squared as printed, gives (1 - sin theta) / cos theta.
        double ratio = flangeMoment * flangeMoment / (6 * flange.Steel.E * flange.Inertia() * webMoment);
        if (!sheet.Check(RobertsRockey.FoldFollows, ratio < 1))
        {
            return null;
        }

        double lever = alpha * Cos(sheet.Angle("theta", PI / 2 - 2 * Atan(ratio), "angle of the fold"));
        double outer = sheet.Length("beta_2", Sqrt(flangeMoment * lever / webMoment), "distance between the flange hinges");
        double inner = sheet.Length("beta_1", outer * gamma / alpha, "further length of the yield lines");
        double lines = load.Length + 2 * inner + 2 * outer;
        sheet.AtMost(HingesFit, lines, panel, "mm");
        double eta = 2 * webMoment * lines / (2 * webMoment + web.YieldLine() * lever);
        sheet.Length("eta", eta, "length of web that yields in compression");
        return 4 * flangeMoment / outer + 2 * webMoment * (lines - eta) / lever;
    }
}
