namespace FemPlate.Girders;

/// <summary>The load that one mesh gave.</summary>
/// <param name="Refine">Its density.</param>
/// <param name="Elements">Its elements, in the part that was analysed.</param>
/// <param name="Factor">The load factor.</param>
internal sealed record MeshLevel(double Refine, int Elements, double Factor);

/// <summary>Loads on ever finer meshes, and where they are heading.</summary>
/// <param name="Levels">At least three, each finer than the last by one ratio.</param>
internal sealed record Convergence(IReadOnlyList<MeshLevel> Levels)
{
    // The error of these elements falls with the square of their size, or more slowly where a fold is sharp.
    private const double FastestOrder = 2, SlowestOrder = 1;

    /// <summary>The load factor of an infinitely fine mesh, by Richardson's extrapolation.</summary>
    public double Extrapolated
    {
        get
        {
            if (Change(1) * Change(2) <= 0)
            {
                return Last;
            }

            double shrinking = Math.Clamp(Change(2) / Change(1), Math.Pow(Ratio, SlowestOrder), Math.Pow(Ratio, FastestOrder));
            return Last + Change(1) / (shrinking - 1);
        }
    }

    /// <summary>The relative error of the last load. A small last change may be chance, so the one before counts too.</summary>
    public double Error
    {
        get
        {
            double shrinking = Math.Pow(Ratio, FastestOrder);
            double byEarlier = Math.Abs(Change(2)) / shrinking / (shrinking - 1);
            double byLast = Extrapolated == Last ? Math.Abs(Change(1)) : Math.Abs(Extrapolated - Last);
            return Math.Max(MeshStudy.LeastError, Math.Max(byLast, byEarlier) / Math.Abs(Last));
        }
    }

    private double Last => Levels[^1].Factor;

    private double Ratio => Levels[^1].Refine / Levels[^2].Refine;

    /// <summary>What the last refinement, or one before it, did to the load.</summary>
    private double Change(int back) => Levels[^back].Factor - Levels[^(back + 1)].Factor;
}
