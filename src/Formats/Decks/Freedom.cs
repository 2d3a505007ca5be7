using System.Numerics;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>A deck's degrees of freedom as single numbers: six times the node's index, plus its own number less one.</summary>
internal static class Freedom
{
    public const int X = 0, Y = 1, Z = 2, AboutX = 3, PerNode = 6;

    public static int Of(int node, int freedom) => PerNode * node + freedom;

    public static int Of(Node node, Dof dof) => Of(node.Index, BitOperations.Log2((uint)dof));

    public static int Of(MotionTerm term) => Of(term.Node, term.Dof);

    public static int Of(Tie tie) => Of(tie.Node, tie.Dof);

    public static Node NodeOf(this Mesh mesh, int freedom) => mesh.Nodes[freedom / PerNode];

    public static MotionTerm Term(this Mesh mesh, int freedom, double factor) =>
        new(mesh.NodeOf(freedom), DofOf(freedom), factor);

    public static void Tie(this Mesh mesh, int follower, params IEnumerable<MotionTerm> leaders) =>
        mesh.Tie(mesh.NodeOf(follower), DofOf(follower), new Motion(leaders));

    public static Dof DofOf(int freedom) => (Dof)(1 << (freedom % PerNode));

    public static Axis AxisOf(int freedom) => (Axis)(freedom % 3);

    public static bool IsRotation(int freedom) => freedom % PerNode >= AboutX;

    /// <summary>A force or a moment of 1 on one of a node's degrees of freedom, in some axes.</summary>
    public static PointLoad UnitLoad(Node node, int freedom, Xyz[] axes) =>
        IsRotation(freedom) ? new(node, default, axes[freedom % 3]) : new(node, axes[freedom % 3]);

    public static string Name(int freedom) =>
        (IsRotation(freedom) ? "rotation about " : "translation along ") + "xyz"[freedom % 3];

    /// <summary>Each degree of freedom that a support holds.</summary>
    public static IEnumerable<int> HeldBy(Support support) => support.Nodes.SelectMany(
        node => Enumerable.Range(Of(node.Index, X), PerNode).Where(freedom => support.Dofs.HasFlag(DofOf(freedom))));
}
