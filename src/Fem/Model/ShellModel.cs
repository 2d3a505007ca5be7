using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The freedoms of a node; freedom f of node n has the index 6 n + f.</summary>
internal static class Freedom
{
    public const int X = 0, Y = 1, Z = 2, AboutX = 3, AboutY = 4, AboutZ = 5, PerNode = 6;

    public static int Of(int node, int freedom) => PerNode * node + freedom;

    public static string Name(int freedom) => (freedom < AboutX ? "translation along " : "rotation about ") + "xyz"[freedom % 3];
}

/// <summary>A freedom that follows others: its motion is the sum of theirs, each times its factor.</summary>
internal sealed record LinearConstraint(int Follower, params (int Leader, double Factor)[] Terms);

/// <summary>Nodes that move with a reference node as one body, through any rotation.</summary>
/// <param name="Reference">The node that carries the body's six freedoms.</param>
/// <param name="Tied">Nodes that also turn with the body.</param>
/// <param name="Pinned">Nodes that keep their own rotations.</param>
internal sealed record RigidBody(int Reference, int[] Tied, int[] Pinned);

/// <summary>A shell structure without its loads and supports, in any consistent units.</summary>
internal sealed class ShellModel
{
    public List<Vector3D> Nodes { get; init; } = [];

    /// <summary>The shells.</summary>
    public List<ShellElement> Elements { get; init; } = [];

    /// <summary>The other elements. In results and messages they are numbered on from the shells.</summary>
    public List<Member> Members { get; init; } = [];

    public IEnumerable<FiniteElement> AllElements => Elements.Concat<FiniteElement>(Members);

    /// <summary>Shells and members.</summary>
    public int ElementCount => Elements.Count + Members.Count;

    public List<LinearConstraint> Constraints { get; init; } = [];

    public List<RigidBody> RigidBodies { get; init; } = [];

    /// <summary>The limiting strain is averaged over at least this radius, for elements many thicknesses wide.</summary>
    public double LeastGaugeRadius { get; set; }

    /// <summary>Groups of nodes that a load's stiffness may couple, as contact does. The matrix keeps room for them.</summary>
    public List<int[]> Couplings { get; init; } = [];

    /// <summary>The nodes' present temperatures, as a <see cref="NodalLayout"/> has them; null without heat.</summary>
    public double[]? Temperatures { get; set; }

    public bool HasInitialStress =>
        Elements.Exists(element => element.InitialStress != default) || Members.Exists(member => member.InitialStress != 0);

    public double LeastThickness => AllElements.Min(element => element.Thickness);

    public int AddNode(Vector3D position)
    {
        Nodes.Add(position);
        return Nodes.Count - 1;
    }

    public FiniteElement ElementAt(int element) =>
        element < Elements.Count ? Elements[element] : Members[element - Elements.Count];

    /// <summary>Three a node.</summary>
    public double[] Coordinates()
    {
        double[] coordinates = new double[3 * Nodes.Count];
        for (int node = 0; node < Nodes.Count; node++)
        {
            Nodes[node].AddTo(coordinates, 3 * node);
        }

        return coordinates;
    }

    /// <summary>Where each of an element's nodes is at rest.</summary>
    public Vector3D[] Positions(FiniteElement element)
    {
        var positions = new Vector3D[element.Nodes.Length];
        for (int n = 0; n < positions.Length; n++)
        {
            positions[n] = Nodes[element.Nodes[n]];
        }

        return positions;
    }

    /// <summary>Where the corners are of the quadrilateral that an element is drawn as.</summary>
    public void Corners(FiniteElement element, Span<Vector3D> corners)
    {
        for (int corner = 0; corner < FiniteElement.DrawnCorners; corner++)
        {
            corners[corner] = Nodes[element.DrawnCorner(corner)];
        }
    }
}
