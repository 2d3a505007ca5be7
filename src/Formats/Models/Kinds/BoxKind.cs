using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "box"</c>.</summary>
internal static class BoxKind
{
    private const string Starter = """
        # A box girder with wide flanges. Units: mm, MPa, kN, kNm.
        # Commented keys are optional. Analyse it with: femplate run FILE
        kind = "box"

        [web]                       # each of the two
        depth = 900
        thickness = 18
        fy = 355

        [flange]                    # the top flange, and the other unless [bottom_flange] overrides it
        width = 1200                # between the webs
        thickness = 20
        fy = 355
        # axial_strength = 0.8      # in uniform compression, over the squash load; by default calculated

        [span]
        length = 6000
        # bays = 1                  # between cross-frames

        # [[supports]]              # by default one at each end; if you list any, list all
        # at = 0
        # built_in = true           # as the only support, this makes a cantilever

        # [section]
        # open = false              # true: a [bottom_flange] under each web, and no plate between them

        # [load]
        # distributed = false       # true: even along the span, in place of a point load
        # position = 3000           # of the point load, by default at mid-span or the tip; a list gives equal loads
        # diaphragm = false         # true: the flanges are held under the point load

        # [stiffeners]              # along the top flange, and [bottom_stiffeners] along the other; shapes as below
        # count = 3
        # width = 120
        # thickness = 12

        # [[longitudinal_stiffeners]]
        # position = 200            # below the top flange, inside both webs
        # width = 100
        # thickness = 10
        # shape = "flat"            # "angle" and "tee" take flange_width; "trapezoid" takes base and crown

        """;

    public static ModelKind Kind { get; } = new("box", Read, Starter);

    private static BoxGirder Read(KeyReader keys)
    {
        var web = keys.Web();
        var flange = keys.Flange();
        var bottom = keys.BottomFlange(flange);
        double[] places = keys.SomeNumbers("load.position");
        return new BoxGirder(web, flange, keys.Number("span.length"))
        {
            Bays = keys.Integer("span.bays", 1),
            AxialStrength = keys.OptionalNumber("flange.axial_strength"),
            BottomAxialStrength = keys.OptionalNumber("bottom_flange.axial_strength"),
            BottomFlange = bottom,
            Stiffeners = keys.FlangeStiffeners(flange.Steel),
            BottomStiffeners = keys.FlangeStiffeners((bottom ?? flange).Steel, "bottom_stiffeners"),
            Supports = keys.Supports(),
            LongitudinalStiffeners = keys.LongitudinalStiffeners(web),
            Open = keys.Flag("section.open", false),
            Distributed = keys.Flag("load.distributed", false),
            LoadPosition = places is [double only] ? only : null,
            LoadPositions = places.Length > 1 ? places : [],
            LoadDiaphragm = keys.Flag("load.diaphragm", false),
        };
    }
}
