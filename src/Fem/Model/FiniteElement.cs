using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The volume of an element that belongs to one of its nodes.</summary>
/// <param name="Volume">That volume.</param>
/// <param name="Arm">From the node to its centre.</param>
internal readonly record struct Lump(double Volume, Vector3D Arm = default);

/// <summary>An element as a model holds it: a <see cref="ShellElement"/> or a <see cref="Member"/>.</summary>
internal abstract record FiniteElement(int[] Nodes)
{
    /// <summary>Every element is drawn as a quadrilateral, some of whose corners may coincide.</summary>
    public const int DrawnCorners = 4;

    /// <summary>Its mechanics.</summary>
    public abstract IElementType Type { get; }

    /// <summary>The part that it belongs to, for results.</summary>
    public abstract string Part { get; }

    /// <summary>The least dimension of its cross-section. Strain is averaged, and a buckle is started, on this scale.</summary>
    public abstract double Thickness { get; }

    /// <summary>The node at a corner of the quadrilateral that it is drawn as.</summary>
    public abstract int DrawnCorner(int corner);

    /// <summary>One for each node, for its weight.</summary>
    public abstract Lump[] Lumps(ShellModel model);

    /// <summary>Adds its inertia.</summary>
    public abstract void AddMass(ShellModel model, MassMatrix mass);

    /// <summary>Its volume over its thickness.</summary>
    public abstract double Area(ShellModel model);
}
