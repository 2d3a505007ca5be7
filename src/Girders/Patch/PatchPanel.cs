using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The plates and ends of one panel, whether a patch load or a launching shoe bears on it.</summary>
internal sealed class PatchPanel
{
    // Rows of elements over the web, at least.
    private const double Rows = 13;

    // A flange wider than so many thicknesses dishes under a load, and works only near the web.
    private const double ThinFlange = 40;

    // The lines of a flange lie at the stiffener's reach times this power of an even share, and so crowd towards the web.
    private const double Crowding = 1.6;

    private readonly PatchGirder _girder;
    private readonly IGirder _plates;

    /// <param name="girder">The panel.</param>
    /// <param name="length">How much of it is built.</param>
    public PatchPanel(PatchGirder girder, double length)
    {
        _girder = girder;
        List<double> ends = girder.Load.Case == PatchCase.End ? [] : [0];
        ends.AddRange(length == girder.PanelLength ? [length] : []);
        Ends = [.. ends];
        Post[] posts = girder.SupportedEnds ? [] : [.. ends.ConvertAll(x => new Post(Parts.EndStiffeners, new(x, girder.End)))];
        _plates = new IGirder([new(0, length, girder.Web, girder.Flange, girder.Bottom)], posts)
        {
            Longitudinals = girder.LongitudinalStiffeners,
        };
        List<Footprint> footprints = FootprintsOf(girder);
        Zone = new PatchZone(girder.Web, girder.Flange, girder.PanelLength, footprints, girder.PanelLength - footprints[^1].To);
    }

    public PatchZone Zone { get; }

    /// <summary>The places of the supported ends.</summary>
    public double[] Ends { get; }

    /// <summary>The shorter side of the web's largest panel between its stiffeners.</summary>
    public double Side => Math.Min(Sheet.Widest(_plates.WeldLines()), _girder.PanelLength);

    public double ThickestFlange => _plates.ThickestFlange;

    public static double CentreOf(PatchGirder girder) =>
        girder.Load.Case == PatchCase.End ? girder.Load.EndDistance + girder.Load.Length / 2 : girder.PanelLength / 2;

    public static List<Footprint> FootprintsOf(PatchGirder girder) =>
        Footprint.Of(girder.Load, CentreOf(girder), girder.Flange, girder.PanelLength);

    /// <summary>Meshes it, with the web's rows so many times as deep as a patch load needs them.</summary>
    public Mesh Mesh(AnalysisOptions options, Spacing along, double coarsening = 1)
    {
        Web web = _girder.Web;
        double[] welds = _plates.WeldLines();
        Spacing rows =
            Zone.RefineRows(new Spacing(Axis.Y).AtMost(web.Depth / Rows).ForPanels(welds, web.Thickness), web.Depth, welds);
        rows = _girder.Load.Case == PatchCase.Opposite ? Zone.RefineRows(rows, 0, welds) : rows;
        return _plates.Mesh(
            new GirderBuilder(options), along, new Spacing(Axis.Y).Following(y => coarsening * rows.SizeAt(y)), Across);
    }

    /// <summary>Supports an end. Returns the node that keeps it plane, or the web's middle if it may warp.</summary>
    public Node HoldEnd(Mesh mesh, double x, Restraints restraints, List<Support> supports)
    {
        Xyz middle = (x, _girder.Web.Depth / 2, 0);
        NodeSet edge = mesh.NodesOf(Parts.Web).At(x).Along(Axis.Y);
        supports.Add(new([edge[0], edge[^1]], Dof.Z));
        supports.Add(_girder.Load.Case == PatchCase.Opposite ? edge.Nearest(middle).Held(Dof.Y) : edge.Held(Dof.Y));
        if (_girder.SupportedEnds)
        {
            // As a stiffener would, the support keeps the flanges level too.
            supports.Add(edge.Held(Dof.Z | Dof.AboutX));
            supports.AddRange(Level(mesh, mesh.NodesOf(Parts.TopFlange).At(x), edge[^1]));
            supports.AddRange(Level(mesh, mesh.NodesOf(Parts.BottomFlange).At(x), edge[0]));
        }

        return restraints.Warping == false
            ? edge.Nearest(middle)
            : mesh.KeepPlane(mesh.NodesOf(Parts.InEndPlane(restraints)).At(x), Axis.X, middle);
    }

    /// <summary>One panel is too short for a lateral bow to matter, unless it has a mode of that kind.</summary>
    public IEnumerable<Deviation> Deviations(Mesh mesh, double bow)
    {
        double[] ends = [0, _girder.PanelLength];
        var deviations = new IGirderDeviations(_plates, mesh, ends, [CentreOf(_girder)]);
        IEnumerable<Deviation> bows = deviations.LateralBows(ends, ends, bow);
        return [.. deviations.OfPlates(), .. bows.Select(each => each with { OnlyLimits = true })];
    }

    private static Support[] Level(Mesh mesh, NodeSet flange, Node web)
    {
        foreach (Node node in flange.Except([web]))
        {
            mesh.Tie(node, Dof.Y, web[Dof.Y]);
        }

        return [flange.Held(Dof.AboutX)];
    }

    private Spacing Across(Flange flange)
    {
        double welded = _plates.Reach(new Post(Parts.EndStiffeners, new(0, _girder.End)));
        double half = flange.Width / 2;
        Flange loaded = _girder.Flange;
        int inner = (welded < 0.3 * loaded.Width ? 2 : 3) + (loaded.Width > ThinFlange * loaded.Thickness ? 2 : 0);
        int outer = welded < 0.6 * half ? 2 : 1;
        return new Spacing(Axis.Z).Following(z => Math.Abs(z) < welded
            ? Crowding * welded / inner * Math.Pow(Math.Abs(z) / welded, 1 - 1 / Crowding)
            : (half - welded) / outer);
    }
}
