using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>A translation of each node of a mesh: a buckling mode or an imperfection.</summary>
public sealed class Shape
{
    private readonly Xyz[] _translations;

    /// <summary>The shape that a function gives to each node's position; without one, no translation at all.</summary>
    public Shape(Mesh mesh, Func<Xyz, Xyz>? translation = null)
    {
        Mesh = mesh;
        _translations = new Xyz[mesh.Nodes.Count];
        for (int node = 0; translation is not null && node < _translations.Length; node++)
        {
            _translations[node] = translation(mesh.Nodes[node].Position);
        }
    }

    /// <summary>From the solver's six freedoms a node, of which it takes three.</summary>
    internal Shape(Mesh mesh, double[] freedoms, int first = Freedom.X)
        : this(mesh)
    {
        for (int node = 0; node < Math.Min(_translations.Length, freedoms.Length / Freedom.PerNode); node++)
        {
            _translations[node] = Xyz.Of(Numerics.Vector3D.At(freedoms, Freedom.Of(node, first)));
        }
    }

    /// <summary>The mesh that it belongs to.</summary>
    public Mesh Mesh { get; }

    /// <summary>The translation of a node.</summary>
    public Xyz this[Node node]
    {
        get => _translations[Mesh.Own(node).Index];
        set => _translations[Mesh.Own(node).Index] = value;
    }

    /// <summary>A multiple.</summary>
    public static Shape operator *(double scale, Shape shape) => new Shape(shape.Mesh).Add(scale, shape);

    /// <summary>The sum.</summary>
    public static Shape operator +(Shape a, Shape b) => (1 * a).Add(1, b);

    /// <summary>The same shape on another mesh of the structure, or of a part of it.</summary>
    public Shape On(Mesh other)
    {
        var carried = new Shape(other);
        bool alike = other.Nodes.Count == _translations.Length
            && other.Nodes.All(node => node.Position == Mesh.Nodes[node.Index].Position);
        Xyz[] values = alike ? _translations : new ShapeTransfer(Mesh, other.Nodes.Select(node => node.Position)).Read(this);
        values.CopyTo(carried._translations, 0);
        return carried;
    }

    /// <summary>The largest size of one component at some nodes.</summary>
    public double Largest(IEnumerable<Node> nodes, Axis axis)
    {
        double largest = 0;
        foreach (Node node in nodes)
        {
            largest = Math.Max(largest, Math.Abs(this[node][axis]));
        }

        return largest;
    }

    private Shape Add(double scale, Shape other)
    {
        ModellingException.Require(other.Mesh == Mesh, "Shapes of different meshes cannot be added.");
        for (int node = 0; node < Math.Min(_translations.Length, other._translations.Length); node++)
        {
            _translations[node] += scale * other._translations[node];
        }

        return this;
    }
}
