using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// The plates of a shear zone. The folds of a tension field cross the whole panel, so the elements are nearly even; they shrink
/// towards the panel's edges, where the web bends sharply and the flanges form hinges.
/// </summary>
internal sealed class ShearPlates
{
    // The growth of the elements away from a patch load.
    private const double FromPatch = 0.15;

    // Elements between the two stiffeners of an end post, at least.
    private const double InEndPost = 3;

    private readonly ShearGirder _girder;

    public ShearPlates(ShearGirder girder, AnalysisOptions options)
    {
        _girder = girder;
        double start = -girder.EndPanelLength ?? 0;
        IEnumerable<double> ends = start < 0 ? [start, 0, girder.Length] : [0, girder.Length];
        Post Between(double x) => new(Parts.Stiffeners, new(x, girder.Stiffeners!.Plate) { Paired = girder.Stiffeners.Paired });
        Plates = new IGirder(
            [new(start, girder.Length, girder.Web, girder.Flange, girder.Bottom)],
            [.. ends.Select(x => new Post(Parts.EndStiffeners, new(x, girder.End))), .. girder.PanelEnds[1..^1].Select(Between)])
        {
            Longitudinals = girder.LongitudinalStiffeners,
            BuildUp = girder.BuildUp,
        };
        Footprints = girder.Patch is not { } patch ? []
            : Footprint.Of(new(patch.Length) { Bearing = Bearing.Pressure }, girder.PatchPosition, girder.Flange, girder.Length);
        var (along, up) = Spacings(start);
        Mesh = Plates.Mesh(new GirderBuilder(options), along, up, Across);
    }

    public IGirder Plates { get; }

    /// <summary>Where the patch load bears, if there is one.</summary>
    public List<Footprint> Footprints { get; }

    public Mesh Mesh { get; }

    private (Spacing Along, Spacing Up) Spacings(double start)
    {
        Web web = _girder.Web;
        double[] welds = Plates.WeldLines();
        var along = new Spacing(Axis.X);
        Spacing up = new Spacing(Axis.Y).ForPanels(welds, web.Thickness);
        foreach (var (from, to) in _girder.PanelEnds.Zip(_girder.PanelEnds.Skip(1)))
        {
            new WebPanel(web, from, to, Sheet.Widest(welds)).Refine(along, up, welds, inShear: true);
        }

        along.Following(x => x < 0 ? -start / InEndPost : double.PositiveInfinity);
        foreach (Footprint patch in Footprints)
        {
            along.Over(patch.From, patch.To, PatchZone.FoldElement(web, _girder.PanelLength), FromPatch);
            new PatchZone(web, _girder.Flange, _girder.Length, Footprints, _girder.Length).RefineRows(up, web.Depth, welds);
        }

        return (along, up);
    }

    private Spacing Across(Flange flange)
    {
        double narrower = Plates.HalfWidthAt(0);
        double nearest = Plates.Posts.Min(Plates.Reach);
        Spacing across = new Spacing(Axis.Z)
            .Following(z => Math.Abs(z) < nearest ? nearest / 2 : Math.Abs(z) < narrower ? narrower / 2 : flange.Width / 5);
        foreach (double line in Plates.Posts.Select(Plates.Reach).Append(narrower))
        {
            across.Through(line).Through(-line);
        }

        return across;
    }
}
