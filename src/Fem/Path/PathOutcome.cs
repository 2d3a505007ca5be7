namespace FemPlate.Fem;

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
    double MembraneStrain)
{
    /// <summary>Where a stage begins, as step 0.</summary>
    public static PathPoint Start { get; } = Of(Equilibrium.Start, step: 0, iterations: 0);

    public static PathPoint Of(Equilibrium state, int step, int iterations) => new(
        step,
        state.Factor,
        state.Displacement,
        iterations,
        state.NegativePivots,
        state.Rising,
        state.Residual,
        state.PlasticStrain,
        state.MembraneStrain);
}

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
internal sealed record PathOutcome(PathEnd End, List<PathPoint> Points, int Iterations, List<double> BranchFactors)
{
    public List<Snap> Snaps { get; init; } = [];
}

/// <summary>A step that left the path for a stable state, by its number and the load factors before and after.</summary>
internal sealed record Snap(int Step, double From, double To);
