namespace FemPlate.Numerics;

/// <summary>
/// Shortens a separator by moving elements across it, after Fiduccia and Mattheyses (1982): a pass makes the best move
/// again and again, even uphill, and is then undone back to the best cut that it met.
/// </summary>
internal sealed class CutRefiner(Connectivity mesh, Subdomain part)
{
    private const int Passes = 4;

    /// <summary>A pass gives up after this many fruitless moves for each node of the separator.</summary>
    private const int Patience = 3;

    private const int LargestGain = 4;

    /// <summary>Moves that wait, by gain. The last one in is the first out, so that a whole row of elements can cross.</summary>
    private readonly List<int>[] waiting = [new(), new(), new(), new(), new(), new(), new(), new(), new()];
    private readonly List<int> moved = [];
    private readonly int[] firstElementsAt = new int[mesh.Nodes];
    private readonly int[] movedInPass = new int[mesh.Elements];
    private bool[] inFirst = null!;
    private Cut cut;
    private int firstCount;
    private int pass;

    /// <summary>Improves the cut in place and returns its work.</summary>
    public double Refine(ReadOnlySpan<int> elements, bool[] inFirst)
    {
        this.inFirst = inFirst;
        (cut, firstCount) = (new Cut { SecondInterior = part.Interior, SecondHalo = part.Halo }, 0);
        foreach (int element in elements)
        {
            foreach (int node in mesh.NodesOf[element])
            {
                firstElementsAt[node] = 0;
            }
        }

        foreach (int element in elements)
        {
            if (inFirst[element])
            {
                inFirst[element] = false;
                Move(element);
            }
        }

        for (int left = Passes; left > 0;)
        {
            left = Improve(elements) ? left - 1 : 0;
        }

        return cut.Work(part.Halo);
    }

    private bool Improve(ReadOnlySpan<int> elements)
    {
        pass++;
        moved.Clear();
        foreach (List<int> bucket in waiting)
        {
            bucket.Clear();
        }

        foreach (int element in elements)
        {
            foreach (int node in mesh.NodesOf[element])
            {
                if (firstElementsAt[node] > 0 && firstElementsAt[node] < part.ElementsAt(node) && !part.IsHalo(node))
                {
                    waiting[Bucket(element)].Add(element);
                    break;
                }
            }
        }

        double best = cut.Work(part.Halo);
        int kept = 0, patience = Patience * cut.Separator, smallest = Subdomain.SmallestSide(elements.Length);
        while (moved.Count < kept + patience && BestMove() is int element and >= 0)
        {
            if ((inFirst[element] ? firstCount : elements.Length - firstCount) <= smallest)
            {
                continue;
            }

            Move(element);
            movedInPass[element] = pass;
            moved.Add(element);
            OfferNeighbours(element);
            if (cut.Work(part.Halo) is double work && work < best)
            {
                (best, kept) = (work, moved.Count);
            }
        }

        for (int i = moved.Count - 1; i >= kept; i--)
        {
            Move(moved[i]);
        }

        return kept > 0;
    }

    private int BestMove()
    {
        for (int index = waiting.Length - 1; index >= 0; index--)
        {
            for (List<int> bucket = waiting[index]; bucket.Count > 0;)
            {
                int element = bucket[^1];
                bucket.RemoveAt(bucket.Count - 1);
                if (movedInPass[element] != pass && Bucket(element) == index)
                {
                    return element;
                }
            }
        }

        return -1;
    }

    /// <summary>The elements at an interior node all lie in this part. Their gains change only when one side has few.</summary>
    private void OfferNeighbours(int element)
    {
        foreach (int node in mesh.NodesOf[element])
        {
            if (!part.IsHalo(node) && Math.Min(firstElementsAt[node], part.ElementsAt(node) - firstElementsAt[node]) <= 2)
            {
                foreach (int neighbour in mesh.ElementsOf[node])
                {
                    if (movedInPass[neighbour] != pass)
                    {
                        waiting[Bucket(neighbour)].Add(neighbour);
                    }
                }
            }
        }
    }

    private int Bucket(int element)
    {
        int gain = 0;
        foreach (int node in mesh.NodesOf[element])
        {
            int all = part.ElementsAt(node), alike = inFirst[element] ? firstElementsAt[node] : all - firstElementsAt[node];
            gain += (alike == 1 ? 1 : 0) - (alike == all ? 1 : 0);
        }

        return Math.Clamp(gain, -LargestGain, LargestGain) + LargestGain;
    }

    private void Move(int element)
    {
        int step = inFirst[element] ? -1 : 1;
        inFirst[element] = step > 0;
        firstCount += step;
        foreach (int node in mesh.NodesOf[element])
        {
            int before = firstElementsAt[node], after = firstElementsAt[node] += step;
            int enters = Math.Min(before, after) == 0 ? step : 0;
            int leaves = Math.Max(before, after) == part.ElementsAt(node) ? step : 0;
            if (part.IsHalo(node))
            {
                cut.FirstHalo += enters;
                cut.SecondHalo -= leaves;
            }
            else
            {
                cut.SecondInterior -= enters;
                cut.FirstInterior += leaves;
                cut.Separator += enters - leaves;
            }
        }
    }
}
