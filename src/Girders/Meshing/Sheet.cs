using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>One plate as a regular net of nodes.</summary>
internal static class Sheet
{
    /// <summary>Adds the elements. Their first axis runs along the first index, and their normal is first cross second.</summary>
    /// <param name="model">The model to add to.</param>
    /// <param name="along">Nodes in the first direction.</param>
    /// <param name="across">Nodes in the second direction.</param>
    /// <param name="node">Makes or finds the node at two indices.</param>
    /// <param name="section">The plate.</param>
    /// <param name="stress">The initial stress along the first direction in each row of elements, if any.</param>
    public static int[,] Add(
        ShellModel model, int along, int across, Func<int, int, int> node, ShellSection section, double[]? stress = null)
    {
        // A kind's first estimate leaves out some plates, such as a thousand stiffeners.
        MeshLimit.Check(model.Elements.Count + (along - 1.0) * (across - 1));
        var nodes = new int[along, across];
        for (int i = 0; i < along; i++)
        {
            for (int j = 0; j < across; j++)
            {
                nodes[i, j] = node(i, j);
                if (i > 0 && j > 0)
                {
                    int[] corners = [nodes[i - 1, j - 1], nodes[i, j - 1], nodes[i, j], nodes[i - 1, j]];
                    model.Elements.Add(new ShellElement(corners, section)
                    {
                        InitialStress = new Vector3D(stress?[j - 1] ?? 0, 0, 0),
                    });
                }
            }
        }

        return nodes;
    }

    /// <summary>The nodes at one value of the first index.</summary>
    public static int[] Line(int[,] nodes, int i)
    {
        var line = new int[nodes.GetLength(1)];
        for (int j = 0; j < line.Length; j++)
        {
            line[j] = nodes[i, j];
        }

        return line;
    }
}
