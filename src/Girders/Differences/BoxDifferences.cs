using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>Half the width of a box in finite differences.</summary>
internal sealed class BoxDifferences : DifferencePreset
{
    // The half cell beside the web takes its force without shear in the flange, and so exceeds the edge-shear bound by its own
    // squash load. The lines therefore crowd towards the web, to this share of their even spacing.
    private const double Crowding = 0.2;

    private readonly BoxGirder _box;
    private readonly DifferenceBox _layout;
    private readonly DifferenceShape _shape;
    private readonly FlangeGauge _gauge;

    public BoxDifferences(BoxGirder box, AnalysisOptions options, bool half)
        : base(options)
    {
        _box = box = new BoxStatics(box).Governing;
        Share = half ? 0.25 : 0.5;

        // Lamas found three half-waves the weakest shape for a flange twice as long as it is wide, 5.3.
        var waves = new BoxWaves(box);
        _shape =
            new(options.Imperfections, waves.Side, waves.Sine, (x, z) => waves.Local(x, z) + waves.BowShare * waves.Bow(x, z));
        double size = Math.Min(box.PanelWidth() / (box.AreaRatio() > 0 ? 6 : 16), box.Span / box.Bays / 8);
        double length = half ? box.Span / 2 : box.Span;
        double middle = box.Flange.Width / 2;
        double[] axes = [.. waves.Bays.Axes.Where(axis => axis < middle + size / 100)];
        var top = new DifferenceSheet(
            Section(Parts.TopFlange, box.Flange.Thickness, box.Flange.Steel),
            Graded(Breaks(middle, axes, size / 100), 0.8 * size))
        {
            Bars = [.. axes.Select(axis => Bar(box.Stiffeners!, axis, box.Flange.Thickness))],
            Deviation = _shape.At,
        };
        _layout = new DifferenceBox(
            Lines(Breaks(length, [box.Region.Section, .. box.Frames], box.Span / 1000), Math.Min(1.5 * size, box.Span / 24)),
            top,
            new(Membrane(Parts.Web, box.Web.Thickness, box.Web.Steel), Lines([0, box.Height], box.Height / 8)),
            new(
                Membrane(Parts.BottomFlange, box.Bottom.Thickness, box.Bottom.Steel),
                Graded([0, box.Bottom.Width / 2], box.Bottom.Width / 16)),
            NewtonsPerKn * Share)
        {
            HalfSpan = half,
            Open = box.Open,
            Frames = [.. box.Frames.Where(x => x < length * (1 + 1e-9))],
            LoadAt = box.Distributed ? null : box.Region.Section,
        };
        Model = new FiniteDifferences(_layout);
        _gauge = new FlangeGauge(box, box, Model.Mesh);
    }

    public override double Share { get; }

    public override double ExpectedFactor => _box.RoughLoad() / NewtonsPerKn;

    public override NodeSet Panel => Model.Mesh.NodesOf(Parts.Web);

    public override IEnumerable<Assumption> Assumptions =>
    [
        new("Mesh", Invariant($"{_layout.Stations.Count - 1} cells along, {_layout.Top.Lines.Count - 1} across the flange and ")
            + Invariant($"{_layout.Web.Lines.Count - 1} over the web. ")
            + $"Half the width{(_layout.HalfSpan ? " and half the span are" : " is")} analysed and shown."),
        new("Junctions", "The webs and the tension flange stay plane: they cannot buckle. "
            + "The flanges' edges turn and pull in freely."),
        .. BoxAssumptions.Structure(_box),
        _shape.Describe(_box.AreaRatio() > 0 ? "square buckles and a bow of 1/400, inwards" : "nearly square sine waves"),
    ];

    protected override FiniteDifferences Model { get; }

    public override CollapseResult Run(IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        var widths = Model.EffectiveWidths(cancellation);
        _gauge.Width = new([.. widths.Select(width => width.Station)], [.. widths.Select(width => width.Ratio)]);
        return base.Run(progress, cancellation);
    }

    public override void Observe(State state, Response response) => _gauge.Read(state, response);

    public override CollapseResult Interpret(CollapseResult result, Recorder record) => result.With(_gauge.Finding());

    /// <summary>Zero, an end, and the points between that keep a gap from them and from those listed before.</summary>
    private static List<double> Breaks(double end, IEnumerable<double> points, double gap)
    {
        List<double> breaks = [0, end];
        foreach (double point in points.Where(point => point < end && breaks.TrueForAll(other => Math.Abs(other - point) > gap)))
        {
            breaks.Add(point);
        }

        return [.. breaks.Order()];
    }

    private static PlateSection Membrane(string part, double thickness, Steel steel) =>
        new(part, thickness, GirderBuilder.MaterialOf(steel)) { Points = 3 };

    private double[] Graded(List<double> breaks, double size) =>
        Array.ConvertAll(Lines(breaks, size), z => z < breaks[1] ? z * double.Lerp(Crowding, 1, z / breaks[1]) : z);
}
