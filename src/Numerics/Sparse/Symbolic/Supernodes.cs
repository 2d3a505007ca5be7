namespace FemPlate.Numerics;

/// <summary>Groups columns of the factor that have nearly the same rows, so that dense kernels can work on them.</summary>
internal static class Supernodes
{
    /// <summary>Cycles to multiply two tiles, to scatter one, to store and solve with one, and to begin a panel.</summary>
    private const double Product = 54, Scatter = 70, Stored = 200, Fixed = 500;

    /// <summary>The nodes of each supernode, in an order of elimination, and the operations on true non-zeros.</summary>
    public static IndexLists Find(Connectivity mesh, int[] order, out double flops)
    {
        int nodes = order.Length;
        (int[] parent, int[] below) = EliminationTree(mesh, order);
        var children = IndexLists.Group(parent, nodes);
        int[] width = new int[nodes];
        bool[] joinsParent = new bool[nodes];
        flops = 0;
        for (int column = 0; column < nodes; column++)
        {
            // The squared heights of the node's six columns, 6 below + 1 to 6 below + 6.
            flops += (216.0 * below[column] + 252) * below[column] + 91;
            width[column] = 1;
            for (int tried = 0; tried < Math.Min(children[column].Length, 3); tried++)
            {
                int best = -1;
                double greatest = 0;
                foreach (int child in children[column])
                {
                    double saving = Cycles(width[child], below[child]) + Cycles(width[column], below[column])
                        - Cycles(width[child] + width[column], below[column]);
                    if (!joinsParent[child] && saving > greatest)
                    {
                        (best, greatest) = (child, saving);
                    }
                }

                if (best >= 0)
                {
                    joinsParent[best] = true;
                    width[column] += width[best];
                }
            }
        }

        int[] supernode = new int[nodes];
        int count = 0;
        for (int column = 0; column < nodes; column++)
        {
            supernode[column] = joinsParent[column] ? -1 : count++;
        }

        for (int column = nodes - 1; column >= 0; column--)
        {
            supernode[column] = joinsParent[column] ? supernode[parent[column]] : supernode[column];
        }

        var members = IndexLists.Group(supernode, count);
        members.LookUp(order);
        return members;
    }

    /// <summary>A model of the processor cycles that a supernode costs, with its width and the rows below it in nodes.</summary>
    public static double Cycles(double width, double below)
    {
        double updates = below * (below + Tile.Nodes) / (2 * Tile.Nodes);
        double stored = width * (below + (width + Tile.Nodes) / 2) / Tile.Nodes;
        double own = width * (width - 1) / 2 * (below + (width + Tile.Nodes) / 3) / Tile.Nodes;
        return updates * (Product * width + Scatter) + own * Product + stored * Stored + Fixed;
    }

    /// <summary>The parent of each column and the number of blocks below its diagonal (Liu, 1990).</summary>
    private static (int[] Parent, int[] Below) EliminationTree(Connectivity mesh, int[] order)
    {
        int[] position = IndexLists.Group(order, order.Length).Items;
        int[] parent = new int[order.Length], below = new int[order.Length], lastRow = new int[order.Length];
        for (int row = 0; row < order.Length; row++)
        {
            (parent[row], lastRow[row]) = (-1, row);
            foreach (int element in mesh.ElementsOf[order[row]])
            {
                foreach (int node in mesh.NodesOf[element])
                {
                    for (int column = position[node]; column < row && lastRow[column] != row; column = parent[column])
                    {
                        lastRow[column] = row;
                        below[column]++;
                        parent[column] = parent[column] < 0 ? row : parent[column];
                    }
                }
            }
        }

        return (parent, below);
    }
}
