namespace FemPlate.Fem;

/// <summary>What a step holds fixed while it iterates.</summary>
internal enum StepControl
{
    ArcLength,
    Displacement,
    Load,
}

/// <summary>How a stage is stepped through, and where it ends.</summary>
internal sealed record PathSettings(StepControl Control, double FirstFactor)
{
    /// <summary>The largest change of the load factor in a step.</summary>
    public double LargestFactorStep { get; init; } = double.PositiveInfinity;

    /// <summary>Scales the limits on how far the path may turn, and the steel may strain, within a step.</summary>
    public double StepScale { get; init; } = 1;

    /// <summary>The length of the longest step over that of the first.</summary>
    public double LongestStep { get; init; } = double.PositiveInfinity;

    /// <summary>Steps land on every multiple of this load factor.</summary>
    public double? FactorGrid { get; init; }

    /// <summary>An end of the caller's own, asked for after each step.</summary>
    public Func<PathEnd?>? EndsHere { get; init; }

    public double EndFactor { get; init; } = double.PositiveInfinity;

    /// <summary>The loads whose displacement is measured and controlled; by default the scaled ones.</summary>
    public Load[]? Gauge { get; init; }

    /// <summary>The end, as a value of <see cref="PathPoint.Displacement"/>.</summary>
    public double EndDisplacement { get; init; } = double.PositiveInfinity;

    /// <summary>The stage ends once the load lies this fraction below its peak.</summary>
    public double LoadDrop { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// The part of the load that is among the constant ones, in units of the factor. A fall is a share of the sum.
    /// </summary>
    public double Datum { get; init; }

    /// <summary>
    /// A plate that constant loads have buckled may snap under a trifle, which is a deep fall of that trifle. So a peak below
    /// this factor counts only once the structure has moved as far as this factor would take it, or has to be held back.
    /// </summary>
    public double LowPeak { get; init; }

    /// <summary>The stage ends at this tensile principal membrane strain.</summary>
    public double StrainLimit { get; init; } = double.PositiveInfinity;

    public int MaxSteps { get; init; } = 1000;

    /// <summary>The out-of-balance forces that count as equilibrium, over the internal forces.</summary>
    public double Tolerance { get; init; } = 1e-4;

    /// <summary>Whether to leave a path that has become unstable for the branch that crosses it.</summary>
    public bool SwitchBranches { get; init; } = true;

    /// <summary>
    /// Whether equilibrium is found by dynamic relaxation. Arc-length control then becomes displacement control.
    /// </summary>
    public bool Relax { get; init; }

    /// <summary>The factor at which a stage that scales nothing ends.</summary>
    public double SettledFactor => double.IsFinite(EndFactor) ? EndFactor : 0;
}
