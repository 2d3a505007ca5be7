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

    /// <summary>The transverse shear forces for a unit strain, in an element's axes; by default those of its material.</summary>
    public (double K11, double K22, double K12)? TransverseShear { get; init; }

    /// <summary>Those of a <see cref="Layered"/> section; otherwise none.</summary>
    public IReadOnlyList<Ply> Plies { get; private init; } = [];

    /// <summary>
    /// Elastic plies from the lower face upwards. Its material only tells their largest modulus and mean density.
    /// </summary>
    public static PlateSection Layered(string part, params IReadOnlyList<Ply> plies)
    {
        ModellingException.Require(plies.Count > 0, $"'{part}' needs a ply.");
        double thickness = plies.Sum(ply => ply.Thickness);
        var material = new ShellMaterial(plies.Max(ply => Math.Max(ply.Material.E1, ply.Material.E2)), 0)
        {
            Density = plies.Sum(ply => ply.Thickness * ply.Material.Density) / thickness,
        };
        return new(part, thickness, material) { Plies = plies };
    }

    internal ShellSection ToKernel(Material material)
    {
        ModellingException.Positive(Thickness, $"The thickness of '{Part}'");
        ModellingException.Require(double.IsFinite(Offset), $"The offset of '{Part}' must be a finite number.");
        ModellingException.Require(Points >= 3 && Points % 2 == 1, $"'{Part}' needs an odd number of points, at least 3.");
        ModellingException.Require(
            TransverseShear is not { } shear || (shear.K11 > 0 && shear.K11 * shear.K22 > shear.K12 * shear.K12),
            $"The transverse shear stiffness of '{Part}' must be positive in every direction.");
        return new ShellSection(Part, Thickness, material, Points, Offset)
        {
            Density = Material.Density,
            GivenShear = TransverseShear is var (k11, k22, k12) ? new(k11, k22, k12) : null,
            Laminate = Plies.Count > 0 ? new Laminate([.. Plies.Select(ply => ply.ToKernel())]) : null,
        };
    }
}
