using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>
/// A whole girder. Its load factor is on the loads as they are written. docs/girder-model.md gives the reasons for it.
/// </summary>
internal sealed class GirderPreset : ShellPreset
{
    // Lateral buckling takes nothing off a load below this share of the critical one: EN 1993-1-1, 6.3.2.2(4).
    private const double NoLateralBuckling = 0.16;

    // An imperfection has no bow to speak of below this share of a length.
    private const double NegligibleBow = 1.0 / 2000;

    private readonly PlateGirder _girder;
    private readonly GirderPlates _plates;
    private readonly GirderActions _actions;
    private readonly GirderBeam _beam;
    private readonly PanelWaves _waves;
    private double _expected;

    private GirderPreset(PlateGirder girder, AnalysisOptions options)
        : base(options)
    {
        _girder = girder;
        _plates = new GirderPlates(girder, options);
        _actions = new GirderActions(girder, _plates, options.Restraints);
        _beam = GirderBeam.Rising(girder);
        _waves = new PanelWaves(_plates.PanelEnds, girder.Web.Depth);
        double[] ends = _plates.PanelEnds;
        PanelSide = ends.Skip(1).Select((to, panel) => Math.Min(_plates.ClearDepth(panel), to - ends[panel])).Max();
        Panel = Mesh.NodesOf(Parts.Web);
        Mesh.LeastGaugeRadius = PanelSide / 10;
        MainLoads = _actions.Rising.FindAll(load => load.Force.Y != 0);
        Step = new Step { Supports = _actions.Supports, Loads = _actions.Rising, ConstantLoads = _actions.Constant };
    }

    public override Mesh Mesh => _plates.Mesh;

    public override Step Step { get; }

    public override IReadOnlyList<PointLoad> MainLoads { get; }

    public override NodeSet Panel { get; }

    /// <summary>Where the girder fails is not known beforehand, so <see cref="Interpret"/> draws the profiles.</summary>
    public override IReadOnlyList<Node> Profile => [];

    public override double PanelSide { get; }

    public override double MemberBow => Deviation.MemberBow(Options, _plates.Plates.ThickestFlange);

    public override bool HasPlaneEnd => _actions.HasPlaneEnd;

    public override IEnumerable<Plane> Symmetries =>
        _girder.Corrugation is null && _girder.LongitudinalStiffeners.ArePaired()
        && _girder.ActualStiffeners.All(each => each.Paired)
        && _girder.Loads.OfType<GirderPatch>().All(patch => patch.Eccentricity == 0)
            ? [Plane.Middle]
            : [];

    public override double KnPerFactor => _girder.RisingForce;

    public override bool ByFactor => true;

    public override double OpposingForce => 0;

    public override double ExpectedFactor => _expected;

    /// <summary>A web that forms a tension field snaps into new patterns, with dips of the load on the way.</summary>
    public override double LoadDrop =>
        _plates.Loads.Any(load => !load.Value.Stiffened && FlangeMayTakeOver(load.Key))
            ? PatchPreset.SecondRiseDrop
            : ShearPreset.TensionFieldDrop;

    public override string ConstantLoadKey =>
        Invariant($"loads.{_girder.Loads.TakeWhile(load => !load.Constant).Count() + 1}.constant");

    public override IEnumerable<Assumption> Assumptions => GirderAssumptions.Of(_girder, _plates, MemberBow);

    public override Wording Wording => base.Wording with
    {
        Load = factor => Invariant($"a load factor of {factor:g4}"),
        ConstantLoads = "the loads with constant = true",
    };

    /// <summary>The mean travel of the vertical forces; without any the shortening, or else the largest deflection.</summary>
    protected override IReadOnlyList<Load> Gauge
    {
        get
        {
            if (MainLoads.Count > 0)
            {
                return [.. MainLoads.Select(load => load.Times(1 / MainLoads.Sum(each => Math.Abs(each.Force.Y))))];
            }

            if (_beam.Axial != 0)
            {
                return [.. _actions.Rising.Where(load => load.Force.X != 0)
                    .Select(load => new PointLoad(load.Node, load.Force.Unit))];
            }

            double x = _beam.Stations.MaxBy(station => Math.Abs(_beam.Deflection(station)));
            return [new PointLoad(_actions.Junction(FlangeSide.Top).Nearest((x, 0, 0)), (0, -Math.Sign(_beam.Deflection(x)), 0))];
        }
    }

    public static Idealisation Of(PlateGirder girder) => new((options, _) => new GirderPreset(girder, options))
    {
        Restraints = new()
        {
            StiffenerEnds = true,
            Warping = false,
            Bearing = girder.Loads.Any(load => load is GirderPatch) ? false : null,
            FlangeTwist = girder.Loads.Any(load => load is GirderPatch) ? false : null,
        },
        Refuses = options => new ProblemList()
            .AddIf(options.Symmetry == true, "mesh.symmetry", $"a girder is always analysed whole. Remove this key.")
            .AddIf(
                options.MaxLoadKn is not null && girder.RisingForce == 0,
                "analysis.max_load",
                $"is a sum of vertical forces, and the rising loads have none. Use analysis.max_displacement.")
            .Found,
    };

    public override Xyz Sine(Xyz point, Imperfection shape) => _waves.Sine(point, shape);

    /// <summary>An amplitude that the user gives is that of the mode as it is.</summary>
    public override Shape? Completed(Shape mode, Imperfection asked) =>
        asked.Amplitude is null ? Tolerances.Completed(mode) : null;

    public override void Note(Buckling buckling)
    {
        double beam = RoughFactor();
        _expected = buckling.Factors is [double critical, ..] ? Math.Min(beam, Math.Sqrt(beam * critical)) : beam;
    }

    public override CollapseResult Interpret(CollapseResult result, Recorder record)
    {
        bool strained = record.States[^1].MembraneStrain >= Options.StrainLimit && record.Frames.Count > 1;
        bool fell = result.PeakLoadFactor is not null && result.Status != RunStatus.Completed;
        Failure? failure = strained || fell ? new FailureMode(_girder, _plates, _actions, record).Find() : null;
        double x = failure?.AtMm ?? _beam.Stations.MaxBy(station => Math.Abs(_beam.Deflection(station)));
        NodeSet line = Panel.At(_actions.Junction(FlangeSide.Top).Nearest((x, 0, 0)).Position.X).Along(Axis.Y);
        return result.With(new GirderFindings(_girder, failure)) with { Profiles = Curve.Profiles(record, line) };
    }

    protected override IEnumerable<Deviation> Deviations()
    {
        IEnumerable<Contact> contacts = _plates.Loads.Values.Concat(_plates.Bearings.Values).Where(contact => !contact.Stiffened);
        var deviations = new IGirderDeviations(
            _plates.Plates, Mesh, _plates.PanelEnds, [.. contacts.Select(contact => contact.Footprints[0].Centre)]);
        double bow = MemberBow;
        Deviation[] lateral =
            [.. deviations.LateralBows(_actions.HeldAt(FlangeSide.Top), _actions.HeldAt(FlangeSide.Bottom), bow)];

        // A column bows in one direction at a time: in its own plane only if it cannot do so sideways.
        bool bowsInPlane = lateral.Length == 0 && _girder.Loads.Any(load => load is AxialLoad);
        IEnumerable<Deviation> vertical = deviations.VerticalBows([.. _girder.ActualSupports.Select(support => support.At)], bow);
        return [.. deviations.OfPlates(), .. lateral, .. vertical.Select(each => each with { OnlyLimits = !bowsInPlane })];
    }

    protected override IEnumerable<string> Doubts(Shape imperfection, double reachedFactor)
    {
        if (Tolerances.Lacks(imperfection, Flaw.MemberBow, NegligibleBow / MemberBow)
            && LateralTorsional.Elastic.Evaluate(_girder).LoadFactor is { } critical
            && reachedFactor > NoLateralBuckling * critical)
        {
            yield return "The imperfection leaves the unbraced flanges almost straight, though beam theory has the girder buckle "
                + Invariant($"sideways at a load factor of {critical:g4}. The load may be too high: ")
                + "compare it with that of the default imperfection.";
        }
    }

    private bool FlangeMayTakeOver(GirderPatch patch)
    {
        GirderSegment segment = _girder.SegmentAt(patch.At);
        int panel = _plates.PanelAt(patch.At);
        double length = _plates.PanelEnds[panel + 1] - _plates.PanelEnds[panel];
        return PatchPreset.FlangeMayTakeOver(segment.Web, segment.Flange(patch.Flange), length, patch.Length);
    }

    /// <summary>Loads that stand over bearings crush no more than the whole cross-section.</summary>
    private double RoughFactor()
    {
        GirderSegment first = _girder.Segments[0];
        double squash = first.Web.Area() * first.Web.Steel.Fy + 2 * first.Top.Area() * first.Top.Steel.Fy;
        double largest = MainLoads.Select(load => Math.Abs(load.Force.Y)).DefaultIfEmpty().Max();
        return Math.Min(RoughStrength.Yielding(_girder), squash / largest);
    }
}
