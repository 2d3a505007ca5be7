using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A plate's make-up.</summary>
/// <param name="Name">The part that it belongs to, for results.</param>
/// <param name="Thickness">Plate thickness.</param>
/// <param name="Material">Its material.</param>
/// <param name="Points">Simpson points through the thickness; odd.</param>
/// <param name="Offset">The distance from the nodes to the mid-surface, along the element's normal.</param>
internal sealed record ShellSection(string Name, double Thickness, Material Material, int Points = 5, double Offset = 0)
{
    private const double ShearFactor = 5.0 / 6;

    /// <summary>
    /// In the residual bending flexibility, an element counts as at most this many times as long as wide. Without that, long
    /// elements beside a free edge are too soft in twisting.
    /// </summary>
    public double LongestAspect { get; init; } = 2;

    /// <summary>Multiplies the drilling springs.</summary>
    public double DrillingScale { get; init; } = 1;

    /// <summary>The mean mass of a unit volume.</summary>
    public double Density { get; init; }

    /// <summary>If given, these layers take the place of the material. Together they have the thickness.</summary>
    public Laminate? Laminate { get; init; }

    /// <summary>
    /// If given, the thickness at each node of the one element that has this section. The offset varies with it.
    /// </summary>
    public double[]? Thicknesses { get; init; }

    /// <summary>If given, it is the <see cref="ShearStiffness"/>.</summary>
    public Vector3D? GivenShear { get; init; }

    /// <summary>Whether the tuned four-node shell can take it.</summary>
    public bool IsPlain => Laminate is null && Thicknesses is null && Material.Expansion == 0 && GivenShear is null;

    public double BendingStiffness =>
        Laminate?.BendingStiffness ?? Material.E * Thickness * Thickness * Thickness / (12 * (1 - Material.Nu * Material.Nu));

    /// <summary>The entries 11, 22 and 12 for transverse shear.</summary>
    public Vector3D ShearStiffness => GivenShear ?? Laminate?.ShearStiffness
        ?? ShearFactor * Material.E / (2 * (1 + Material.Nu)) * Thickness * new Vector3D(1, 1, 0);
}
