using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>A plate in compression between two straight ends, in finite differences.</summary>
internal sealed class PlateDifferences : DifferencePreset
{
    private readonly PlatePanel _plate;
    private readonly PlateLoad _stress;
    private readonly PlateWaves _waves;
    private readonly DifferenceShape _shape;

    public PlateDifferences(PlatePanel plate, AnalysisOptions options)
        : base(options)
    {
        _plate = plate;
        _stress = plate.PerKn();
        _waves = new PlateWaves(plate);
        _shape = new(options.Imperfections, _waves.Side, _waves.Sine, StandInMode);
        bool pinned = plate.Edges == plate.PinnedEdges && !plate.ClampedEnds;
        double size = _waves.Side / (plate.StiffenerCount > 0 ? 8 : pinned ? 16 : _stress.Pressure == 0 ? 24 : 32);
        var sheet = new DifferenceSheet(
            Section(Parts.Plate, plate.Thickness, plate.Steel), Lines(_waves.Bays.Welds, IsOutstand ? plate.Width / 10 : size))
        {
            Bars = [.. _waves.Bays.Axes.Select(axis => Bar(plate.Stiffeners!, axis, plate.Thickness))],
            Deviation = _shape.At,
        };
        double[] stations = Lines([0, plate.Length], IsOutstand ? Math.Min(plate.Length / 20, _waves.Side / 4) : size);
        Layout = new DifferencePlate(stations, sheet, _stress.Compression > 0 ? NewtonsPerKn : 0)
        {
            TransverseForce = _stress.Transverse * plate.Length * plate.Thickness,
            Pressure = _stress.Pressure,
            LoadsSheetAlone = _stress.ThroughPlate,
            FirstEdge = PlateEnds.FirstEdge(plate),
            SecondEdge = PlateEnds.SecondEdge(plate),
            ClampedEnds = plate.ClampedEnds,
            InPlane = plate.InPlane switch
            {
                InPlaneEdges.Straight => EdgeGuide.Straight,
                InPlaneEdges.Held => EdgeGuide.Held,
                _ => EdgeGuide.Free,
            },
        };
        Model = new FiniteDifferences(Layout);
    }

    public DifferencePlate Layout { get; }

    public override double Share => 1;

    public override bool SignMatters => _plate.StiffenerCount > 0 || _stress.Pressure != 0;

    public override Wording Wording => base.Wording with { ConstantLoads = "load.pressure" };

    public override Xyz Direction => (-1, 0, 0);

    public override NodeSet Panel => Model.Mesh.NodesOf(Parts.Plate);

    /// <summary>The squash load, reduced for the buckling of a column, an outstand or one bay.</summary>
    public override double ExpectedFactor
    {
        get
        {
            bool column = _plate.PinnedEdges == PlateEdges.Free;
            double side = column && _plate.StiffenerCount == 0 ? _plate.Length : _waves.Side;
            double critical = _plate.Steel.EulerStress(_plate.Thickness, side) / _plate.Steel.Fy;
            double share = column ? critical : Math.Sqrt((IsOutstand ? 1 : 3) * critical);
            double along = _stress.Compression > 0 ? NewtonsPerKn / new StiffenedSection(_plate).SquashLoad : 0;
            double across = _stress.TransverseAsAxial(_plate.Length, side) / _plate.Steel.Fy;
            return Math.Min(1, share) / (along + across);
        }
    }

    public override IEnumerable<Assumption> Assumptions =>
    [
        new("Mesh", Invariant($"{Layout.Stations.Count - 1} x {Layout.Sheet.Lines.Count - 1} even cells.")),
        .. PlateAssumptions.Supports(_plate),
        .. PlateAssumptions.Loading(_plate.Load),
        _shape.Describe(_plate.StiffenerCount > 0 ? "square buckles and a bow of 1/400 towards the stiffeners" : "sine waves"),
        SteelAssumption.Of("Plate", _plate.Steel),
        .. _plate.StiffenerCount > 0
            ? [SteelAssumption.Of("Stiffener", _plate.Stiffeners!.Plate.Steel)]
            : Array.Empty<Assumption>(),
    ];

    protected override FiniteDifferences Model { get; }

    private bool IsOutstand => _plate.PinnedEdges != PlateEdges.Supported && _plate.StiffenerCount == 0;

    public override CollapseResult Interpret(CollapseResult result, Recorder record) =>
        (_stress.Compression > 0 ? result.With(new StiffenedSection(_plate)) : result).With(new PlateFindings(_stress, null));

    /// <summary>The buckles are as long as in a long plate with these edges (Timoshenko and Gere, 9.4).</summary>
    private double StandInMode(double x, double y)
    {
        bool stiffened = _plate.StiffenerCount > 0;
        double wave = stiffened ? _waves.Bays.Widest : _plate.Width * _plate.Edges switch
        {
            PlateEdges.Supported => 1,
            PlateEdges.Clamped => 0.66,
            PlateEdges.ClampedSupported => 0.8,
            PlateEdges.ClampedFree => 1.64,
            _ => double.PositiveInfinity,
        };

        // The mode gains a half-wave at a length of sqrt(k (k + 1)) of them.
        int waves = Math.Max(1, (int)Math.Ceiling(Math.Sqrt(0.25 + Math.Pow(_plate.Length / wave, 2)) - 0.5));
        waves = _stress.Transverse == 0 ? waves : BiaxialWaves(wave, 4 * waves);
        return stiffened
            ? Math.Sin(waves * Math.PI * x / _plate.Length) * _waves.Bays.Wave(y) + _waves.BowShare * _waves.Sine(x, y, new())
            : _waves.Sine(x, y, new() { WavesAlong = waves });
    }

    /// <summary>The half-waves along a simply supported plate of some width that buckle it first under both stresses.</summary>
    private int BiaxialWaves(double width, int most) => Enumerable.Range(1, most).MaxBy(waves =>
    {
        double squared = Math.Pow(waves * width / _plate.Length, 2);
        return (_stress.Compression * squared + _stress.Transverse) / Math.Pow(1 + squared, 2);
    });
}
