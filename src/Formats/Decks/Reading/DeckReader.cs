using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Reads a deck kind by kind, so that a name may be used above the line that defines it.</summary>
/// <param name="path">Its file.</param>
/// <param name="settings">Values for its parameters, and for those of the same name in a job that gives its imperfection.</param>
/// <param name="depth">How many decks wait for it to give their imperfection.</param>
internal sealed class DeckReader(string path, IReadOnlyDictionary<string, object> settings, int depth = 0)
{
    private const int MostJobs = 4;

    private readonly MeshDraft _draft = new();
    private uint _checksum;

    public Deck Read()
    {
        List<Card> cards = CardReader.Read(path);
        var parameters = new Parameters(cards, settings);
        if (depth == 0 && settings.Keys.FirstOrDefault(name => !parameters.Values.ContainsKey(name)) is { } unknown)
        {
            throw new ModelException(
                [new(Parameters.Prefix + unknown, "unknown parameter: " + parameters.NotAmong(unknown)) { File = path }]);
        }

        parameters.Apply(cards);
        _checksum = cards.Aggregate(0u, (sum, card) => Crc.Of(BitConverter.GetBytes(card.Checksum), sum));
        _draft.Warnings.AddRange(parameters.Warnings);
        _draft.Origin = new(cards, _draft.Warnings);
        var outline = new Outline(cards);
        MeshReader root = ReadMesh(outline);
        List<Card> stepCards = [.. root.Named("STEP")];
        List<Card> inSteps = [.. stepCards.SelectMany(step => step.Children)];
        bool isHeated = inSteps.Exists(card => card is { Name: "TEMPERATURE", LineCount: > 0 });
        var materials = new MaterialReader(root, isHeated);
        SectionReader.Read(root, materials);
        if (isHeated && !materials.Expands && !root.Everywhere("BEAMGENERALSECTION").Any())
        {
            _draft.Warnings.Add("The deck's *TEMPERATURE does nothing, since no material has an *EXPANSION.");
        }

        ConstraintReader constraints = ReadConstraints(root, [.. outline.Cards, .. inSteps]);
        foreach (Card card in root.Named("INITIALCONDITIONS").Where(card => !TemperatureReader.IsInitial(card)))
        {
            InitialStressReader.Read(card, _draft, root.Elements);
        }

        var conditions = new ConditionReader(root, constraints);
        var reader = new StepReader(root, constraints, conditions, outline.Skipped);
        StepConditions initial = conditions.Read(outline.Cards, null, new(0, 1));
        var carryover = new Carryover(initial, _draft.NodeLabels, _draft.ElementLabels, _draft.Warnings);
        List<DeckStep> steps = [.. stepCards.Select(reader.Read).Select(carryover.Next)];
        _draft.Mesh.TurnedNodes = TurnedNodes(initial, steps, constraints.Roles);
        Card? directive = root.Named("FEMPLATE").FirstOrDefault();
        return new Deck(path, _draft, steps)
        {
            Checksum = _checksum,
            Roles = constraints.Roles,
            InitialConditions = initial,
            Parameters = parameters.Values,
            Skipped = [.. outline.Skipped.Distinct()],
            Unused = [.. outline.Unused],
            SwitchBranches = directive?.Has("SWITCH BRANCHES") == true,
            KilonewtonsPerReaction = directive?.Number("KN"),
        };
    }

    private MeshReader ReadMesh(Outline outline)
    {
        DeckSize.Check(outline.Cards, path);
        var root =
            new MeshReader(_draft, new("node", "", _draft.NodeLabels), new("element", "", _draft.ElementLabels), outline.Cards);
        root.Read();
        if (_draft.Elements.Count == 0 || !root.Named("STEP").Any())
        {
            string lack = _draft.Elements.Count > 0 ? "has no *STEP, so there is nothing to analyse."
                : root.Named("PART").Any() ? "has no elements: each *PART needs an *INSTANCE."
                : "has no elements.";
            throw new ModelException([new ModelProblem("", lack) { File = path }]);
        }

        root.Named("IMPERFECTION").ToList().ForEach(new ImperfectionReader(root, ReadJob).Read);
        _draft.AddOwnNodes();
        return root;
    }

    /// <summary>The job's name may have the ending of its deck or of its results.</summary>
    private Deck ReadJob(Card card, string job)
    {
        string name = Path.GetExtension(job).ToLowerInvariant() is ".inp" or ".fil" or ".odb" or ".frd"
            ? job[..job.LastIndexOf('.')]
            : job;
        string file = CardReader.Locate(
            card, name + ".inp", Path.GetDirectoryName(path),
                " The job is analysed from its deck; put that there, or give a table of nodes.");
        Deck other = depth < MostJobs && Path.GetFullPath(file) != Path.GetFullPath(path)
            ? new DeckReader(file, settings, depth + 1).Read()
            : throw card.Fault($"{job} takes its imperfection from itself. Name the deck that has the *BUCKLE step.");
        _checksum = Crc.Of(BitConverter.GetBytes(other.Checksum), _checksum);
        return other;
    }

    /// <summary>Those that must eliminate their nodes come before those that can give way.</summary>
    private ConstraintReader ReadConstraints(MeshReader root, List<Card> withSupports)
    {
        void Each(Action<Card, MeshReader> read, params string[] keywords) =>
            root.Everywhere(keywords).ToList().ForEach(each => read(each.Card, each.Mesh));
        var constraints = new ConstraintReader(_draft);
        Each(constraints.ReadTransform, "TRANSFORM");
        Each(constraints.ReadRigidBody, "RIGIDBODY");
        Each(constraints.ReadEquations, "EQUATION");
        if (root.Everywhere("MPC", "COUPLING", "KINEMATICCOUPLING", "TIE").Any())
        {
            HashSet<int> held = ConditionReader.Held(withSupports, root, constraints.Roles);
            var couplings = new CouplingReader(_draft, constraints, held);
            Each(couplings.ReadMpcs, "MPC");
            Each(couplings.ReadCoupling, "COUPLING", "KINEMATICCOUPLING");
            Each(new TieReader(_draft, constraints, held).Read, "TIE");
        }

        return constraints;
    }

    /// <summary>The nodes that get a moment, a rotation or a force that follows them, under NLGEOM.</summary>
    private List<Node> TurnedNodes(StepConditions initial, List<DeckStep> steps, NodeRoles roles)
    {
        Mesh mesh = _draft.Mesh;
        List<StepConditions> finite =
            [.. steps.Where(step => step is StaticStep { FiniteMotion: true }).Select(step => step.Conditions)];
        HashSet<Node> turned =
        [
            .. finite.Concat(finite.Count > 0 ? [initial] : [])
                .SelectMany(each => each.ByNode(mesh, Imposed.Concentrated).Concat(each.ByNode(mesh, Imposed.Support)))
                .Where(action => action.Moment.Length > 0).Select(action => action.Node),
            .. steps.SelectMany(step => step.Conditions.Values.Keys).SelectMany(target => target.Pattern ?? [])
                .OfType<PointLoad>().Where(load => load.Follows).Select(load => load.Node),
            .. finite.SelectMany(each => each.Values.Keys).SelectMany(target => target.Pattern ?? [])
                .SelectMany(load => load is FollowerLoad follower ? follower.Loads : load is PointLoad point ? [point] : [])
                .Where(load => load.Moment != default).Select(load => load.Node),
        ];
        return [.. turned, .. roles.LocalNodes.Where(each => turned.Contains(_draft.Nodes[each.Value]))
            .Select(each => _draft.Nodes[each.Key])];
    }
}
