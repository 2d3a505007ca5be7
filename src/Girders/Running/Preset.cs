using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>A described structure as a model in N and mm, with what it reads from that model's states.</summary>
internal abstract class Preset(AnalysisOptions options)
{
    protected const double NewtonsPerKn = 1000, NmmPerKnm = 1e6;

    public AnalysisOptions Options => options;

    /// <summary>The part of the structure that is modelled.</summary>
    public abstract double Share { get; }

    /// <summary>The whole structure's load at a load factor of 1.</summary>
    public virtual double KnPerFactor => 1;

    /// <summary>Whether the user gave the loads their sizes, so that results are factors on them.</summary>
    public virtual bool ByFactor => false;

    /// <summary>The direction of the main load. Reactions are summed along it.</summary>
    public virtual Xyz Direction => (0, -1, 0);

    /// <summary>Of the loads at a factor of 1, the force that opposes the main load and so counts as a reaction.</summary>
    public virtual double OpposingForce => 0;

    /// <summary>A first guess of the load factor at collapse. It sizes the steps, and the result does not depend on it.</summary>
    public abstract double ExpectedFactor { get; }

    /// <summary>The fall from a peak that ends a run, unless the options give one.</summary>
    public virtual double LoadDrop => 0.02;

    /// <summary>The nodes of the plate that buckles. It lies in the x-y plane.</summary>
    public abstract NodeSet Panel { get; }

    /// <summary>The line of those nodes whose deflection is plotted, by rising y.</summary>
    public abstract IReadOnlyList<Node> Profile { get; }

    /// <summary>Why its load may rise again after it has levelled off. It follows the words "rises again".</summary>
    public virtual string SecondRiseCause => "";

    /// <summary>The choices that are its own.</summary>
    public abstract IEnumerable<Assumption> Assumptions { get; }

    /// <summary>What a verdict calls loads and settings.</summary>
    public virtual Wording Wording => new()
    {
        Load = factor => Invariant($"{factor * KnPerFactor:0.#} kN"),
        MaxSteps = "analysis.max_steps",
        StrainLimit = "analysis.strain_limit",
        ArcLength = "analysis.method = \"arc-length\"",
        ConstantLoads = "load.moment or patch.force",
    };

    /// <summary>Analyses it. Null if a half model turns out to hide a mode, unless the options insist on it.</summary>
    public abstract CollapseResult? Run(IProgress<CurveStep>? progress, CancellationToken cancellation);

    /// <summary>The gauges of the options, each on its place.</summary>
    public virtual IReadOnlyList<GaugeChannel> Channels() => [];

    /// <summary>Is shown every state, also those whose fields are not kept.</summary>
    public virtual void Observe(State state, Response response)
    {
    }

    /// <summary>Adds to a finished result what only this kind can read from the path.</summary>
    public virtual CollapseResult Interpret(CollapseResult result, Recorder record) => result;

    /// <summary>The steps and the end of the path under the main load.</summary>
    /// <param name="firstStep">The first step over the expected load.</param>
    protected Stepping Stepping(double firstStep)
    {
        double end = options.MaxLoadKn / Math.Abs(KnPerFactor) ?? double.PositiveInfinity;
        return new Stepping
        {
            Control = options.Method switch
            {
                PathControl.Load => Control.Load,
                PathControl.Displacement => Control.Displacement,
                PathControl.Relaxation => Control.Relaxation,
                _ => Control.ArcLength,
            },
            FirstStep = firstStep * options.StepScale * Math.Min(ExpectedFactor, end),
            StepScale = options.StepScale,
            EndFactor = end,
            EndDisplacement = options.MaxDisplacementMm ?? double.PositiveInfinity,
            LoadDrop = options.LoadDrop ?? LoadDrop,
            StrainLimit = options.StrainLimit,
            MaxSteps = options.MaxSteps,
            History = options.History.Count == 0 ? [] : [.. options.History.Select(InFactors)],
            EndsWithHistory = options.EndsWithHistory,
        };
    }

    /// <summary>Loads that have no vertical force are given by their factor.</summary>
    private TurningPoint InFactors(TurningPoint turn) =>
        turn.IsDisplacement || KnPerFactor == 0 ? turn : new(turn.Target / Math.Abs(KnPerFactor));
}
