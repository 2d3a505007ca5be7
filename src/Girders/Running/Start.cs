using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>What a path to collapse starts from.</summary>
/// <param name="Buckling">How the perfect structure buckles.</param>
/// <param name="Imperfection">In mm, on any mesh of the structure.</param>
/// <param name="Assumption">The imperfection in words.</param>
internal sealed record Start(Buckling Buckling, Shape Imperfection, Assumption Assumption)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The scans that the imperfection is made of.</summary>
    public IReadOnlyList<ScanResult> Scans { get; init; } = [];

    /// <summary>The load factor beyond which the path is of no interest, since another imperfection is weaker.</summary>
    public double Limit { get; init; } = double.PositiveInfinity;
}
