namespace FemPlate.Analytical;

/// <summary>What a box girder must satisfy.</summary>
internal static class BoxChecks
{
    private const int MostPlaces = 50;

    // Loads and supports keep this share of the length from each other, and from an end unless they stand on it.
    private const double Apart = 1.0 / 50;

    public static ProblemList Box(this ProblemList problems, BoxGirder box)
    {
        problems
            .Section(box.Web, box.Flange, box.BottomFlange)
            .LongitudinalStiffeners(box.LongitudinalStiffeners, box.Web)
            .Length("span.length", box.Span, PlateChecks.LeastPanelSide)
            .Within("span.bays", box.Bays, 1, GirderChecks.MostStiffeners)
            .AddIf(
                problems.Sound("span.length") && box.Span / box.Bays < PlateChecks.LeastPanelSide,
                "span.bays",
                $"{box.Bays} bays would each be shorter than {PlateChecks.LeastPanelSide} mm.")
            .Supports(box)
            .Loads(box)
            .AddIf(box is { Distributed: true, LoadDiaphragm: true }, "load.diaphragm", $"needs a point load. Use span.bays.")
            .AddIf(
                box.Open && problems.Sound("flange.width") && !(box.BottomFlange?.Width < box.Flange.Width),
                "bottom_flange.width",
                $"an open section needs the width of the flange under each web, which is less than flange.width.");
        foreach (var (k, stiffener) in box.LongitudinalStiffeners.Index())
        {
            problems.AddIf(
                problems.Sound("flange.width") && stiffener.Plate.Width >= box.Flange.Width / 2,
                ProblemList.Numbered("longitudinal_stiffeners", k) + ".width",
                $"{stiffener.Plate.Width} mm reaches the stiffener on the other web, in a box {box.Flange.Width} mm wide.");
        }

        problems
            .AddIf(
                box is { Open: true, BottomStiffeners: not null },
                "bottom_stiffeners.count",
                $"an open section has no plate between the webs to stiffen. Remove this table, or section.open.")
            .OnFlange("stiffeners", box.Stiffeners, "flange", box.Flange, box.Web.Depth)
            .OnFlange(
                "bottom_stiffeners", box.BottomStiffeners, box.BottomFlange is null ? "flange" : "bottom_flange", box.Bottom,
                box.Web.Depth - (box.Stiffeners?.Plate.Width ?? 0));
        bool isSound = problems.Found.Count == 0;
        foreach (var (k, stiffener) in box.LongitudinalStiffeners.Index().Where(_ => isSound))
        {
            var (above, below) = stiffener.Profile.Reach;
            double top = stiffener.Position - above, bottom = box.Web.Depth - stiffener.Position - below;
            problems.AddIf(
                Meets(stiffener, top, box.Stiffeners, box) || Meets(stiffener, bottom, box.BottomStiffeners, box),
                ProblemList.Numbered("longitudinal_stiffeners", k) + ".width",
                $"{stiffener.Plate.Width} mm reaches a stiffener of the flange. Make it narrower, or move it from that flange.");
        }

        return problems
            .AxialStrength("flange", box.AxialStrength, isSound ? box : null, hogs: false)
            .AxialStrength("bottom_flange", box.BottomAxialStrength, isSound ? box : null, hogs: true);
    }

    /// <summary>Whether a web's stiffener, at a clear distance from a flange, runs into the nearest stiffener on it.</summary>
    private static bool Meets(LongitudinalStiffener onWeb, double clear, FlangeStiffeners? row, BoxGirder box) =>
        row is { Count: > 0 }
        && clear < row.Plate.Width + (row.Flange?.Thickness ?? 0)
        && onWeb.Plate.Width + (onWeb.Flange?.Thickness ?? 0) > box.Flange.Width / (row.Count + 1) - row.Profile.Reach.After;

    /// <summary>A given strength must be that of a compressed flange. The box is null if it has other faults.</summary>
    private static ProblemList AxialStrength(this ProblemList problems, string table, double? given, BoxGirder? box, bool hogs)
    {
        string key = table + ".axial_strength";
        string other = hogs ? "flange" : "bottom_flange";
        return problems
            .Positive(key, given)
            .Within(key, given, 0.01, 1)
            .AddIf(
                given is not null && box is not null && new BoxStatics(box).Views.All(view => view.Region.IsHogging != hogs),
                key,
                $"this flange is nowhere compressed. Remove the key, or give {other}.axial_strength.");
    }

    private static ProblemList OnFlange(
        this ProblemList problems, string table, FlangeStiffeners? row, string plate, Flange flange, double room) =>
        problems.FlangeStiffeners(row, plate, flange.Width, flange.Thickness, table).AddIf(
            problems.Sound("web.depth", "stiffeners.width") && row?.Plate.Width >= room,
            table + ".width",
            $"{row?.Plate.Width} mm does not fit in a box with a free depth of {room} mm.");

    private static ProblemList Supports(this ProblemList problems, BoxGirder box)
    {
        problems.AddIf(box.Supports.Count > MostPlaces, "supports", $"lists {box.Supports.Count}; give at most {MostPlaces}.");
        foreach (var (k, support) in box.Supports.Take(problems.Sound("span.length") ? MostPlaces : 0).Index())
        {
            string table = ProblemList.Numbered("supports", k);
            problems
                .Place(table + ".at", support.At, box, box.Supports.Take(k).Select(other => other.At), "another support")
                .AddIf(support.Length is not null, table + ".length", $"a box bears on a diaphragm. Remove this key.")
                .AddIf(!support.Stiffened, table + ".stiffeners", $"a box bears on a diaphragm. Remove this key.")
                .AddIf(
                    support.BuiltIn && support.At != 0 && support.At != box.Span,
                    table + ".built_in",
                    $"only an end can be built in. Put the support at 0 or {box.Span} mm.");
        }

        return problems.AddIf(
            box.Supports is [{ BuiltIn: false }],
            "supports.1.built_in",
            $"one support cannot hold the box. Set this to true for a cantilever, or list all supports.");
    }

    private static ProblemList Loads(this ProblemList problems, BoxGirder box)
    {
        const string Key = "load.position";
        bool placed = box.LoadPosition is not null || box.LoadPositions.Count > 0;
        problems
            .AddIf(box.Distributed && placed, Key, $"a distributed load has none. Remove it.")
            .AddIf(box is { LoadPosition: not null, LoadPositions.Count: > 0 }, Key, $"give one place or a list, not both.")
            .AddIf(box.Loaded.Count > MostPlaces, Key, $"lists {box.Loaded.Count} loads; give at most {MostPlaces}.");
        bool isHeld = problems.Sound("span.length", "supports") && problems.SoundUnder("supports");
        foreach (var (k, x) in box.Loaded.Take(isHeld ? MostPlaces : 0).Index())
        {
            problems
                .Place(Key, x, box, box.ActualSupports.Select(support => support.At), "a support")
                .Place(Key, x, box, box.Loaded.Take(k), "another load");
        }

        return problems;
    }

    private static ProblemList Place(
        this ProblemList problems, string key, double x, BoxGirder box, IEnumerable<double> others, string other)
    {
        double gap = Apart * box.Span;
        bool IsNear(double place) => Math.Abs(place - x) < gap * (1 - 1e-9);
        return problems
            .Within(key, x, 0, box.Span, "mm")
            .AddIf(others.Any(IsNear), key, $"{x} mm lies within {gap:0.#} mm of {other}. Give a place further from it.")
            .AddIf(
                x != 0 && x != box.Span && (IsNear(0) || IsNear(box.Span)),
                key,
                $"{x} mm lies within {gap:0.#} mm of an end. Put it on the end, or further from it.");
    }
}
