using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A force and a moment that turn with their node.</summary>
internal sealed record TurningLoad(int Node, Vector3D Force, Vector3D Moment) : Load
{
    public override void AddForce(Configuration configuration, double scale, double[] force)
    {
        (scale * configuration.Turn(Node, Force)).AddTo(force, Freedom.Of(Node, Freedom.X));
        (scale * configuration.Turn(Node, Moment)).AddTo(force, Freedom.Of(Node, Freedom.AboutX));
    }

    /// <summary>The change of the moment is skew, and has no symmetric part.</summary>
    public override void AddStiffness(Configuration configuration, double scale, BlockMatrix stiffness)
    {
        Vector3D force = scale * configuration.Turn(Node, Force);
        for (int axis = 0; axis < 3; axis++)
        {
            AddChange(stiffness, Node, Freedom.Of(Node, Freedom.AboutX + axis), Vector3D.Axis(axis).Cross(force));
        }
    }
}

/// <summary>
/// Loads on nodes of a shell that keep their components along its tangents and its normal, and so turn with it.
/// </summary>
internal sealed record CarriedLoad : Load
{
    private readonly ShellModel _model;
    private readonly int[] _nodes;
    private readonly Station _centre;

    // In components along the tangents at the centre and their cross product.
    private readonly NodalLoad[] _loads;

    /// <param name="model">The structure.</param>
    /// <param name="x">Where the shell's nodes are in some shape.</param>
    /// <param name="nodes">Those nodes.</param>
    /// <param name="loads">As they act in that shape.</param>
    public CarriedLoad(ShellModel model, Vector3D[] x, int[] nodes, IEnumerable<NodalLoad> loads)
    {
        _model = model;
        _nodes = nodes;
        _centre = GeneralShape.Of(_nodes.Length).Functions.Centre;
        var (r, s) = _centre.Tangents(x);
        Vector3D normal = r.Cross(s);
        Vector3D Components(Vector3D v) =>
            1 / normal.Dot(normal) * new Vector3D(v.Dot(s.Cross(normal)), v.Dot(normal.Cross(r)), v.Dot(normal));
        _loads = [.. loads.Select(load => new NodalLoad(load.Node, Components(load.Force), Components(load.Moment)))];
    }

    public override void AddForce(Configuration configuration, double scale, double[] force)
    {
        var (r, s) = Tangents(configuration);
        Vector3D Present(Vector3D components) => scale * (components.X * r + components.Y * s + components.Z * r.Cross(s));
        foreach (NodalLoad load in _loads)
        {
            Present(load.Force).AddTo(force, Freedom.Of(load.Node, Freedom.X));
            Present(load.Moment).AddTo(force, Freedom.Of(load.Node, Freedom.AboutX));
        }
    }

    /// <summary>The change of the moments is left out.</summary>
    public override void AddStiffness(Configuration configuration, double scale, BlockMatrix stiffness)
    {
        var (r, s) = Tangents(configuration);
        for (int entry = 0; entry < 3 * _nodes.Length; entry++)
        {
            var (m, axis) = Math.DivRem(entry, 3);
            Vector3D byR = scale * _centre.ByR[m] * Vector3D.Axis(axis), byS = scale * _centre.ByS[m] * Vector3D.Axis(axis);
            foreach (var (node, force, _) in _loads)
            {
                Vector3D change = force.X * byR + force.Y * byS + force.Z * (byR.Cross(s) + r.Cross(byS));
                AddChange(stiffness, node, Freedom.Of(_nodes[m], axis), change);
            }
        }
    }

    private (Vector3D R, Vector3D S) Tangents(Configuration configuration)
    {
        Span<Vector3D> x = stackalloc Vector3D[_nodes.Length];
        for (int n = 0; n < x.Length; n++)
        {
            x[n] = _model.Nodes[_nodes[n]] + configuration.Translation(_nodes[n]);
        }

        return _centre.Tangents(x);
    }
}
