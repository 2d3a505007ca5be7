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

    /// <summary>A method whose formula gives psi, from which the load follows by the flange's moment alone (Lamas 4.6).</summary>
    public static HandMethod Create(
        string id, string source, Func<BoxGirder, Worksheet, double> share, HandRole role = HandRole.Resistance) =>
        new HandMethod<BoxGirder>(id, source, (box, sheet) => Load(box, sheet.Psi(share(box, sheet)), role, sheet))
        {
            Role = role,
        };

    /// <summary>The stiffeners' area over the plate's: Lamas's alpha.</summary>
    public static double AreaRatio(this BoxGirder box) => (box.Stiffeners?.Area ?? 0) / box.Flange.Area();

    /// <summary>The stiffeners' squash load over the plate's: Lamas's alpha'.</summary>
    public static double ForceRatio(this BoxGirder box) =>
        box.Stiffeners is { } stiffeners ? box.AreaRatio() * stiffeners.Plate.Steel.Fy / box.Flange.Steel.Fy : 0;

    public static double FlangeSquash(this BoxGirder box) => box.Flange.Area() * box.Flange.Steel.Fy * (1 + box.ForceRatio());

    /// <summary>The width of plate between two stiffeners.</summary>
    public static double PanelWidth(this BoxGirder box) => box.Flange.Width / ((box.Stiffeners?.Count ?? 0) + 1);

    /// <summary>
    /// The cross-section with the stiffeners smeared into the top flange, and shares of the two flanges' widths.
    /// </summary>
    public static (Strip Top, Strip Webs, Strip Bottom) Strips(this BoxGirder box, double topShare, double bottomShare)
    {
        (Web web, Flange top, _) = box;
        Flange bottom = box.Bottom;
        double webEnd = top.Thickness + web.Depth;
        return (
            new Strip(topShare * top.Width * (1 + box.ForceRatio()), 0, top.Thickness, top.Steel.Fy),
            new Strip(2 * web.Thickness, top.Thickness, webEnd, web.Steel.Fy),
            new Strip(bottomShare * bottom.Width, webEnd, webEnd + bottom.Thickness, bottom.Steel.Fy));
    }

    /// <summary>The load at which both webs yield in shear.</summary>
    public static double ShearYieldLoad(this BoxGirder box) =>
        2 * box.Web.Area() * box.Web.Steel.ShearYield() / box.LargerReaction;

    /// <summary>A guess of the collapse load, to size the steps of an analysis.</summary>
    public static double RoughLoad(this BoxGirder box) => WithWebs(box, Min(0.7, box.EdgeShearBound()));

    private static double Load(BoxGirder box, double psi, HandRole role, Worksheet sheet)
    {
        double force = sheet.Force("N_f", psi * box.FlangeSquash(), "force in the flange at mid-span");
        double moment = sheet.Moment("M_f", force * PlateTheory.LeverArm(box.Web, box.Flange, box.Bottom), "its moment");
        double load = moment / box.MomentArm;
        double withWebs = WithWebs(box, Min(1, psi));
        sheet.Force("P_webs", withWebs / sheet.Gamma, "with the moment that shear leaves to unbuckled webs");
        sheet.FlagIf(withWebs > 1.05 * load, "this is the load of the flanges alone; the webs add to it: see P_webs");
        bool tooWeak = role == HandRole.Resistance && force > Lamas.TensionLimit(box) * (1 + 1e-9);
        sheet.FlagIf(tooWeak, "the tension flange cannot match this force");
        return load;
    }

    private static double WithWebs(BoxGirder box, double psi)
    {
        double bottomShare = Lamas.TensionLimit(box) / (box.Bottom.Area() * box.Bottom.Steel.Fy);
        (Strip top, Strip webs, Strip bottom) = box.Strips(psi, bottomShare);
        double shearYield = box.ShearYieldLoad();
        return Search.Largest(shearYield, load => load * box.MomentArm
            <= new Section(top, webs with { Fy = webs.Fy * Sqrt(1 - Pow(load / shearYield, 2)) }, bottom).PlasticMoment);
    }
}
