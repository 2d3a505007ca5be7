namespace FemPlate.Numerics;

/// <summary>Directions to sweep in that follow the mesh itself, however it is curved, graded or turned.</summary>
internal sealed class MeshDistances(Connectivity mesh)
{
    public const int Directions = 4;

    /// <summary>A node with more elements than this is a reference point, and no short cut through the mesh.</summary>
    private const int Hub = 16;

    private const int Unreached = -1;

    /// <summary>The distance of each element from four landmarks, which lie far apart.</summary>
    private readonly int[][] from =
        [new int[mesh.Elements], new int[mesh.Elements], new int[mesh.Elements], new int[mesh.Elements]];
    private readonly int[] queue = new int[mesh.Elements];
    private readonly int[] visited = new int[mesh.Nodes];
    private int visit;

    public void Measure(ReadOnlySpan<int> elements)
    {
        Spread(elements, elements[0], from[0]);
        for (int landmark = 0; landmark < from.Length; landmark++)
        {
            int farthest = 0, greatest = -1;
            foreach (int element in elements)
            {
                int nearest = from[0][element];
                for (int other = 1; other < landmark; other++)
                {
                    nearest = Math.Min(nearest, from[other][element]);
                }

                if (nearest > greatest)
                {
                    (farthest, greatest) = (element, nearest);
                }
            }

            Spread(elements, farthest, from[landmark]);
        }
    }

    /// <summary>The elements by how much nearer they are to one landmark than to another.</summary>
    public ReadOnlySpan<int> Sorted(ReadOnlySpan<int> elements, int direction)
    {
        int[] near = from[direction & 1], far = from[direction == 0 ? 1 : direction == 3 ? 3 : 2];
        int low = int.MaxValue, high = int.MinValue;
        for (int i = 0; i < elements.Length; i++)
        {
            queue[i] = direction == 3 ? from[0][elements[i]] : near[elements[i]] - far[elements[i]];
            (low, high) = (Math.Min(low, queue[i]), Math.Max(high, queue[i]));
        }

        for (int i = 0; i < elements.Length; i++)
        {
            queue[i] -= low;
        }

        return IndexLists.Group(queue.AsSpan(0, elements.Length), high - low + 1).LookUp(elements);
    }

    /// <summary>Breadth-first search. Pieces that it cannot reach follow one by one, each beyond the last.</summary>
    private void Spread(ReadOnlySpan<int> elements, int source, int[] distance)
    {
        foreach (int element in elements)
        {
            distance[element] = Unreached;
        }

        visit++;
        (queue[0], distance[source]) = (source, 0);
        for (int head = 0, tail = 1, unreached = 0; tail < elements.Length; head++)
        {
            int next = distance[queue[head]] + 1;
            foreach (int node in mesh.NodesOf[queue[head]])
            {
                if (visited[node] == visit || mesh.ElementsOf[node].Length > Hub)
                {
                    continue;
                }

                visited[node] = visit;
                foreach (int element in mesh.ElementsOf[node])
                {
                    if (distance[element] == Unreached)
                    {
                        (queue[tail++], distance[element]) = (element, next);
                    }
                }
            }

            for (; head + 1 == tail && tail < elements.Length; unreached++)
            {
                if (distance[elements[unreached]] == Unreached)
                {
                    (queue[tail++], distance[elements[unreached]]) = (elements[unreached], next);
                }
            }
        }
    }
}
