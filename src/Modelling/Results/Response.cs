namespace FemPlate.Modelling;

/// <summary>What is known of an element in one state.</summary>
/// <param name="Stress">Its mean membrane stresses.</param>
/// <param name="PlasticStrain">The largest equivalent plastic strain at any of its points.</param>
/// <param name="MidPlasticStrain">The same on the mid-surface alone.</param>
public readonly record struct ElementState(PlaneStress Stress, double PlasticStrain, double MidPlasticStrain)
{
    /// <summary>
    /// Its mean moments over the elastic section modulus. While it is elastic, its upper face has the sum of this and the
    /// membrane stress, and its lower face the difference.
    /// </summary>
    public PlaneStress BendingStress { get; init; }
}

/// <summary>Resultants on the deformed structure. Moments are about the origin.</summary>
/// <param name="Force">Of the loads.</param>
/// <param name="Moment">Of the loads.</param>
/// <param name="ReactionForce">Of the supports.</param>
/// <param name="ReactionMoment">Of the supports.</param>
/// <param name="Residual">The out-of-balance nodal forces over the internal ones, by their norms.</param>
public sealed record Resultants(Xyz Force, Xyz Moment, Xyz ReactionForce, Xyz ReactionMoment, double Residual)
{
    /// <summary>Of a structure without loads.</summary>
    public static Resultants None { get; } = new(default, default, default, default, 0);
}

/// <summary>A structure in one state of equilibrium, for probes to read.</summary>
public abstract class Response
{
    private protected Response(Mesh mesh) => Mesh = mesh;

    /// <summary>The mesh.</summary>
    public Mesh Mesh { get; }

    /// <summary>The sums of the loads and, found independently, of the reactions.</summary>
    public abstract Resultants Resultants { get; }

    /// <summary>The stresses and strains of an element.</summary>
    public abstract ElementState this[Element element] { get; }

    /// <summary>The same of a beam or a truss, whose first stress is its axial force over its area.</summary>
    public virtual ElementState this[Member member] => default;

    /// <summary>Where a node lies before any load acts, imperfection included.</summary>
    public abstract Xyz Position(Node node);

    /// <summary>How far a node has moved from there.</summary>
    public abstract Xyz Displacement(Node node);

    /// <summary>The sum of a node's increments of rotation about each axis, in radians.</summary>
    public abstract Xyz Rotation(Node node);

    /// <summary>The force of the supports on a node.</summary>
    public abstract Xyz Reaction(Node node);

    /// <summary>Their moment on it.</summary>
    public abstract Xyz ReactionMoment(Node node);

    /// <summary>A vector that has turned with a node.</summary>
    internal virtual Xyz Turned(Node node, Xyz vector) => vector + Rotation(node).Cross(vector);
}
