using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>
/// The sketches of the kinds <c>patch</c>, <c>shear</c> and <c>box</c>. Each returns the height that it reaches.
/// </summary>
internal static class PanelSketches
{
    // A drawn load has only a direction.
    private const double Down = 1;

    public static double Patch(KeyedSketch page, PatchGirder patch) => Patch(page, patch, _ => { });

    /// <summary>The same, with more marks on its elevation.</summary>
    public static double Patch(KeyedSketch page, PatchGirder patch, Action<SideSketch> mark)
    {
        PatchLoad load = patch.Load;
        double span = patch.Span ?? patch.PanelLength, start = (span - patch.PanelLength) / 2, end = span - start;
        bool isAtEnd = load.Case == PatchCase.End;
        double at = isAtEnd ? load.EndDistance + load.Length / 2 : span / 2;
        double each = load.Bearing == Bearing.Rollers ? 0 : load.PlateLength ?? load.Length / load.Count;
        double pitch = load.Count > 1 ? (load.Length - each) / (load.Count - 1) : 0;
        GirderPatch[] bearings =
            [.. Enumerable.Range(0, load.Count)
                .Select(k => new GirderPatch(at + (k - (load.Count - 1) / 2.0) * pitch, each, Down))];
        GirderPatch[] opposite = load.Case == PatchCase.Opposite ? bearings : [];
        double[] stiffened = patch.SupportedEnds ? [] : isAtEnd ? [end] : [start, end];
        var girder = new PlateGirder(patch.Web, patch.Flange, span)
        {
            BottomFlange = patch.BottomFlange,
            LongitudinalStiffeners = patch.LongitudinalStiffeners,
            Stiffeners = [.. stiffened.Select(x => new TransverseStiffener(x, patch.End))],
            Supports = isAtEnd ? [new(span) { BuiltIn = true }] : [new(0) { Stiffened = false }, new(span) { Stiffened = false }],
            Loads =
            [
                .. bearings,
                .. opposite.Select(bearing => bearing with { Flange = FlangeSide.Bottom, Force = -Down }),
                new EndMoments(load.Moment, load.Moment) { Constant = true },
            ],
        };
        var side = new SideSketch(page, girder).Below("panel.length", start, end).Bearing("load", at, load.Length)
            .From("load.end_distance", height: patch.Web.Depth);
        mark(start > 0 ? side.From("panel.span") : side);
        Moment(page, side.At(span, patch.Web.Depth / 2), load.Moment);
        return ModelSketch.Section(page, side.Finish(), girder);
    }

    public static double Shear(KeyedSketch page, ShearGirder zone)
    {
        double start = zone.EndPanelLength ?? 0, end = start + zone.Length;
        GirderPatch[] patches =
            zone.Patch is { } own ? [new(start + zone.PatchPosition, own.Length, Down) { Constant = true }] : [];
        var girder = new PlateGirder(zone.Web, zone.Flange, end)
        {
            BottomFlange = zone.BottomFlange,
            LongitudinalStiffeners = zone.LongitudinalStiffeners,
            Supports = [new(start) { BuiltIn = zone.Loading == ShearLoading.Cantilever, Stiffened = false }],
            Stiffeners =
            [
                .. ((double[])[0, start, end]).Distinct().Select(x => new TransverseStiffener(x, zone.End)),
                .. zone.PanelEnds[1..^1].Select(x => new TransverseStiffener(start + x, zone.Stiffeners!.Plate)),
            ],
            Loads =
            [
                zone.IsSpread ? new LineLoad(Down) { From = start } : new GirderPatch(end, 0, Down),
                .. patches,
                new EndMoments(zone.Moment, zone.Moment) { Constant = true },
            ],
        };
        var side = new SideSketch(page, girder).From("panel.length", start).From("panel.end_length")
            .From("stiffeners.positions", start).From("patch.position", start, zone.Web.Depth)
            .Bearing("patch", start + zone.PatchPosition, zone.Patch?.Length ?? 0);
        Moment(page, side.At(end, zone.Web.Depth / 2), zone.Moment);
        if (zone.StiffenerCount > 0)
        {
            Pixel stiffener = side.At(start + zone.PanelEnds[1], zone.Web.Depth / 2);
            new Callouts(page, stiffener.X + KeyedSketch.Line, 1).Add(stiffener, "stiffeners.count").Draw();
        }

        return ModelSketch.Section(page, side.Finish(), girder, zone.BuildUp);
    }

    public static double Box(KeyedSketch page, BoxGirder box)
    {
        var plate = new Stiffener(box.Web.Thickness, box.Web.Thickness, box.Web.Steel);
        var girder = new PlateGirder(box.Web, box.Flange, box.Span)
        {
            BottomFlange = box.BottomFlange,
            LongitudinalStiffeners = box.LongitudinalStiffeners,
            Supports = box.Supports,
            Stiffeners = [.. box.Frames.Select(x => new TransverseStiffener(x, plate))],
            Loads = box.Distributed ? [new LineLoad(Down)] : [.. box.Loaded.Select(x => new GirderPatch(x, 0, Down))],
        };
        var side = new SideSketch(page, girder).From("span.length").From("load.position", height: box.Web.Depth);
        page.Tables("supports").ForEach(table => side.From(table + ".at"));

        Flange bottom = box.BottomFlange ?? box.Flange;
        double half = box.Flange.Width / 2, depth = box.Web.Depth, under = box.Open ? half : 0;
        var section = new SectionSketch(page, side.Finish(), depth, 2 * half);
        return section.Plate("web", section.At(half, 0), section.At(half, depth), box.Web.Thickness)
            .Plate(null, section.At(-half, 0), section.At(-half, depth), box.Web.Thickness)
            .Flange("flange", box.Flange, FlangeSide.Top)
            .Flange("bottom_flange", bottom, FlangeSide.Bottom, under).Flange(null, bottom, FlangeSide.Bottom, -under)
            .AlongPlate("stiffeners", box.Stiffeners, box.Flange.Thickness, depth, -1)
            .AlongPlate("bottom_stiffeners", box.BottomStiffeners, bottom.Thickness, 0, 1)
            .AlongWeb(box.LongitudinalStiffeners, box.Web, half, -1, withKeys: true)
            .AlongWeb(box.LongitudinalStiffeners, box.Web, -half, 1, withKeys: false)
            .Finish("flange.width", 2 * half, bottom.Width, -under);
    }

    private static void Moment(KeyedSketch page, Pixel end, double moment)
    {
        const double Aside = 8, Above = 30;
        _ = moment != 0 && page.Write("load.moment", new(end.X + Aside, end.Y - Above), Anchor.Start);
    }
}
