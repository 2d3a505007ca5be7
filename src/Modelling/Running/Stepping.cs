using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>What is stepped along a path.</summary>
public enum Control
{
    /// <summary>The length of the path. Passes peaks and snap-backs.</summary>
    ArcLength,

    /// <summary>The displacement of the loads. Passes peaks, but not snap-backs.</summary>
    Displacement,

    /// <summary>The load factor. Cannot pass a peak.</summary>
    Load,

    /// <summary>The displacement of the loads, with equilibrium found by dynamic relaxation. Jumps at snap-backs.</summary>
    Relaxation,
}

/// <summary>Where the loads of a history turn round.</summary>
/// <param name="Target">A load factor, or a value of <see cref="State.Displacement"/>.</param>
/// <param name="IsDisplacement">Which of the two. A displacement may lie beyond the peak.</param>
public sealed record TurningPoint(double Target, bool IsDisplacement = false);

/// <summary>How a path is stepped through, and where it ends.</summary>
public sealed record Stepping
{
    // The longest step over the first.
    private const double UsualGrowth = 1.5;

    /// <summary>What is stepped.</summary>
    public Control Control { get; init; }

    /// <summary>The load factor of the first step; by default a ninth of what a linear analysis leads one to expect.</summary>
    public double? FirstStep { get; init; }

    /// <summary>The largest change of the load factor in a step; by default one and a half times the first.</summary>
    public double? LargestStep { get; init; }

    /// <summary>The longest step along the path, as a multiple of the first.</summary>
    public double LongestStep { get; init; } = double.PositiveInfinity;

    /// <summary>If given, every multiple of this load factor is among the states.</summary>
    public double? Grid { get; init; }

    /// <summary>Whether a path that has become unstable is left for the branch that crosses it.</summary>
    public bool SwitchesBranches { get; init; } = true;

    /// <summary>Scales the limits on how far the path may turn, and the steel may strain, within a step.</summary>
    public double StepScale { get; init; } = 1;

    /// <summary>The path ends at this load factor.</summary>
    public double EndFactor { get; init; } = double.PositiveInfinity;

    /// <summary>The path ends at this value of <see cref="State.Displacement"/>.</summary>
    public double EndDisplacement { get; init; } = double.PositiveInfinity;

    /// <summary>The path ends once the load lies this fraction below its peak.</summary>
    public double LoadDrop { get; init; } = 0.02;

    /// <summary>The path ends at this value of <see cref="State.MembraneStrain"/>.</summary>
    public double StrainLimit { get; init; } = 0.05;

    /// <summary>The path stops short after this many steps.</summary>
    public int MaxSteps { get; init; } = 500;

    /// <summary>An end of your own. It is asked after each state, and answers null to go on.</summary>
    public Func<Ending?>? EndsHere { get; init; }

    /// <summary>For <see cref="Simulation.Collapse"/> of a whole mesh: the loads go to each of these first.</summary>
    public IReadOnlyList<TurningPoint> History { get; init; } = [];

    /// <summary>Whether the path ends at the last of those, rather than going on to collapse.</summary>
    public bool EndsWithHistory { get; init; }

    /// <summary>The load that acts already, in units of the factor. A fall is a share of the sum.</summary>
    internal double Datum { get; init; }

    /// <summary>
    /// A peak below this load factor may be the snap of a plate that constant loads have buckled. It ends the path only once the
    /// structure has moved as far as this load would take it.
    /// </summary>
    public double LowPeak { get; init; }

    internal PathSettings Settings(double firstStep)
    {
        ModellingException.Require(
            EndFactor > 0 && EndDisplacement > 0 && LoadDrop > 0 && StrainLimit > 0 && MaxSteps > 0 && !(LargestStep <= 0),
            "The ends of a path and its largest step must be above zero.");
        ModellingException.Require(LongestStep > 0 && !(Grid <= 0), "The longest step and the grid must be above zero.");
        StepControl control = Control switch
        {
            Control.Load => StepControl.Load,
            Control.Displacement => StepControl.Displacement,
            _ => StepControl.ArcLength,
        };
        return new PathSettings(control, ModellingException.Positive(firstStep, "The first step"))
        {
            Relax = Control == Control.Relaxation,
            LargestFactorStep = LargestStep ?? UsualGrowth * firstStep,
            StepScale = ModellingException.Positive(StepScale, "The step scale"),
            EndFactor = EndFactor,
            EndDisplacement = EndDisplacement,
            LoadDrop = LoadDrop,
            Datum = Datum,
            LowPeak = LowPeak,
            StrainLimit = StrainLimit,
            MaxSteps = MaxSteps,
            LongestStep = LongestStep,
            FactorGrid = Grid,
            SwitchBranches = SwitchesBranches,
            EndsHere = EndsHere is null ? null : () => (PathEnd?)EndsHere(),
        };
    }
}
