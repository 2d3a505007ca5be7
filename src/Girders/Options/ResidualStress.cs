namespace FemPlate.Girders;

/// <summary>
/// Longitudinal welding stresses: a band of tension beside each web-flange weld, balanced within each plate by uniform
/// compression.
/// </summary>
public sealed record ResidualStress
{
    /// <summary>The tension over the plate's yield stress.</summary>
    public double Tension { get; init; } = 1;

    /// <summary>The band's width on each side of a weld, in thicknesses of the plate.</summary>
    public double Width { get; init; } = 2;
}
