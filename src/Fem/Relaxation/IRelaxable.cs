namespace FemPlate.Fem;

/// <summary>What the factor of a stage scales.</summary>
internal enum Drive
{
    /// <summary>The stage only has to find equilibrium.</summary>
    Nothing,

    /// <summary>Loads alone. Their displacement is stepped and the factor found, so a peak can be passed.</summary>
    Loads,

    /// <summary>The motion of supports, with or without loads. The factor is stepped.</summary>
    Supports,
}

/// <summary>What a structure says of a state at rest.</summary>
/// <param name="Load">What peaks are judged on: the factor, or the reaction of moving supports.</param>
/// <param name="Displacement">The abscissa, from the start of the stage.</param>
/// <param name="PlasticStrain">The largest equivalent plastic strain.</param>
/// <param name="MembraneStrain">The strain that the strain limit applies to.</param>
internal readonly record struct Equilibrium(double Load, double Displacement, double PlasticStrain, double MembraneStrain)
{
    /// <summary>Negative pivots of the tangent, if the structure counts them.</summary>
    public int NegativePivots { get; init; }

    /// <summary>Whether the path goes on to a higher load, if the structure can tell.</summary>
    public bool? Rising { get; init; }

    /// <summary>If the state is unstable, a motion that would topple it.</summary>
    public double[]? Disturbance { get; init; }
}

/// <summary>
/// A structure as dynamic relaxation sees it. It has a committed state and a trial state; all vectors have one entry for
/// each freedom.
/// </summary>
internal interface IRelaxable
{
    /// <summary>The freedoms that do not move by themselves. Their entries in motions are zero.</summary>
    bool[] Held { get; }

    Drive Drive { get; }

    /// <summary>The arrays that <see cref="Advance"/> changes.</summary>
    double[][] TrialArrays { get; }

    /// <summary>Where the run is kept so that it can be resumed, if anywhere.</summary>
    IJournal? Journal { get; }

    /// <summary>Sets the trial state to the committed one plus a motion, with the supports where the factor puts them.</summary>
    void Restart(double[] motion, double factor);

    /// <summary>Moves the trial state on.</summary>
    void Advance(double[] motion);

    /// <summary>
    /// In the trial state: the constant loads less the internal forces, and the scaled loads at a factor of 1. Plastic flow
    /// is always worked out from the committed state. At held freedoms the forces only serve as a yardstick.
    /// </summary>
    void Residual(double[] unbalanced, double[] scaledLoad);

    /// <summary>
    /// A diagonal matrix at least as stiff as the trial state would be if it unloaded: Gershgorin's row sums will do.
    /// </summary>
    void Bound(double[] stiffness);

    /// <summary>
    /// Describes the trial state, which is at rest and whose residual was the last to be found. It may yet be dropped.
    /// </summary>
    Equilibrium Inspect(double factor);

    /// <summary>Makes the state just inspected the committed one.</summary>
    void Commit();

    /// <summary>What integrates the motion. A structure on a device brings its own.</summary>
    IDampedMotion Motion() => new DampedMotion(this);
}
