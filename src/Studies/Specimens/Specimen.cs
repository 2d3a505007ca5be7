using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>What a row of a table describes.</summary>
/// <param name="Model">The specimen as the publications put it into their formulas.</param>
internal sealed record Specimen(StructuralModel Model)
{
    /// <summary>
    /// The specimen in its rig, for a finite-element model. It differs from <see cref="Model"/> where the publications
    /// calculate with a conventional length, and is null where the row lacks real dimensions.
    /// </summary>
    public StructuralModel? Rig { get; init; } = Model;

    /// <summary>Its keys, if the row is a whole model file.</summary>
    public IReadOnlyList<KeyEntry>? Keys { get; init; }

    /// <summary>False if only the proportions are known, so that stresses have a meaning and loads have none.</summary>
    public bool ToScale { get; init; } = true;
}
