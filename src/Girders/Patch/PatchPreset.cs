using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A patch-loaded panel. docs/patch-model.md gives the reasons for its model.</summary>
internal sealed class PatchPreset : ShellPreset
{
    // Elements over the panel's shorter side within this share of the depth from the load, and their growth beyond.
    private const double Divisions = 7, BuckleReach = 0.6, BeyondBuckle = 0.15;

    // The growth of the elements away from a stiffener.
    private const double FromStiffener = 0.5;

    // The load may dip this far between the web's fold and the flange's mechanism, if that carries this share of the web's load.
    public const double SecondRiseDrop = 0.2;
    private const double StrongFlange = 0.3;

    private readonly PatchGirder _girder;
    private readonly PatchPanel _panel;
    private readonly bool _dropsImperfection;

    private PatchPreset(PatchGirder girder, AnalysisOptions options, bool half)
        : base(girder.WebHeld ? options with { Imperfections = [] } : options)
    {
        _dropsImperfection = girder.WebHeld && options.Imperfections.Count > 0 && !options.Searches;
        _girder = girder;
        var (_, _, length, load) = girder;
        PatchPanel panel = _panel = new PatchPanel(girder, half ? length / 2 : length);
        Mesh = panel.Mesh(options, Along(panel.Zone));
        Panel = Mesh.NodesOf(Parts.Web);

        List<Support> supports = girder.WebHeld ? [Panel.Held(Dof.Z | Dof.AboutX | Dof.AboutY)] : [];
        Node[] ends = new Node[panel.Ends.Length];
        for (int k = 0; k < ends.Length; k++)
        {
            ends[k] = panel.HoldEnd(Mesh, panel.Ends[k], options.Restraints, supports);
        }

        Mesh.Mirror = half ? new Mirror(Axis.X, length / 2, ends[0].Held(Dof.X)) : null;
        supports.AddRange(half ? [] : [ends[0].Held(Dof.X)]);
        if (load.Case == PatchCase.End)
        {
            supports.AddRange([ends[0].Held(Dof.AboutY | Dof.AboutZ), Panel.At(0, 0).Held(Dof.Z)]);
        }

        FlangeBearing Press(FlangeSide side, Flange flange, double force) =>
            new FlangeBearing(Mesh, side, flange)
            {
                FreeToTwist = load.FreeToTwist,
                Braces = options.Restraints.Bearing == true,
                HeldAt = panel.Ends,
            }.Press(panel.Zone.Footprints, Footprint.AreRigid(load), force);
        List<FlangeBearing> bearings = [Press(FlangeSide.Top, girder.Flange, -NewtonsPerKn)];
        bearings.AddRange(load.Case == PatchCase.Opposite ? [Press(FlangeSide.Bottom, girder.Bottom, NewtonsPerKn)] : []);
        MainLoads = [.. bearings.SelectMany(bearing => bearing.Loads)];
        Step = new Step
        {
            Supports = [.. supports, .. bearings.SelectMany(bearing => bearing.Supports)],
            Loads = [.. MainLoads, .. EndMoments(ends, NewtonsPerKn * ((girder.Span ?? length) - length) / 4)],
            ConstantLoads = EndMoments(ends, NmmPerKnm * load.Moment),
        };
        Profile = Panel.NearestRow(Axis.X, PatchPanel.CentreOf(girder)).Along(Axis.Y);
    }

    public override Mesh Mesh { get; }

    public override Step Step { get; }

    public override IReadOnlyList<PointLoad> MainLoads { get; }

    public override NodeSet Panel { get; }

    public override IReadOnlyList<Node> Profile { get; }

    public override double PanelSide => _panel.Side;

    public override double MemberBow => Deviation.MemberBow(Options, _panel.ThickestFlange);

    public override bool HasPlaneEnd => Options.Restraints.Warping != false;

    public override IEnumerable<Plane> Symmetries =>
    [
        .. _girder.Load.Case == PatchCase.End ? [] : new Plane[] { new(Axis.X, _girder.PanelLength / 2) },
        .. _girder.LongitudinalStiffeners.ArePaired() ? [Plane.Middle] : Array.Empty<Plane>(),
    ];

    public override double LoadDrop => FlangeMayTakeOver(_girder.Web, _girder.Flange, _girder.PanelLength, _girder.Load.Length)
        ? SecondRiseDrop
        : _girder.LongitudinalStiffeners.Count > 0 ? PlatePreset.StiffenedDrop : base.LoadDrop;

    public override string SecondRiseCause => ", as the flange takes over from the folded web";

    public override IEnumerable<Assumption> Assumptions => PatchAssumptions.Of(_girder, Mesh);

    /// <summary>The lesser of the web's resistance and the girder's in bending.</summary>
    public override double ExpectedFactor
    {
        get
        {
            var (web, flange, length, load) = _girder;
            double moment = web.Depth * (flange.Steel.Fy * flange.Area() + web.Steel.Fy * web.Area() / 4);
            double lever = load.Case == PatchCase.End ? length : (_girder.Span ?? length) / 4;
            double ofWeb = _girder.WebHeld ? _girder.DirectYield(load.Length) : RoughResistance(web, flange, load.Length);
            return Math.Min(ofWeb, moment / lever) / NewtonsPerKn;
        }
    }

    protected override double? FactorPerCoefficient => _girder.WebHeld ? null : _girder.Web.CriticalLoad(1) / NewtonsPerKn;

    public static Idealisation Of(PatchGirder girder) => new((options, half) => new PatchPreset(girder, options, half))
    {
        CanBeSearched = !girder.WebHeld,
        Refuses = options => girder.WebHeld && options.ByEurocode
            ? [new("imperfection.shape", "a web that is held has no design resistance. Remove this key, or web.held.")]
            : [],
        IsSymmetric = girder.Load.Case != PatchCase.End,
        Restraints = new() { StiffenerEnds = true, Warping = girder.Load.Case == PatchCase.End ? null : true, Bearing = true },
        Gap = girder.Load.Shear == 0 ? null
            : new(
                "load.shear",
                "the finite-element model carries no other shear. Remove it, or use kind = \"shear\" with [patch]."),
    };

    /// <summary>In N, for sizing steps: crushing of the web, reduced for its buckling.</summary>
    public static double RoughResistance(Web web, Flange flange, double bearing)
    {
        const double BucklingCoefficient = 6;
        double crushing = web.Steel.Fy * web.Thickness * (bearing + 2 * flange.Thickness + 2 * PatchZone.Spread(web, flange));
        double critical = BucklingCoefficient * web.Steel.E * Math.Pow(web.Thickness, 3) / web.Depth;
        return Math.Min(crushing, Math.Sqrt(crushing * critical));
    }

    /// <summary>Whether the flange, as a built-in beam between the stiffeners, is strong enough for a second rise.</summary>
    public static bool FlangeMayTakeOver(Web web, Flange flange, double panel, double bearing)
    {
        double plasticMoment = flange.Steel.Fy * flange.Area() * flange.Thickness / 4;
        return 8 * plasticMoment > StrongFlange * RoughResistance(web, flange, bearing) * (panel - bearing);
    }

    /// <summary>A sagging moment in Nmm on the planes of a panel's ends.</summary>
    public static PointLoad[] Sagging(Node[] ends, double moment) =>
        moment == 0
            ? []
            : Array.ConvertAll(ends, end => new PointLoad(end, default, (0, 0, end.Position.X > 0 ? moment : -moment)));

    public override bool HoldsEdgesOf(string part) => base.HoldsEdgesOf(part) && _girder.Load.Case != PatchCase.End;

    public override Xyz Sine(Xyz point, Imperfection shape)
    {
        double phase = Math.PI * point.X / _girder.PanelLength;
        double along = _girder.Load.Case == PatchCase.End
            ? Math.Cos((shape.WavesAlong - 0.5) * phase)
            : Math.Sin(shape.WavesAlong * phase);
        return (0, 0, along * Math.Sin(shape.WavesAcross * Math.PI * point.Y / _girder.Web.Depth));
    }

    public override Shape? Completed(Shape mode, Imperfection asked) =>
        asked.Amplitude is null && _girder.LongitudinalStiffeners.Count > 0 ? Tolerances.Completed(mode) : null;

    public override CollapseResult Interpret(CollapseResult result, Recorder record)
    {
        List<string> warnings = [.. result.Warnings];
        double clear = _girder.PanelLength - PatchPanel.FootprintsOf(_girder)[^1].To;
        if (Footprint.AreRigid(_girder.Load) && clear < 2 * _girder.Flange.Thickness)
        {
            warnings.Add("The rigid plate reaches a stiffener and passes load to it by shear in the flange, which never yields "
                + "in a shell. The result is too high; use load.bearing = \"pressure\".");
        }

        warnings.AddRange(_dropsImperfection ? ["The web is held flat, so the imperfection is left out."] : []);
        result = result with { Warnings = warnings };
        return _girder.WebHeld ? YieldLength.AddTo(result, _girder, record) : result;
    }

    public override BucklingResult Buckle(int modes) => _girder.WebHeld
        ? throw new ModelException("web.held", "a held web cannot buckle. Remove this key, or use 'femplate run'.")
        : base.Buckle(modes);

    protected override bool HasShownEnough(Recorder record) => _girder.WebHeld && YieldLength.HasLevelled(record.States);

    protected override IEnumerable<Deviation> Deviations() => _panel.Deviations(Mesh, MemberBow);

    /// <summary>On ends that may warp, a moment acts as the stresses of beam theory.</summary>
    private PointLoad[] EndMoments(Node[] ends, double moment) => moment == 0 || Options.Restraints.Warping != false
        ? Sagging(ends, moment)
        : [.. _panel.Ends.SelectMany(x => new CrossSection(Mesh, x, Parts.Lengthwise).Bending(x > 0 ? -moment : moment))];

    private Spacing Along(PatchZone zone)
    {
        var (web, _, length, load) = _girder;
        double? middle = load.Case == PatchCase.End ? null : length / 2;
        Spacing along =
            new Spacing(Axis.X).Through(middle ?? length).AtMost(web.Depth / 2).Near(length, zone.AtStiffener, FromStiffener);
        along = middle is null ? along : along.Near(0, zone.AtStiffener, FromStiffener);
        zone.Refine(along, Footprint.AreRigid(load), Options.Refine, middle);
        double reach = BuckleReach * web.Depth;
        double size = Math.Min(web.Depth, length) / Divisions;
        return along.Over(zone.Footprints[0].From - reach, zone.Footprints[^1].To + reach, size, BeyondBuckle);
    }
}
