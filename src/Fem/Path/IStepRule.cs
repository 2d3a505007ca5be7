namespace FemPlate.Fem;

/// <summary>How an attempt at a step went.</summary>
internal enum StepOutcome
{
    Accepted,

    /// <summary>Another attempt is wanted, as when a sound step was too coarse. The rule itself must limit these.</summary>
    Repeat,

    /// <summary>It found no equilibrium on the path.</summary>
    Failed,
}

/// <summary>The outcome of an attempt, and the part of its length that the next one should have.</summary>
internal readonly record struct StepVerdict(StepOutcome Outcome, double Cut)
{
    public static StepVerdict Accepted => new(StepOutcome.Accepted, 1);

    public static StepVerdict Repeat(double cut) => new(StepOutcome.Repeat, cut);

    public static StepVerdict Failed(double cut) => new(StepOutcome.Failed, cut);
}

/// <summary>Predicts the steps of a path, judges what the corrector makes of them, and chooses their length.</summary>
internal interface IStepRule
{
    /// <summary>The length of the next attempt, in the rule's own measure.</summary>
    double Length { get; set; }

    /// <summary>How many failed attempts the next step may be cut back from.</summary>
    int MostFailures { get; }

    /// <summary>Whether the load factor scales nothing, so that the first equilibrium ends the path.</summary>
    bool OnlySettles => false;

    /// <summary>Whether its next step leaves a snap-back, so that the fall so far shows no collapse.</summary>
    bool WillJump => false;

    /// <summary>Sizes the first step, and describes the state that the path starts from.</summary>
    Equilibrium Start();

    /// <summary>Predicts a step, has it corrected through <see cref="PathDriver.Correct"/>, and judges it.</summary>
    /// <param name="failures">The attempts at this step that have failed.</param>
    StepVerdict Attempt(int failures);

    /// <summary>
    /// Describes the state just committed and sizes the next step. <see cref="PathDriver.Last"/> is still the state before.
    /// </summary>
    Equilibrium Advance();
}
