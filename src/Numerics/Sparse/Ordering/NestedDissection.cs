namespace FemPlate.Numerics;

/// <summary>
/// Splits the elements in two, again and again. The nodes that both parts share are the separator. Each cut is the best
/// found by sweeping through the part along the coordinate axes and along distances in the mesh.
/// </summary>
internal sealed class NestedDissection
{
    /// <summary>Below this many elements, sweeps along the axes are good enough.</summary>
    private static readonly int SmallPart = (int)Tune.Get("SMALL", 32);

    private readonly Connectivity mesh;
    private readonly Subdomain part;
    private readonly MeshDistances distances;
    private readonly CutRefiner refiner;
    private readonly MergeTree tree;

    /// <summary>The elements sorted along each axis. A part occupies the same range of each.</summary>
    private readonly int[][] sorted;
    private readonly bool hasAxes;
    private readonly bool[] inFirst;
    private readonly int[] spare;

    private NestedDissection(Connectivity mesh, double[]? coordinates)
    {
        this.mesh = mesh;
        part = new Subdomain(mesh);
        distances = new MeshDistances(mesh);
        refiner = new CutRefiner(mesh, part);
        tree = new MergeTree(mesh);
        hasAxes = coordinates is not null;
        sorted = new int[hasAxes ? 3 : 1][];
        for (int axis = 0; axis < sorted.Length; axis++)
        {
            sorted[axis] = SortAlong(axis, coordinates);
        }

        inFirst = new bool[mesh.Elements];
        spare = new int[mesh.Elements];
    }

    /// <summary>The nodes in an order of elimination that keeps the factor sparse.</summary>
    public static int[] Order(Connectivity mesh, double[]? coordinates)
    {
        var dissection = new NestedDissection(mesh, coordinates);
        if (mesh.Elements > 0)
        {
            dissection.Split(0, mesh.Elements);
        }

        dissection.tree.Improve();
        return dissection.tree.EliminationOrder();
    }

    private int Split(int from, int count)
    {
        if (count == 1)
        {
            return sorted[0][from];
        }

        int first = count == 2 ? 1 : Bisect(from, count);
        return tree.Merge(Split(from, first), Split(from + first, count - first));
    }

    /// <summary>Moves the first part to the front of the range and returns its size.</summary>
    private int Bisect(int from, int count)
    {
        ReadOnlySpan<int> elements = sorted[0].AsSpan(from, count);
        part.Select(elements);
        double best = double.PositiveInfinity;
        foreach (int[] order in sorted)
        {
            Sweep(order.AsSpan(from, count), ref best);
        }

        if (count >= SmallPart || !hasAxes)
        {
            distances.Measure(elements);
            for (int direction = 0; direction < MeshDistances.Directions; direction++)
            {
                Sweep(distances.Sorted(elements, direction), ref best);
            }

            refiner.Refine(elements, inFirst);
        }

        int first = 0;
        foreach (int[] order in sorted)
        {
            first = 0;
            int second = 0;
            foreach (int element in order.AsSpan(from, count))
            {
                if (inFirst[element])
                {
                    order[from + first++] = element;
                }
                else
                {
                    spare[second++] = element;
                }
            }

            Array.Copy(spare, 0, order, from + first, second);
        }

        return first;
    }

    private void Sweep(ReadOnlySpan<int> order, ref double best)
    {
        int first = part.BestCut(order, ref best);
        for (int i = 0; first > 0 && i < order.Length; i++)
        {
            inFirst[order[i]] = i < first;
        }
    }

    private int[] SortAlong(int axis, double[]? coordinates)
    {
        // The bits of a float, made to sort as integers, then the element: ties keep the order of the mesh.
        long[] keys = new long[mesh.Elements];
        for (int element = 0; element < keys.Length; element++)
        {
            double sum = 0;
            foreach (int node in mesh.NodesOf[element])
            {
                sum += coordinates?[3 * node + axis] ?? 0;
            }

            int bits = BitConverter.SingleToInt32Bits((float)(sum / mesh.NodesOf[element].Length));
            keys[element] = (long)(bits < 0 ? int.MinValue - bits : bits) << 32 | (uint)element;
        }

        Array.Sort(keys);
        int[] order = new int[keys.Length];
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = (int)keys[i];
        }

        return order;
    }
}
