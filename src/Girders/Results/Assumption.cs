namespace FemPlate.Girders;

/// <summary>A modelling choice that a paper would have to state.</summary>
/// <param name="Topic">What it concerns.</param>
/// <param name="Text">The choice, with its numbers.</param>
public sealed record Assumption(string Topic, string Text)
{
    /// <summary>What the run warns of because of it.</summary>
    internal string[] Doubts { get; init; } = [];
}
