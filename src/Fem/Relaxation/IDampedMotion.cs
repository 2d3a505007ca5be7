namespace FemPlate.Fem;

/// <summary>The fictitious motion of a structure's trial state, wherever its vectors live.</summary>
internal interface IDampedMotion
{
    /// <summary>Starts from rest in the trial state.</summary>
    void Start(Damper damper);

    /// <summary>Finds the masses anew, takes some time steps, and reports on the state that they end in.</summary>
    Damper Run(int steps);

    /// <summary>Leaves the structure in the state reached, and adds the motion since the start to the given one.</summary>
    void Finish(double[] motion);
}
