using FemPlate.Analytical;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>An Abaqus or CalculiX input deck of shells and beams, read and checked. Its units are its own.</summary>
public sealed class Deck
{
    internal Deck(string path, MeshDraft draft, List<DeckStep> steps)
    {
        Path = path;
        Draft = draft;
        Steps = steps;
    }

    internal string Path { get; }

    internal string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    internal MeshDraft Draft { get; }

    internal Mesh Mesh => Draft.Mesh;

    internal List<DeckStep> Steps { get; }

    /// <summary>Of all its cards, included ones too. Comments do not count.</summary>
    internal uint Checksum { get; init; }

    internal List<Label> Nodes => Draft.NodeLabels;

    /// <summary>So many of its first nodes are the deck's own.</summary>
    internal int OwnNodes => Draft.Positions.Count;

    internal List<Label> Elements => Draft.ElementLabels;

    internal NodeRoles Roles { get; init; } = new();

    /// <summary>The values of its parameters.</summary>
    internal OrderedDictionary<string, object> Parameters { get; init; } = [];

    /// <summary>The supports that stand before the first step.</summary>
    internal StepConditions InitialConditions { get; init; } = new();

    internal IEnumerable<string> Warnings => Draft.Warnings.Distinct();

    /// <inheritdoc cref="MeshDraft.Notes"/>
    internal IEnumerable<string> Notes => Draft.Notes.Distinct();

    /// <summary>Output requests that are not served.</summary>
    internal List<string> Skipped { get; init; } = [];

    /// <summary>Keywords whose data nothing in the deck uses.</summary>
    internal List<string> Unused { get; init; } = [];

    internal bool SwitchBranches { get; init; }

    /// <summary>In an exported deck, the structure's load for a unit reaction.</summary>
    internal double? KilonewtonsPerReaction { get; init; }

    /// <summary>Reads a deck and the files that it includes.</summary>
    /// <exception cref="ModelException">It cannot be read, has a fault, or uses something that is not supported.</exception>
    public static Deck Load(string path) => Load(path, new Dictionary<string, object>());

    /// <summary>The same, with other numbers or texts for some of its <c>*PARAMETER</c> values.</summary>
    /// <exception cref="ModelException">As before, or it has no parameter of such a name.</exception>
    public static Deck Load(string path, IReadOnlyDictionary<string, object> parameters)
    {
        try
        {
            return new DeckReader(path, parameters).Read();
        }
        catch (ModellingException fault)
        {
            throw new ModelException([new ModelProblem("", fault.Message) { File = path }]);
        }
    }

    /// <summary>Runs the steps in their order, until one stops short.</summary>
    /// <param name="threads">By default one a processor. Results do not depend on it.</param>
    /// <param name="progress">Told of each state of equilibrium, on the analysing thread.</param>
    /// <param name="cancellation">Ends the run as <see cref="RunStatus.Stopped"/>, with what it has reached.</param>
    /// <exception cref="ModelException">The model is not restrained, or an element is degenerate.</exception>
    public DeckResult Run(
        int? threads = null, IProgress<DeckIncrement>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));
        return DeckRun.Execute(this, Steps, new Machine { Threads = threads }, progress, cancellation);
    }

    internal static bool IsDeck(string path) => path.EndsWith(".inp", StringComparison.OrdinalIgnoreCase);

    internal static string Describe(List<Label> nodes, int freedom) =>
        $"node {nodes[freedom / Freedom.PerNode]}, degree of freedom {freedom % Freedom.PerNode + 1} "
        + $"({Freedom.Name(freedom)})";

    /// <summary>The steps up to the last <c>*BUCKLE</c>. Without one, the last step's change of load takes its place.</summary>
    internal List<DeckStep> BucklingSteps(int? modes)
    {
        int last = Steps.FindLastIndex(step => step is BuckleStep);
        DeckStep final = Steps[last < 0 ? ^1 : last];
        var buckle = final as BuckleStep ?? new BuckleStep(1)
        {
            Number = final.Number,
            Place = final.Place,
            Conditions = final.Conditions,
            Prints = final.Prints,
            GivesTotals = true,
        };
        return [.. Steps.Take(final.Number - 1), buckle with { Modes = modes ?? buckle.Modes }];
    }
}
