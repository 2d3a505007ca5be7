namespace FemPlate.Analytical;

/// <summary>Partial factors, named as in the Eurocodes. All are 1 by default.</summary>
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

    /// <summary>On the actions of a launch at the ultimate limit state.</summary>
    public double GammaG { get; init; } = 1;

    /// <summary>On the actions of a launch in its serviceability check.</summary>
    public double GammaGSer { get; init; } = 1;

    /// <summary>On the reversible force of a launch.</summary>
    public double GammaMSer { get; init; } = 1;
}
