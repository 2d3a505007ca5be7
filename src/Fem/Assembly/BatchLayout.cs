using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>Chunks of elements cut into batches of one width, and the places of their constants and history.</summary>
internal sealed class BatchLayout
{
    private readonly ShellModel model;

    public BatchLayout(ShellModel model, BlockMatrix pattern, ElementChunk[] chunks, int width)
    {
        this.model = model;
        Batches = new ElementBatch[chunks.Length][];
        List<double> tables = [];
        Dictionary<Material, int> tableOf = new(ReferenceEqualityComparer.Instance);
        for (int c = 0; c < chunks.Length; c++)
        {
            var (elements, section) = chunks[c];
            if (tableOf.TryAdd(section.Material, tables.Count * width))
            {
                tables.AddRange(section.Material.FlowTable());
            }

            Batches[c] = new ElementBatch[(elements.Length + width - 1) / width];
            for (int b = 0; b < Batches[c].Length; b++)
            {
                int[] own = elements[(b * width)..Math.Min((b + 1) * width, elements.Length)];
                var batch = Batches[c][b] = new ElementBatch(model, pattern, own, width)
                {
                    Start = (GeometrySize, tableOf[section.Material], StateSize),
                };
                GeometrySize += Geometry.Size * width;
                StateSize = checked(StateSize + State.Size(batch.Section) * width);
            }
        }

        Flow = new LaneBuffer(tables.Count * width);
        for (int i = 0; i < tables.Count * width; i++)
        {
            Flow[i] = tables[i / width];
        }
    }

    /// <summary>The batches of each chunk.</summary>
    public ElementBatch[][] Batches { get; }

    /// <summary>The materials' flow tables, the same in every lane.</summary>
    public LaneBuffer Flow { get; }

    public int GeometrySize { get; }

    public int StateSize { get; }

    /// <summary>Works out the elements' constants from the model's nodes.</summary>
    public void Describe(LaneBuffer geometry)
    {
        Vector3D[] directors = Directors.Of(model);
        var users = new int[model.Nodes.Count];
        model.Elements.ForEach(element => Array.ForEach(element.Nodes, node => users[node]++));
        foreach (ElementBatch[] chunk in Batches)
        {
            foreach (ElementBatch batch in chunk)
            {
                batch.Describe(model, directors, users, geometry);
            }
        }
    }
}
