using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>What an end or a cross-frame does to the stiffeners that it holds.</summary>
internal static class StiffenerSection
{
    /// <summary>Keeps one cross-section of a stiffener upright, and its flange or crown level. It may still stretch.</summary>
    /// <param name="mesh">The structure.</param>
    /// <param name="outstand">The section's nodes, without those in the plate.</param>
    /// <param name="root">A node in the plate that they follow sideways.</param>
    /// <param name="outward">The axis along which it stands out.</param>
    /// <param name="sideways">The axis across it.</param>
    public static void KeepUpright(this Mesh mesh, NodeSet outstand, Node root, Axis outward, Axis sideways)
    {
        foreach (NodeSet level in outstand.Rows(outward))
        {
            Node leader = level.Nearest(root.Position);
            foreach (Node node in level)
            {
                mesh.Tie(node, Along(sideways), root[Along(sideways)]);
                if (node != leader)
                {
                    mesh.Tie(node, Along(outward), leader[Along(outward)]);
                }
            }
        }
    }

    private static Dof Along(Axis axis) => axis == Axis.Y ? Dof.Y : Dof.Z;
}
