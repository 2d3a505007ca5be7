using FemPlate.Materials;

namespace FemPlate.Modelling;

/// <summary>
/// An elastic material with its own stiffness along each of two directions in a plate. Direction 3 is the normal.
/// </summary>
/// <param name="E1">Young's modulus along direction 1.</param>
/// <param name="E2">That along direction 2.</param>
/// <param name="Nu12">The contraction along 2 over the extension along 1.</param>
/// <param name="G12">The shear modulus in the plane.</param>
/// <param name="G13">That between direction 1 and the normal.</param>
/// <param name="G23">That between direction 2 and the normal.</param>
public sealed record Orthotropic(double E1, double E2, double Nu12, double G12, double G13, double G23)
{
    /// <summary>The free strains along the two directions for each degree.</summary>
    public (double First, double Second) Expansion { get; init; }

    /// <summary>The mass of a unit volume.</summary>
    public double Density { get; init; }

    /// <summary>Whether every strain takes work.</summary>
    public bool IsStable => new[] { E1, E2, G12, G13, G23 }.All(modulus => modulus is > 0 and < double.PositiveInfinity)
        && Nu12 * Nu12 < E1 / E2;
}

/// <summary>A layer of a plate.</summary>
/// <param name="Thickness">Its thickness.</param>
/// <param name="Material">Its material.</param>
/// <param name="Angle">From an element's first axis to the material's, in radians about the normal.</param>
public sealed record Ply(double Thickness, Orthotropic Material, double Angle = 0)
{
    internal Layer ToKernel()
    {
        ModellingException.Require(Material.IsStable, "A ply needs positive moduli, and the square of Nu12 below E1 / E2.");
        var (e1, e2, nu, g12, g13, g23) = Material;
        return new(
            ModellingException.Positive(Thickness, "The thickness of a ply"), Angle, new(e1, e2, nu), new(g12, g13, g23),
            Material.Expansion);
    }
}
