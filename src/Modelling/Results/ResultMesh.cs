namespace FemPlate.Modelling;

/// <summary>
/// A mesh as it is drawn and stored, in flat arrays: imperfection included, and with the missing half of a half model after the
/// half that was analysed. Nodes and elements keep their numbers. Nodes that were added after the last element's are left out,
/// unless <see cref="Mesh.StoresEveryNode"/> says otherwise. Members follow the shells. Each element is a quadrilateral between
/// its corners or ends, some of which may coincide.
/// </summary>
public sealed class ResultMesh
{
    private const int Corners = 4;

    private readonly Mesh? _mesh;
    private readonly Mirror? _mirror;

    // The analysed node behind each that is shown. Those from _own on are mirror images.
    private readonly List<Node> _sources = [];
    private readonly int _own;

    /// <summary>The mesh of a structure before any load acts.</summary>
    public ResultMesh(Response structure)
        : this(structure.Mesh, structure.Position)
    {
    }

    /// <summary>A mesh without any imperfection.</summary>
    public ResultMesh(Mesh perfect)
        : this(perfect, node => node.Position)
    {
    }

    private ResultMesh(Mesh mesh, Func<Node, Xyz> position)
    {
        _mesh = mesh;
        _mirror = _mesh.Mirror;
        int elements = _mesh.Elements.Count + _mesh.Members.Count;
        int copies = _mirror is null ? 1 : 2;
        Connectivity = new int[copies * Corners * elements];
        Parts = new int[copies * elements];
        _own = _mesh.StoresEveryNode ? _mesh.Nodes.Count : 0;
        List<string> names = [];
        void Draw(int index, string part, params ReadOnlySpan<Node> corners)
        {
            Parts[index] = PartOf(part, names);
            for (int corner = 0; corner < Corners; corner++)
            {
                Connectivity[Corners * index + corner] = corners[corner].Index;
            }
        }

        foreach (Element element in _mesh.Elements)
        {
            IReadOnlyList<Node> nodes = element.Nodes;
            Draw(element.Index, element.Section.Part, nodes[0], nodes[1], nodes[2], nodes[element.Corners - 1]);
            _own = Math.Max(_own, After(nodes));
        }

        foreach (Member member in _mesh.Members)
        {
            IReadOnlyList<Node> nodes = member.Nodes;
            Draw(_mesh.Elements.Count + member.Index, member.Part, nodes[0], nodes[^1], nodes[^1], nodes[0]);
            _own = Math.Max(_own, After(nodes));
        }

        PartNames = names;
        _sources.AddRange(_mesh.Nodes.Take(_own));
        if (_mirror is not null)
        {
            AddImage(_mesh, _mirror);
        }

        Coordinates = new double[3 * _sources.Count];
        for (int node = 0; node < _sources.Count; node++)
        {
            Xyz point = position(_sources[node]);
            (node < _own ? point : _mirror!.Image(point)).Vector.AddTo(Coordinates, 3 * node);
        }
    }

    /// <summary>A mesh from its arrays, to be drawn.</summary>
    public ResultMesh(double[] coordinates, int[] connectivity, int[] parts, IReadOnlyList<string> partNames)
    {
        Coordinates = coordinates;
        Connectivity = connectivity;
        Parts = parts;
        PartNames = partNames;
    }

    /// <summary>A mesh of nothing.</summary>
    public static ResultMesh Empty { get; } = new([], [], [], []);

    /// <summary>Three a node.</summary>
    public double[] Coordinates { get; }

    /// <summary>Four nodes an element, from 0.</summary>
    public int[] Connectivity { get; }

    /// <summary>For each element, an index into <see cref="PartNames"/>.</summary>
    public int[] Parts { get; }

    /// <summary>The names of the parts.</summary>
    public IReadOnlyList<string> PartNames { get; }

    /// <summary>How far each node that is shown lies from its place in the perfect structure: three numbers a node.</summary>
    public float[] Imperfection() => Translations(node =>
        new Xyz(Coordinates[3 * node.Index], Coordinates[3 * node.Index + 1], Coordinates[3 * node.Index + 2]) - node.Position);

    /// <summary>Three translations for each node that is shown.</summary>
    public float[] Translations(Func<Node, Xyz> translation)
    {
        float[] values = new float[3 * _sources.Count];
        for (int node = 0; node < _sources.Count; node++)
        {
            Xyz own = translation(_sources[node]);
            Xyz shown = node < _own ? own : _mirror!.Reflect(own);
            values[3 * node] = (float)shown.X;
            values[3 * node + 1] = (float)shown.Y;
            values[3 * node + 2] = (float)shown.Z;
        }

        return values;
    }

    internal float[] Values(Field field, ElementState[] states)
    {
        float[] values = new float[Parts.Length];
        for (int e = 0; e < states.Length; e++)
        {
            values[e] = (float)field.Read(states[e]);
        }

        for (int e = states.Length; e < values.Length; e++)
        {
            values[e] = (field.ReversesInMirror ? -1 : 1) * values[e - states.Length];
        }

        return values;
    }

    private static int After(IReadOnlyList<Node> nodes)
    {
        int last = 0;
        for (int n = 0; n < nodes.Count; n++)
        {
            last = Math.Max(last, nodes[n].Index);
        }

        return last + 1;
    }

    private static int PartOf(string part, List<string> names)
    {
        if (!names.Contains(part))
        {
            names.Add(part);
        }

        return names.IndexOf(part);
    }

    private void AddImage(Mesh mesh, Mirror mirror)
    {
        HashSet<Node> onPlane = [.. mirror.Nodes(mesh)];
        int[] images = new int[_own];
        for (int node = 0; node < _own; node++)
        {
            images[node] = onPlane.Contains(_sources[node]) ? node : _sources.Count;
            _sources.AddRange(images[node] == node ? [] : [_sources[node]]);
        }

        // An image has its corners swapped in pairs, which keeps its normal.
        int corners = Connectivity.Length / 2;
        for (int corner = 0; corner < corners; corner++)
        {
            Connectivity[corners + corner] = images[Connectivity[corner ^ 1]];
        }

        Array.Copy(Parts, 0, Parts, Parts.Length / 2, Parts.Length / 2);
    }
}
