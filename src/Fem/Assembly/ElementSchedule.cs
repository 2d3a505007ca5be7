using FemPlate.Materials;

namespace FemPlate.Fem;

/// <summary>Elements of one material that one thread evaluates together.</summary>
/// <param name="Elements">Their indices in the model.</param>
/// <param name="Section">The section of the first; the others differ from it in thickness and offset at most.</param>
internal sealed record ElementChunk(int[] Elements, ShellSection Section)
{
    /// <summary>The earlier chunks that must have added their share to a common node first.</summary>
    public int[] After { get; set; } = [];
}

/// <summary>
/// The order of assembly. It depends on the mesh alone, so sums do not depend on the number of threads. Chunks are ordered
/// by colour, neighbours far apart, so that threads seldom wait for one another.
/// </summary>
internal static class ElementSchedule
{
    public static ElementChunk[] Of(ShellModel model)
    {
        List<ElementChunk> chunks = Split(model, Math.Clamp(model.Elements.Count / 1024, 2, 16) * 8);
        var coloursAt = new ulong[model.Nodes.Count];
        var keys = new long[chunks.Count];
        for (int c = 0; c < chunks.Count; c++)
        {
            ulong taken = 0;
            ForEachNode(model, chunks[c], node => taken |= coloursAt[node]);
            int colour = Math.Min(63, (int)ulong.TrailingZeroCount(~taken));
            ForEachNode(model, chunks[c], node => coloursAt[node] |= 1UL << colour);
            keys[c] = ((long)colour << 32) + c;
        }

        Array.Sort(keys);
        var ordered = new ElementChunk[chunks.Count];
        var last = new int[model.Nodes.Count];
        Array.Fill(last, -1);
        for (int c = 0; c < ordered.Length; c++)
        {
            ordered[c] = chunks[(int)keys[c]];
            List<int> after = [];
            ForEachNode(model, ordered[c], node =>
            {
                if (last[node] >= 0 && last[node] != c && !after.Contains(last[node]))
                {
                    after.Add(last[node]);
                }

                last[node] = c;
            });
            ordered[c].After = [.. after];
        }

        return ordered;
    }

    /// <summary>Chunks of at most the given size, in no particular order.</summary>
    public static List<ElementChunk> Split(ShellModel model, int size)
    {
        List<List<int>> groups = [];
        Dictionary<Material, List<int>?[]> byMaterial = new(ReferenceEqualityComparer.Instance);
        for (int e = 0; e < model.Elements.Count; e++)
        {
            ShellSection section = model.Elements[e].Section;
            byMaterial.TryAdd(section.Material, []);
            List<int>?[] byPoints = byMaterial[section.Material];
            if (byPoints.Length <= section.Points)
            {
                Array.Resize(ref byPoints, section.Points + 1);
                byMaterial[section.Material] = byPoints;
            }

            if (byPoints[section.Points] is not { } open || open.Count == size)
            {
                groups.Add(byPoints[section.Points] = open = []);
            }

            open.Add(e);
        }

        return groups.ConvertAll(group => new ElementChunk([.. group], model.Elements[group[0]].Section));
    }

    private static void ForEachNode(ShellModel model, ElementChunk chunk, Action<int> action)
    {
        foreach (int e in chunk.Elements)
        {
            foreach (int node in model.Elements[e].Nodes)
            {
                action(node);
            }
        }
    }
}
