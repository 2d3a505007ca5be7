using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>
/// A preset of shells. It goes from the perfect mesh to collapse: buckling, imperfection, constant loads, main load.
/// </summary>
internal abstract class ShellPreset(AnalysisOptions options) : Preset(options)
{
    // The first step over the expected load.
    private const double FirstStep = 0.11;

    private Tolerances? _tolerances;

    public abstract Mesh Mesh { get; }

    /// <summary>Supports and loads.</summary>
    public abstract Step Step { get; }

    /// <summary>The rising loads whose displacement is reported.</summary>
    public abstract IReadOnlyList<PointLoad> MainLoads { get; }

    /// <summary>The shorter side of the largest panel between stiffeners, for the default amplitude.</summary>
    public abstract double PanelSide { get; }

    public Tolerances Tolerances => _tolerances ??= new(Deviations(), Deviation.PanelBulge * PanelSide);

    /// <summary>The bow of an unbraced length, over that length.</summary>
    public virtual double MemberBow => Deviation.MemberBow(Options);

    /// <summary>Whether an end stays plane, so that it can build in a longitudinal stiffener.</summary>
    public virtual bool HasPlaneEnd => true;

    /// <summary>Whether its stiffeners carry the load and may trip, for which its completed mode gives them no twist.</summary>
    public virtual bool LacksTwist => false;

    /// <summary>The planes in which the structure and its loads are their own mirror image.</summary>
    public abstract IEnumerable<Plane> Symmetries { get; }

    /// <summary>The key that is to blame if the constant loads buckle the structure.</summary>
    public virtual string ConstantLoadKey => "load.moment";

    public override double Share => Mesh.Mirror is null ? 1 : 0.5;

    public override double OpposingForce
    {
        get
        {
            double opposing = 0;
            foreach (PointLoad load in MainLoads)
            {
                opposing -= Math.Min(0, load.Force.Dot(Direction));
            }

            return opposing;
        }
    }

    /// <summary>The critical load factor at a buckling coefficient of 1, if it has one.</summary>
    protected virtual double? FactorPerCoefficient => null;

    /// <summary>The loads whose work is the displacement of the main load, in mm.</summary>
    protected virtual IReadOnlyList<Load> Gauge => [.. MainLoads.Select(load => load.Times(1 / (NewtonsPerKn * Share)))];

    public override IReadOnlyList<GaugeChannel> Channels() =>
        Options.Gauges.Count == 0 ? [] : GaugeChannel.Of(Options.Gauges, Mesh);

    /// <summary>Whether a plate is welded or supported along all four edges.</summary>
    public virtual bool HoldsEdgesOf(string part) => part is Parts.Web or Parts.SecondWeb;

    /// <summary>A sine imperfection of unit amplitude at a point.</summary>
    public abstract Xyz Sine(Xyz point, Imperfection shape);

    /// <summary>The first buckling mode with a deviation of the parts that it leaves flat. Null to use it as it is.</summary>
    /// <param name="mode">A copy, which may be changed.</param>
    /// <param name="asked">What the options say of it.</param>
    public virtual Shape? Completed(Shape mode, Imperfection asked) => null;

    /// <summary>How each of its parts may depart from the true shape.</summary>
    protected abstract IEnumerable<Deviation> Deviations();

    /// <summary>Whether a path that has no peak may end here.</summary>
    protected virtual bool HasShownEnough(Recorder record) => false;

    /// <summary>Warnings that the imperfection lacks what the load that was reached depends on.</summary>
    protected virtual IEnumerable<string> Doubts(Shape imperfection, double reachedFactor) => [];

    /// <summary>The checks of a description leave no girder unrestrained, so the search for free motions is spared.</summary>
    public Simulation Simulate() => new(Mesh, Options.Machine with { Threads = Options.Threads }) { ChecksRestraint = false };

    public override CollapseResult? Run(IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        using Simulation simulation = Simulate();
        return Run(simulation, progress, cancellation);
    }

    /// <summary>With the imperfection that the options give. Leaves the simulation in the last state of the path.</summary>
    public CollapseResult? Run(Simulation simulation, IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        Prepare(simulation);
        Buckling buckling = simulation.Buckle(Step, InitialShape.ModesNeeded(Options.Imperfections));
        if (buckling.MirrorHidesMode && Options.Symmetry != true)
        {
            return null;
        }

        var imperfection = new InitialShape(this, Options.Imperfections, buckling.Modes);
        var start = new Start(buckling, imperfection.Shape, imperfection.Assumption)
        {
            Warnings = imperfection.Warnings,
            Scans = imperfection.Scans,
        };
        CollapseResult? result = Follow(simulation, start, progress, cancellation);
        return result?.PeakLoadFactor is { } peak
            ? result with { Warnings = [.. result.Warnings, .. Doubts(imperfection.Shape, peak)] }
            : result;
    }

    /// <summary>Takes the prepared structure to collapse. Null as for <see cref="Preset.Run"/>.</summary>
    public CollapseResult? Follow(
        Simulation simulation, Start start, IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        const string Hidden = ", and the half model hides that. Leave out mesh.symmetry, or set it to false.";
        var curve = new Curve(this, progress);
        Collapse collapse = Collapse(simulation, start, curve.Record, cancellation);
        if (collapse.MirrorHidesMode && Options.Symmetry != true)
        {
            return null;
        }

        Buckling buckling = start.Buckling;
        bool hasFailed = collapse.Verdict is { Load: > 0 } and ({ Fell: true } or { Ending: Ending.StrainLimit });
        string?[] warnings =
        [
            buckling.ConstantLoadsBuckle
                ? "The constant loads alone buckle the perfect structure. The critical load is therefore not given, "
                    + "and the modes are those of the main load alone."
                : null,
            buckling.MirrorHidesMode ? "The lowest buckling mode is antisymmetric" + Hidden : null,
            .. start.Warnings,
            Settling(start, curve),
            collapse.MirrorHidesMode ? "The symmetric path is unstable before its peak" + Hidden : null,
        ];
        return curve.Conclude(collapse, new CollapseResult
        {
            CriticalLoadFactor = buckling is { ConstantLoadsBuckle: false, Factors: [double lowest, ..] } ? lowest : null,
            Assumptions =
            [
                .. SolverAssumptions.Mesh(this),
                start.Assumption,
                .. SolverAssumptions.Path(Options, Options.LoadDrop ?? LoadDrop),
            ],
            Warnings = [.. warnings.OfType<string>()],
            Elements = Mesh.Elements.Count,
            Equations = simulation.Equations,
            Buckling = buckling,
            Scans = start.Scans,
            ResidualStresses = PlateStress.Of(this),
            Roughness = hasFailed ? Roughness.Of(Mesh, curve.Record.HighestFrame) : null,
        });
    }

    /// <summary>The path alone.</summary>
    public Collapse Collapse(Simulation simulation, Start start, Recorder record, CancellationToken cancellation)
    {
        // Under constant loads, a peak below this share of the expected load is in doubt.
        const double LowShare = 0.3;
        Note(start.Buckling);
        simulation.Distort(start.Imperfection.Mesh == Mesh ? start.Imperfection : start.Imperfection.On(Mesh));
        Stepping stepping = Stepping(FirstStep) with { LowPeak = Step.ConstantLoads.Count > 0 ? LowShare * ExpectedFactor : 0 };
        Ending? Passed() => record.Highest.Load > start.Limit || HasShownEnough(record) ? Ending.EndFactor : null;
        return simulation.Collapse(Step with { Gauge = Gauge }, stepping with { EndsHere = Passed }, record, cancellation);
    }

    /// <summary>The imperfection that a run would give it.</summary>
    public Shape InitialTranslations()
    {
        using Simulation simulation = Simulate();
        Prepare(simulation);
        bool needsModes = Options.Imperfections.Any(shape => shape.Shape == ImperfectionShape.Mode);
        IReadOnlyList<Shape> modes = needsModes
            ? simulation.Buckle(Step, InitialShape.ModesNeeded(Options.Imperfections)).Modes
            : [];
        return new InitialShape(this, Options.Imperfections, modes).Shape;
    }

    /// <summary>The lowest elastic buckling loads of the perfect structure.</summary>
    public virtual BucklingResult Buckle(int modes)
    {
        using Simulation simulation = Simulate();
        Buckling buckling = simulation.Buckle(Step, modes);
        if (buckling.ConstantLoadsBuckle)
        {
            throw new ModelException(
                ConstantLoadKey, "buckles the perfect structure by itself; reduce it, or use 'femplate run'.");
        }

        var mesh = new ResultMesh(simulation.Now);
        return new BucklingResult
        {
            Factors = buckling.Factors,
            Coefficient = buckling.Factors is [double lowest, ..] ? lowest / FactorPerCoefficient : null,
            KnPerFactor = KnPerFactor,
            ByFactor = ByFactor,
            Assumptions = [.. SolverAssumptions.Mesh(this), new("Buckling", "Elastic, without welding stresses.")],
            Elements = Mesh.Elements.Count,
            Equations = simulation.Equations,
            Mesh = mesh,
            Shapes = [.. buckling.Modes.Select(mode => mesh.Translations(node => mode[node]))],
        };
    }

    /// <summary>Is shown the perfect structure at rest.</summary>
    public virtual void Prepare(Simulation simulation)
    {
    }

    /// <summary>Is told how it buckles, before <see cref="Preset.ExpectedFactor"/> is asked for.</summary>
    public virtual void Note(Buckling buckling)
    {
    }

    /// <summary>
    /// Residual stresses act on the imperfect shape, and deepen it. That is meant of a design value, but not of a measured shape,
    /// nor of a pattern that was made for stocky plates.
    /// </summary>
    private string? Settling(Start start, Curve curve)
    {
        const double Notable = 0.25;
        if (Options.ResidualStress is not { } stresses || (stresses.Pattern == StressPattern.Bands && start.Scans.Count == 0))
        {
            return null;
        }

        double moved = curve.Steps[0].WebDeflectionMm;
        double given = start.Imperfection.Largest(start.Imperfection.Mesh.Nodes, Axis.Z);
        return moved <= Math.Max(Notable * given, Deviation.PanelBulge * PanelSide / 10) ? null
            : Invariant($"The residual stresses{(Step.ConstantLoads.Count > 0 ? " and constant loads" : "")} ")
                + Invariant($"deepen the imperfection of {given:0.0#} mm by up to {moved:0.0#} mm. ")
                + (start.Scans.Count > 0 ? "A measured shape has that in it already. " : "")
                + "A slender plate that buckles cannot keep so much compression. "
                + "If that is not meant, reduce residual_stress.tension.";
    }
}
