using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A box girder. docs/box-model.md gives the reasons for its model.</summary>
internal sealed class BoxPreset : ShellPreset
{
    // Below this share of the largest moment the edge stress passes through zero, and an effective width means nothing.
    private const double LeastMoment = 0.2;

    private readonly BoxGirder _box;
    private readonly BoxStatics _statics;
    private readonly BoxGirder _view;
    private readonly BoxWaves _waves;
    private readonly NodeSet[] _webs;

    // One for each sense of bending, the likeliest to fail first.
    private readonly FlangeGauge[] _gauges;

    private BoxPreset(BoxGirder box, AnalysisOptions options, bool half)
        : base(options)
    {
        _box = box;
        _statics = new BoxStatics(box);
        _view = _statics.Governing;
        _waves = new BoxWaves(_view);
        double length = half ? box.Span / 2 : box.Span;
        Mesh = new BoxPlates(box, _statics, options, length).Mesh();
        _webs = [Mesh.NodesOf(Parts.Web), Mesh.NodesOf(Parts.SecondWeb)];
        BoxGirder? other = BoxStatics.Weakest(_statics.Views.Where(view => view.Region.IsHogging != _view.Region.IsHogging));
        _gauges = [.. new[] { _view, other }.OfType<BoxGirder>().Select(view => new FlangeGauge(box, view, Mesh))];
        Profile = Panel.NearestRow(Axis.X, Beside(_view.Region.Section)).Along(Axis.Y);

        List<Support> supports = new BoxFrames(box, Mesh, options.Restraints).Hold(length);
        Support anchor = Anchor().Held(Dof.X);
        Mesh.Mirror = half ? new Mirror(Axis.X, length, anchor) : null;
        MainLoads = [.. _webs.SelectMany(web => Loads(web, length))];
        Step = new Step { Supports = half ? supports : [.. supports, anchor], Loads = MainLoads };
    }

    public override Mesh Mesh { get; }

    public override Step Step { get; }

    public override IReadOnlyList<PointLoad> MainLoads { get; }

    public override NodeSet Panel => _webs[0];

    public override IReadOnlyList<Node> Profile { get; }

    public override double PanelSide => _waves.Side;

    public override IEnumerable<Plane> Symmetries =>
    [
        .. IsSymmetric(_box) ? [new(Axis.X, _box.Span / 2)] : Array.Empty<Plane>(),
        .. WideFlanges().Any(flange => flange.Stiffeners is { Count: > 0, Shape: StiffenerShape.Angle })
            ? []
            : new Plane[] { new(Axis.Z, _box.Flange.Width / 2) },
    ];

    public override double ExpectedFactor => _view.RoughLoad() / NewtonsPerKn;

    public override IEnumerable<Assumption> Assumptions => BoxAssumptions.Of(_box, Mesh);

    public static Idealisation Of(BoxGirder box) => new((options, half) => new BoxPreset(box, options, half))
    {
        IsSymmetric = IsSymmetric(box),
        Restraints = new() { StiffenerTwist = true, Bearing = box.Distributed ? null : true },
        Differences = (options, half) => new BoxDifferences(box, options, half),
        Gap = box.Open || box.Bottom.Width == box.Flange.Width ? null
            : new("bottom_flange.width", "a closed box needs flanges of one width. Remove it, or set section.open = true."),
    };

    public override bool HoldsEdgesOf(string part) => part != Parts.BottomFlange || !_box.Open;

    public override Xyz Sine(Xyz point, Imperfection shape)
    {
        WideFlange flange = _gauges[0].Wide;
        return (0, flange.Reaches(point.Y) ? flange.Inwards * _waves.Sine(point.X, point.Z, shape) : 0, 0);
    }

    public override Shape Completed(Shape mode, Imperfection asked) => _box is { IsSimple: true, LongitudinalStiffeners.Count: 0 }
        ? new BoxMode(_view, Mesh).Completed(mode)
        : Tolerances.Completed(mode);

    public override void Prepare(Simulation simulation)
    {
        Response elastic = simulation.Solve(Step);
        bool IsClear(double x) => _box.IsSimple || Math.Abs(_statics.Moment(x)) > LeastMoment * _statics.LargestMoment;
        Array.ForEach(_gauges, gauge => gauge.Width = gauge.EffectiveWidth(elastic).Where(IsClear));
    }

    public override void Observe(State state, Response response) => Array.ForEach(_gauges, gauge => gauge.Read(state, response));

    /// <summary>The flange that has passed its peak is reported; if both or neither have, the likelier one.</summary>
    public override CollapseResult Interpret(CollapseResult result, Recorder record)
    {
        ShearLag[] lags = [.. _gauges.Select(gauge => gauge.Finding()).OrderByDescending(lag => lag.Shed)];
        return result.With(lags[0] with { Other = lags.ElementAtOrDefault(1) });
    }

    protected override IEnumerable<Deviation> Deviations()
    {
        double[] frames = [0, .. _box.Frames.Order(), _box.Span];
        IEnumerable<Sheet> flanges =
            from flange in WideFlanges()
            let peaks = _statics.Views.Where(view => WideFlange.Compressed(_box, view.Region).Part == flange.Part)
            where peaks.Any()
            select new Sheet(Mesh.NodesOf(flange.Part), Axis.Z, Axis.Y, frames, (_, _) => flange.Bays.Welds)
            {
                Stiffeners = Mesh.NodesOf(flange.StiffenerParts.Both),
                IsClosed = _ => flange.Stiffeners?.Trapezoid is not null,
                Crests = [.. peaks.Select(view => view.Region.Section)],
            };
        double[] straight = Options.Restraints.Bearing == true ? [.. frames.Union(_box.Loaded).Order()] : frames;
        double half = _box.Flange.Width / 2;
        IEnumerable<Sheet> webs = _webs.Select(web => new Sheet(web, Axis.Y, Axis.Z, straight, (_, _) => BoxPlates.WebWelds(_box))
        {
            Stiffeners = Mesh.NodesOf(Parts.OnWeb.Both).Within(point => Math.Abs(point.Z - web[0].Position.Z) < half),
            IsClosed = weld => WebStiffeners.IsClosed(_box.LongitudinalStiffeners, BoxPlates.Underside(_box), weld),
        });
        return flanges.Concat(webs).SelectMany(sheet => sheet.Deviations());
    }

    /// <summary>A box with built-in ends is always analysed whole.</summary>
    private static bool IsSymmetric(BoxGirder box)
    {
        bool IsMirrored(double[] places) => places.All(x => places.Any(other => Math.Abs(x + other - box.Span) < 1e-6));
        return IsMirrored([.. box.Loaded]) && IsMirrored([.. box.Supports.Select(support => support.At)])
            && !box.Supports.Any(support => support.BuiltIn);
    }

    /// <summary>A place half a depth from a section, or half way to the first end. At that end it lies beyond.</summary>
    private double Beside(double x) => x > 0 ? Math.Max(x / 2, x - _box.Height / 2) : Math.Min(_box.Span, _box.Height) / 2;

    /// <summary>What holds the box along its length. A built-in end follows the top flange's middle.</summary>
    private Node Anchor()
    {
        NodeSet edge = Panel.At(0).Along(Axis.Y);
        return _box.Supports.FirstOrDefault(support => support.BuiltIn) is { At: var x }
            ? Mesh.NodesOf(Parts.TopFlange).At(x).Nearest((x, _box.Height, _box.Flange.Width / 2))
            : edge[edge.Count / 2];
    }

    private IEnumerable<WideFlange> WideFlanges() =>
        _box.Open ? [WideFlange.Top(_box)] : [WideFlange.Top(_box), WideFlange.Bottom(_box)];

    /// <summary>The load is spread evenly over the depth of each web, as a bearing stiffener would.</summary>
    private IEnumerable<PointLoad> Loads(NodeSet web, double length)
    {
        Xyz force = (0, -NewtonsPerKn / _webs.Length, 0);

        // A half model takes half of a load on its plane of symmetry.
        PointLoad At(double x) => new(web.NearestRow(Axis.X, x)[0], (x == length ? Share : 1) / _box.Loaded.Count * force);
        IEnumerable<PointLoad> along =
            _box.Distributed ? Load.Spread(web.At(y: 0), Axis.X, Share * force) : _box.Loaded.Where(x => x <= length).Select(At);
        return along.SelectMany(load => Load.Spread(web.At(load.Node.Position.X), Axis.Y, load.Force));
    }
}
