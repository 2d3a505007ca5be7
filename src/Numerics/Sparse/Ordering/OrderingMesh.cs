namespace FemPlate.Numerics;

/// <summary>
/// The mesh as the ordering sees it. A link between two nodes, as a constraint makes, has no place of its own among the
/// shells and would spoil every straight cut. So an element at one end of the link takes in the node at the other.
/// </summary>
internal static class OrderingMesh
{
    /// <summary>The elements with their links absorbed, and for each the element of the given mesh that it grew from.</summary>
    public static Connectivity AbsorbLinks(Connectivity mesh, out int[] origins)
    {
        int[] hosts = new int[mesh.Elements];
        for (int element = 0; element < hosts.Length; element++)
        {
            ReadOnlySpan<int> ends = mesh.NodesOf[element];
            hosts[element] = element;
            if (ends.Length == 2)
            {
                // The busier end is the leader of the constraint, and is the one to be taken in.
                int leader = mesh.ElementsOf[ends[0]].Length > mesh.ElementsOf[ends[1]].Length ? 0 : 1;
                hosts[element] = Host(mesh, ends[1 - leader], ends[leader], element);
            }
        }

        var groups = IndexLists.Group(hosts, hosts.Length);
        List<int> start = new(hosts.Length + 1) { 0 }, nodes = new(mesh.NodesOf.Items.Length), kept = new(hosts.Length);
        int[] seenIn = new int[mesh.Nodes];
        for (int element = 0; element < hosts.Length; element++)
        {
            foreach (int member in groups[element])
            {
                foreach (int node in mesh.NodesOf[member])
                {
                    if (seenIn[node] != element + 1)
                    {
                        seenIn[node] = element + 1;
                        nodes.Add(node);
                    }
                }
            }

            if (hosts[element] == element)
            {
                start.Add(nodes.Count);
                kept.Add(element);
            }
        }

        origins = kept.ToArray();
        return new Connectivity(mesh.Nodes, new IndexLists(start.ToArray(), nodes.ToArray()));
    }

    /// <summary>An element at the node, by preference one that has the other node too. Failing any, the link stays.</summary>
    private static int Host(Connectivity mesh, int node, int other, int link)
    {
        int host = link;
        foreach (int element in mesh.ElementsOf[node])
        {
            ReadOnlySpan<int> nodes = mesh.NodesOf[element];
            for (int i = 0; nodes.Length > 2 && i < nodes.Length; i++)
            {
                host = host == link || nodes[i] == other ? element : host;
            }
        }

        return host;
    }
}
