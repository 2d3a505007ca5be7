using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>A face or a side of a shell.</summary>
/// <param name="Element">The shell.</param>
/// <param name="Sense">1 for its upper face, -1 for its lower one, and 0 for both or for a side.</param>
/// <param name="Side">For a side, the corner at which it starts.</param>
internal sealed record Facet(Element Element, int Sense, int? Side = null)
{
    public IReadOnlyList<Node> Nodes => Side is { } side ? Element.Side(side) : Element.Nodes;

    /// <summary>The area, or the length, that belongs to each node.</summary>
    public IEnumerable<(Node Node, double Weight)> Shares()
    {
        var unit = Xyz.Along(Axis.X);
        return (Side is { } side ? Element.SpreadOnSide(side, (_, _) => (unit, default)) : Element.Spread(_ => unit))
            .Select(load => (load.Node, load.Force.X));
    }
}

/// <summary>A <c>*SURFACE</c>: facets of shells, or nodes alone.</summary>
internal sealed record Surface(string Name, List<Facet> Facets, List<(Node Node, double Weight)> LoneNodes)
{
    /// <summary>Its nodes, each with its share of it.</summary>
    public IEnumerable<(Node Node, double Weight)> Weights => Facets.SelectMany(facet => facet.Shares()).Concat(LoneNodes)
        .GroupBy(each => each.Node, each => each.Weight, (node, weights) => (node, weights.Sum()));

    public IEnumerable<Node> Nodes =>
        Facets.SelectMany(facet => facet.Nodes).Concat(LoneNodes.Select(each => each.Node)).Distinct();

    public static Surface Named(string name, MeshReader asking, Place place)
    {
        var (card, mesh) = asking.Definition("SURFACE", name, place);
        MeshDraft draft = mesh.Draft;
        bool ofNodes = card.Choice("TYPE", "ELEMENT", "NODE") == "NODE";
        List<Facet> facets = [];
        List<(Node Node, double Weight)> nodes = [];
        foreach (DataLine line in card.Lines)
        {
            line.AtMost(2, ofNodes ? "node, area" : "element, face");
            if (ofNodes)
            {
                nodes.AddRange(
                    mesh.Nodes.Find(line[0], line.Place).Select(node => (draft.Nodes[node], line.Number(1, "the area", 1))));
                continue;
            }

            // A beam stands for its nodes.
            var areBeams = mesh.Elements.Find(line[0], line.Place)
                .ToLookup(e => line[1] == "" && draft.Elements[e].Kind.Family == Family.Beam);
            nodes.AddRange(areBeams[true].SelectMany(draft.AllNodesOf).Select(node => (draft.Nodes[node], 1.0)));
            facets.AddRange(areBeams[false].Select(element => FacetOf(line, draft, element)));
        }

        var surface = new Surface(name, [.. facets.Distinct()], [.. nodes.DistinctBy(each => each.Node)]);
        return surface.Nodes.Any() ? surface : throw place.Fault($"the surface {name} is empty.");
    }

    /// <summary>A shell's side by the deck's number of it, from 1.</summary>
    public static Facet SideOf(MeshDraft draft, int element, int number, Place place)
    {
        Element shell = draft.Mesh.Elements[draft.Require(element, place, "a side", Family.Shell)];
        int side = !draft.Elements[element].IsCollapsed || number < 3 ? number - 1 : number == 4 ? 2 : -1;
        return side >= 0 && side < shell.Corners
            ? new(shell, 0, side)
            : throw place.Fault($"element {draft.ElementLabels[element]} has no side {number}.");
    }

    /// <summary>CalculiX numbers a shell's lower and upper face 1 and 2, and its sides from 3.</summary>
    private static Facet FacetOf(DataLine line, MeshDraft draft, int element)
    {
        Facet Face(int sense) => new(draft.Mesh.Elements[draft.Require(element, line.Place, "a face", Family.Shell)], sense);
        return Card.Normal(line[1]) switch
        {
            "" => Face(0),
            "SPOS" or "S2" => Face(1),
            "SNEG" or "S1" => Face(-1),
            ['E', >= '1' and <= '4' and var digit] => SideOf(draft, element, digit - '0', line.Place),
            ['S', >= '3' and <= '6' and var digit] => SideOf(draft, element, digit - '2', line.Place),
            _ => throw line.Fault($"the face {line[1]} is not supported; use SPOS, SNEG or E1 to E4."),
        };
    }
}
