using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Warns, before a deck is solved, of steps whose loads or motions cannot do what they seem to.</summary>
internal static class StepCheck
{
    // A moment or a rotation is about the normal if its direction has more than this share of it.
    private const double AboutNormal = 0.2;

    public static IEnumerable<string> Of(Deck deck, List<DeckStep> steps, MeshCheck mesh) =>
        [.. Idle(deck, steps), .. Drilling(deck, steps, mesh)];

    private static IEnumerable<string> Idle(Deck deck, List<DeckStep> steps)
    {
        var standing = new StandingConditions(deck.InitialConditions);
        bool stressed = deck.Mesh.Elements.Any(element => element.InitialStress != default)
            || deck.Mesh.Members.Any(member => member.InitialStress != 0);
        bool acted = false;
        foreach (DeckStep step in steps.Where(step => step is StaticStep))
        {
            standing.Apply(step.Conditions);
            Target[] acting =
                [.. standing.Values.Where(pair => pair.Value != 0 && !double.IsNaN(pair.Value)).Select(pair => pair.Key)];
            bool IsOnSupport(Target target) =>
                target.Kind == Imposed.Concentrated && standing.Values.ContainsKey(target with { Kind = Imposed.Support });
            bool acts = step.Conditions.Courses.Count > 0 || !Array.TrueForAll(acting, IsOnSupport);
            if (!acts && !acted && !stressed)
            {
                yield return acting.Length == 0
                    ? $"Nothing acts in step {step.Number}: it has no load and moves no support, so its result says nothing of "
                        + "the structure. Check its *CLOAD, *DLOAD and *BOUNDARY."
                    : $"Nothing acts on the structure in step {step.Number}: its loads go straight into the supports of "
                        + $"{Listing.Of("node", deck.Nodes, acting.Select(target => target.Index / Freedom.PerNode))}.";
            }
            else if (step.Conditions is { EmptyLoad: { } card, Values.Count: 0, Cleared.Count: 0 })
            {
                yield return $"Step {step.Number} adds no load: its {card.Keyword} of line {card.Line} has no data lines.";
            }

            acted |= acts;
        }
    }

    private static IEnumerable<string> Drilling(Deck deck, List<DeckStep> steps, MeshCheck mesh)
    {
        List<StepConditions> all = [deck.InitialConditions, .. steps.Select(step => step.Conditions)];
        HashSet<Node> references =
        [
            .. deck.Mesh.RigidBodies.Select(body => body.Reference),
            .. deck.Mesh.Members.OfType<Beam>().SelectMany(beam => beam.Nodes),
        ];
        bool Drills(PointLoad load) => load.Moment != default && !references.Contains(load.Node)
            && Math.Abs(mesh.DrillingAxis(load.Node).Dot(load.Moment.Unit)) > AboutNormal;
        List<PointLoad> Drilled(Imposed kind) =>
            [.. all.SelectMany(conditions => conditions.ByNode(deck.Mesh, kind)).Where(Drills)];
        string Nodes(List<PointLoad> loads) => Listing.Of("node", deck.Nodes, loads.Select(load => load.Node.Index));
        if (Drilled(Imposed.Concentrated) is [_, ..] moments)
        {
            yield return $"The moment at {Nodes(moments)} acts about the shell's normal, where only a weak spring resists it. "
                + "Apply it as a couple of forces, or through a *RIGID BODY.";
        }

        // Where the nodes are moved in the shell's plane as well, the rotation only goes along with them.
        bool Slides(PointLoad motion) => motion.Force.Cross(mesh.DrillingAxis(motion.Node)) != default;
        List<PointLoad> rotations = Drilled(Imposed.Support);
        if (rotations.Count > 0 && !rotations.Exists(Slides))
        {
            yield return $"The rotation prescribed at {Nodes(rotations)} is about the shell's normal, where only a weak spring "
                + "passes it on. Prescribe the nodes' translations, or turn a *RIGID BODY.";
        }
    }
}
