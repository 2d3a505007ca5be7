using static System.FormattableString;
using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Resistance to transverse forces by EN 1993-1-5:2006, sections 6 and 7.2.</summary>
internal static class EurocodePatch
{
    private const string Id = "en1993-1-5", Source = "EN 1993-1-5:2006, sections 6 and 7.2";

    /// <summary>With the whole bearing length, as the published comparisons with tests take it.</summary>
    public static readonly HandMethod Method =
        PatchMethods.ForAnyCase(Id, Source, (girder, sheet) => Resist(girder, sheet, capBearing: false));

    /// <summary>With the bearing length of 6.3, for a verdict on a given force.</summary>
    public static readonly HandMethod ForDesign =
        PatchMethods.ForAnyCase(Id, Source, (girder, sheet) => Resist(girder, sheet, capBearing: true));

    private static readonly Condition CodeBearing = Condition.Choosing(
        "6.3", "the bearing is one stiff length of at most hw", "the shorter bearing of 6.3 is taken");

    private static readonly Condition Slender = Condition.Choosing("6.5(1)", "the slenderness exceeds 0.5", "m_2 is 0");

    private static readonly Condition StiffenerCounts = Condition.Flagging(
        "6.4(2)",
        "the nearest longitudinal stiffener is 0.05 a to 0.3 a and at most 0.3 hw from a load of type (a)",
        PatchMethods.StiffenersIgnored);

    public static readonly Condition OwnShear = Condition.Flagging(
        "5.2",
        "the web carries the shear force that this load causes, with load.shear",
        "the shear force at this load exceeds the web's shear resistance");

    private static readonly Condition StretchedFlange = Condition.Assumed(
        "7.2(2)",
        "under a load on a flange in tension, the web keeps the yield criterion of EN 1993-1-1, 6.2.1(5)",
        "the rule for a compressed flange is applied instead");

    public static readonly Condition NoAxialForce = Condition.Assumed("7.2(1)", "the girder has no axial force");

    /// <summary>The stiff length that 6.3 allows for the whole load.</summary>
    public static double CodeLength(PatchGirder girder) =>
        Min(girder.Web.Depth, girder.Load.Length - (girder.Load.Count == 1 ? 0 : LengthOfOne(girder.Load)));

    private static double LengthOfOne(PatchLoad load) => load.Count == 1 ? load.Length
        : load.Bearing == Bearing.Rollers ? 0
        : load.PlateLength ?? load.Length / load.Count;

    private static double? Resist(PatchGirder girder, Worksheet sheet, bool capBearing)
    {
        PatchGirder weaker = girder.Load.Case == PatchCase.Opposite
            ? girder.LoadedSides().MinBy(side => ForBearing(side, girder.Load.Length, new Worksheet()))!
            : girder;
        if (girder.Load.Case == PatchCase.Opposite && girder.Flange != girder.Bottom)
        {
            sheet.Note($"both flanges are loaded, and the {(weaker.Flange == girder.Flange ? "top" : "bottom")} one governs");
        }

        double whole = ForBearing(weaker, girder.Load.Length, sheet);
        double capped = WithCodeBearing(girder, whole, capBearing, sheet);
        double resistance = capBearing ? capped : whole;
        CheckOtherClauses(girder, resistance, sheet);
        Coexisting.On(sheet, girder).WithMoment(sheet, resistance, "7.2", Coexisting.Eurocode, isEurocode: true);
        // The code has no rule for shear; this is the oldest one.
        Coexisting.WithShear(sheet, girder, resistance, "Zoetemeijer (Gozzi 2.120)", shear => Sqrt(1 - shear * shear));
        return resistance;
    }

    private static double ForBearing(PatchGirder girder, double bearing, Worksheet sheet)
    {
        Web web = girder.Web;
        double coefficient = sheet.Number("k_F", Coefficient(girder, bearing, sheet), "buckling coefficient");
        double criticalLoad = 0.9 * coefficient * web.Steel.E * Pow(web.Thickness, 3) / web.Depth;
        double Slenderness(double m2) => Sqrt(web.YieldLine() * LoadedLength(girder, bearing, coefficient, m2) / criticalLoad);

        // m2 counts only above a slenderness of 0.5, which itself rises with m2. Where both readings hold, take the safe one.
        double m2 = sheet.Check(Slender, Slenderness(0) > 0.5) ? girder.WebTerm() : 0;
        if (m2 == 0 && Slenderness(girder.WebTerm()) > 0.5)
        {
            sheet.Note("the slenderness is below 0.5 without m_2 and above with it; the lower load, without m_2, is taken");
        }

        sheet.Number("m_1", girder.FlangeTerm(), "flange term");
        sheet.Number("m_2", m2, "web term");
        double loadedLength = sheet.Length("l_y", LoadedLength(girder, bearing, coefficient, m2), "yield length");
        double yieldLoad = sheet.Force("F_y", web.YieldLine() * loadedLength, "yield load");
        sheet.Force("F_cr", criticalLoad, "critical load");
        double slenderness = sheet.Slenderness("lambda_F", Slenderness(m2));
        return sheet.Number("chi_F", Min(1, 0.5 / slenderness), "reduction factor") * yieldLoad;
    }

    private static double LoadedLength(PatchGirder girder, double bearing, double coefficient, double m2)
    {
        double m1 = girder.FlangeTerm();
        double between = Min(girder.YieldLength(bearing, m1 + m2), girder.PanelLength);
        if (girder.Load.Case != PatchCase.End)
        {
            return between;
        }

        Web web = girder.Web;
        double tf = girder.Flange.Thickness;
        double le = coefficient * web.Steel.E * web.Thickness * web.Thickness / (2 * web.Steel.Fy * web.Depth);
        le = Min(le, bearing + girder.Load.EndDistance);
        return Min(between, le + tf * Min(Sqrt(m1 / 2 + Pow(le / tf, 2) + m2), Sqrt(m1 + m2)));
    }

    private static double Coefficient(PatchGirder girder, double bearing, Worksheet sheet)
    {
        double stiffened = StiffenerTerm(girder, sheet);
        return girder.Load.Case switch
        {
            PatchCase.Patch => 6 + 2 * Pow(girder.DepthOverLength(), 2) + stiffened,
            PatchCase.Opposite => 3.5 + 2 * Pow(girder.DepthOverLength(), 2),
            _ => Min(6, 2 + 6 * (bearing + girder.Load.EndDistance) / girder.Web.Depth),
        };
    }

    /// <summary>The rise of the buckling coefficient from the stiffener nearest to the loaded flange, 6.4(2).</summary>
    private static double StiffenerTerm(PatchGirder girder, Worksheet sheet)
    {
        if (girder.LongitudinalStiffeners.Count == 0)
        {
            return 0;
        }

        Web web = girder.Web;
        LongitudinalStiffener nearest = girder.LongitudinalStiffeners.MinBy(stiffener => stiffener.Position)!;
        double clear = nearest.Position - nearest.Profile.Footprint / 2;
        double share = clear / girder.PanelLength;
        bool placed = girder.Load.Case == PatchCase.Patch && share is >= 0.05 and <= 0.3 && clear <= 0.3 * web.Depth;
        if (!sheet.Check(StiffenerCounts, placed))
        {
            return 0;
        }

        nearest.Profile.CheckTripping(sheet);
        double stiffness = 10.9 * nearest.InertiaWith(web) / (web.Depth * Pow(web.Thickness, 3));
        stiffness = Min(stiffness, 13 * Pow(girder.DepthOverLength(), -3) + 210 * (0.3 - share));
        return (5.44 * share - 0.21) * Sqrt(sheet.Number("gamma_s", stiffness, "relative stiffness of the stiffener"));
    }

    /// <summary>
    /// By 6.3 a designer takes at most the web's depth, measures between the centres of several loads, and checks each of
    /// them alone.
    /// </summary>
    private static double WithCodeBearing(PatchGirder girder, double whole, bool applied, Worksheet sheet)
    {
        PatchLoad load = girder.Load;
        double each = LengthOfOne(load);
        double Capped(double bearing) =>
            girder.LoadedSides().Min(side => ForBearing(side, Min(bearing, girder.Web.Depth), new Worksheet()));
        double strict = Min(Capped(load.Count == 1 ? load.Length : load.Length - each), load.Count * Capped(each));
        if (strict >= whole)
        {
            sheet.Check(CodeBearing, true, load.Count == 1 ? "" : "each of the loads alone gives no less");
            return whole;
        }

        double design = sheet.Force("F_R_6.3", strict / sheet.Gamma, "with the bearing length of 6.3");
        string flag = Invariant(
            $"clause 6.3 takes a shorter bearing (at most hw, between load centres), giving {design / 1e3:0.#} kN");
        sheet.Check(applied ? CodeBearing : CodeBearing with { Consequence = Consequence.Flag, Otherwise = flag }, false);
        return strict;
    }

    private static void CheckOtherClauses(PatchGirder girder, double resistance, Worksheet sheet)
    {
        PatchLoad load = girder.Load;
        if (load.Case != PatchCase.Opposite)
        {
            // Without more span the panel ends in single stiffeners.
            EndPost post = girder.Span > girder.PanelLength ? EndPost.Rigid : EndPost.NonRigid;
            double web = EurocodeShear.OfWeb(girder.Web, girder.PanelLength, post, new Worksheet());
            double shear = load.Case == PatchCase.Patch ? resistance / 2 : resistance;
            sheet.AtMost(OwnShear, shear / sheet.Gamma / 1e3 + Abs(load.Shear), web / sheet.Gamma / 1e3, "kN");
        }

        if (load.Moment < 0 || (load.Case == PatchCase.Opposite && load.Moment > 0))
        {
            sheet.Assume(StretchedFlange);
        }

        sheet.Assume(NoAxialForce);
    }
}
