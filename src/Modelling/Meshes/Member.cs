using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>An element that is no shell. <see cref="Mesh.Add"/> puts it into a mesh.</summary>
public abstract class Member
{
    private protected Member(string part, IReadOnlyList<Node> nodes)
    {
        Part = part;
        Nodes = [.. nodes];
    }

    /// <summary>Its place in <see cref="Mesh.Members"/>.</summary>
    public int Index { get; internal set; } = -1;

    /// <summary>The name under which its results are found.</summary>
    public string Part { get; }

    /// <summary>Its nodes, in their order along it.</summary>
    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>The axial stress of a beam or a truss before any load acts.</summary>
    public double InitialStress { get; set; }

    /// <summary>The loads on its nodes of a force on each unit of its volume; for a point mass, of that force.</summary>
    public IReadOnlyList<PointLoad> Weight(Func<Xyz, Xyz> perVolume)
    {
        var alone = new ShellModel { Nodes = [.. Nodes.Select(node => node.Position.Vector)] };
        Lump[] lumps = (ToKernel(new Kernels()) with { Nodes = [.. Enumerable.Range(0, Nodes.Count)] }).Lumps(alone);
        return [.. Nodes.Zip(lumps, (node, lump) =>
            new PointLoad(node, lump.Volume * perVolume(node.Position + Xyz.Of(lump.Arm))) { Arm = Xyz.Of(lump.Arm) })];
    }

    /// <inheritdoc/>
    public override string ToString() => $"the member of '{Part}' at {Nodes[0].Position}";

    internal abstract Fem.Member ToKernel(Kernels kernels);

    private protected int[] Indices() => [.. Nodes.Select(node => node.Index)];
}

/// <summary>A beam that is straight from node to node. It may yield along its fibres, and its section is free to warp.</summary>
/// <param name="part">The name under which its results are found.</param>
/// <param name="nodes">Two or more.</param>
/// <param name="section">Its cross-section.</param>
/// <param name="material">Its material, without cyclic hardening.</param>
/// <param name="direction">
/// Axis 1 of the section is this, made normal to the beam. Axis 2 is the beam's direction crossed with it.
/// </param>
public sealed class Beam(string part, IReadOnlyList<Node> nodes, CrossSection section, ShellMaterial material, Xyz direction)
    : Member(part, nodes)
{
    /// <summary>Its material.</summary>
    public ShellMaterial Material => material;

    /// <summary>The loads on its nodes of a force on each unit of its length, given its axes 1 and 2.</summary>
    public IReadOnlyList<PointLoad> Spread(Func<Xyz, Xyz, Xyz> perLength) =>
    [
        .. from ends in Nodes.Zip(Nodes.Skip(1))
           let chord = ends.Second.Position - ends.First.Position
           let second = chord.Cross(direction).Unit
           from node in new[] { ends.First, ends.Second }
           select new PointLoad(node, chord.Length / 2 * perLength(second.Cross(chord.Unit), second)),
    ];

    internal override Fem.Member ToKernel(Kernels kernels)
    {
        ModellingException.Require(Nodes.Count > 1, "A beam needs two nodes or more.");
        return new Rod(Indices(), Part, kernels.Of(section, material, section.ToKernel), direction.Vector)
        {
            InitialStress = InitialStress,
        };
    }
}

/// <summary>A pin-ended bar that may yield, and keeps its volume.</summary>
/// <param name="part">The name under which its results are found.</param>
/// <param name="from">One end.</param>
/// <param name="to">The other.</param>
/// <param name="area">Of its section.</param>
/// <param name="material">Its material, without cyclic hardening.</param>
public sealed class Truss(string part, Node from, Node to, double area, ShellMaterial material) : Member(part, [from, to])
{
    /// <summary>Its material.</summary>
    public ShellMaterial Material => material;

    internal override Fem.Member ToKernel(Kernels kernels)
    {
        RodFibre[] whole = [new(0, 0, ModellingException.Positive(area, "The area of a truss"))];
        return new Rod(Indices(), Part, kernels.Of(area, material, own => new(whole, own))) { InitialStress = InitialStress };
    }
}

/// <summary>A point of a spring's curve.</summary>
/// <param name="Extension">Its extension or rotation.</param>
/// <param name="Force">Its force or moment.</param>
public sealed record SpringPoint(double Extension, double Force);

/// <summary>An elastic spring. Its curve is level beyond its ends; one of a single point is a line through the origin.</summary>
public sealed class Spring : Member
{
    private readonly IReadOnlyList<SpringPoint> _curve;
    private readonly SpringKind _kind;
    private readonly Xyz[] _directions = [];

    /// <summary>A spring on the distance between two nodes.</summary>
    public Spring(string part, Node from, Node to, IReadOnlyList<SpringPoint> curve)
        : base(part, [from, to]) => _curve = curve;

    /// <summary>A spring on the motion of a node in a fixed direction, less that of a second node if there is one.</summary>
    /// <param name="part">The name under which its results are found.</param>
    /// <param name="ends">One or two nodes, each with its direction.</param>
    /// <param name="curve">Its curve.</param>
    /// <param name="turns">Whether it resists rotations about those directions, up to a right angle.</param>
    public Spring(string part, IReadOnlyList<(Node Node, Xyz Direction)> ends, IReadOnlyList<SpringPoint> curve, bool turns)
        : base(part, [.. ends.Select(end => end.Node)])
    {
        ModellingException.Require(ends.Count is 1 or 2, "A spring needs one or two nodes.");
        _curve = curve;
        _kind = turns ? SpringKind.Turning : SpringKind.Sliding;
        _directions = [.. ends.Select(end => end.Direction.Unit)];
    }

    internal override Fem.Member ToKernel(Kernels kernels)
    {
        ModellingException.Require(
            _curve is [{ Extension: not 0 }] or [_, _, ..]
                && _curve.Zip(_curve.Skip(1)).All(pair => pair.Second.Extension > pair.First.Extension),
            "A spring needs a curve of rising extensions.");
        return new Fem.Spring(
            Indices(), Part, _kind, kernels.Of(_curve), Array.ConvertAll(_directions, direction => direction.Vector));
    }
}

/// <summary>A mass at a node, for natural frequencies.</summary>
/// <param name="part">The name under which it is drawn.</param>
/// <param name="node">The node.</param>
/// <param name="mass">Its mass.</param>
public sealed class PointMass(string part, Node node, double mass) : Member(part, [node])
{
    internal override Fem.Member ToKernel(Kernels kernels) =>
        new Fem.PointMass(Nodes[0].Index, Part, ModellingException.Positive(mass, "A point mass"));
}
