using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "girder"</c>.</summary>
internal static class GirderKind
{
    private const string Starter = """
        # A whole welded I-girder. Units: mm, MPa, kN, kNm. Places are measured from its first end.
        # Commented keys are optional, and a table in double brackets may be repeated. Analyse it with: femplate run FILE
        kind = "girder"

        [girder]
        length = 9000

        [web]
        depth = 900                 # clear, between the flanges
        thickness = 8
        fy = 355

        [flange]                    # both flanges; [bottom_flange] overrides it
        width = 300
        thickness = 20
        fy = 355

        [[loads]]                   # all loads rise together
        at = 3000                   # its middle
        length = 150                # bearing length; 0 is a knife edge
        force = 100                 # downwards
        bearing = "pressure"        # as validated; "plate" is rigid, and the default without this key; or "rollers"
        # eccentricity = 0
        # flange = "top"            # or "bottom"

        # [[loads]]
        # type = "line"             # or "end-moments" with moments = [first, second], or "axial" with force
        # force_per_length = 5      # kN/m; from and to limit it to a part of the girder
        # constant = true           # acts first, and does not rise

        # [[supports]]              # by default one at each end; if you list any, list all
        # at = 100
        # length = 200              # of a bearing plate; without it the girder cannot fail in bearing
        # stiffeners = true         # a pair, sized by [end_stiffeners] if that is given
        # built_in = false

        # [[supports]]
        # at = 9000

        # [bracing]                 # lateral; by default only the supports hold the girder
        # at = [3000, 6000]         # or continuous = true
        # flange = "both"           # or "top", "bottom"

        # [[stiffeners]]            # transverse
        # at = [3000, 6000]
        # width = 120               # one plate of a pair
        # thickness = 12

        # [[longitudinal_stiffeners]]
        # position = 180            # below the top flange
        # shape = "flat"            # "angle" and "tee" take flange_width; "trapezoid" takes base and crown
        # width = 90
        # thickness = 10

        # [[openings]]
        # at = 7000                 # its centre
        # diameter = 400            # or length, height and radius
        # count = 2
        # pitch = 700

        # [[sections]]              # from here on; what is left out stays as before
        # from = 5000
        # web.thickness = 10
        # flange.thickness = 16

        # [corrugation]             # a trapezoidal web, which takes no openings and no longitudinal stiffeners
        # flat = 140
        # projection = 50
        # depth = 50

        """;

    public static ModelKind Kind { get; } = new("girder", Read, Starter);

    private static PlateGirder Read(KeyReader keys)
    {
        double length = keys.Number("girder.length");
        var web = keys.Web();
        var flange = keys.Flange();
        var girder = new PlateGirder(web, flange, length) { BottomFlange = keys.BottomFlange(flange) };
        return girder with
        {
            Sections = Sections(keys, girder),
            Loads = [.. keys.Tables("loads").Select(keys.GirderLoad)],
            Supports = keys.Supports(),
            Bracing = [.. keys.Tables("bracing").Select(table => Bracing(keys, table))],
            EndStiffener = EndStiffener(keys, girder),
            Stiffeners = Stiffeners(keys, web),
            LongitudinalStiffeners = keys.LongitudinalStiffeners(web, mayStop: true),
            Openings = [.. keys.Tables("openings").Select(table => Opening(keys, table))],
            Corrugation = keys.HasTable("corrugation") ? Corrugation(keys) : null,
        };
    }

    /// <summary>What a section leaves out is as before it. The bottom flange follows the top in keys not yet its own.</summary>
    private static List<GirderSection> Sections(KeyReader keys, PlateGirder girder)
    {
        List<GirderSection> sections = [];
        var (web, top, bottom) = (girder.Web, girder.Flange, girder.BottomFlange ?? girder.Flange);
        List<string> bottomTables = ["bottom_flange"];
        bool IsOwn(string key) => bottomTables.Exists(table => keys.Given($"{table}.{key}") is not null);
        foreach (string table in keys.Tables("sections"))
        {
            double from = keys.Number(table + ".from");
            keys.Forbid(table + ".web.depth", "cannot change along the girder. Remove this key.");
            if (!(keys.HasTable(table + ".web") | keys.HasTable(table + ".flange") | keys.HasTable(table + ".bottom_flange")))
            {
                keys.Refuse(table + ".from", "nothing changes here. Add a key such as flange.thickness = 30 to this table.");
            }

            web = new(web.Depth, keys.Number(table + ".web.thickness", web.Thickness), keys.Steel(table + ".web", web.Steel));
            top = keys.Flange(table + ".flange", top);
            bottom = top.Except(IsOwn, bottom);
            if (keys.HasTable(table + ".bottom_flange"))
            {
                bottomTables.Add(table + ".bottom_flange");
                bottom = keys.Flange(bottomTables[^1], bottom);
            }

            sections.Add(new(from, web, top, bottom));
        }

        return sections;
    }

    private static Bracing Bracing(KeyReader keys, string table)
    {
        FlangeSide?[] flanges = [null, FlangeSide.Top, FlangeSide.Bottom];
        bool says = keys.Given(table + ".continuous") is not null;
        return new Bracing
        {
            At = keys.Numbers(table + ".at", required: !says),
            Continuous = keys.Flag(table + ".continuous", false),
            Flange = flanges[keys.Choice(table + ".flange", 0, "both", "top", "bottom")],
        };
    }

    private static Stiffener? EndStiffener(KeyReader keys, PlateGirder girder)
    {
        (double width, double thickness, Steel steel) = girder.Segments[0].BearingStiffener;
        return keys.HasTable("end_stiffeners") ? keys.Stiffener("end_stiffeners", steel, width, thickness) : null;
    }

    private static List<TransverseStiffener> Stiffeners(KeyReader keys, Web web)
    {
        List<TransverseStiffener> stiffeners = [];
        foreach (string table in keys.Tables("stiffeners"))
        {
            double[] places = keys.Numbers(table + ".at", required: true);
            var plate = keys.Stiffener(table, web.Steel);
            bool paired = keys.Flag(table + ".paired", true);
            foreach (double at in places)
            {
                stiffeners.Add(new(at, plate) { Paired = paired });
                keys.Alias(KeyReader.Numbered("stiffeners", stiffeners.Count), table);
            }
        }

        return stiffeners;
    }

    private static Opening Opening(KeyReader keys, string table)
    {
        double at = keys.Number(table + ".at");
        bool round = keys.Given(table + ".diameter") is not null
            || (keys.Given(table + ".length") ?? keys.Given(table + ".height")) is null;
        foreach (string name in round ? ["length", "height", "radius"] : (string[])["diameter"])
        {
            keys.Forbid($"{table}.{name}", "an opening has either a diameter, or a length, a height and a radius.");
        }

        // The checks know a diameter as a length and a height.
        keys.StandsFor(table + ".diameter", round ? [table + ".length", table + ".height", table + ".radius"] : []);
        Opening first = round
            ? Analytical.Opening.Round(at, keys.Number(table + ".diameter"))
            : new(at, keys.Number(table + ".length"), keys.Number(table + ".height"))
            {
                Radius = keys.Number(table + ".radius", 0),
            };
        first = first with { Level = keys.OptionalNumber(table + ".level"), Count = keys.Integer(table + ".count", 1) };
        if (keys.Given(table + ".count") is null)
        {
            keys.Forbid(table + ".pitch", "needs count, the number of openings in the row.");
            return first;
        }

        return first with { Pitch = keys.Number(table + ".pitch", first.Count > 1 ? null : 0) };
    }

    private static Corrugation Corrugation(KeyReader keys) =>
        new(keys.Number("corrugation.flat"), keys.Number("corrugation.projection"), keys.Number("corrugation.depth"));
}
