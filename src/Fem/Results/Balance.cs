namespace FemPlate.Fem;

/// <summary>Resultants on the deformed structure: forces along x, y, z, then moments about those axes at the origin.</summary>
/// <param name="Applied">Of the loads.</param>
/// <param name="Reactions">Of the supports.</param>
/// <param name="Residual">The out-of-balance nodal forces over the internal ones, by their norms.</param>
internal sealed record Balance(double[] Applied, double[] Reactions, double Residual)
{
    public static Balance Zero { get; } = new(new double[6], new double[6], 0);
}
