namespace FemPlate.Numerics.Tests;

/// <summary>Meshes with the connectivity of real models, for the solver's tests and benchmarks.</summary>
internal sealed record SampleMesh(double[] Coordinates, List<int[]> Elements)
{
    public int Nodes => Coordinates.Length / 3;

    public static SampleMesh Plate(int nodesAlong, int nodesAcross)
    {
        var builder = new Builder();
        builder.Sheet(nodesAlong - 1, nodesAcross - 1, (i, j) => (i, j, 0));
        return builder.Mesh;
    }

    /// <summary>A web, two flanges and end stiffeners, with reference nodes for a loading plate and two bearings.</summary>
    public static SampleMesh Girder(int along, int deep, int outstand)
    {
        var builder = new Builder();
        builder.Sheet(along, deep, (i, j) => (i, 0, j));
        builder.Sheet(along, 2 * outstand, (i, j) => (i, j - outstand, 0));
        builder.Sheet(along, 2 * outstand, (i, j) => (i, j - outstand, deep));
        builder.Sheet(deep, 2 * outstand, (i, j) => (0, j - outstand, i));
        builder.Sheet(deep, 2 * outstand, (i, j) => (along, j - outstand, i));
        builder.Tie((along / 2, 0, deep + 1), p => p.Z == deep && Math.Abs(p.X - along / 2) <= along / 8);
        builder.Tie((0, 0, -1), p => p.Z == 0 && p.X == 0);
        builder.Tie((along, 0, -1), p => p.Z == 0 && p.X == along);
        return builder.Mesh;
    }

    /// <summary>Random cliques of one to five nodes: irregular, perhaps in pieces, perhaps with nodes on their own.</summary>
    public static SampleMesh Irregular(int nodes, int elements, int seed)
    {
        var random = new Random(seed);
        int[] all = [.. Enumerable.Range(0, nodes)];
        return new SampleMesh(
            [.. Enumerable.Range(0, 3 * nodes).Select(_ => random.NextDouble())],
            [.. Enumerable.Range(0, elements).Select(_ => random.GetItems(all, random.Next(1, 6)))]);
    }

    /// <summary>The same mesh, numbered at random and turned off the axes.</summary>
    public SampleMesh Scrambled(int seed)
    {
        var random = new Random(seed);
        int[] number = [.. Enumerable.Range(0, Nodes)];
        random.Shuffle(number);
        double[] turned = new double[Coordinates.Length];
        for (int node = 0; node < Nodes; node++)
        {
            (double x, double y, double z) = (Coordinates[3 * node], Coordinates[3 * node + 1], Coordinates[3 * node + 2]);
            double[] point = [(2 * x - y + 2 * z) / 3, (2 * x + 2 * y - z) / 3, (-x + 2 * y + 2 * z) / 3];
            point.CopyTo(turned, 3 * number[node]);
        }

        int[][] elements = [.. Elements.Select(element => element.Select(node => number[node]).ToArray())];
        random.Shuffle(elements);
        return new SampleMesh(turned, [.. elements]);
    }

    /// <summary>Random entries between -1 and 1, and a diagonal that outweighs its row by the given factor.</summary>
    public BlockMatrix RandomMatrix(int seed, double dominance = 1.1, BlockMatrix? pattern = null)
    {
        var random = new Random(seed);
        BlockMatrix matrix = pattern?.CreateLike() ?? new BlockMatrix(Nodes, Elements);
        double[] sums = new double[6 * Nodes];
        foreach ((int row, int column, int index) in LowerEntries(matrix).Where(entry => entry.Row != entry.Column))
        {
            double value = matrix.Values[index] = 2 * random.NextDouble() - 1;
            (sums[row], sums[column]) = (sums[row] + Math.Abs(value), sums[column] + Math.Abs(value));
            if (row / 6 == column / 6)
            {
                matrix.Values[index + 5 * (row - column)] = value;
            }
        }

        for (int i = 0; i < sums.Length; i++)
        {
            matrix.Values[matrix.Offset(i / 6, i / 6) + i % 6 * 7] = dominance * sums[i];
        }

        return matrix;
    }

    /// <summary>The entries on and below the diagonal, and where each is in the values.</summary>
    public static IEnumerable<(int Row, int Column, int Index)> LowerEntries(BlockMatrix matrix)
    {
        for (int row = 0; row < 6 * matrix.Nodes; row++)
        {
            for (int block = matrix.RowStart[row / 6]; block < matrix.RowStart[row / 6 + 1]; block++)
            {
                for (int j = 0; j < 6 && 6 * matrix.Columns[block] + j <= row; j++)
                {
                    yield return (row, 6 * matrix.Columns[block] + j, 36 * block + 6 * j + row % 6);
                }
            }
        }
    }

    private sealed class Builder
    {
        private readonly Dictionary<(int X, int Y, int Z), int> nodes = [];
        private readonly List<int[]> elements = [];

        public SampleMesh Mesh =>
            new([.. nodes.Keys.OrderBy(p => nodes[p]).SelectMany(p => new double[] { p.X, p.Y, p.Z })], elements);

        public void Sheet(int along, int across, Func<int, int, (int, int, int)> point)
        {
            for (int i = 0; i < along; i++)
            {
                for (int j = 0; j < across; j++)
                {
                    elements.Add([Node(point(i, j)), Node(point(i + 1, j)), Node(point(i + 1, j + 1)), Node(point(i, j + 1))]);
                }
            }
        }

        /// <summary>Adds a reference node to every element that has a node in the region.</summary>
        public void Tie((int, int, int) point, Func<(int X, int Y, int Z), bool> region)
        {
            HashSet<int> tied = [.. nodes.Where(node => region(node.Key)).Select(node => node.Value)];
            int reference = Node(point);
            for (int i = 0; i < elements.Count; i++)
            {
                elements[i] = elements[i].Any(tied.Contains) ? [.. elements[i], reference] : elements[i];
            }
        }

        private int Node((int, int, int) point) => nodes.TryAdd(point, nodes.Count) ? nodes.Count - 1 : nodes[point];
    }
}
