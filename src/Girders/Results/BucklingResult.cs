using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>The lowest elastic buckling loads of the perfect structure, confirmed by a count of pivots.</summary>
public sealed record BucklingResult
{
    internal BucklingResult()
    {
    }

    /// <summary>The critical loads, lowest first.</summary>
    public IReadOnlyList<double> CriticalLoadsKn { get; internal init; } = [];

    /// <summary>Every modelling choice made.</summary>
    public IReadOnlyList<Assumption> Assumptions { get; internal init; } = [];

    /// <summary>Shell elements analysed.</summary>
    public int Elements { get; internal init; }

    /// <summary>Unknowns solved for.</summary>
    public int Equations { get; internal init; }

    /// <summary>Wall time of the analysis.</summary>
    public double Seconds { get; internal init; }

    internal FieldMesh Mesh { get; init; } = FieldMesh.Empty;

    /// <summary>Three translations a node for each mode, scaled so that the largest is 1.</summary>
    internal IReadOnlyList<float[]> Shapes { get; init; } = [];
}
