using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// A plate in the x-y plane between two straight ends, with its stiffeners on the side of positive z. docs/plate-model.md gives
/// the reasons for its model.
/// </summary>
internal sealed class PlatePreset : ShellPreset
{
    // When one panel or stiffener gives way, the load dips by up to 7 % before the others take over.
    public const double StiffenedDrop = 0.1;

    private readonly PlatePanel _plate;
    private readonly Bays _bays;
    private readonly PlateWaves _waves;
    private readonly StiffenedSection _section;

    // The stresses in MPa at a load of 1 kN.
    private readonly PlateLoad _stress;
    private double? _linearDeflection;

    private PlatePreset(PlatePanel plate, AnalysisOptions options)
        : base(options)
    {
        _plate = plate;
        _bays = new Bays(plate.Width, plate.Stiffeners);
        _waves = new PlateWaves(plate);
        _section = new StiffenedSection(plate);
        _stress = plate.PerKn();

        Mesh = new PlateMesh(plate).Build(options);
        Panel = Mesh.NodesOf(Parts.Plate);
        Profile = Panel.NearestRow(Axis.X, _waves.Crest).Along(Axis.Y);
        var ends = new PlateEnds(plate, Mesh, _stress, options.Restraints);
        Step = new Step
        {
            Supports = ends.Supports,
            Loads = [.. ends.Axial, .. ends.Bending, .. ends.EndShear, .. ends.EdgeShear, .. ends.Transverse],
            ConstantLoads = _stress.Pressure == 0 ? [] : [new PressureLoad(Mesh.ElementsOf(Parts.Plate), _stress.Pressure)],
        };
        (MainLoads, Direction) = _stress.Reported() switch
        {
            PlateForce.Axial => (ends.Axial, new Xyz(-1, 0, 0)),
            PlateForce.Shear => (ends.EndShear, new Xyz(0, -Math.Sign(_stress.Shear), 0)),
            PlateForce.Bending => (ends.Bending, new Xyz(0, 0, 1)),
            _ => (ends.Transverse, new Xyz(0, -1, 0)),
        };
    }

    public override Mesh Mesh { get; }

    public override Step Step { get; }

    public override IReadOnlyList<PointLoad> MainLoads { get; }

    public override Xyz Direction { get; }

    public override NodeSet Panel { get; }

    public override IReadOnlyList<Node> Profile { get; }

    public override double PanelSide => _waves.Side;

    public override double LoadDrop => _plate.StiffenerCount > 0 ? StiffenedDrop : base.LoadDrop;

    public override bool LacksTwist => _plate.Stiffeners is { Count: > 0, Trapezoid: null };

    public override IEnumerable<Plane> Symmetries
    {
        get
        {
            bool edgesAlike = PlateEnds.FirstEdge(_plate) == PlateEnds.SecondEdge(_plate) && _stress.Bending == 0
                && _plate.Stiffeners is not { Count: > 0, Shape: StiffenerShape.Angle };
            Plane?[] planes =
            [
                _stress.Shear == 0 ? new(Axis.X, _plate.Length / 2) : null,
                _stress.Shear == 0 && edgesAlike ? new(Axis.Y, _plate.Width / 2) : null,
                _plate.StiffenerCount == 0 && _stress.Pressure == 0 ? Plane.Middle : null,
            ];
            return planes.OfType<Plane>();
        }
    }

    public override string ConstantLoadKey => "load.pressure";

    public override Wording Wording => base.Wording with { ConstantLoads = ConstantLoadKey };

    public override IEnumerable<Assumption> Assumptions => PlateAssumptions.Of(_plate, Panel, _section);

    /// <summary>First yield, reduced for the buckling of one bay or of a column.</summary>
    public override double ExpectedFactor
    {
        get
        {
            double edge = _stress.Compression + Math.Abs(_stress.Bending);
            double yielding = _plate.Steel.Fy / new PlaneStress(edge, _stress.Transverse, _stress.Shear).VonMises;
            bool column = _plate is { Edges: PlateEdges.Free, StiffenerCount: 0 };
            double side = column ? _plate.Length : Math.Min(_bays.Widest, 2 * _plate.Length);
            double coefficient = column || _plate.PinnedEdges == PlateEdges.OneFree ? 1 : 4;
            double asCompression = _stress.Compression + Math.Abs(_stress.Bending) / 6 + Math.Abs(_stress.Shear) / 2
                + _stress.TransverseAsAxial(_plate.Length, side);
            double critical = coefficient * _plate.Steel.EulerStress(_plate.Thickness, side) / asCompression;
            return Math.Min(yielding, column ? critical : Math.Sqrt(yielding * critical));
        }
    }

    public static Idealisation Of(PlatePanel plate) => new((options, _) => new PlatePreset(plate, options))
    {
        Restraints = new() { StiffenerEnds = plate.ClampedEnds, StiffenerTwist = true },
        Differences = (options, _) => new PlateDifferences(plate, options),
    };

    public override bool HoldsEdgesOf(string part) => _plate.PinnedEdges == PlateEdges.Supported;

    public override Xyz Sine(Xyz point, Imperfection shape) => (0, 0, _waves.Sine(point.X, point.Y, shape));

    public override Shape? Completed(Shape mode, Imperfection asked) => _plate.StiffenerCount > 0 ? _waves.Completed(mode) : null;

    public override void Prepare(Simulation simulation)
    {
        if (_stress.Pressure != 0)
        {
            Response linear = simulation.Solve(Step with { Loads = Step.ConstantLoads, ConstantLoads = [] });
            _linearDeflection = Panel.Max(node => Math.Abs(linear.Displacement(node).Z));
        }
    }

    public override CollapseResult Interpret(CollapseResult result, Recorder record) =>
        (_stress.Compression > 0 ? result.With(_section) : result).With(new PlateFindings(_stress, _linearDeflection));

    protected override IEnumerable<Deviation> Deviations()
    {
        double length = _plate.Length;
        if (_plate is { Edges: PlateEdges.Free, StiffenerCount: 0 })
        {
            double bow = MemberBow * length;
            return [new(Flaw.MemberBow, bow, Panel, Axis.Z, point => Deviation.HalfWave(point.X, 0, length))];
        }

        return new Sheet(Panel, Axis.Y, Axis.Z, [0, length], (_, _) => _bays.Welds)
        {
            Stiffeners = Mesh.NodesOf(Parts.OnFlange.Both),
            IsClosed = _ => _plate.Stiffeners?.Trapezoid is not null,
            FreeEdges = _plate.PinnedEdges switch { PlateEdges.Supported => 0, PlateEdges.OneFree => 1, _ => 2 },
        }.Deviations();
    }
}
