using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>An element as the deck gives it.</summary>
/// <param name="Kind">Its type.</param>
/// <param name="Nodes">Its nodes.</param>
/// <param name="Pointer">The further node of a beam, towards which the first axis of its section points.</param>
/// <param name="IsCollapsed">Whether it is a triangle that was written with its last node twice.</param>
internal sealed record DeckElement(ElementKind Kind, int[] Nodes, int? Pointer = null, bool IsCollapsed = false);

/// <summary>A node that is added within an element, as a sum of the deck's own nodes times weights.</summary>
internal sealed record InnerNode(int Node, (int Node, double Weight)[] Parents, bool IsOnShell);

/// <summary>
/// A mesh while it is read. Its nodes are added once they have their imperfection, and its elements once they have their
/// sections. Nodes that only the analysis needs follow the deck's own.
/// </summary>
internal sealed class MeshDraft
{
    // Results have a row for each node of the deck.
    public Mesh Mesh { get; } = new() { StoresEveryNode = true };

    /// <summary>Those of the deck's own nodes.</summary>
    public List<Xyz> Positions { get; } = [];

    public List<Node> Nodes { get; } = [];

    public List<Label> NodeLabels { get; } = [];

    /// <summary>The shells, then the others.</summary>
    public List<DeckElement> Elements { get; } = [];

    public List<Label> ElementLabels { get; } = [];

    public List<InnerNode> InnerNodes { get; } = [];

    /// <summary>The mass of a unit volume of each element that has one; of a point mass, its mass.</summary>
    public Dictionary<int, double> Densities { get; } = [];

    /// <summary>Direction 1 of each shell that has an orientation.</summary>
    public Dictionary<int, Xyz> MaterialAxes { get; } = [];

    /// <summary>The first node whose line goes on to give a normal.</summary>
    public Place? GivenNormal { get; set; }

    /// <summary>The sizes along axes 1 and 2 of each beam with a solid section.</summary>
    public Dictionary<int, (double First, double Second)> BeamSizes { get; } = [];

    /// <summary>Known once the cards are read.</summary>
    public Origin Origin { get; set; } = new([], []);

    public List<string> Warnings { get; } = [];

    /// <summary>How the deck is analysed, where that is not quite as it is written.</summary>
    public List<string> Notes { get; } = [];

    public void AddOwnNodes()
    {
        foreach (var (position, label) in Positions.Zip(NodeLabels))
        {
            Nodes.Add(double.IsFinite(
                position.Length) ? Mesh.AddNode(position) : throw label.Place.Fault("a coordinate is too large."));
        }
    }

    public int AddNode(Xyz position, Label label)
    {
        Nodes.Add(Mesh.AddNode(position));
        NodeLabels.Add(label);
        return Nodes.Count - 1;
    }

    public int AddInnerNode(int element, (int Node, double Weight)[] parents)
    {
        Xyz position = parents.Aggregate(default(Xyz), (sum, parent) => sum + parent.Weight * Positions[parent.Node]);
        Label owner = ElementLabels[element];
        int node = AddNode(position, owner with { Instance = ("WITHIN ELEMENT " + owner.Instance).TrimEnd() });
        InnerNodes.Add(new(node, parents, Elements[element].Kind.Family == Family.Shell));
        return node;
    }

    /// <summary>Takes over the nodes that the mesh has added by itself for a card.</summary>
    public void AdoptNodes(Card card)
    {
        foreach (Node node in Mesh.Nodes.Skip(Nodes.Count))
        {
            Nodes.Add(node);
            NodeLabels.Add(new(card.Place.Keyword, card.Place.Line, card.Place));
        }
    }

    public Node[] NodesAt(IEnumerable<int> indices) => [.. indices.Select(index => Nodes[index])];

    /// <summary>An element's nodes in the mesh: the deck's own, and any that are added within it.</summary>
    public IEnumerable<int> AllNodesOf(int element) =>
        (element < Mesh.Elements.Count ? Mesh.Elements[element].Nodes : MemberAt(element).Nodes).Select(node => node.Index);

    public Member MemberAt(int element) => Mesh.Members[element - Mesh.Elements.Count];

    /// <summary>Refuses an element of another sort, for something that needs one of these.</summary>
    public int Require(int element, Place place, string what, params Family[] families) =>
        families.Contains(Elements[element].Kind.Family)
        ? element
        : throw place.Fault(
            $"{what} does not apply to element {ElementLabels[element]}, which is a {Elements[element].Kind.Name}.");
}
