namespace FemPlate.Analytical;

/// <summary>Partial factors on resistance, named as in EN 1993-1-1. All are 1 by default.</summary>
public sealed record PartialFactors
{
    /// <summary>On the resistance of a cross-section.</summary>
    public double GammaM0 { get; init; } = 1;

    /// <summary>On a resistance that buckling may govern.</summary>
    public double GammaM1 { get; init; } = 1;

    /// <summary>On the resistance of a weld.</summary>
    public double GammaM2 { get; init; } = 1;

    /// <summary>The model factor on a design resistance by finite elements.</summary>
    public double GammaFE { get; init; } = 1;
}
