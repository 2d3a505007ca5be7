using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "shear"</c>.</summary>
internal static class ShearKind
{
    private const string Starter = """
        # The shear zone of a welded I-girder. Units: mm, MPa, kN, kNm.
        # Commented keys are optional. Analyse it with: femplate run FILE
        kind = "shear"

        [web]
        depth = 1200                # clear, between the flanges
        thickness = 6
        fy = 355

        [flange]                    # both flanges; [bottom_flange] overrides it
        width = 400
        thickness = 25
        fy = 355
        # cover_width = 300         # a cover plate on both; or tube_depth, which makes them tubes
        # cover_thickness = 15

        [panel]
        length = 3600               # the whole shear zone
        end_post = "non-rigid"      # as validated; "rigid", the default without this key, keeps the end plane,
                                    # or with end_length has two stiffeners that far apart

        [stiffeners]                # evenly spaced within the zone
        count = 2
        width = 100                 # one plate of a pair
        thickness = 10
        fy = 355
        # paired = true
        # positions = [900, 2100]   # from the support, for uneven spacing

        # [[longitudinal_stiffeners]]
        # position = 600            # below the top flange
        # width = 100
        # thickness = 10
        # shape = "flat"            # "angle" and "tee" take flange_width; "trapezoid" takes base and crown

        # [load]
        # case = "three-point"      # or "antisymmetric"; "distributed" and "cantilever" spread the load along the zone
        # steps = [1200]            # where a spread load changes
        # intensities = [2, 1]      # its proportions before and after
        # service = 400             # a shear force at which the deflection is wanted
        # moment = 0                # constant; positive compresses the top flange
        # force = 900               # a shear force to design the stiffeners and the end panel for

        # [patch]                   # a constant load on the top flange
        # force = 200
        # length = 300
        # position = 600            # from the support; by default the middle of the first panel

        [restraints]                # "held" or "free"
        stiffener_ends = "free"     # the safe choice; without this key, longitudinal stiffeners are built in
        # flanges = "held"          # laterally, all along

        # [imperfection]            # without it, the worst of five modes and both signs
        # amplitude = 6             # of the first mode

        # [factors]                 # partial factors of the hand methods
        # gamma_M1 = 1.1

        """;

    public static ModelKind Kind { get; } = new("shear", Read, Starter);

    private static ShearGirder Read(KeyReader keys)
    {
        var web = keys.Web();
        var flange = keys.Flange();
        var bottom = keys.BottomFlange(flange);
        return new ShearGirder(web, flange, keys.Number("panel.length"))
        {
            BottomFlange = bottom,
            EndPost = (EndPost)keys.Choice("panel.end_post", (int)EndPost.Rigid, "rigid", "non-rigid"),
            EndPanelLength = keys.OptionalNumber("panel.end_length"),
            Stiffeners = Stiffeners(keys, web),
            LongitudinalStiffeners = keys.LongitudinalStiffeners(web),
            EndStiffener = keys.EndStiffener(web, flange, bottom),
            Loading = (ShearLoading)keys.Choice("load.case", 0, "three-point", "antisymmetric", "distributed", "cantilever"),
            Spread = Spread(keys),
            ServiceForce = keys.OptionalNumber("load.service"),
            BuildUp = BuildUp(keys),
            Moment = keys.Number("load.moment", 0),
            Force = keys.OptionalNumber("load.force"),
            Patch = keys.HasTable("patch") ? Patch(keys) : null,
        };
    }

    private static SpreadLoad Spread(KeyReader keys)
    {
        double[] intensities = keys.SomeNumbers("load.intensities");
        return new(intensities.Length > 0 ? intensities : [1], keys.Numbers("load.steps", required: false))
        {
            Flange = (FlangeSide)keys.Choice("load.flange", (int)FlangeSide.Top, "top", "bottom"),
        };
    }

    private static FlangeBuildUp? BuildUp(KeyReader keys)
    {
        const string Depth = "flange.tube_depth", Width = "flange.cover_width", Thickness = "flange.cover_thickness";
        if ((keys.Given(Width) ?? keys.Given(Thickness)) is not null)
        {
            keys.Forbid(Depth, "a flange is a tube or has a cover plate, not both. Remove one.");
            return new CoverPlate(keys.Number(Width), keys.Number(Thickness));
        }

        keys.OptionalNumber(Width);
        keys.OptionalNumber(Thickness);
        return keys.OptionalNumber(Depth) is { } depth ? new Tube(depth) : null;
    }

    private static ZonePatch Patch(KeyReader keys) =>
        new(keys.Number("patch.force"), keys.Number("patch.length")) { Position = keys.OptionalNumber("patch.position") };

    private static TransverseStiffeners? Stiffeners(KeyReader keys, Web web)
    {
        static bool IsList(object value) => value is object[] items && Array.TrueForAll(items, item => item is double);
        object? listed =
            keys.HasTable("stiffeners") ? keys.Take("stiffeners.positions", null, IsList, "a list of numbers") : null;
        double[] positions = [.. (listed as object[] ?? []).Cast<double>()];
        var row = keys.StiffenerRow(web.Steel, positions.Length > 0 ? positions.Length : null);
        bool paired = keys.HasTable("stiffeners") && keys.Flag("stiffeners.paired", true);
        return row is var (count, plate) ? new(count, plate) { Paired = paired, Positions = positions } : null;
    }
}
