using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Reads <c>*COUPLING</c>, <c>*KINEMATIC COUPLING</c> and <c>*MPC</c>. Nodes are eliminated where they can be; the others get a
/// <see cref="Coupling"/> of stiff springs.
/// </summary>
/// <param name="draft">The mesh.</param>
/// <param name="constraints">What has been eliminated.</param>
/// <param name="held">The freedoms that are supported at any time.</param>
internal sealed class CouplingReader(MeshDraft draft, ConstraintReader constraints, HashSet<int> held)
{
    public static readonly string[] MpcTypes = ["BEAM", "TIE", "PIN", "LINK"];

    private static readonly int[] All = [0, 1, 2, 3, 4, 5], Translations = [0, 1, 2];

    public void ReadCoupling(Card card, MeshReader mesh)
    {
        int reference = mesh.Nodes.FindOne(card.Required("REF NODE"), card.Place);
        LocalAxes? axes = LocalAxes.For(card, mesh);
        if (card.Name == "KINEMATICCOUPLING")
        {
            var listed =
                from line in card.LineCount > 0
                    ? card.Lines
                    : throw card.Fault("needs lines of nodes and their degrees of freedom.")
                from node in mesh.Nodes.FindSome(line[0], line.Place)
                from freedom in line.AtMost(3, "node, first, last")[1] == "" ? All : line.Freedoms(1)
                group freedom by node;
            listed.ToList().ForEach(own => Guide(reference, own.Key, [.. own.Distinct().Order()], axes, card.Place));
            return;
        }

        Card kind = card.Children is [var only] ? only : throw card.Fault("needs one *KINEMATIC or *DISTRIBUTING below it.");
        var surface = Surface.Named(card.Required("SURFACE"), mesh, card.Place);
        int[] freedoms = kind.LineCount == 0
            ? All
            : [.. kind.Lines.SelectMany(line => line.AtMost(2, "first, last").Freedoms(0)).Distinct().Order()];
        if (kind.Name == "DISTRIBUTING")
        {
            Distribute(kind, reference, surface, freedoms, axes);
            return;
        }

        foreach (Node node in surface.Nodes)
        {
            Guide(reference, node.Index, freedoms, axes, card.Place);
        }
    }

    /// <summary>The first node of a line follows the second. Sets go in pairs, unless the second has but one node.</summary>
    public void ReadMpcs(Card card, MeshReader mesh)
    {
        foreach (DataLine line in card.Lines)
        {
            int[] followers = mesh.Nodes.FindSome(line.AtMost(3, "type, node, node")[1], line.Place);
            int[] leaders = mesh.Nodes.FindSome(line[2], line.Place);
            if (leaders.Length != 1 && leaders.Length != followers.Length)
            {
                throw line.Fault("the second set must have one node, or as many as the first.");
            }

            foreach (var (k, node) in followers.Index())
            {
                AddMpc(Card.Normal(line[0]), node, leaders[k % leaders.Length], line.Place);
            }
        }
    }

    private void AddMpc(string type, int node, int leader, Place place)
    {
        if (type == "BEAM" && !draft.Origin.IsCalculix(place, "BEAM keeps only a distance", "BEAM is a rigid arm"))
        {
            Guide(leader, node, All, null, place);
        }
        else if (type is "LINK" or "BEAM")
        {
            draft.Mesh.Couple(draft.Positions[node] != draft.Positions[leader]
                ? new DistanceCoupling(draft.Nodes[node], draft.Nodes[leader])
                : throw place.Fault("a LINK needs two nodes at different places; use PIN."));
        }
        else if (node != leader)
        {
            // Where both are supported, the tie has nothing to do.
            foreach (int own in (type == "TIE" ? All : Translations).Where(own => !(IsHeld(node, own) && IsHeld(leader, own))))
            {
                var (from, to) = IsHeld(node, own) ? (leader, node) : (node, leader);
                constraints.Tie(Freedom.Of(from, own), place, (Freedom.Of(to, own), 1));
            }
        }
    }

    private bool IsHeld(int node, int freedom) => held.Contains(Freedom.Of(node, freedom));

    /// <summary>Makes a node follow a reference as a rigid body does, in some of its freedoms.</summary>
    private void Guide(int reference, int node, int[] freedoms, LocalAxes? axes, Place place)
    {
        if (node == reference)
        {
            return;
        }

        bool IsFree(int own) => !IsHeld(node, own) && constraints.Eliminates(Freedom.Of(node, own)) is null;
        int[] exact = !Translations.All(own => freedoms.Contains(own) && IsFree(own)) ? []
            : freedoms.Length == All.Length && All.All(IsFree) ? All
            : Translations;
        if (exact.Length > 0)
        {
            constraints.AddRigidBody(reference, exact == All ? [node] : [], exact == All ? [] : [node], place);
        }

        if (freedoms.Except(exact).ToLookup(Freedom.IsRotation) is { Count: > 0 } rest)
        {
            Xyz[] own = axes?.At(draft.Nodes[node].Position) ?? LocalAxes.Global;
            Xyz[] Directions(bool turning) => [.. rest[turning].Select(freedom => own[freedom % 3])];
            draft.Mesh.Couple(new GuidedCoupling(draft.Nodes[reference], draft.Nodes[node], Directions(false), Directions(true)));
        }
    }

    /// <summary>Translations are always coupled. Rotations that are left out belong to a node that is added.</summary>
    private void Distribute(Card card, int reference, Surface surface, int[] freedoms, LocalAxes? axes)
    {
        const double Negligible = 1e-9;
        card.Choice("WEIGHTING METHOD", "UNIFORM");
        card.Choice("COUPLING", "CONTINUUM", "STRUCTURAL");
        var weights = surface.Weights.Where(each => each.Node.Index != reference).ToList();
        double least = Negligible * weights.Sum(each => Math.Abs(each.Weight));
        weights.RemoveAll(each => each.Weight <= least);
        if (weights.Count == 0)
        {
            throw card.Fault($"the surface {surface.Name} has no node with an area, other than the reference.");
        }

        int[] rotations = Array.FindAll(freedoms, Freedom.IsRotation);
        int mean = reference;
        if (rotations.Length < 3)
        {
            if (rotations.Length > 0 && axes is not null)
            {
                throw card.Fault("with an ORIENTATION must couple all rotations, or none.");
            }

            mean = draft.AddNode(draft.Positions[reference], draft.NodeLabels[reference]);
            foreach (int own in Translations.Concat(rotations))
            {
                constraints.Tie(Freedom.Of(mean, own), card.Place, (Freedom.Of(reference, own), 1));
            }
        }

        draft.Mesh.Couple(new MeanCoupling(draft.Nodes[mean], weights));
    }
}
