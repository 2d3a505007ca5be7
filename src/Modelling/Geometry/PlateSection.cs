using FemPlate.Fem;
using FemPlate.Materials;

namespace FemPlate.Modelling;

/// <summary>What a plate is made of.</summary>
/// <param name="Part">The name under which its nodes, elements and results are found. Several plates may share one.</param>
/// <param name="Thickness">Its thickness.</param>
/// <param name="Material">Its material.</param>
public sealed record PlateSection(string Part, double Thickness, ShellMaterial Material)
{
    /// <summary>From the nodes to the mid-surface, along the plate's normal.</summary>
    public double Offset { get; init; }

    /// <summary>Simpson points through the thickness: an odd number, at least 3.</summary>
    public int Points { get; init; } = 5;

    internal ShellSection ToKernel(Material material)
    {
        ModellingException.Positive(Thickness, $"The thickness of '{Part}'");
        ModellingException.Require(double.IsFinite(Offset), $"The offset of '{Part}' must be a finite number.");
        ModellingException.Require(Points >= 3 && Points % 2 == 1, $"'{Part}' needs an odd number of points, at least 3.");
        return new ShellSection(Part, Thickness, material, Points, Offset);
    }
}
