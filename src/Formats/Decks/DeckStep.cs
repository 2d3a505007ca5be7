using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>What one number of a load or a support applies to.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Index">
/// A freedom; for a pressure the element; for a weight three times the element plus the axis; for a temperature twice the node,
/// plus 1 for its gradient.
/// </param>
/// <param name="Source">Tells apart the weights on different sets or in different directions, which act side by side.</param>
/// <param name="Pattern">If given, the number is a multiple of these loads.</param>
internal sealed record Target(Imposed Kind, int Index, int Source = 0, IReadOnlyList<Load>? Pattern = null);

/// <summary>What a step says about loads and supports.</summary>
internal sealed class StepConditions
{
    /// <summary>The kinds of which nothing is carried over from earlier steps.</summary>
    public HashSet<Imposed> Cleared { get; } = [];

    /// <summary>The values at the step's end. NaN keeps a support where the step finds it.</summary>
    public Dictionary<Target, double> Values { get; } = [];

    /// <summary>The parts of those values that follow amplitudes. What is left of such a value is ramped from zero.</summary>
    public Dictionary<Target, List<Timed>> Courses { get; } = [];

    public StepTime Time { get; init; } = new(0, 1);

    /// <summary>The cards with OP=NEW that follow one of their keyword without it.</summary>
    public Dictionary<Imposed, Place> ClearedLate { get; } = [];

    /// <summary>A load card without data lines, if there is one.</summary>
    public Place? EmptyLoad { get; set; }

    /// <summary>Whether the step leaves an earlier load or support as it is.</summary>
    public bool Keeps(Target target) => !Cleared.Contains(target.Kind) && !Values.ContainsKey(target);

    /// <summary>Adds to a value, with an amplitude if one is given.</summary>
    public void Add(Target target, double magnitude, Amplitude? amplitude)
    {
        Timed? timed = amplitude is null ? null : new(amplitude, magnitude);
        Values[target] = Values.GetValueOrDefault(target) + (timed?.At(Time, 1) ?? magnitude);
        if (timed is not null)
        {
            Courses[target] = [.. Courses.GetValueOrDefault(target, []), timed];
        }
    }

    /// <summary>The same, in place of what the step has said of it so far.</summary>
    public void Set(Target target, double magnitude, Amplitude? amplitude)
    {
        Values[target] = 0;
        Courses.Remove(target);
        Add(target, magnitude, amplitude);
    }

    /// <summary>The step's end.</summary>
    public LoadCase On(Mesh mesh)
    {
        LoadCase loads = CaseOf(mesh, Values);
        foreach (Imposed kind in Cleared)
        {
            loads.Remove(kind);
        }

        return loads;
    }

    /// <summary>What follows amplitudes, at a share of the step.</summary>
    public LoadCase TimedOn(Mesh mesh, double share) => CaseOf(mesh, Courses.ToDictionary(
        course => course.Key,
        course => share * Values[course.Key] + course.Value.Sum(part => part.At(Time, share) - share * part.At(Time, 1))));

    /// <summary>One load for each loaded node; or for each moved one, with its translation and rotation.</summary>
    public IEnumerable<PointLoad> ByNode(Mesh mesh, Imposed wanted)
    {
        Dictionary<Node, PointLoad> nodes = [];
        foreach (var ((kind, freedom, _, pattern), value) in Values)
        {
            if (kind == wanted && value != 0 && !double.IsNaN(value))
            {
                Node node = mesh.NodeOf(freedom);
                PointLoad load = nodes.GetValueOrDefault(node) ?? new(node, default);
                PointLoad added =
                    (pattern is [PointLoad unit] ? unit : Freedom.UnitLoad(node, freedom, LocalAxes.Global)).Times(value);
                nodes[node] = load with { Force = load.Force + added.Force, Moment = load.Moment + added.Moment };
            }
        }

        return nodes.Values;
    }

    private static LoadCase CaseOf(Mesh mesh, Dictionary<Target, double> values)
    {
        var loads = new LoadCase(mesh);
        foreach (var (target, value) in values)
        {
            int index = target.Index;
            double Further(int axis) => values[target with { Index = index + axis }];
            _ = target.Kind switch
            {
                _ when target.Pattern is { } pattern => loads.Apply(target.Kind, pattern, value),
                Imposed.Support => loads.Hold(mesh.NodeOf(index), Freedom.DofOf(index), double.IsNaN(value) ? null : value),
                Imposed.Concentrated => loads.Load(mesh.NodeOf(index), Freedom.DofOf(index), value),
                Imposed.Pressure => loads.Press(mesh.Elements[index], value),
                Imposed.Temperature => loads.Heat(mesh.Nodes[index / 2], value, isGradient: index % 2 == 1),
                _ when index % 3 == 0 => loads.Weigh(mesh.Elements[index / 3], new(value, Further(1), Further(2)), target.Source),
                _ => loads,
            };
        }

        return loads;
    }
}

/// <summary>A <c>*NODE PRINT</c> or <c>*EL PRINT</c> request.</summary>
/// <param name="Set">The name of its set.</param>
/// <param name="Members">The nodes or elements of that.</param>
/// <param name="Frequency">Every so many increments.</param>
/// <param name="OfElements">Whether it is for elements.</param>
internal sealed record PrintRequest(string Set, int[] Members, int Frequency, bool OfElements)
{
    /// <summary>The tables that it asks for: U, UR, RF, RM, S or PEEQ.</summary>
    public string[] Tables { get; init; } = [];

    /// <summary>NO, YES or ONLY.</summary>
    public string Totals { get; init; } = "NO";

    /// <summary>Whether local axes are left aside.</summary>
    public bool IsGlobal { get; init; }
}

/// <summary>A step of a deck.</summary>
internal abstract record DeckStep
{
    public int Number { get; init; }

    public Place Place { get; init; }

    public StepConditions Conditions { get; init; } = new();

    public IReadOnlyList<PrintRequest> Prints { get; init; } = [];

    /// <summary>Its name in the summary.</summary>
    public abstract string Procedure { get; }
}

/// <summary>A step whose loads and motions are added to the state before it, and forgotten afterwards.</summary>
internal abstract record PerturbationStep(string Keyword) : DeckStep
{
    /// <summary>Whether the deck says PERTURBATION, which only CalculiX needs for modes.</summary>
    public bool IsPerturbation { get; init; }
}

/// <summary>A <c>*STATIC</c> step with PERTURBATION.</summary>
internal sealed record LinearStep() : PerturbationStep("*STATIC")
{
    public override string Procedure => "perturbation";
}

/// <summary>A step that finds so many modes.</summary>
internal abstract record ModalStep(string Keyword, int Modes) : PerturbationStep(Keyword);

/// <summary>A <c>*BUCKLE</c> step.</summary>
internal sealed record BuckleStep(int Modes) : ModalStep("*BUCKLE", Modes)
{
    public override string Procedure => "buckle";

    /// <summary>Whether its values are those of a static step: totals, of which the change is scaled.</summary>
    public bool GivesTotals { get; init; }
}

/// <summary>A <c>*FREQUENCY</c> step. Of its modes it keeps those between two frequencies.</summary>
internal sealed record FrequencyStep(int Modes, double Least, double Most) : ModalStep("*FREQUENCY", Modes)
{
    public override string Procedure => "frequency";
}

/// <summary>A <c>*STATIC</c> step. Increments are fractions of its period.</summary>
internal sealed record StaticStep(bool Riks, double First, double Largest) : DeckStep
{
    public override string Procedure => Riks ? "riks" : "static";

    public bool FiniteMotion { get; init; }

    /// <summary>Whether it is to pass instabilities on its way to the end.</summary>
    public bool IsStabilised { get; init; }

    /// <summary>The shares of the step between which its amplitudes are linear, up to 1.</summary>
    public double[] Knots { get; init; } = [1];

    /// <summary>Whether only increments of the first size are reported.</summary>
    public bool Direct { get; init; }

    /// <summary>The limit INC, if it is given.</summary>
    public int? MostIncrements { get; init; }

    public double EndFactor { get; init; } = 1;

    /// <summary>Riks: the step ends once this freedom's displacement has crossed this size.</summary>
    public (int Freedom, double Size)? EndDisplacement { get; init; }
}
