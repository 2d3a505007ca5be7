using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The plastic tension field of Hansen (2006), Part II. Stresses are shares of the web's yield stress.</summary>
internal static class HansenShear
{
    public static readonly HandMethod Method =
        ShearMethods.Create("hansen-2006", "Hansen (2006), eqs. II.4.1 to 4.3; 2.51 or 5.10 to 5.12 for a spread load", Resist);

    public static readonly HandMethod LowerBound =
        ShearMethods.Create("hansen-2006-lower", "Hansen (2006), eqs. II.2.10, 2.11", Lower, HandRole.Bound);

    public static readonly HandMethod UpperBound = ShearMethods.Create(
        "hansen-2006-upper",
        "Hansen (2006), eqs. II.2.29, 2.51, 5.10 to 5.12: a web without compressive strength",
        Upper,
        HandRole.Bound);

    public static readonly Condition Unbuckled = Condition.Assumed(
        "eq. III.4.6",
        "the stiffeners reach the strength of their effective width without buckling as struts",
        "the method leaves that out");

    private static readonly Condition Stiffened = Condition.Refusing(
        "eq. II.2.10", "the zone has intermediate stiffeners", "the stress field needs intermediate stiffeners");

    private static readonly Condition ConstantShear = Condition.Flagging(
        "eq. II.2.11", "the shear force is constant", "made for constant shear; see hansen-2006-stiffeners");

    private static readonly Condition Paired = Condition.Flagging(
        "eq. II.2.10", "the stiffeners stand on both sides of the web", "the eccentricity of one-sided stiffeners is left out");

    private static readonly Condition StockyFlange = Condition.Flagging(
        "eq. II.2.28", "a compressed flange yields before it buckles", "a compressed flange buckles before it yields");

    private static readonly Condition CloseStiffeners = Condition.Flagging(
        "eq. II.2.51",
        "a stiffener stands within the yield zone",
        "the stiffeners are smeared, but none stands in the yield zone; the load may be far too high");

    private static readonly Condition BelowMechanism = Condition.Flagging(
        "eq. II.5.12", "no mechanism forms below this load", "the stiffeners are smeared; a mechanism between them gives less");

    /// <summary>The stress that a stiffener reaches, as its effective width at yield (III.4.6).</summary>
    public static double Strength(Stiffener plate) =>
        plate.Steel.Fy * HansenPlate.Outstand(plate.Steel.Slenderness(plate.Thickness, plate.Width));

    private static double? Resist(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        double ratio = web.Depth / web.Thickness;
        sheet.Range("hw/tw", ratio, 50, 400);
        sheet.Range("L/hw", girder.Length / web.Depth, 1, 4.29);
        double flanges = Flanges(girder, sheet);
        double thin = Thin(girder, flanges, sheet);
        double thick = sheet.Number("tau_2/f_yw", Thick(girder, flanges), "a thick web, which yields in shear");
        sheet.Note(ratio >= 150 ? "a thin web" : ratio <= 70 ? "a thick web" : "between a thick web (70) and a thin one (150)");
        return Force(girder, thick + (thin - thick) * Clamp((ratio - 70) / 80, 0, 1), sheet);
    }

    private static double? Upper(ShearGirder girder, Worksheet sheet) =>
        Force(girder, Thin(girder, Flanges(girder, sheet), sheet), sheet);

    private static double Force(ShearGirder girder, double stress, Worksheet sheet)
    {
        double force = stress * girder.Web.Area() * girder.Web.Steel.Fy;
        if (girder.IsSpread)
        {
            sheet.LineLoad("q", force / sheet.Gamma / girder.Length, "mean load along the zone");
        }

        return force;
    }

    private static double? Lower(ShearGirder girder, Worksheet sheet)
    {
        double psi = Min(0.5, Stiffening(girder, sheet));
        if (!sheet.Check(Stiffened, psi > 0))
        {
            return null;
        }

        sheet.Check(ConstantShear, !girder.IsSpread);
        sheet.Angle("beta", Asin(Sqrt(psi)), "angle of the tension to the girder's axis");
        double stress = sheet.Number("tau/f_yw", Sqrt(psi * (1 - psi)), "mean shear stress");
        if (girder.Loading == ShearLoading.Cantilever)
        {
            var aside = new Worksheet();
            sheet.Check(BelowMechanism, stress <= Thin(girder, Flanges(girder, aside), aside));
        }

        return stress * girder.Web.Area() * girder.Web.Steel.Fy;
    }

    /// <summary>The mechanical degree of stiffening: eq. 2.10, or 2.44 under a distributed load.</summary>
    private static double Stiffening(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        girder.CheckAnchored(sheet);
        sheet.Slenderness("lambda", web.Steel.Slenderness(web.Thickness, web.Depth));
        double force = 0;
        if (girder.Stiffeners is { Count: > 0 } stiffeners)
        {
            sheet.Check(Paired, stiffeners.Paired);
            sheet.Assume(Unbuckled);
            double spacing = girder.IsSpread ? girder.PanelLength : girder.Length / stiffeners.Count;
            force = stiffeners.Area * sheet.Stress("f_ys", Strength(stiffeners.Plate), "strength of the stiffeners") / spacing;
        }

        return sheet.Number("psi_s", force / web.YieldLine(), "mechanical degree of stiffening");
    }

    /// <summary>Eq. 2.28. Each flange turns about its inner face, which doubles its usual plastic moment.</summary>
    private static double Flanges(ShearGirder girder, Worksheet sheet)
    {
        sheet.Check(StockyFlange, girder.CompressedFlanges().All(flange => HansenPlate.OfFlange(flange) >= 1));
        double hinges = 4 * (girder.Flange.PlasticMoment() + girder.Bottom.PlasticMoment());
        return sheet.Number("eta", hinges / (girder.Web.YieldLine() * Pow(girder.Web.Depth, 2)), "the flanges' strength");
    }

    /// <summary>
    /// Eq. 2.41. For a spread load the thesis has none: this is 2.58 with the web at shear yield.
    /// </summary>
    private static double Thick(ShearGirder girder, double eta)
    {
        double web = 1 / Sqrt(3), depth = girder.Web.Depth;
        var statics = new ZoneStatics(girder);
        double Load(double hinges) => (web + eta * depth / hinges) / statics.Work(0, hinges);
        return Load(girder.IsSpread ? Search.Valley(girder.Length, Load) : girder.Length);
    }

    /// <summary>The least load of the mechanisms.</summary>
    private static double Thin(ShearGirder girder, double eta, Worksheet sheet)
    {
        double psi = Stiffening(girder, sheet), length = girder.Length / girder.Web.Depth;
        YieldZone zone;
        if (girder.Loading == ShearLoading.Cantilever)
        {
            sheet.Waive(ShearMethods.EvenSpacing);
            zone = YieldZone.BetweenStiffeners(girder, eta, psi);
            sheet.Number("n", girder.PanelEnds[1..].Count(x => x < zone.End * girder.Web.Depth), "stiffeners in the yield zone");
        }
        else if (girder.IsSpread)
        {
            zone = YieldZone.Smeared(girder, eta, psi);
            sheet.Check(CloseStiffeners, psi == 0 || girder.PanelEnds[1] < zone.End * girder.Web.Depth);
        }
        else
        {
            zone = YieldZone.InConstantShear(length, eta, psi);
        }

        sheet.Angle("theta", Atan(zone.Slope), "angle of the yield zone's edges to the vertical");
        sheet.Angle("beta", (PI / 2 - Atan(zone.Slope)) / 2, "angle of the tension to the girder's axis");
        sheet.Length("c", zone.Hinges * girder.Web.Depth, "distance between the flange hinges");
        return sheet.Number("tau_1/f_yw", zone.Stress, "a thin web, which carries only tension");
    }
}
