using static System.FormattableString;
using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The transverse stiffeners that a shear force needs, by the circular fans of Hansen (2006), Part II, 3.3.</summary>
internal static class HansenStiffeners
{
    // A step of the load within this share of the depth from a region's end lies at that end.
    private const double SamePlace = 0.05;

    public static readonly HandMethod Method = ShearMethods.Create(
        "hansen-2006-stiffeners", "Hansen (2006), eqs. II.3.11, 3.12, 3.33 to 3.37, 3.59", Design, HandRole.Design);

    private static readonly Condition ForceGiven = Condition.Refusing(
        "scope", "load.force is given", "set load.force to the shear force to design for");

    private static readonly Condition WebSuffices = Condition.Refusing(
        "eq. II.3.33",
        "the shear stress is at most half the web's yield stress",
        "the shear stress exceeds half of the web's yield stress: thicken the web");

    private static readonly Condition EnoughArea = Condition.Flagging(
        "section II.3.3",
        "the stiffeners have the area that the field needs",
        "the model has less stiffener area than is needed");

    private static readonly Condition LongZone = Condition.Flagging(
        "eq. II.3.33", "the zone is long enough for the field", "the zone is too short for a field at this shear stress");

    private static readonly Condition EvenInRegions = Condition.Flagging(
        "section II.3.4", "the load is even within each region", "the load steps within a region, which takes its mean");

    private static readonly Condition FlangesSuffice = Condition.Assumed(
        "eqs. II.3.11, 3.12",
        "the flanges carry the forces C and T, and span between the stiffeners",
        "the method gives the forces alone");

    /// <summary>
    /// The shear force times the partial factor, and the cotangent of the flattest field that carries it (3.33).
    /// </summary>
    public static (double Force, double Kappa)? FieldAtSupport(ShearGirder girder, Worksheet sheet)
    {
        if (!sheet.Check(ForceGiven, girder.Force is not null))
        {
            return null;
        }

        double force = girder.Force!.Value * 1e3 * sheet.Gamma;
        double stress = sheet.Stress("tau", force / girder.Web.Area(), "factored shear stress at the support");
        double ratio = stress / girder.Web.Steel.Fy;
        if (!sheet.AtMost(WebSuffices, ratio, 0.5, "fy"))
        {
            return null;
        }

        return (force, (1 + Sqrt(1 - 4 * ratio * ratio)) / (2 * ratio));
    }

    private static double? Design(ShearGirder girder, Worksheet sheet)
    {
        if (FieldAtSupport(girder, sheet) is not (var force, var kappa))
        {
            return null;
        }

        girder.CheckAnchored(sheet);
        sheet.Assume(HansenShear.Unbuckled, FlangesSuffice);
        Web web = girder.Web;
        double strength = girder.Stiffeners is { } given ? HansenShear.Strength(given.Plate) : web.Steel.Fy;
        sheet.Stress("f_ys", strength, "strength of the stiffeners" + (girder.Stiffeners is null ? ", taken as the web's" : ""));
        double needed;
        if (girder.IsSpread)
        {
            needed = Fans(girder, force, kappa, strength, sheet);
            double onTop = girder.Spread.Flange == FlangeSide.Top ? force : 0;
            needed += sheet.Area("A_top", onTop / strength, "more area, spread as the load is, to take it to the bottom flange");
        }
        else
        {
            sheet.Number("kappa_1", kappa, "cotangent of the field's angle");
            double ratio = sheet.Number("phi_1", force / web.Area() / (kappa * strength), "stiffener area over web area");
            needed = ratio * girder.Length * web.Thickness;
            FlangeForces(girder, 0, 0, force, (kappa, kappa), sheet);
            FlangeForces(girder, 1, girder.Length, force, (kappa, kappa), sheet);
        }

        sheet.Area("A_needed", needed, "area of all intermediate stiffeners");
        if (girder.Stiffeners is { } stiffeners)
        {
            double provided = sheet.Area("A_provided", stiffeners.Count * stiffeners.Area, "area in the model");
            sheet.AtLeast(EnoughArea, provided, needed, "mm2");
        }
        else
        {
            sheet.Unchecked(EnoughArea, "[stiffeners] is not given");
        }

        return force;
    }

    /// <summary>
    /// The regions from the support to mid-span under a load on the bottom flange. Returns their stiffener area.
    /// </summary>
    private static double Fans(ShearGirder girder, double force, double kappa, double strength, Worksheet sheet)
    {
        Web web = girder.Web;
        double start = 0, area = 0, left = Min(kappa, girder.Length / web.Depth);
        sheet.Check(LongZone, left * kappa >= 1);
        var statics = new ZoneStatics(girder);
        List<double> steps = [.. girder.Spread.Steps];
        for (int region = 1; ; region++)
        {
            double end = Min(girder.Length, start + kappa * web.Depth);
            kappa = (end - start) / web.Depth;
            FlangeForces(girder, region - 1, start, force, (left, kappa), sheet);
            double stress = force * Max(0, statics.Shear(end)) / web.Area() / kappa;
            sheet.Number(Invariant($"kappa_{region}"), kappa, "length of the region over the web's depth");
            sheet.Length(Invariant($"x_{region}"), end, "its end, from the support");
            double ratio = sheet.Number(Invariant($"phi_{region}"), stress / strength, "its stiffener area over web area");
            area += sheet.Area(Invariant($"A_{region}"), ratio * (end - start) * web.Thickness, "its stiffener area");
            steps.RemoveAll(step => Abs(step - end) < SamePlace * web.Depth);
            if (end == girder.Length)
            {
                sheet.Check(EvenInRegions, steps.Count == 0);
                FlangeForces(girder, region, end, force, (kappa, kappa), sheet);
                return area;
            }

            (start, left, kappa) = (end, kappa, Sqrt(web.Steel.Fy / stress - 1));
        }
    }

    private static void FlangeForces(
        ShearGirder girder, int station, double position, double force, (double Left, double Right) kappa, Worksheet sheet)
    {
        (double shear, double moment) = girder.ActionsAt(position / girder.Length, force / sheet.Gamma);
        double couple = moment / girder.Web.Depth;
        string where = Invariant($"at {position:0} mm");
        sheet.Force(Invariant($"C_{station}"), couple + shear * kappa.Right / 2, $"compression in the top flange {where}");
        sheet.Force(Invariant($"T_{station}"), couple - shear * kappa.Left / 2, $"tension in the bottom flange {where}");
    }
}
