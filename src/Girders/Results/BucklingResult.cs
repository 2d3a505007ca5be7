using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The lowest elastic buckling loads of the perfect structure, confirmed by a count of pivots.</summary>
public sealed record BucklingResult
{
    internal BucklingResult()
    {
    }

    /// <summary>The critical loads, lowest first.</summary>
    public IReadOnlyList<double> CriticalLoadsKn => [.. Factors.Select(factor => factor * KnPerFactor)];

    /// <summary>The same as factors on the loads of a whole girder, as they are written. In the other kinds, on 1 kN.</summary>
    public IReadOnlyList<double> Factors { get; internal init; } = [];

    /// <summary>After automatic refinement, the estimated relative error that the mesh leaves in the lowest load.</summary>
    public double? MeshError => Convergence?.Error;

    /// <summary>Every modelling choice made.</summary>
    public IReadOnlyList<Assumption> Assumptions { get; internal init; } = [];

    /// <summary>Shell elements analysed.</summary>
    public int Elements { get; internal init; }

    /// <summary>Unknowns solved for.</summary>
    public int Equations { get; internal init; }

    /// <summary>Wall time of the analysis.</summary>
    public double Seconds { get; internal init; }

    /// <summary>Whether its loads are best given as factors. If not, a factor is a load in kN.</summary>
    internal bool ByFactor { get; init; }

    /// <summary>The load at a factor of 1.</summary>
    internal double KnPerFactor { get; init; } = 1;

    /// <summary>The lowest load as a buckling coefficient, for a kind that has one.</summary>
    internal double? Coefficient { get; init; }

    /// <summary>The meshes of an automatic refinement.</summary>
    internal Convergence? Convergence { get; init; }

    internal ResultMesh Mesh { get; init; } = ResultMesh.Empty;

    /// <summary>Three translations a node for each mode, scaled so that the largest is 1.</summary>
    internal IReadOnlyList<float[]> Shapes { get; init; } = [];
}
