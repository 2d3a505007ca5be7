using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>Why a path ended. The last three are failures, and say nothing about the structure's resistance.</summary>
public enum Ending
{
    /// <summary>The load fell from a peak.</summary>
    LoadFell = PathEnd.LoadFell,

    /// <summary>The strain limit was reached.</summary>
    StrainLimit = PathEnd.StrainLimit,

    /// <summary>The load factor that was asked for was reached.</summary>
    EndFactor = PathEnd.EndFactor,

    /// <summary>The displacement that was asked for was reached.</summary>
    EndDisplacement = PathEnd.EndDisplacement,

    /// <summary>No further equilibrium was found.</summary>
    NoConvergence = PathEnd.NoConvergence,

    /// <summary>The limit on steps was reached.</summary>
    TooManySteps = PathEnd.TooManySteps,

    /// <summary>It was cancelled.</summary>
    Cancelled = PathEnd.Cancelled,
}

/// <summary>How the solver went through one step of a loading history.</summary>
/// <param name="Ending">Why it ended.</param>
/// <param name="Iterations">All its iterations.</param>
/// <param name="Branches">The load factors at which it left an unstable path for the branch that crosses it.</param>
public sealed record Leg(Ending Ending, int Iterations, IReadOnlyList<double> Branches)
{
    internal IReadOnlyList<Snap> Snaps { get; init; } = [];

    internal static Leg Of(PathOutcome outcome) =>
        new((Ending)outcome.End, outcome.Iterations, outcome.BranchFactors) { Snaps = outcome.Snaps };
}
