using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A simply supported box girder. docs/box-model.md gives the reasons for its model.</summary>
internal sealed class BoxPreset : ShellPreset
{
    private readonly BoxGirder _box;
    private readonly BoxWaves _waves;
    private readonly NodeSet[] _webs;
    private readonly FlangeGauge _gauge;
    private WidthAlongSpan _width = new([], []);

    private BoxPreset(BoxGirder box, AnalysisOptions options, bool half)
        : base(options)
    {
        _box = box;
        _waves = new BoxWaves(box);
        double length = half ? box.Span / 2 : box.Span;
        Mesh = new BoxPlates(box, options, length).Mesh();
        _webs = [Mesh.NodesOf(Parts.Web), Mesh.NodesOf(Parts.SecondWeb)];
        _gauge = new FlangeGauge(box, Mesh);
        Profile = Panel.NearestRow(Axis.X, Math.Max(box.CriticalSection / 2, box.CriticalSection - box.Height / 2)).Along(Axis.Y);

        double Station(double x) => Panel.NearestRow(Axis.X, x)[0].Position.X;
        double[] frames = [.. box.Frames.Where(x => x < length * (1 + 1e-9)).Select(Station).Distinct()];
        Array.ForEach(frames, AddFrame);
        double loaded = Station(box.CriticalSection);
        if (options.Restraints.Bearing == true && !frames.Contains(loaded))
        {
            StraightenWebs(loaded);
        }

        // An end diaphragm is rigid in its plane and free to warp.
        NodeSet held = options.Restraints.StiffenerTwist == true
            ? Mesh.Nodes
            : Mesh.NodesOf(Parts.Web, Parts.SecondWeb, Parts.TopFlange, Parts.BottomFlange);
        Support diaphragms = (held.At(0) + held.At(box.Span)).Held(Dof.Y | Dof.Z | Dof.AboutX);
        NodeSet edge = Panel.At(0).Along(Axis.Y);
        Support anchor = edge[edge.Count / 2].Held(Dof.X);
        Mesh.Mirror = half ? new Mirror(Axis.X, length, anchor) : null;
        MainLoads = [.. _webs.SelectMany(web => Loads(web, loaded))];
        Step = new Step { Supports = half ? [diaphragms] : [diaphragms, anchor], Loads = MainLoads };
    }

    public override Mesh Mesh { get; }

    public override Step Step { get; }

    public override IReadOnlyList<PointLoad> MainLoads { get; }

    public override NodeSet Panel => _webs[0];

    public override IReadOnlyList<Node> Profile { get; }

    public override double PanelSide => _waves.Side;

    public override IEnumerable<Plane> Symmetries =>
    [
        .. _box.CriticalSection == _box.Span / 2 ? [new(Axis.X, _box.Span / 2)] : Array.Empty<Plane>(),
        .. _box.Stiffeners is { Count: > 0, Shape: StiffenerShape.Angle }
            ? []
            : new Plane[] { new(Axis.Z, _box.Flange.Width / 2) },
    ];

    public override double ExpectedFactor => _box.RoughLoad() / NewtonsPerKn;

    public override IEnumerable<Assumption> Assumptions => BoxAssumptions.Of(_box, Mesh);

    public static Idealisation Of(BoxGirder box) => new((options, half) => new BoxPreset(box, options, half))
    {
        IsSymmetric = box.CriticalSection == box.Span / 2,
        Restraints = new() { StiffenerTwist = true, Bearing = box.Distributed ? null : true },
        Differences = (options, half) => new BoxDifferences(box, options, half),
        Gap = box.Open || box.Bottom.Width == box.Flange.Width ? null
            : new("bottom_flange.width", "a closed box needs flanges of one width. Remove it, or set section.open = true."),
    };

    public override Xyz Sine(Xyz point, Imperfection shape) => (0, point.Y > 0 ? -_waves.Sine(point.X, point.Z, shape) : 0, 0);

    public override Shape Completed(Shape mode, Imperfection asked) =>
        _box.LongitudinalStiffeners.Count > 0 ? Tolerances.Completed(mode) : new BoxMode(_box, Mesh).Completed(mode);

    public override void Prepare(Simulation simulation) => _width = _gauge.EffectiveWidth(simulation.Solve(Step));

    public override void Observe(State state, Response response) => _gauge.Read(state, response);

    public override CollapseResult Interpret(CollapseResult result, Recorder record) => result.With(_gauge.Finding(_width));

    protected override IEnumerable<Deviation> Deviations()
    {
        double[] frames = [0, .. _box.Frames.Order(), _box.Span];
        var flange = new Sheet(Mesh.NodesOf(Parts.TopFlange), Axis.Z, Axis.Y, frames, (_, _) => _waves.Bays.Welds)
        {
            Stiffeners = Mesh.NodesOf(Parts.OnFlange.Both),
            IsClosed = _ => _box.Stiffeners?.Trapezoid is not null,
            Crests = [_box.CriticalSection],
        };
        double[] straight =
            Options.Restraints.Bearing == true ? [.. frames.Append(_box.CriticalSection).Distinct().Order()] : frames;
        double half = _box.Flange.Width / 2;
        IEnumerable<Sheet> webs = _webs.Select(web => new Sheet(web, Axis.Y, Axis.Z, straight, (_, _) => BoxPlates.WebWelds(_box))
        {
            Stiffeners = Mesh.NodesOf(Parts.OnWeb.Both).Within(point => Math.Abs(point.Z - web[0].Position.Z) < half),
            IsClosed = weld => WebStiffeners.IsClosed(_box.LongitudinalStiffeners, BoxPlates.Underside(_box), weld),
        });
        return webs.Prepend(flange).SelectMany(sheet => sheet.Deviations());
    }

    /// <summary>The load is spread evenly over the depth of each web, as a bearing stiffener would.</summary>
    private IEnumerable<PointLoad> Loads(NodeSet web, double loaded)
    {
        Xyz force = (0, -NewtonsPerKn * Share / _webs.Length, 0);
        IReadOnlyList<PointLoad> along = _box.Distributed
            ? Load.Spread(web.At(y: 0), Axis.X, force)
            : [new(web.At(loaded)[0], force)];
        return along.SelectMany(load => Load.Spread(web.At(load.Node.Position.X), Axis.Y, load.Force));
    }

    /// <summary>
    /// A cross-frame keeps the plates straight and the section square, and lets them stretch.
    /// </summary>
    private void AddFrame(double x)
    {
        StraightenWebs(x);
        NodeSet flanges = Mesh.NodesOf(Parts.TopFlange, Parts.BottomFlange).At(x);
        NodeSet webs = (_webs[0] + _webs[1]).At(x);
        double width = _box.Flange.Width;
        Node Corner(double y, double z) => webs.Nearest((x, y, z));
        foreach (Node node in flanges - webs)
        {
            var (_, y, z) = node.Position;
            Mesh.Tie(node, Dof.Y, (1 - z / width) * Corner(y, 0)[Dof.Y] + z / width * Corner(y, width)[Dof.Y]);
        }

        if (Options.Restraints.StiffenerTwist == true)
        {
            KeepUpright(Parts.OnFlange, x, flanges, Axis.Y, Axis.Z);
            KeepUpright(Parts.OnWeb, x, webs, Axis.Z, Axis.Y);
        }

        // The webs lean, on average, as much as the top flange tilts.
        double top = _box.Height;
        Motion tilt = 1 / width * (Corner(top, width)[Dof.Y] - Corner(top, 0)[Dof.Y]);
        Motion sway = Corner(top, 0)[Dof.Z] + Corner(top, width)[Dof.Z] - Corner(0, width)[Dof.Z];
        Mesh.Tie(Corner(0, 0), Dof.Z, sway + 2 * top * tilt);
    }

    private void KeepUpright(StiffenerParts parts, double x, NodeSet plates, Axis outward, Axis sideways)
    {
        NodeSet stiffeners = Mesh.NodesOf(parts.Both).At(x);
        NodeSet outstands = stiffeners - plates;
        NodeSet roots = stiffeners - outstands;
        foreach (IGrouping<Node, Node> outstand in outstands.GroupBy(node => roots.Nearest(node.Position)))
        {
            Mesh.KeepUpright(new(outstand), outstand.Key, outward, sideways);
        }
    }

    private void StraightenWebs(double x)
    {
        foreach (NodeSet line in _webs.Select(web => web.At(x).Along(Axis.Y)))
        {
            foreach (Node node in line.Skip(1).SkipLast(1))
            {
                double share = node.Position.Y / _box.Height;
                Mesh.Tie(node, Dof.Z, (1 - share) * line[0][Dof.Z] + share * line[^1][Dof.Z]);
            }
        }
    }
}
