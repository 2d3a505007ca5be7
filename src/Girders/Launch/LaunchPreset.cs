using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// A panel under a travelling shoe, drawn upside down: the shoe presses on the top flange. The mesh is even along the panel,
/// since the shoe visits all of it. docs/launch.md gives the reasons for its model.
/// </summary>
internal sealed class LaunchPreset : ShellPreset
{
    // The web's rows, against those of a patch load: no fold has to be followed, and every station pays for them.
    private const double Coarsening = 2;

    // An element is this long, over the fold's scale and over the load's spread, but at least so many web thicknesses.
    private const double ByFold = 0.6, BySpread = 0.45, ByThickness = 3;

    // Elements along half the panel, at least.
    private const double LeastColumns = 6;

    private static readonly ShellMaterial ShoeSteel = new(210000, 0.3);

    private readonly List<Support> _supports = [];
    private readonly PatchPanel _panel;
    private readonly Node[] _ends;
    private double? _expected;

    private LaunchPreset(LaunchGirder described, AnalysisOptions options, int panelIndex = 0)
        : base(options)
    {
        Described = described;
        Envelope = LaunchEnvelope.Of(described);
        OfBridge = Envelope?.ShellPanels[panelIndex];
        Launch = Envelope?.Alone(OfBridge!) ?? described;
        var (web, flange, length, load) = Girder;
        double size = Math.Min(
            ByFold * PatchZone.Fold(web, length),
            Math.Max(BySpread * PatchZone.Spread(web, flange), ByThickness * web.Thickness));
        double columns = Math.Max(LeastColumns, Math.Ceiling(length / size / 2));
        PatchPanel panel = _panel = new PatchPanel(Girder, length);
        Mesh = panel.Mesh(options, new Spacing(Axis.X).Through(length / 2).AtMost(length / 2 / columns), Coarsening);
        Panel = Mesh.NodesOf(Parts.Web);
        Profile = Panel.At(length / 2).Along(Axis.Y);
        _ends = Array.ConvertAll(panel.Ends, x => panel.HoldEnd(Mesh, x, options.Restraints, _supports));
        _supports.Add(_ends[0].Held(Dof.X));
        Mesh.Shoe = new Shoe(Mesh.ElementsOf(Parts.TopFlange), Pads(), Launch.Shoe.FrictionUnder(load));

        NodeSet top = Panel.At(y: web.Depth);
        TravelStep = options.StepScale * length / (top.Count - 1);
        List<Footprint> footprints = PatchPanel.FootprintsOf(Girder);
        MainLoads =
        [
            .. footprints.SelectMany(
                each => Load.Spread(top, Axis.X, (0, -NewtonsPerKn / footprints.Count, 0), each.From, each.To))
                .Select(each => each with { Arm = (0, flange.Thickness, 0) }),
        ];
        Step = new Step
        {
            Supports = [.. _supports, UnderShoe(load.FreeToTwist ? Dof.Z : Dof.Z | Dof.AboutX)],
            Loads = [.. MainLoads, .. EndMoments(SpanMoment)],
            ConstantLoads = EndMoments(load.Moment),
        };
    }

    /// <summary>With its bridge, if it has one.</summary>
    public LaunchGirder Described { get; }

    /// <summary>The panel by itself.</summary>
    public LaunchGirder Launch { get; }

    /// <summary>For a bridge, which of its panels it is.</summary>
    public PanelCheck? OfBridge { get; }

    public PatchGirder Girder => Launch.Girder;

    /// <summary>The whole launch, for a bridge.</summary>
    public LaunchEnvelope? Envelope { get; }

    public override Mesh Mesh { get; }

    /// <summary>That of buckling: the shoe's force as a line load at mid-panel, beside the constant moment.</summary>
    public override Step Step { get; }

    public override IReadOnlyList<PointLoad> MainLoads { get; }

    public override NodeSet Panel { get; }

    public override IReadOnlyList<Node> Profile { get; }

    public override double PanelSide => _panel.Side;

    public override double MemberBow => Deviation.MemberBow(Options, _panel.ThickestFlange);

    public override IEnumerable<Plane> Symmetries =>
        Girder.LongitudinalStiffeners.ArePaired() && Launch.Shoe is { Eccentricity: 0, Slope: 0 } ? [Plane.Middle] : [];

    public override double ExpectedFactor =>
        _expected ??= HandMethods.Evaluate(Girder with { Factors = new() }, "gozzi-2007").ResistanceKn!.Value;

    public override IEnumerable<Assumption> Assumptions => LaunchAssumptions.Of(Launch, Mesh, TravelStep);

    /// <summary>The panel's supports, with end moments of 1 kNm.</summary>
    public Step Bending => new() { Supports = _supports, Loads = EndMoments(1) };

    /// <summary>The same with end moments that set up a shear force of 1 kN, and no moment at mid-panel.</summary>
    public Step Shear => Bending with
    {
        Loads = [.. _ends.Select(end => new PointLoad(end, default, (0, 0, NewtonsPerKn * Girder.PanelLength / 2)))],
    };

    /// <summary>The end moments in kNm that the rest of the span adds for each kN on the shoe.</summary>
    public double SpanMoment => NewtonsPerKn * ((Girder.Span ?? Girder.PanelLength) - Girder.PanelLength) / 4 / NmmPerKnm;

    public double TravelStep { get; }

    public static Idealisation Of(LaunchGirder launch) => new((options, _) => new LaunchPreset(launch, options))
    {
        CanBeSearched = false,
        Restraints = new() { StiffenerEnds = true },
        Refuses = LaunchOptions.Problems,
        Gap = launch.Girder.Load.Bearing == Bearing.Pressure
            ? new("load.bearing", "a shoe is made of plates or rollers. Choose one of them, or use `femplate check`.")
            : PatchPreset.Of(launch.Girder).Gap,
    };

    public override Xyz Sine(Xyz point, Imperfection shape) =>
        new PanelWaves([0, Girder.PanelLength], Girder.Web.Depth).Sine(point, shape);

    public override Shape? Completed(Shape mode, Imperfection asked) =>
        asked.Amplitude is null && Girder.LongitudinalStiffeners.Count > 0 ? Tolerances.Completed(mode) : null;

    public override CollapseResult Run(IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        CollapseResult result = RunAlone(progress, cancellation);
        for (int k = 1; k < Envelope?.ShellPanels.Count && !cancellation.IsCancellationRequested; k++)
        {
            // Gauges are placed on the first panel.
            var other = new LaunchPreset(Described, Options with { Gauges = [] }, k);
            result = ShellPanel.AddTo(result, other.RunAlone(progress, cancellation));
        }

        return result;
    }

    /// <summary>
    /// A shoe of 1 kN at mid-panel, on top of the force that seats it. It has no friction, so a guide holds the flange.
    /// </summary>
    public Step Pressing(double seatKn) => new()
    {
        Supports = [.. _supports, UnderShoe(Dof.Z)],
        Loads = [new ShoeForce(NewtonsPerKn), .. EndMoments(SpanMoment)],
        ConstantLoads = EndMoments(seatKn * SpanMoment),
    };

    protected override IEnumerable<Deviation> Deviations() => _panel.Deviations(Mesh, MemberBow);

    private CollapseResult RunAlone(IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        using Simulation simulation = Simulate();
        return new LaunchRun(this, simulation, progress, cancellation).Execute();
    }

    private PointLoad[] EndMoments(double momentKnm) => PatchPreset.Sagging(_ends, NmmPerKnm * momentKnm);

    /// <summary>Holds the flange over the web, under a shoe at mid-panel.</summary>
    private Support UnderShoe(Dof dofs) => new([.. MainLoads.Select(load => load.Node)], dofs);

    private ShoePad[] Pads()
    {
        var (_, flange, _, load) = Girder;
        LaunchShoe shoe = Launch.Shoe;
        double length = LaunchShoe.Rolls(load) ? 0 : load.PlateLength ?? load.Length / load.Count;
        double pitch = load.Count == 1 ? 0 : (load.Length - length) / (load.Count - 1);
        return
        [
            .. Enumerable.Range(0, load.Count).Select(
                k => new ShoePad((k - (load.Count - 1) / 2.0) * pitch, length, shoe.Width ?? flange.Width)
            {
                Eccentricity = shoe.Eccentricity,
                Slope = shoe.Slope,
                Rocks = load.FreeToTwist,
                Radius = shoe.Radius,
                Plate = shoe.Thickness is { } thickness ? new("shoe", thickness, ShoeSteel) : null,
            }),
        ];
    }
}
