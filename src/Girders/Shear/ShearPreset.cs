using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// A shear zone: supported at x = 0, and guided at its far end, which stays plane and cannot turn. A cantilever is built in at
/// x = 0 instead. docs/shear-model.md gives the reasons for its model.
/// </summary>
internal sealed class ShearPreset : ShellPreset
{
    // The folds of a tension field snap into new patterns, and the load dips by up to 4 % before it rises again.
    public const double TensionFieldDrop = 0.05;

    private readonly ShearGirder _girder;
    private readonly ShearPlates _plates;
    private readonly PanelWaves _waves;
    private readonly List<double> _deflections = [];
    private Node? _farEnd;

    // The plane of the end that is free to turn. Null for a real end post.
    private readonly Node? _turning;
    private Node? _farEdge;

    private ShearPreset(ShearGirder girder, AnalysisOptions options)
        : base(options)
    {
        _girder = girder;
        _plates = new ShearPlates(girder, options);
        _waves = new PanelWaves(girder.PanelEnds, girder.Web.Depth);
        Mesh.LeastGaugeRadius = _waves.Side(_waves.Longest) / 10;
        Panel = Mesh.NodesOf(Parts.Web);
        Profile = Panel.NearestRow(Axis.X, girder.PanelEnds[_waves.Longest..(_waves.Longest + 2)].Average()).Along(Axis.Y);

        NodeSet flanges = Panel.At(y: girder.Web.Depth) + Panel.At(y: 0);
        flanges = options.Restraints.Flanges == true ? flanges : flanges.At(0) + flanges.At(girder.Length);
        bool cantilever = girder.Loading == ShearLoading.Cantilever;
        Node far = KeepPlane(girder.Length);
        Node? near = girder.HasPlaneEnd() ? KeepPlane(0) : null;
        List<Support> supports = [flanges.Held(Dof.Z), (cantilever ? near! : far).Held(Dof.X | Dof.AboutY | Dof.AboutZ)];
        _turning = cantilever ? far : near;
        supports.Add((near is null ? Mesh.NodesOf(Parts.EndStiffeners).At(0, 0) : Panel.At(0)).Held(Dof.Y));

        Xyz shear = (0, -NewtonsPerKn, 0);
        MainLoads = girder.IsSpread ? Spread(shear) : [new(FarEdge, shear)];
        List<Load> constant = [.. EndMoment(NmmPerKnm * girder.Moment)];
        if (girder.Patch is { Force: > 0 } patch)
        {
            FlangeBearing bearing = new FlangeBearing(Mesh, FlangeSide.Top, girder.Flange)
            {
                FreeToTwist = options.Restraints.FlangeTwist == false,
                HeldAt = [0, girder.Length],
            }.Press(_plates.Footprints, rigid: false, -NewtonsPerKn * patch.Force);
            supports.AddRange(bearing.Supports);
            constant.AddRange(bearing.Loads);
            double farReaction = patch.Force * girder.PatchPosition / girder.Length;
            constant.AddRange(cantilever ? [] : [new PointLoad(FarEdge, -farReaction * shear)]);
        }

        double nearMoment = girder.Loading == ShearLoading.Antisymmetric ? -NewtonsPerKn * girder.Length / 2 : 0;
        Step = new Step { Supports = supports, Loads = [.. MainLoads, .. EndMoment(nearMoment)], ConstantLoads = constant };
    }

    public override Mesh Mesh => _plates.Mesh;

    public override Step Step { get; }

    public override IReadOnlyList<PointLoad> MainLoads { get; }

    public override NodeSet Panel { get; }

    public override IReadOnlyList<Node> Profile { get; }

    public override double PanelSide => Math.Min(_waves.Side(_waves.Longest), Sheet.Widest(_plates.Plates.WeldLines()));

    public override double MemberBow => Deviation.MemberBow(Options, _plates.Plates.ThickestFlange);

    public override IEnumerable<Plane> Symmetries =>
        _girder.LongitudinalStiffeners.ArePaired() && _girder.Stiffeners is not { Count: > 0, Paired: false }
            ? [Plane.Middle]
            : [];

    /// <summary>An even load bends the flange as a patch over half the panel does.</summary>
    public override double LoadDrop => _girder is { IsSpread: true, Spread.Flange: FlangeSide.Top }
        && PatchPreset.FlangeMayTakeOver(_girder.Web, _girder.Plain.Flange, _girder.PanelLength, _girder.PanelLength / 2)
            ? PatchPreset.SecondRiseDrop
            : TensionFieldDrop;

    public override string ConstantLoadKey => _girder.Patch is { Force: > 0 } ? "patch.force" : "load.moment";

    public override IEnumerable<Assumption> Assumptions => ShearAssumptions.Of(_girder, _plates);

    /// <summary>The lesser of the web's resistance in shear and the girder's in bending.</summary>
    public override double ExpectedFactor
    {
        get
        {
            ShearGirder plain = _girder.Plain;
            double shear = EurocodeShear.OfWeb(plain.Web, plain.PanelLength, plain.EndPost, new Worksheet());
            double bending = Bending.Of(plain.Web, plain.Flange, plain.Bottom).Plastic / new ZoneStatics(plain).LargestMoment;
            return Math.Min(shear, bending) / NewtonsPerKn;
        }
    }

    /// <summary>The node that the web's far edge follows vertically. The edge is tied when this is first asked for.</summary>
    private Node FarEdge
    {
        get
        {
            if (_farEdge is null)
            {
                _farEdge = Mesh.AddNode((_girder.Length, _girder.Web.Depth / 2, 0));
                foreach (Node node in Panel.At(_girder.Length))
                {
                    Mesh.Tie(node, Dof.Y, _farEdge[Dof.Y]);
                }
            }

            return _farEdge;
        }
    }

    public static Idealisation Of(ShearGirder girder) => new((options, _) => new ShearPreset(girder, options))
    {
        Restraints = new() { StiffenerEnds = true, Flanges = true, FlangeTwist = girder.Patch is null ? null : true },
    };

    public override Xyz Sine(Xyz point, Imperfection shape) => _waves.Sine(point, shape);

    public override Shape? Completed(Shape mode, Imperfection asked)
    {
        if (_girder.LongitudinalStiffeners.Count > 0)
        {
            return asked.Amplitude is null ? Tolerances.Completed(mode) : null;
        }

        _waves.Complete(mode);
        return mode;
    }

    public override void Observe(State state, Response response)
    {
        _farEnd ??= Panel.Nearest((_girder.Length, _girder.Web.Depth / 2, 0));
        _deflections.Add(-response.Displacement(_farEnd).Y);
    }

    public override CollapseResult Interpret(CollapseResult result, Recorder record)
    {
        result = result.PeakStep > 0 ? result.With(TensionField.Of(_girder, Mesh, record)) : result;
        return _girder.ServiceForce is { } force ? ServiceDeflection.AddTo(result, force, _deflections) : result;
    }

    protected override IEnumerable<Deviation> Deviations()
    {
        double[] crests = [.. _plates.Footprints.Select(footprint => footprint.Centre)];
        var deviations = new IGirderDeviations(_plates.Plates, Mesh, _girder.PanelEnds, crests);
        double[]? held = Options.Restraints.Flanges == true ? null : [0, _girder.Length];
        return [.. deviations.OfPlates(), .. deviations.LateralBows(held, held, MemberBow)];
    }

    private Node KeepPlane(double x) =>
        Mesh.KeepPlane(Mesh.NodesOf(Parts.InEndPlane(Options.Restraints)).At(x), Axis.X, (x, _girder.Web.Depth / 2, 0));

    /// <summary>A whole force, shared among the pieces of the load along one edge of the web.</summary>
    private PointLoad[] Spread(Xyz force)
    {
        NodeSet edge = Panel.At(y: _girder.Spread.Flange == FlangeSide.Top ? _girder.Web.Depth : 0);
        return
        [
            .. _girder.Spread.Pieces(_girder.Length)
                .SelectMany(piece => Load.Spread(edge, Axis.X, piece.Force * force, piece.Along.From, piece.Along.To)),
        ];
    }

    /// <summary>A sagging moment in Nmm on the end that turns: on its plane, or else as the stresses of beam theory.</summary>
    private IEnumerable<PointLoad> EndMoment(double moment) => moment == 0 ? []
        : _turning is not null ? PatchPreset.Sagging([_turning], moment)
        : new CrossSection(Mesh, _plates.Plates.Segments[0].From, Parts.Lengthwise).Bending(moment);
}
