using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "patch"</c>.</summary>
internal static class PatchKind
{
    private const string Starter = """
        # One panel of a welded I-girder under a patch load. Units: mm, MPa, kN, kNm.
        # Commented keys are optional. Analyse it with: femplate run FILE
        kind = "patch"

        [web]
        depth = 1000                # clear, between the flanges
        thickness = 8
        fy = 355
        # E = 210000
        # fu = 510
        # held = false              # true keeps the web from buckling, and gives the yield length
        # hardening = "linear"      # E/100; or "none", "quad-linear", "ramberg-osgood", "chaboche", or "coupon.csv"

        [flange]                    # both flanges; takes the same steel keys as the web
        width = 300
        thickness = 20
        fy = 355

        # [bottom_flange]           # overrides [flange] key by key
        # width = 400

        [panel]
        length = 2000               # between transverse stiffeners
        # ends = "stiffened"        # or "supported": the web's sides are simply supported
        # span = 6000               # simply supported, if longer than the panel at its middle

        [load]
        length = 200                # bearing length; 0 is a knife edge
        bearing = "pressure"        # as validated; "plate" is rigid, and the default without this key; or "rollers"
        # case = "patch"            # or "opposite", "end"
        # count = 1                 # plates or rollers
        # moment = 0                # constant; positive compresses the loaded flange

        # [[longitudinal_stiffeners]]
        # position = 200            # below the top flange
        # width = 100
        # thickness = 10
        # shape = "flat"            # "angle" and "tee" take flange_width; "trapezoid" takes base and crown

        [restraints]                # "held" or "free"
        stiffener_ends = "free"     # the safe choice; without this key, longitudinal stiffeners are built in
        # warping = "held"          # the end sections stay plane
        # bearing = "held"          # the load holds the flange laterally

        # [imperfection]            # without it, the worst of five modes and both signs
        # shape = "mode"            # or "sine", "measured", "none"; "eurocode" gives the design resistance
        # amplitude = 5             # by default 1/200 of the panel's shorter side

        # [residual_stress]         # welding stresses
        # pattern = "bands"         # or "welded", "flame-cut", "rolled", "measured"
        # tension = 1               # over fy
        # width = 2                 # on each side of a weld, in plate thicknesses

        # [mesh]
        # refine = 1                # 2 halves every element side; "auto" refines until the load has converged

        # [analysis]
        # method = "arc-length"     # or "displacement", "load" (needs max_load)
        # load_drop = 0.02          # end once the load lies this fraction below its peak

        """;

    public static ModelKind Kind { get; } = new("patch", ReadAlone, Starter);

    /// <summary>The keys that a launch has too.</summary>
    public static PatchGirder Read(KeyReader keys)
    {
        var web = keys.Web();
        var flange = keys.Flange();
        var bottom = keys.BottomFlange(flange);
        double length = keys.Number("panel.length");
        double? span = keys.OptionalNumber("panel.span");
        return new PatchGirder(web, flange, length, Load(keys))
        {
            BottomFlange = bottom,
            Span = span,
            EndStiffener = keys.EndStiffener(web, flange, bottom),
            LongitudinalStiffeners = keys.LongitudinalStiffeners(web),
        };
    }

    private static PatchGirder ReadAlone(KeyReader keys)
    {
        PatchGirder girder = Read(keys);
        return girder with
        {
            SupportedEnds = keys.Choice("panel.ends", 0, "stiffened", "supported") == 1,
            WebHeld = keys.Flag("web.held", false),
            OutOfFlatness = keys.OutOfFlatness(girder.UsualOutOfFlatness),
            Fold = keys.HasTable("shimizu") ? new(keys.Number("shimizu.alpha"), keys.Number("shimizu.gamma")) : null,
        };
    }

    private static PatchLoad Load(KeyReader keys)
    {
        var load = new PatchLoad(keys.Number("load.length"));
        return load with
        {
            Case = (PatchCase)keys.Choice("load.case", (int)load.Case, "patch", "opposite", "end"),
            Bearing = (Bearing)keys.Choice("load.bearing", (int)load.Bearing, "plate", "rollers", "pressure"),
            Count = keys.Integer("load.count", load.Count),
            PlateLength = keys.OptionalNumber("load.plate_length"),
            EndDistance = keys.Number("load.end_distance", load.EndDistance),
            FreeToTwist = keys.Choice("load.twist", load.FreeToTwist ? 1 : 0, "restrained", "free") == 1,
            Moment = keys.Number("load.moment", load.Moment),
            Shear = keys.Number("load.shear", load.Shear),
        };
    }
}
