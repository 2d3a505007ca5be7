namespace FemPlate.Fem;

/// <summary>What a corrector is asked for.</summary>
/// <param name="Factor">The load factor, or the prediction of it.</param>
/// <param name="Control">What stays as predicted.</param>
internal readonly record struct Aim(double Factor, StepControl Control)
{
    /// <summary>The number under which the journal files the outcome.</summary>
    public double Question { get; init; } = Factor;

    /// <summary>Whether to sink to a stable state, however far away.</summary>
    public bool Sinks { get; init; }
}

/// <summary>
/// Brings the committed state plus a predicted increment to equilibrium. Until <see cref="Commit"/>, that leaves no trace.
/// </summary>
internal interface ICorrector
{
    /// <summary>The motion of the step: the prediction going in, the solution coming out.</summary>
    double[] Increment { get; }

    /// <summary>All iterations so far, those of failed attempts included.</summary>
    int Iterations { get; }

    /// <summary>
    /// All that iterating changes and one evaluation does not bring back. Checkpoints store these arrays in this order.
    /// </summary>
    double[][] Outcome { get; }

    /// <summary>Iterates, and leaves <see cref="Outcome"/> up to date. False if it found no equilibrium.</summary>
    bool Iterate(Aim aim, CancellationToken cancellation);

    /// <summary>In place of <see cref="Iterate"/>, takes up the state that has been written to <see cref="Outcome"/>.</summary>
    void Recall(Aim aim);

    /// <summary>Makes the state that was found last the committed one.</summary>
    void Commit();
}
