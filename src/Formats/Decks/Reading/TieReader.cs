using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Reads <c>*TIE</c>: each node of the first surface follows the nearest place on the second.</summary>
/// <param name="draft">The mesh.</param>
/// <param name="constraints">What has been eliminated.</param>
/// <param name="held">The freedoms that are supported at any time.</param>
internal sealed class TieReader(MeshDraft draft, ConstraintReader constraints, HashSet<int> held)
{
    // Beyond the plates' faces, a node is tied within this share of a facet's size.
    private const double UsualTolerance = 0.05;

    // A smaller weight is rounding.
    private const double NoWeight = 1e-9;

    private readonly Dictionary<Node, Node[]> _leaders = [];
    private Dictionary<Node, double>? _depths;

    public void Read(Card card, MeshReader mesh)
    {
        card.Choice("TYPE", "SURFACE TO SURFACE", "NODE TO SURFACE");
        foreach (DataLine line in card.LineCount > 0 ? card.Lines : throw card.Fault("needs a line with its two surfaces."))
        {
            var secondary = Surface.Named(line.AtMost(2, "secondary surface, main surface")[0], mesh, line.Place);
            var main = Surface.Named(line[1], mesh, line.Place);
            Node[] nodes = [.. secondary.Nodes.Except(main.Nodes)];
            var nearest = Nearest(nodes, main, card);
            HashSet<Node> spared = Surplus(nearest.ToDictionary(each => each.Key, each => each.Value.Leaders));
            foreach (var (node, (_, leaders)) in nearest.Where(each => !spared.Contains(each.Key)))
            {
                Attach(node, leaders, card);
            }

            if (spared.Count > 0)
            {
                draft.Notes.Add(
                    $"The *TIE of line {card.Place.Line} joins {line[0]} only at the nodes nearest to those of {line[1]}, "
                    + "which is coarser. At more of them it would lock the two in bending.");
            }

            draft.AdoptNodes(card);
            int[] loose = [.. nodes.Where(node => !nearest.ContainsKey(node) && node.Index < draft.Positions.Count)
                .Select(node => node.Index)];
            if (nodes.Length > 0 && nearest.Count == 0)
            {
                throw line.Fault(
                    $"no node of {line[0]} is near enough to {line[1]}. Check the surfaces, or give a POSITION TOLERANCE.");
            }

            if (loose.Length > 0)
            {
                draft.Warnings.Add(
                    $"The *TIE of line {card.Place.Line} leaves {Listing.Of("node", draft.NodeLabels, loose)} untied, "
                    + $"too far from {line[1]}. If they are to be tied, give a larger POSITION TOLERANCE.");
            }
        }
    }

    /// <summary>For each node that is near enough, its distance and the nodes that it is to follow.</summary>
    private Dictionary<Node, (double Distance, (Node, double)[] Leaders)> Nearest(Node[] nodes, Surface main, Card card)
    {
        double? given = card.Number("POSITION TOLERANCE");
        _depths ??= Depths();
        double Depth(Node node) => card.Has("NO THICKNESS") ? 0 : _depths.GetValueOrDefault(node);
        double deepest = nodes.Select(Depth).DefaultIfEmpty().Max();

        // The nodes are sorted along the axis on which they lie furthest apart, so that a facet looks at few of them.
        Axis along = Enum.GetValues<Axis>().MaxBy(axis => nodes.DistinctBy(node => node.Position[axis]).Count());
        Node[] sorted = [.. nodes.OrderBy(node => node.Position[along])];
        double[] keys = Array.ConvertAll(sorted, node => node.Position[along]);
        Dictionary<Node, (double Distance, (Node, double)[] Leaders)> found = [];
        void Offer(IReadOnlyList<Node> own, Func<Xyz, (Xyz Place, IEnumerable<(Node, double)> Weights)> project)
        {
            Xyz start = own[0].Position;
            double size = own.Max(node => (node.Position - start).Length);
            double reach = (given ?? UsualTolerance * size) + own.Max(Depth), radius = 2 * size + reach + deepest;
            int first = Array.BinarySearch(keys, Math.BitDecrement(start[along] - radius));
            for (int k = first < 0 ? ~first : first; k < keys.Length && keys[k] <= start[along] + radius; k++)
            {
                Node node = sorted[k];
                if ((node.Position - start).Length <= radius && project(node.Position) is var (place, weights)
                    && (place - node.Position).Length is var distance && distance <= (reach + Depth(node)) * (1 + NoWeight)
                    && !(found.TryGetValue(node, out var best) && best.Distance <= distance))
                {
                    found[node] = (distance, [.. weights.Where(each => Math.Abs(each.Item2) > NoWeight)]);
                }
            }
        }

        foreach (Facet facet in main.Facets)
        {
            Offer(facet.Nodes, point => facet.Element.Nearest(
                point, facet.Side) is var at ? (at.Position, facet.Element.Nodes.Zip(at.Weights)) : default);
        }

        main.LoneNodes.ForEach(each => Offer([each.Node], _ => (each.Node.Position, [(each.Node, 1.0)])));
        return found;
    }

    /// <summary>
    /// Of the shells that lie flat on the other surface, the nodes that are nearest to none of its nodes. Tied to its facets,
    /// they would have to kink where those meet.
    /// </summary>
    private HashSet<Node> Surplus(Dictionary<Node, (Node Node, double Weight)[]> leaders)
    {
        HashSet<Node> flat =
            [.. draft.Mesh.Elements.Where(shell => shell.Nodes.All(leaders.ContainsKey)).SelectMany(shell => shell.Nodes)];
        var needed =
            from node in flat
            from leader in leaders[node]
            group node by leader.Node into near
            select near.MinBy(node => (node.Position - near.Key.Position).Length);
        return [.. flat.Except(needed)];
    }

    /// <summary>How far the steel reaches from each node of a shell.</summary>
    private Dictionary<Node, double> Depths()
    {
        Dictionary<Node, double> depths = [];
        foreach (Element element in draft.Mesh.Elements)
        {
            foreach (var (n, node) in element.Nodes.Index())
            {
                PlateSection section = element.Section;
                double own =
                    (0.5 + Math.Abs(section.Offset) / section.Thickness) * (element.Thicknesses?[n] ?? section.Thickness);
                depths[node] = Math.Max(depths.GetValueOrDefault(node), own);
            }
        }

        return depths;
    }

    private void Attach(Node node, (Node Node, double Weight)[] leaders, Card card)
    {
        // Where three plates meet, earlier ties may have joined the two already, the other way round.
        if (Array.Exists(leaders, leader => Follows(leader.Node, node)))
        {
            return;
        }

        bool IsHeld(Node each, int own) => held.Contains(Freedom.Of(each.Index, own));
        int[] freedoms =
        [
            .. Enumerable.Range(0, card.Has("NO ROTATION") ? Freedom.AboutX : Freedom.PerNode)
                .Where(own => constraints.Eliminates(Freedom.Of(node.Index, own)) is null)
                .Where(own => !IsHeld(node, own) || !Array.TrueForAll(leaders, leader => IsHeld(leader.Node, own))),
        ];
        if (Array.Exists(freedoms, own => IsHeld(node, own)))
        {
            Guide(node, leaders, freedoms);
        }
        else if (freedoms.Length > 0)
        {
            Array.ForEach(freedoms, own => constraints.Eliminate(Freedom.Of(node.Index, own), card.Place));
            draft.Mesh.Attach(node, leaders, freedoms.Aggregate(Dof.None, (dofs, own) => dofs | Freedom.DofOf(own)));
            _leaders[node] = [.. _leaders.GetValueOrDefault(node, []), .. leaders.Select(leader => leader.Node)];
        }
    }

    /// <summary>
    /// A supported node cannot be eliminated. It is coupled to a twin that can, and so supports the other surface too.
    /// </summary>
    private void Guide(Node node, (Node Node, double Weight)[] leaders, int[] freedoms)
    {
        Node twin = draft.Mesh.AddNode(node.Position);
        draft.Mesh.Attach(twin, leaders, Dof.All);
        Xyz[] Axes(bool turning) =>
            [.. freedoms.Where(own => Freedom.IsRotation(own) == turning).Select(own => LocalAxes.Global[own % 3])];
        draft.Mesh.Couple(new GuidedCoupling(twin, node, Axes(false), Axes(true)));
    }

    private bool Follows(Node node, Node leader) =>
        node == leader || Array.Exists(_leaders.GetValueOrDefault(node, []), next => Follows(next, leader));
}
