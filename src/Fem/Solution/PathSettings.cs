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

    /// <summary>Why the stage ends at a point that was reached with the given factor; null if it goes on.</summary>
    public PathEnd? EndAt(PathPoint last, PathPoint highest, double factor, CancellationToken cancellation)
    {
        // A web that snaps into another shape loses load as it springs back and then carries more, so a fall counts only
        // once the loads have moved on beyond the peak, or when it is deep.
        double fall = highest.Factor > 0 ? 1 - last.Factor / highest.Factor : 0;
        bool fell = !last.Rising && fall >= LoadDrop && (last.Displacement > highest.Displacement || fall > 0.15);
        return fell ? PathEnd.LoadFell
            : last.MembraneStrain >= StrainLimit ? PathEnd.StrainLimit
            : factor >= EndFactor * (1 - 1e-12) ? PathEnd.EndFactor
            : last.Displacement >= EndDisplacement * (1 - 1e-6) ? PathEnd.EndDisplacement
            : cancellation.IsCancellationRequested ? PathEnd.Cancelled
            : last.Step >= MaxSteps ? PathEnd.TooManySteps
            : null;
    }
}

/// <summary>A state of equilibrium.</summary>
/// <param name="Step">Its number within the stage, from 1.</param>
/// <param name="Factor">The load factor.</param>
/// <param name="Displacement">The motion since the stage began times the gauge's loads.</param>
/// <param name="Iterations">Iterations spent on the step, failed attempts included.</param>
/// <param name="NegativePivots">Negative pivots of the tangent.</param>
/// <param name="Rising">Whether the path goes on to a higher load.</param>
/// <param name="Residual">The out-of-balance forces over the internal ones.</param>
/// <param name="PlasticStrain">The largest equivalent plastic strain.</param>
/// <param name="MembraneStrain">The reading of the <see cref="StrainGauge"/>.</param>
internal sealed record PathPoint(
    int Step,
    double Factor,
    double Displacement,
    int Iterations,
    int NegativePivots,
    bool Rising,
    double Residual,
    double PlasticStrain,
    double MembraneStrain);

/// <summary>Why a stage ended. The last three are failures, and say nothing about the structure's resistance.</summary>
internal enum PathEnd
{
    LoadFell,
    StrainLimit,
    EndFactor,
    EndDisplacement,
    NoConvergence,
    TooManySteps,
    Cancelled,
}

/// <summary>How a stage went.</summary>
/// <param name="End">Why it ended.</param>
/// <param name="Points">Its states of equilibrium.</param>
/// <param name="Iterations">All its iterations.</param>
/// <param name="BranchFactors">The load factors at which it moved to a crossing branch.</param>
internal sealed record PathOutcome(PathEnd End, List<PathPoint> Points, int Iterations, List<double> BranchFactors);
