namespace FemPlate.Girders;

/// <summary>A load factor that one path reached. In all kinds but a whole girder, it is the load in kN.</summary>
/// <param name="Factor">The highest that it reached.</param>
/// <param name="IsLowerBound">Whether the path was given up there, so that the structure may carry more.</param>
public readonly record struct TrialLoad(double Factor, bool IsLowerBound);

/// <summary>One of the imperfections among which the governing one was sought.</summary>
public sealed record ImperfectionTrial
{
    internal ImperfectionTrial(string name) => Name = name;

    /// <summary>Its shape, sign and size in words.</summary>
    public string Name { get; }

    /// <summary>Its load on the coarse mesh that ranks the imperfections; null if there was none.</summary>
    public TrialLoad? Coarse { get; internal init; }

    /// <summary>Its load on the mesh of the result; null if the coarse mesh ruled it out.</summary>
    public TrialLoad? Full { get; internal init; }

    /// <summary>Whether the result is this one's.</summary>
    public bool Governs { get; internal init; }
}
