using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Modelling;

/// <summary>The stresses in an element's plane, in its own axes. Tension is positive.</summary>
/// <param name="S11">Along its first axis.</param>
/// <param name="S22">Along its second axis.</param>
/// <param name="S12">The shear stress.</param>
public readonly record struct PlaneStress(double S11, double S22, double S12)
{
    /// <summary>The equivalent stress of von Mises.</summary>
    public double VonMises => Math.Sqrt(S11 * S11 - S11 * S22 + S22 * S22 + 3 * S12 * S12);
}

/// <summary>A shell element of a <see cref="Mesh"/>. Its geometry is that of the perfect structure.</summary>
public sealed class Element
{
    internal Element(int index, PlateSection section, Node[] nodes)
    {
        Index = index;
        Section = section;
        Nodes = nodes;
    }

    /// <summary>Its place in <see cref="Mesh.Elements"/>.</summary>
    public int Index { get; }

    /// <summary>What it is made of.</summary>
    public PlateSection Section { get; }

    /// <summary>Its corners, anticlockwise about its normal, and then its other nodes.</summary>
    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>How many corners and sides it has.</summary>
    public int Corners => Nodes.Count is 3 or 6 ? 3 : 4;

    /// <summary>Its stresses before any load acts.</summary>
    public PlaneStress InitialStress { get; set; }

    /// <summary>If given, its thickness at each node. The section's offset and plies are scaled with it.</summary>
    public IReadOnlyList<double>? Thicknesses { get; set; }

    /// <summary>Its centre; with straight sides, the mean of its corners.</summary>
    public Xyz Centre => IsBilinear
        ? 0.25 * (Nodes[0].Position + Nodes[1].Position + Nodes[2].Position + Nodes[3].Position)
        : Xyz.Of(Station.Sum(Functions.Centre.Values, Positions));

    /// <summary>Its area.</summary>
    public double Area => Shape.Area(Positions);

    /// <summary>
    /// Its first axis: from the middle of its last side to that of its second, or along a triangle's first side.
    /// </summary>
    public Xyz FirstAxis =>
        Xyz.Of(IsBilinear ? ShellGeometry.Axes(Positions).First : Functions.Centre.Tangents(Positions).R.Unit);

    /// <summary>Its unit normal, at its centre.</summary>
    public Xyz Normal => Xyz.Of(Shape.Normal(Positions));

    internal IShellShape Shape => IsBilinear ? Quadrilateral.Shape : GeneralShape.Of(Nodes.Count);

    internal Interpolation Functions => GeneralShape.Of(Nodes.Count).Functions;

    internal Vector3D[] Positions
    {
        get
        {
            var positions = new Vector3D[Nodes.Count];
            for (int n = 0; n < positions.Length; n++)
            {
                positions[n] = Nodes[n].Position.Vector;
            }

            return positions;
        }
    }

    private bool IsBilinear => Nodes.Count == 4;

    /// <summary>The nodes of the side that starts at a corner: its two ends, and its middle if it has one.</summary>
    public IReadOnlyList<Node> Side(int side) => Nodes.Count == Corners
        ? [Nodes[side], Nodes[(side + 1) % Corners]]
        : [Nodes[side], Nodes[(side + 1) % Corners], Nodes[Corners + side]];

    /// <inheritdoc/>
    public override string ToString() => $"the element of '{Section.Part}' at {Centre}";
}
