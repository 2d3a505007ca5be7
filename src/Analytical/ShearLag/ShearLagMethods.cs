using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The methods for the wide compression flange of a box girder.</summary>
internal static class ShearLagMethods
{
    public static IReadOnlyList<HandMethod> All => field ??=
    [
        EurocodeShearLag.Method,
        Lamas.Method,
        MaquoiMassonnet.Method,
        Lamas.WebShear,
        Lamas.EdgeShear,
        Lamas.Squash,
    ];

    private static readonly Condition FlangesAlone = Condition.Flagging(
        "Lamas, eq. 4.6",
        "the webs add at most 5 % to the flanges' moment",
        "this is the load of the flanges alone; the webs add to it: see P_webs");

    private static readonly Condition TensionFlange = Condition.Flagging(
        "Lamas, eq. 4.6", "the tension flange matches the other's force", "the tension flange cannot match this force");

    private static readonly Condition StockyWebs = Condition.Flagging(
        "EN 1993-1-5, 5.2", "the webs do not buckle in shear below this load", "the webs buckle in shear below this load");

    private static readonly Condition WideFlange = Condition.Refusing(
        "scope", "the compressed flange spans between the webs", "an open section that hogs compresses its narrow flanges");

    private static readonly Condition ElasticMoments = Condition.Assumed(
        "scope", "the moments are those of an elastic beam on level supports", "shear lag and yielding may redistribute them");

    private static readonly Condition Undistorted =
        Condition.Assumed("scope", "diaphragms keep the section's shape and bring in the load and the reactions");

    /// <summary>
    /// A method whose formula gives psi, from which the load follows by the flange's moment alone (Lamas 4.6). By default
    /// the force acts at the centroid of the plate and its stiffeners.
    /// </summary>
    public static HandMethod Create(
        string id, string source, Func<BoxGirder, Worksheet, double> share,
        HandRole role = HandRole.Resistance, Func<BoxGirder, double>? leverArm = null) =>
        new HandMethod<BoxGirder>(
            id,
            source,
            WhereWeakest((box, sheet) => Load(box, sheet.Psi(share(box, sheet)), (leverArm ?? LeverArm)(box), role, sheet)))
        {
            Role = role,
        };

    /// <summary>
    /// Applies a formula for a simple span to each stretch of one sense, and shows the weakest. The others add their flags, and
    /// their interaction where that is worse.
    /// </summary>
    public static Func<BoxGirder, Worksheet, double?> WhereWeakest(Func<BoxGirder, Worksheet, double?> formula) => (box, sheet) =>
    {
        IReadOnlyList<BoxGirder> views = new BoxStatics(box).Views;
        if (box.Open && !sheet.Check(WideFlange, !views.Any(view => view.Region.IsHogging)))
        {
            return null;
        }

        (BoxGirder View, Worksheet Sheet)[] trials = [.. views.Select(view => (view, new Worksheet(sheet.Gamma)))];
        BoxGirder weakest = views is [var only] ? only : trials.MinBy(trial => (float?)formula(trial.View, trial.Sheet)).View;
        if (!box.IsSimple)
        {
            sheet.Length("x", weakest.Region.Section, "the section that governs");
            sheet.Length("L_e", weakest.Region.Length, "between the places without a moment; twice that at a built-in end");
            sheet.Note(weakest.Region.IsHogging ? "hogging governs: the bottom flange is compressed" : "sagging governs");
            sheet.Assume(ElasticMoments);
        }

        double? load = formula(weakest, sheet);
        foreach (var (view, other) in trials.Where(trial => load is not null && !ReferenceEquals(trial.View, weakest)))
        {
            string where = FormattableString.Invariant($"at x = {view.Region.Section:0} mm");
            sheet.AdoptFlags(other, where);
            double least = sheet.WithInteraction ?? load!.Value / sheet.Gamma;
            if (other.WithInteraction is { } reduced && (float)reduced < (float)least)
            {
                sheet.Interaction("P_MV,other", reduced, $"with moment and shear together {where}, which is worse");
            }
        }

        return load;
    };

    /// <summary>The stiffeners' area over the plate's: Lamas's alpha.</summary>
    public static double AreaRatio(this BoxGirder box) => (box.Stiffeners?.Area ?? 0) / box.Flange.Area();

    /// <summary>The stiffeners' squash load over the plate's: Lamas's alpha'.</summary>
    public static double ForceRatio(this BoxGirder box) =>
        box.Stiffeners is { } stiffeners ? box.AreaRatio() * stiffeners.Plate.Steel.Fy / box.Flange.Steel.Fy : 0;

    public static double FlangeSquash(this BoxGirder box) => box.Flange.Area() * box.Flange.Steel.Fy * (1 + box.ForceRatio());

    public static double BottomSquash(this BoxGirder box) =>
        box.Bottom.Area() * box.Bottom.Steel.Fy + (box.BottomStiffeners is { } row ? row.Area * row.Plate.Steel.Fy : 0);

    /// <summary>A share of the stiffeners on the tension flange, by their depth below the top.</summary>
    public static Strip[] TensionStiffeners(this BoxGirder box, double share)
    {
        if (box.BottomStiffeners is not { Count: > 0 } row)
        {
            return [];
        }

        double depth = box.Flange.Thickness + box.Web.Depth + box.Bottom.Thickness;
        Strip Turned(Strip strip) => strip.TurnedOver(depth) with { Width = share * strip.Width };
        (Strip stems, Strip tables) = row.Profile.Strips(box.Bottom.Thickness, row.Count);
        return [Turned(tables), Turned(stems)];
    }

    /// <summary>The width of plate between two stiffeners.</summary>
    public static double PanelWidth(this BoxGirder box) => box.Flange.Width / ((box.Stiffeners?.Count ?? 0) + 1);

    /// <summary>The cross-section below the compression flange: both webs, and a share of the tension flange's width.</summary>
    public static (Strip Webs, Strip Bottom) WebsAndBottom(this BoxGirder box, double bottomShare)
    {
        (_, Strip web, Strip bottom) = Section.GirderStrips(box.Web, box.Flange, box.Bottom);
        return (web with { Width = 2 * web.Width }, bottom with { Width = bottomShare * bottom.Width });
    }

    /// <summary>The load at the webs' shear resistance by EN 1993-1-5. One diaphragm at each end is no rigid end post.</summary>
    public static double ShearBucklingLoad(this BoxGirder box) =>
        2 * EurocodeShear.OfWeb(box.Web, box.Bay, EndPost.NonRigid, new Worksheet()) / box.Region.Shear;

    /// <summary>The load at which both webs yield in shear.</summary>
    public static double ShearYieldLoad(this BoxGirder box) =>
        2 * box.Web.Area() * box.Web.Steel.ShearYield() / box.Region.Shear;

    /// <summary>A guess of the collapse load, to size the steps of an analysis.</summary>
    public static double RoughLoad(this BoxGirder box)
    {
        double width = Min(0.7, box.EdgeShearBound()) * box.Flange.Width * (1 + box.ForceRatio());
        return WithWebs(box, [new Strip(width, 0, box.Flange.Thickness, box.Flange.Steel.Fy)]);
    }

    private static double LeverArm(BoxGirder box) =>
        box.Height + box.Flange.Thickness / 2 - new Section(FlangeShares.Even(1).Strips(box)).SquashCentre;

    private static double Load(BoxGirder box, double psi, double leverArm, HandRole role, Worksheet sheet)
    {
        double force = sheet.Force("N_f", psi * box.FlangeSquash(), "force in the flange at the largest moment");
        double moment = sheet.Moment("M_f", force * sheet.Length("z", leverArm, "its lever arm"), "its moment");
        double load = moment / box.Region.MomentArm;
        double withWebs = WithWebs(box, FlangeShares.Even(Min(1, psi)).Strips(box));
        sheet.Force("P_webs", withWebs / sheet.Gamma, "with the moment that shear leaves to unbuckled webs");
        sheet.Check(FlangesAlone, withWebs <= 1.05 * load);
        sheet.Check(PatchMethods.Unstiffened, box.LongitudinalStiffeners.Count == 0);
        sheet.Assume(Undistorted);
        if (role == HandRole.Resistance)
        {
            sheet.Check(TensionFlange, force <= Lamas.TensionLimit(box) * (1 + 1e-9));
            sheet.Check(StockyWebs, box.ShearBucklingLoad() >= Min(load, box.ShearYieldLoad()));
        }

        return load;
    }

    private static double WithWebs(BoxGirder box, Strip[] top)
    {
        double share = Lamas.TensionLimit(box) / box.BottomSquash();
        (Strip webs, Strip bottom) = box.WebsAndBottom(share);
        Strip[] stiffeners = box.TensionStiffeners(share);
        double shearYield = box.ShearYieldLoad();
        Strip Sheared(double load) => webs with { Fy = webs.Fy * Sqrt(1 - Pow(load / shearYield, 2)) };
        double arm = box.Region.MomentArm;
        return Search.Largest(
            shearYield, load => load * arm <= new Section([.. top, Sheared(load), .. stiffeners, bottom]).PlasticMoment);
    }
}
