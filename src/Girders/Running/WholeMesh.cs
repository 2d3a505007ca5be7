using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>The mesh that users see: without reference nodes, and with the missing half of a half model restored.</summary>
internal sealed class WholeMesh
{
    // For each node shown, the model's node; the complement marks a mirror image.
    private readonly List<int> sources = [];
    private readonly int copies;

    public WholeMesh(ShellModel model, MirrorPlane? mirror)
    {
        FieldMesh own = FieldRecorder.Mesh(model);
        copies = mirror is null ? 1 : 2;
        int corners = own.Connectivity.Length;
        int[] connectivity = new int[copies * corners], shown = new int[2 * model.Nodes.Count];
        for (int c = 0; c < connectivity.Length; c++)
        {
            // A mirrored element has its corners swapped in pairs, which keeps its normal.
            int node = own.Connectivity[c < corners ? c : (c - corners) ^ 1];
            bool image = c >= corners && !mirror!.OnPlane[node];
            ref int number = ref shown[2 * node + (image ? 1 : 0)];
            if (number == 0)
            {
                sources.Add(image ? ~node : node);
                number = sources.Count;
            }

            connectivity[c] = number - 1;
        }

        var coordinates = new double[3 * sources.Count];
        for (int n = 0; n < sources.Count; n++)
        {
            var point = model.Nodes[sources[n] < 0 ? ~sources[n] : sources[n]];
            (sources[n] < 0 ? point with { X = 2 * mirror!.X - point.X } : point).AddTo(coordinates, 3 * n);
        }

        Mesh = new FieldMesh(coordinates, connectivity, Repeat(own.Parts), own.PartNames);
    }

    public FieldMesh Mesh { get; }

    public float[] Translations(float[] own)
    {
        var whole = new float[3 * sources.Count];
        for (int n = 0; n < sources.Count; n++)
        {
            int at = 3 * (sources[n] < 0 ? ~sources[n] : sources[n]);
            (whole[3 * n], whole[3 * n + 1], whole[3 * n + 2]) = (sources[n] < 0 ? -own[at] : own[at], own[at + 1], own[at + 2]);
        }

        return whole;
    }

    public FieldFrame Frame(FieldFrame own)
    {
        float[] stress = Repeat(own.MembraneStress);
        for (int shear = own.MembraneStress.Length + 2; shear < stress.Length; shear += 3)
        {
            stress[shear] = -stress[shear];
        }

        return new(own.Step, Translations(own.Displacements), Repeat(own.PlasticStrain), Repeat(own.MidPlasticStrain), stress);
    }

    private T[] Repeat<T>(T[] values)
    {
        var repeated = new T[copies * values.Length];
        for (int copy = 0; copy < copies; copy++)
        {
            Array.Copy(values, 0, repeated, copy * values.Length, values.Length);
        }

        return repeated;
    }
}
