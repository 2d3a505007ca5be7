using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Reads <c>*TRANSFORM</c>, <c>*RIGID BODY</c> and <c>*EQUATION</c>, and so knows what a node's degrees of freedom stand for.
/// </summary>
internal sealed class ConstraintReader(MeshDraft draft)
{
    private readonly Dictionary<int, Place> _dependent = [];
    private readonly HashSet<int> _shellNodes = [.. draft.Elements.SelectMany(element => element.Nodes)];

    // The first of the three translations, or rotations, of each node that follow those of its local node.
    private readonly HashSet<int> _localised = [];

    public NodeRoles Roles { get; } = new();

    /// <summary>
    /// A deck's degree of freedom, for a support or an equation. Local ones belong to a node that is added for them.
    /// </summary>
    public int FreedomOf(int node, int freedom, Place place) =>
        Roles.Axes.ContainsKey(node) ? Local(node, freedom, place) : GlobalFreedomOf(node, freedom, place);

    /// <summary>The same, with any local axes left aside.</summary>
    public int GlobalFreedomOf(int node, int freedom, Place place) =>
        !Roles.RotationNodes.TryGetValue(node, out int reference) ? Freedom.Of(node, freedom)
        : freedom < Freedom.AboutX ? Freedom.Of(reference, Freedom.AboutX + freedom)
        : throw place.Fault("a ROT NODE has only the degrees of freedom 1 to 3, which are its body's rotations.");

    /// <summary>The constraint that eliminates a freedom, if any.</summary>
    public Place? Eliminates(int freedom) => _dependent.TryGetValue(freedom, out Place place) ? place : null;

    public void Eliminate(int freedom, Place place)
    {
        if (!_dependent.TryAdd(freedom, place))
        {
            throw place.Fault($"{Deck.Describe(draft.NodeLabels, freedom)} already depends on the {_dependent[freedom].Keyword} "
                + $"of line {_dependent[freedom].Line}. A degree of freedom can be eliminated only once.");
        }
    }

    /// <summary>Makes a freedom the sum of others, each times its factor.</summary>
    public void Tie(int follower, Place place, params IEnumerable<(int Freedom, double Factor)> leaders)
    {
        Node NodeOf(int freedom) => draft.Nodes[freedom / Freedom.PerNode];
        Eliminate(follower, place);
        draft.Mesh.Tie(NodeOf(follower), Freedom.DofOf(follower), new(
            leaders.Select(leader => new MotionTerm(NodeOf(leader.Freedom), Freedom.DofOf(leader.Freedom), leader.Factor))));
    }

    public void AddRigidBody(int reference, int[] tied, int[] pinned, Place place)
    {
        foreach (var (node, freedoms) in tied.Select(node => (node, 6)).Concat(pinned.Select(node => (node, 3))))
        {
            for (int freedom = 0; freedom < freedoms; freedom++)
            {
                Eliminate(Freedom.Of(node, freedom), place);
            }
        }

        draft.Mesh.AddRigidBody(new(draft.Nodes[reference]) { Tied = draft.NodesAt(tied), Pinned = draft.NodesAt(pinned) });
    }

    public void ReadTransform(Card card, MeshReader mesh)
    {
        var axes = LocalAxes.OfTransform(card, mesh);
        foreach (int node in mesh.Nodes.FindSome(card.Required("NSET"), card.Place))
        {
            Xyz[] own = axes.At(draft.Positions[node]);
            if (!Roles.Axes.TryAdd(node, own) && !own.SequenceEqual(Roles.Axes[node]))
            {
                throw card.Fault($"node {draft.NodeLabels[node]} has other local axes already; keep one *TRANSFORM for it.");
            }
        }
    }

    public void ReadRigidBody(Card card, MeshReader mesh)
    {
        card.Choice("POSITION", "INPUT");
        int[] Members(string parameter) => card.Text(parameter) is { } name ? mesh.Nodes.FindSome(name, card.Place) : [];
        int reference = card.Text("REF NODE") is { } name ? mesh.Nodes.FindOne(name, card.Place) : AddReference(card);
        int turning = card.Text("ROT NODE") is { } other ? mesh.Nodes.FindOne(other, card.Place) : -1;
        if (turning >= 0 && (turning == reference || _shellNodes.Contains(turning) || Roles.Axes.ContainsKey(turning)
            || !Roles.RotationNodes.TryAdd(turning, reference)))
        {
            throw card.Fault("the ROT NODE must be a node of its own, outside any element, *TRANSFORM or other body.");
        }

        int[] pinned = [.. Members("PIN NSET").Except([reference, turning, .. Members("TIE NSET")])];
        IEnumerable<int> ofElements =
            card.Text("ELSET") is { } set ? mesh.Elements.FindSome(set, card.Place).SelectMany(draft.AllNodesOf) : [];
        int[] tied = [.. Members("TIE NSET").Concat(Members("NSET")).Concat(ofElements).Except([reference, turning, .. pinned])];
        if (tied.Length + pinned.Length == 0)
        {
            throw card.Fault("has no nodes; give NSET, TIE NSET, PIN NSET or ELSET.");
        }

        if (Members("NSET").Except(pinned).Any(_shellNodes.Contains))
        {
            draft.Warnings.Add(
                $"The *RIGID BODY of line {card.Place.Line} also ties the rotations of the shell nodes in its NSET. "
                + "CalculiX 2.20 leaves them hinged; write PIN NSET for that, or TIE NSET to confirm the tie.");
        }

        AddRigidBody(reference, tied, pinned, card.Place);
    }

    public void ReadEquations(Card card, MeshReader mesh)
    {
        for (int next = 0; next < card.LineCount;)
        {
            DataLine head = card.Line(next++).AtMost(1, "the number of terms, on a line of its own");
            int count = head.Whole(0, "the number of terms");
            List<(int[] Nodes, int Freedom, double Factor)> terms = [];
            while (terms.Count < count && next < card.LineCount)
            {
                DataLine line = card.Line(next++);
                for (int i = 0; i < line.Count; i += 3)
                {
                    terms.Add(
                        (mesh.Nodes.FindSome(line[i], line.Place), line.Freedom(i + 1), line.Number(i + 2, "the coefficient")));
                }
            }

            if (terms.Count != count || count < 1
                || terms.Exists(term => term.Nodes.Length != 1 && term.Nodes.Length != terms[0].Nodes.Length))
            {
                throw head.Fault(terms.Count != count || count < 1
                    ? $"announces {count} terms, but {terms.Count} follow."
                    : "each set must have one node, or as many as the first.");
            }

            for (int k = 0; k < terms[0].Nodes.Length; k++)
            {
                AddEquation(
                    terms.ConvertAll(term =>
                        (FreedomOf(term.Nodes[k % term.Nodes.Length], term.Freedom, head.Place), term.Factor)),
                    head.Place);
            }
        }
    }

    private void AddEquation(List<(int Freedom, double Factor)> terms, Place place)
    {
        int follower = terms[0].Freedom;
        double own = terms.Sum(term => term.Freedom == follower ? term.Factor : 0);
        if (own == 0)
        {
            throw place.Fault($"the first term, of node {draft.NodeLabels[follower / Freedom.PerNode]}, is zero or cancels out.");
        }

        Tie(follower, place, terms.Where(term => term.Freedom != follower).Select(term => (term.Freedom, -term.Factor / own)));
    }

    private int Local(int node, int freedom, Place place)
    {
        if (!Roles.LocalNodes.TryGetValue(node, out int local))
        {
            Roles.LocalNodes[node] = local = draft.AddNode(draft.Positions[node], draft.NodeLabels[node]);
        }

        int first = freedom - freedom % 3;
        Xyz[] axes = Roles.Axes[node];
        for (int axis = _localised.Add(Freedom.Of(node, first)) ? 0 : 3; axis < 3; axis++)
        {
            Tie(Freedom.Of(node, first + axis), place, axes.Select((own, k) => (Freedom.Of(local, first + k), own[(Axis)axis])));
        }

        return Freedom.Of(local, freedom);
    }

    private int AddReference(Card card) => draft.AddNode(default, new("REF NODE", draft.Mesh.RigidBodies.Count + 1, card.Place));
}
