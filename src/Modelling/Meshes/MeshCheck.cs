using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Modelling;

/// <summary>Two elements that do not go together.</summary>
/// <param name="Element">The later one.</param>
/// <param name="Earlier">The other.</param>
public sealed record ElementPair(Element Element, Element Earlier);

/// <summary>A node that touches an element and is not joined to it.</summary>
/// <param name="Node">The node.</param>
/// <param name="Element">The element.</param>
/// <param name="Twin">The element's own node at the same place, if it has one.</param>
public sealed record LooseNode(Node Node, Element Element, Node? Twin);

/// <summary>Looks for slips in a mesh that was made node by node, or by another program. A sound mesh has none.</summary>
public sealed class MeshCheck
{
    private readonly Mesh _mesh;
    private readonly ShellModel _shells;
    private readonly Sides _sides;
    private readonly Fastenings _fastenings;
    private readonly ElementCheck _elements;
    private Vector3D[]? _normals;

    /// <summary>Takes the mesh as it is now.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="supports">All that hold it at any time. A node that is pinned or tied is taken to be as it was meant.</param>
    public MeshCheck(Mesh mesh, IReadOnlyList<Support> supports)
    {
        var model = new Discretisation(mesh);
        _mesh = mesh;
        _shells = model.Shells;
        _sides = new Sides(_shells);
        _elements = new ElementCheck(_shells, _sides);
        Stage held = model.StageWithoutShoe(new Step { Supports = [.. supports.Select(each => each with { Motion = 0 })] });
        _fastenings = new Fastenings(_shells, held.Supports.Select(support => support.Freedom));
    }

    /// <summary>Elements on the nodes of an earlier one, and in its steel. Layers that offsets keep apart are sound.</summary>
    public IReadOnlyList<ElementPair> Repeated() => Pairs(_elements.Repeated());

    /// <summary>Neighbours whose normals are opposed, although they have the same sign of something.</summary>
    /// <param name="alongNormal">What acts along an element's normal: a pressure or an offset.</param>
    public IReadOnlyList<ElementPair> Opposed(Func<Element, double> alongNormal) =>
        Pairs(_elements.Opposed(element => alongNormal(_mesh.Elements[element])));

    /// <summary>Where plates touch, or nearly, but share no nodes. Of twins, only the later one.</summary>
    public IReadOnlyList<LooseNode> LooseNodes() => LooseJoints.Find(_shells, _sides, _fastenings).ConvertAll(joint =>
        new LooseNode(_mesh.Nodes[joint.Node], _mesh.Elements[joint.Element], joint.Twin is { } twin ? _mesh.Nodes[twin] : null));

    /// <summary>Where plates meet in a single point, which is a hinge.</summary>
    public IReadOnlyList<Node> Hinges() => PointJoints.Find(_shells, _sides, _fastenings).ConvertAll(node => _mesh.Nodes[node]);

    /// <summary>In a mesh with shells, the beams and trusses that nothing joins to any of them.</summary>
    public IReadOnlyList<Member> Detached()
    {
        HashSet<int> ofShells = [.. _mesh.Elements.Select(element => _fastenings.Parts.Of(element.Nodes[0].Index))];
        bool IsApart(Member member) => member is Beam or Truss && !ofShells.Contains(_fastenings.Parts.Of(member.Nodes[0].Index));
        return ofShells.Count > 0 ? [.. _mesh.Members.Where(IsApart)] : [];
    }

    /// <summary>Elements that span a whole outstand, whose buckling stress they make up to a third too high.</summary>
    public IReadOnlyList<Element> NarrowOutstands() => Elements(_elements.NarrowOutstands(_fastenings));

    /// <summary>Elements whose initial stress lies outside the yield surface.</summary>
    public IReadOnlyList<Element> Overstressed() => Elements(_elements.Overstressed());

    /// <summary>The normal at a node, about which only a weak spring holds it. Zero at a fold and off the shells.</summary>
    public Xyz DrillingAxis(Node node) => Xyz.Of((_normals ??= Directors.AtNodes(_shells))[_mesh.Own(node).Index]);

    private List<Element> Elements(List<int> indices) => indices.ConvertAll(element => _mesh.Elements[element]);

    private List<ElementPair> Pairs(List<(int Element, int Earlier)> pairs) =>
        pairs.ConvertAll(pair => new ElementPair(_mesh.Elements[pair.Element], _mesh.Elements[pair.Earlier]));
}
