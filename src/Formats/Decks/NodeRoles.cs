using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The nodes of a deck whose degrees of freedom are not the six global ones.</summary>
internal sealed class NodeRoles
{
    /// <summary>CalculiX's ROT NODEs, whose translations are the rotations of these reference nodes.</summary>
    public Dictionary<int, int> RotationNodes { get; } = [];

    /// <summary>The axes of each node under a <c>*TRANSFORM</c>.</summary>
    public Dictionary<int, Xyz[]> Axes { get; } = [];

    /// <summary>For those of them that are supported or in an equation, the added node that has their local components.</summary>
    public Dictionary<int, int> LocalNodes { get; } = [];

    /// <summary>A node's translation or rotation, in the global axes.</summary>
    public Xyz Motion(Mesh mesh, int node, bool turning, Func<Node, bool, Xyz> motion) =>
        RotationNodes.TryGetValue(node, out int body) ? turning ? default
            : motion(mesh.Nodes[body], true) : motion(mesh.Nodes[node], turning);

    /// <summary>The force or the moment of the supports on a node, in the global axes.</summary>
    public Xyz Reaction(Response state, int node, bool turning)
    {
        Xyz Of(Node source, bool moment) => moment ? state.ReactionMoment(source) : state.Reaction(source);
        if (!LocalNodes.TryGetValue(node, out int local))
        {
            return Motion(state.Mesh, node, turning, Of);
        }

        var (x, y, z) = Of(state.Mesh.Nodes[local], turning);
        return x * Axes[node][0] + y * Axes[node][1] + z * Axes[node][2];
    }

    /// <summary>A vector in a node's own axes.</summary>
    public Xyz Local(int node, Xyz vector) =>
        Axes.TryGetValue(node, out Xyz[]? axes) ? new(axes[0].Dot(vector), axes[1].Dot(vector), axes[2].Dot(vector)) : vector;
}
