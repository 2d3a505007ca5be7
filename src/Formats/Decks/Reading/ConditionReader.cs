using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Reads the supports, loads and temperatures of the steps in their order. Within a step loads add up, and the last support
/// holds.
/// </summary>
internal sealed class ConditionReader(MeshReader mesh, ConstraintReader constraints)
{
    private static readonly Dictionary<string, int[]> Types = new()
    {
        ["ENCASTRE"] = [0, 1, 2, 3, 4, 5],
        ["PINNED"] = [0, 1, 2],
        ["XSYMM"] = [0, 4, 5],
        ["YSYMM"] = [1, 3, 5],
        ["ZSYMM"] = [2, 3, 4],
        ["XASYMM"] = [1, 2, 3],
        ["YASYMM"] = [0, 2, 4],
        ["ZASYMM"] = [0, 1, 5],
    };

    private readonly SpreadLoadReader _spread = new(mesh);
    private readonly TemperatureReader _temperatures = new(mesh);
    private readonly Dictionary<Card, Amplitude> _amplitudes = [];
    private readonly Dictionary<(int Freedom, bool Follows), IReadOnlyList<Load>> _concentrated = [];

    // What the general steps so far leave standing, and the parts of it that go on in total time.
    private readonly StandingConditions _standing = new(new());
    private Dictionary<Target, List<Timed>> _running = [];

    /// <summary>
    /// The global freedoms that some cards hold. With local axes, those are all three translations or rotations.
    /// </summary>
    public static HashSet<int> Held(IEnumerable<Card> cards, MeshReader mesh, NodeRoles roles) =>
    [
        .. from line in cards.Where(card => card.Name == "BOUNDARY").SelectMany(card => card.Lines)
           from node in mesh.Nodes.FindSome(line[0], line.Place)
           from own in FreedomsOf(line)
           from freedom in roles.Axes.ContainsKey(node) ? Enumerable.Range(own - own % 3, 3) : [own]
           select Freedom.Of(node, freedom),
    ];

    /// <param name="cards">Those of a step, or of the model before the first.</param>
    /// <param name="step">That step; null before the first.</param>
    /// <param name="time">Its time.</param>
    public StepConditions Read(IEnumerable<Card> cards, DeckStep? step, StepTime time)
    {
        StepConditions conditions = new() { Time = time }, ofModes = new();
        HashSet<(string Keyword, bool ForModes)> met = [];
        Card? modeCard = null;
        foreach (Card card in cards.Where(card => card.Name is "BOUNDARY" or "CLOAD" or "DLOAD" or "DSLOAD" or "TEMPERATURE"))
        {
            card.Choice("TYPE", "DISPLACEMENT");
            bool forModes = card.Choice("LOAD CASE", "1", "2") == "2";
            modeCard = forModes ? card : modeCard;
            Read(card, forModes ? ofModes : conditions, step, isFirst: met.Add((card.Name, forModes)));
        }

        if (modeCard is not null
            && !ofModes.Values.Keys.ToHashSet().SetEquals(conditions.Values.Keys.Where(key => key.Kind == Imposed.Support)))
        {
            throw modeCard.Fault("LOAD CASE=2 must hold the same degrees of freedom as LOAD CASE=1.");
        }

        if (step is StaticStep { Riks: false })
        {
            RunOn(conditions);
        }

        HashSet<int> given = [.. conditions.Values.Keys.Select(NodeOf)];
        foreach (InnerNode inner in mesh.Draft.InnerNodes.Where(inner =>
            Array.Exists(inner.Parents, parent => given.Contains(parent.Node))))
        {
            Interpolate(inner, conditions, step is PerturbationStep);
        }

        if (step is not PerturbationStep)
        {
            _standing.Apply(conditions);
        }

        return conditions;
    }

    /// <summary>The node of a support or a temperature; otherwise -1.</summary>
    private static int NodeOf(Target target) =>
        target.Kind switch
        {
            Imposed.Support => target.Index / Freedom.PerNode,
            Imposed.Temperature =>
            target.Index / 2,
            _ => -1
        };

    private static int[] FreedomsOf(DataLine line) =>
        Types.TryGetValue(Card.Normal(line[1]), out int[]? named) && line.AtMost(2, "node, type").Count > 0 ? named
        : line[1] is [>= 'A', ..] ? throw line.Fault(Spelling.NotAmong(line[1], [.. Types.Keys]))
        : line.AtMost(4, "node, first, last, value").Freedoms(1);

    /// <summary>What follows an amplitude in total time goes on doing so, until a step replaces it.</summary>
    private void RunOn(StepConditions conditions)
    {
        foreach (var (target, parts) in _running.Where(each =>
            conditions.Keeps(each.Key) && _standing.Values.ContainsKey(each.Key)).ToList())
        {
            parts.ForEach(part => conditions.Add(target, part.Magnitude, part.Amplitude));
            conditions.Add(target, _standing.Values[target] - parts.Sum(part => part.At(conditions.Time, 0)), Amplitude.Constant);
        }

        _running = conditions.Courses.Select(each => (each.Key, Parts: each.Value.FindAll(part => part.Amplitude.InTotalTime)))
            .Where(each => each.Parts.Count > 0).ToDictionary();
    }

    /// <summary>
    /// A node within an element has the temperature between its neighbours. That of a shell is held if they all are.
    /// </summary>
    private void Interpolate(InnerNode inner, StepConditions conditions, bool isPerturbation)
    {
        IEnumerable<(Imposed Kind, int PerNode, int Own)> quantities =
        [
            (Imposed.Temperature, 2, 0), (Imposed.Temperature, 2, 1),
            .. Enumerable.Range(0, inner.IsOnShell ? Freedom.PerNode : 0).Select(own => (Imposed.Support, Freedom.PerNode, own)),
        ];
        foreach (var (kind, perNode, own) in quantities)
        {
            Target Of(int node) => new(kind, perNode * node + own);
            bool Stands(int node) => conditions.Keeps(Of(node)) && _standing.Values.ContainsKey(Of(node));
            bool IsGiven(int node) => conditions.Values.ContainsKey(Of(node));
            bool follows = Array.Exists(inner.Parents, parent => IsGiven(parent.Node)) && (kind == Imposed.Temperature
                || (Array.TrueForAll(inner.Parents, parent => IsGiven(parent.Node) || Stands(parent.Node))
                    && constraints.Eliminates(Of(inner.Node).Index) is null));
            if (!follows)
            {
                continue;
            }

            bool isTimed = Array.Exists(inner.Parents, parent => conditions.Courses.ContainsKey(Of(parent.Node)));
            conditions.Set(Of(inner.Node), 0, null);
            foreach (var (node, weight) in inner.Parents)
            {
                double before = isPerturbation ? 0 : _standing.Values.GetValueOrDefault(Of(node));
                double after = conditions.Values.GetValueOrDefault(Of(node), Stands(node) ? before : 0);
                List<Timed> parts = conditions.Courses.GetValueOrDefault(Of(node))
                    ?? (isTimed ? [new(Amplitude.Constant, before)] : []);
                parts.ForEach(part => conditions.Add(Of(inner.Node), weight * part.Magnitude, part.Amplitude));
                conditions.Add(Of(inner.Node), weight * (after - parts.Sum(part => part.At(conditions.Time, 1))), null);
            }
        }
    }

    private void Read(Card card, StepConditions conditions, DeckStep? step, bool isFirst)
    {
        Amplitude? amplitude = AmplitudeOf(card, step);
        void Add(DataLine line, IEnumerable<(Target Target, double Share)> targets)
        {
            double magnitude = line.Number(2, "the magnitude");
            targets.ToList().ForEach(each => conditions.Add(each.Target, each.Share * magnitude, amplitude));
        }

        (Imposed[] Kinds, Action<DataLine> Read) keyword = card.Name switch
        {
            "BOUNDARY" => ([Imposed.Support], line => ReadSupport(line, card.Has("FIXED"), conditions, amplitude)),
            "CLOAD" => ([Imposed.Concentrated], line => Add(line, Concentrated(line, card.Switch("FOLLOWER") == true))),
            "DSLOAD" => ([Imposed.OnSurfaces], line => Add(line, [(_spread.OnSurface(card, line), 1)])),
            "TEMPERATURE" =>
                ([Imposed.Temperature], line => _temperatures.Read(line, conditions, amplitude, step is PerturbationStep)),
            _ => ([Imposed.Pressure, Imposed.Weight, Imposed.OnElements],
                line => Add(line, _spread.OnElements(card, line, own => Loaded(mesh.Elements, own)))),
        };
        foreach (Imposed kind in card.Choice("OP", "MOD", "NEW") == "NEW" ? keyword.Kinds : [])
        {
            if (conditions.Cleared.Add(kind) && !isFirst)
            {
                conditions.ClearedLate[kind] = card.Place;
            }
        }

        if (card is { LineCount: 0, Name: not "BOUNDARY" })
        {
            conditions.EmptyLoad = card.Place;
        }

        foreach (DataLine line in card.Lines)
        {
            keyword.Read(line);
        }
    }

    private Amplitude? AmplitudeOf(Card card, DeckStep? step)
    {
        if (card.Text("AMPLITUDE") is not { } name)
        {
            return null;
        }

        Card definition = mesh.Definition("AMPLITUDE", name, card.Place).Card;
        if (step is StaticStep { Riks: false })
        {
            return _amplitudes.TryGetValue(definition, out Amplitude? known)
                ? known
                : _amplitudes[definition] = Amplitude.Read(definition);
        }

        mesh.Draft.Warnings.Add(step is null
            ? throw card.Fault("can have an AMPLITUDE only within a step; move it there.")
            : $"The AMPLITUDE of line {card.Place.Line} does not act, since a {step.Procedure} step has no time. "
                + "The magnitudes count as given.");
        return null;
    }

    private void ReadSupport(DataLine line, bool stays, StepConditions conditions, Amplitude? amplitude)
    {
        int[] freedoms = FreedomsOf(line);
        double value = stays ? double.NaN : line.Number(3, "the value", 0);
        foreach (int node in mesh.Nodes.FindSome(line[0], line.Place))
        {
            // Holding 1 to 6 of a ROT NODE is common, and means all that it has.
            bool turning = freedoms[0] < Freedom.AboutX && constraints.Roles.RotationNodes.ContainsKey(node);
            foreach (int own in turning ? Array.FindAll(freedoms, own => own < Freedom.AboutX) : freedoms)
            {
                int freedom = constraints.FreedomOf(node, own, line.Place);
                if (constraints.Eliminates(freedom) is { } constraint)
                {
                    throw line.Fault($"{Deck.Describe(mesh.Nodes.Labels, freedom)} depends on the {constraint.Keyword} of line "
                        + $"{constraint.Line}; support the reference node, or put another term first.");
                }

                conditions.Set(new(Imposed.Support, freedom), value, stays ? null : amplitude);
            }
        }
    }

    private IEnumerable<(Target, double)> Concentrated(DataLine line, bool follows)
    {
        int own = line.AtMost(3, "node, degree of freedom, magnitude").Freedom(1);
        foreach (int node in Loaded(mesh.Nodes, line))
        {
            int freedom = constraints.GlobalFreedomOf(node, own, line.Place);
            Xyz[]? axes = constraints.Roles.Axes.GetValueOrDefault(node);
            if ((follows || axes is not null) && !_concentrated.ContainsKey((freedom, follows)))
            {
                PointLoad unit = Freedom.UnitLoad(mesh.Draft.Nodes[freedom / Freedom.PerNode], freedom, axes ?? LocalAxes.Global);
                _concentrated[(freedom, follows)] = [unit with { Follows = follows }];
            }

            yield return (new(Imposed.Concentrated, freedom, Pattern: _concentrated.GetValueOrDefault((freedom, follows))), 1);
        }
    }

    /// <summary>The members of the set that a line loads, each once.</summary>
    private int[] Loaded(Numbering numbering, DataLine line)
    {
        if (numbering.Repeated(line[0]) is [_, ..] repeated)
        {
            mesh.Draft.Warnings.Add(
                $"The set {line[0].ToUpperInvariant()} lists {Listing.Of(numbering.Noun, numbering.Labels, repeated)} "
                + "more than once. Each takes the set's load once, as in Abaqus; CalculiX loads it as often as it is listed.");
        }

        return numbering.FindSome(line[0], line.Place);
    }
}
