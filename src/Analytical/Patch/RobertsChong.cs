using static System.Math;

namespace FemPlate.Analytical;

/// <summary>A load over the whole panel after Roberts and Chong (1981), as given in Gozzi (2007), eqs. 2.62 to 2.65.</summary>
internal static class RobertsChong
{
    public static readonly HandMethod Method =
        PatchMethods.Create("roberts-chong-1981", "Roberts and Chong (1981), in Gozzi (2007), eqs. 2.62 to 2.65", Resist);

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        (Web web, Flange flange, double panel, PatchLoad load) = girder;
        if (load.Length < 0.9 * panel)
        {
            return sheet.Refuse("it holds only for a load spread over the whole panel");
        }

        double beta = sheet.Length("beta", panel / 2, "distance between the flange hinges");
        double alpha = sheet.Length("alpha", 25 * web.Thickness, "depth between the yield lines");
        double sine = RobertsRockey.FoldSine(flange, beta, alpha);
        if (sine <= 0)
        {
            return sheet.Refuse("the flange deflects more than the web's fold can follow");
        }

        double lever = alpha * Cos(sheet.Angle("theta", Asin(sine), "angle of the fold"));
        double membrane = sheet.Stress("f_m", 4 * RobertsRockey.WebMoment(web) / (lever * web.Thickness), "membrane stress");
        double yielded = membrane / web.Steel.Fy;
        if (yielded >= 1)
        {
            return sheet.Refuse("the membrane stress leaves the web's yield lines no bending strength");
        }

        sheet.FlagIf(3 * yielded * yielded > 1, "the membrane stress is so high that a thicker web would give a lower load");
        double hinges = 8 * flange.PlasticMoment() / beta;
        double crippling = hinges + 2 * beta * web.Thickness * membrane * (1 - yielded * yielded);
        sheet.Force("F_c", crippling, "crippling load");
        double yielding = sheet.Force("F_y", hinges + panel * web.YieldLine(), "yield load");
        return sheet.Least("crippling", crippling, "yielding", yielding);
    }
}
