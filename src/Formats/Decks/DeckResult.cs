using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>A state of equilibrium of a static step.</summary>
/// <param name="Step">The step, from 1.</param>
/// <param name="Increment">The increment within the step, from 1.</param>
/// <param name="LoadFactor">The step time over the period, or the load proportionality factor of a Riks step.</param>
public sealed record DeckIncrement(int Step, int Increment, double LoadFactor)
{
    /// <summary>If the step moves supports: their reactions, each weighted by its motion over the largest motion.</summary>
    public double? Reaction { get; internal init; }

    /// <summary>The largest translation of any node of an element.</summary>
    public double LargestDisplacement { get; internal init; }

    /// <summary>The recorder's account of the state.</summary>
    internal State State { get; init; } = null!;

    /// <summary>What is highest at a peak.</summary>
    internal double Load => Reaction ?? LoadFactor;
}

/// <summary>A node's displacements and reactions, as <c>*NODE PRINT</c> asks for them.</summary>
/// <param name="Step">The step, from 1.</param>
/// <param name="Increment">The increment or the buckling mode, from 1.</param>
/// <param name="LoadFactor">The increment's load factor, or the mode's.</param>
/// <param name="Set">The name of the set, in capitals.</param>
/// <param name="Node">The node's number, after its instance's name and a point if it has one.</param>
/// <param name="U1">Displacement along x.</param>
/// <param name="U2">Displacement along y.</param>
/// <param name="U3">Displacement along z.</param>
/// <param name="Rf1">Reaction along x; zero without a support.</param>
/// <param name="Rf2">Reaction along y.</param>
/// <param name="Rf3">Reaction along z.</param>
public sealed record NodeHistory(
    int Step, int Increment, double LoadFactor, string Set, string Node,
    double U1, double U2, double U3, double Rf1, double Rf2, double Rf3);

/// <summary>How one step ended.</summary>
internal sealed record StepResult(DeckStep Step, RunStatus Status, string Reason)
{
    public int Iterations { get; init; }

    public IReadOnlyList<DeckIncrement> Curve { get; init; } = [];

    /// <summary>The state of the highest load; null if the step stopped short before the load fell.</summary>
    public DeckIncrement? Peak { get; init; }

    /// <inheritdoc cref="Verdict.FirstLimit"/>
    public DeckIncrement? FirstLimit { get; init; }

    /// <inheritdoc cref="Verdict.FellBeyondRange"/>
    public bool FellBeyondRange { get; init; }

    /// <summary>Whether the step ended clearly below its peak.</summary>
    public bool Fell { get; init; }

    public IReadOnlyList<double> BucklingFactors { get; init; } = [];

    /// <summary>Three translations a node for each mode.</summary>
    public IReadOnlyList<float[]> Modes { get; init; } = [];

    /// <summary>In cycles for each unit of time.</summary>
    public IReadOnlyList<double> Frequencies { get; init; } = [];

    /// <summary>Whether the structure collapsed before the step's end, so that no other can follow.</summary>
    public bool EndsRun { get; init; }

    /// <summary>The forces of the supports in its last state, three for each of the deck's own nodes.</summary>
    public float[]? Reactions { get; init; }

    public string Procedure => Step.Procedure;
}

/// <summary>The outcome of a deck's steps, in the deck's own units.</summary>
public sealed record DeckResult
{
    internal DeckResult(IReadOnlyList<StepResult> steps) => Steps = steps;

    /// <summary>How the analysis ended.</summary>
    public RunStatus Status =>
        Steps[^1].Status == RunStatus.Stopped ? RunStatus.Stopped : Governing?.Status ?? RunStatus.Completed;

    /// <summary>Why its last step ended, as a sentence.</summary>
    public string Reason => $"Step {Steps[^1].Step.Number}: {Steps[^1].Reason}";

    /// <summary>
    /// The state of the highest load of the first step whose load fell, or else of the last static step. Null if there is
    /// none, or if that step stopped short before its load fell.
    /// </summary>
    public DeckIncrement? Peak => Governing?.Peak;

    /// <summary>The first state from which the load fell, even if it rose higher afterwards. Null if it never fell.</summary>
    public DeckIncrement? FirstLimit => Steps.Select(step => step.FirstLimit).FirstOrDefault(limit => limit is not null);

    /// <summary>The lowest positive factors of the last buckling step, ascending.</summary>
    public IReadOnlyList<double> BucklingFactors => Buckling?.BucklingFactors ?? [];

    /// <summary>The lowest natural frequencies of the last frequency step, in cycles for each unit of time.</summary>
    public IReadOnlyList<double> Frequencies => Vibration?.Frequencies ?? [];

    /// <summary>The states of all static steps.</summary>
    public IReadOnlyList<DeckIncrement> Curve { get; internal init; } = [];

    /// <summary>The answers to <c>*NODE PRINT</c>.</summary>
    public IReadOnlyList<NodeHistory> History { get; internal init; } = [];

    /// <summary>What the user should know before trusting the result.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal IReadOnlyList<StepResult> Steps { get; }

    internal StepResult? Governing =>
        Steps.FirstOrDefault(step => step.Fell) ?? Steps.LastOrDefault(step => step.Step is StaticStep or LinearStep);

    internal StepResult? Buckling => Steps.LastOrDefault(step => step.Step is BuckleStep);

    internal StepResult? Vibration => Steps.LastOrDefault(step => step.Step is FrequencyStep);

    /// <summary>The tables that the deck asks for.</summary>
    internal string Tables { get; init; } = "";

    internal int Iterations => Steps.Sum(step => step.Iterations);

    internal int Equations { get; init; }

    internal double Seconds { get; init; }

    internal ResultMesh Mesh { get; init; } = ResultMesh.Empty;

    /// <summary>Fields, numbered by their place in <see cref="Curve"/> from 1.</summary>
    internal IReadOnlyList<Frame> Frames { get; init; } = [];

    /// <summary>Loads against reactions in the last state.</summary>
    internal Resultants? Balance { get; init; }
}
