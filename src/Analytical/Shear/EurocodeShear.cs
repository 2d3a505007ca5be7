using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Shear buckling resistance by EN 1993-1-5:2006, sections 5 and 7.1.</summary>
internal static class EurocodeShear
{
    private const int Stations = 20;

    public static readonly HandMethod Method = ShearMethods.Create("en1993-1-5", "EN 1993-1-5:2006, sections 5 and 7.1", Resist);

    /// <summary>The web's contribution, 5.2 and 5.3.</summary>
    public static double OfWeb(Web web, double panel, EndPost endPost, Worksheet sheet)
    {
        double coefficient = sheet.Number("k_tau", PlateTheory.ShearCoefficient(panel, web.Depth, 5.34), "buckling coefficient");
        double critical = coefficient * web.Steel.CodeEulerStress(web.Thickness, web.Depth);
        sheet.Stress("tau_cr", critical, "critical stress");
        double slenderness = sheet.Slenderness("lambda_w", 0.76 * Sqrt(web.Steel.Fy / critical));
        double reduction = endPost == EndPost.Rigid && slenderness >= 1.08
            ? 1.37 / (0.7 + slenderness)
            : Min(Eta(web), 0.83 / slenderness);
        sheet.Number("chi_w", reduction, "reduction factor");
        return sheet.Force("V_bw", reduction * web.Area() * web.Steel.ShearYield(), "contribution of the web");
    }

    private static double Eta(Web web) => web.Steel.Fy <= 460 ? 1.2 : 1;

    private static double? Resist(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        sheet.Length("a", girder.PanelLength, "panel length");
        double ofWeb = OfWeb(web, girder.PanelLength, girder.EndPost, sheet);
        double ofFlanges = OfFlanges(girder, sheet);
        double cap = sheet.Force("V_max", Eta(web) * web.Area() * web.Steel.ShearYield(), "upper limit, with eta");
        FlagFlexibleStiffeners(girder, sheet);

        Bending sagging = Bending.Of(web, girder.Flange, girder.Bottom), hogging = Bending.Of(web, girder.Bottom, girder.Flange);
        bool Holds(double share, double reaction)
        {
            (double shear, double moment) = girder.ActionsAt(share, reaction);
            Bending bending = moment < 0 ? hogging : sagging;
            (shear, moment) = (shear * sheet.Gamma, Abs(moment) * girder.Factors.GammaM0);
            double flanges = ofFlanges * Max(0, 1 - Pow(moment / bending.OfFlanges, 2));
            double webLoss = (bending.Plastic - bending.OfFlanges) * Pow(Max(0, 2 * shear / ofWeb - 1), 2);
            return shear <= ofWeb + flanges && moment <= bending.Resistance
                && (moment <= bending.OfFlanges || moment + webLoss <= bending.Plastic);
        }

        double resistance = Min(ofWeb + ofFlanges, cap);
        bool HoldsEverywhere(double reaction) => Enumerable.Range(0, Stations + 1).All(i => Holds(1.0 * i / Stations, reaction));
        double reduced = Search.Largest(resistance / sheet.Gamma, HoldsEverywhere);
        Bending governing = girder.Moment < 0 ? hogging : sagging;
        sheet.Moment("M_f", governing.OfFlanges / girder.Factors.GammaM0, "bending resistance of the flanges");
        governing.Enter(sheet, girder.Factors);
        sheet.Interaction("V_RM", reduced, "with the moment along the zone, 5.4 and 7.1");
        return resistance;
    }

    /// <summary>The contribution of the flange with the lesser axial resistance where there is no moment, 5.4.</summary>
    private static double OfFlanges(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        Flange top = girder.Flange, bottom = girder.Bottom;
        Flange flange = top.Area() * top.Steel.Fy <= bottom.Area() * bottom.Steel.Fy ? top : bottom;
        double width = Min(flange.Width, web.Thickness + 30 * flange.Steel.Epsilon() * flange.Thickness);
        double hinges = width * flange.Thickness * flange.Thickness * flange.Steel.Fy;
        double distance = girder.PanelLength * (0.25 + 1.6 * hinges / (web.Area() * web.Depth * web.Steel.Fy));
        sheet.Length("c", distance, "distance between the flange hinges");
        return sheet.Force("V_bf", hinges / distance, "contribution of the flanges without a moment");
    }

    /// <summary>The stiffness that makes a stiffener a rigid support of the panel, 9.3.3(3).</summary>
    private static void FlagFlexibleStiffeners(ShearGirder girder, Worksheet sheet)
    {
        if (girder.Stiffeners is { Count: > 0 } stiffeners)
        {
            Web web = girder.Web;
            double needed = Max(0.75, 1.5 * Pow(web.Depth / girder.PanelLength, 2)) * web.Depth * Pow(web.Thickness, 3);
            double ratio = stiffeners.Plate.InertiaWith(web, stiffeners.Paired) / needed;
            sheet.Number("I_st/I_min", ratio, "stiffness of a stiffener over that needed by 9.3.3");
            sheet.FlagIf(ratio < 1, "the stiffeners are too flexible to bound the panels (9.3.3)");
        }
    }
}
