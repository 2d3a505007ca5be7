using System.Diagnostics;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Hands the steps of a deck to a simulation, one after the other, and holds what they share.</summary>
internal sealed class DeckRun
{
    private const string Motion = "max_displacement";
    private readonly List<DeckIncrement> _curve = [];
    private readonly IProgress<DeckIncrement>? _progress;
    private readonly Recorder _record;

    // The state that was recorded last.
    private Response _latest;

    private DeckRun(Deck deck, Simulation simulation, IProgress<DeckIncrement>? progress, List<string> warnings)
    {
        Deck = deck;
        Simulation = simulation;
        Warnings = warnings;
        Loads = new LoadHistory(simulation, deck.InitialConditions.On(deck.Mesh));
        Printer = new Printer(deck);
        _progress = progress;
        var ownNodes = new NodeSet(deck.Draft.NodesAt(deck.Draft.Elements.SelectMany(element => element.Nodes)));
        _record = new Recorder { Probes = [Probe.Largest(Motion, ownNodes)], Fields = [.. Field.Usual, .. Field.Bending] };
        _latest = simulation.Now;

        // The structure at rest is state 0, so that the others are numbered by their rows in the curve.
        _record.Add(new State(), simulation.Now);
    }

    public Deck Deck { get; }

    public Simulation Simulation { get; }

    public LoadHistory Loads { get; }

    public Printer Printer { get; }

    public List<string> Warnings { get; }

    public ResultMesh Mesh => _record.Mesh;

    /// <remarks>If given, <c>forewarn</c> is told of each warning that is known before the deck is solved.</remarks>
    public static DeckResult Execute(
        Deck deck, List<DeckStep> steps, Machine machine, IProgress<DeckIncrement>? progress, CancellationToken cancellation,
        Action<string>? forewarn = null)
    {
        long start = Stopwatch.GetTimestamp();
        List<StepResult> results = [];
        try
        {
            // Each step asks for the check itself, to word its warning.
            using var simulation = new Simulation(deck.Mesh, machine) { ChecksRestraint = false };
            List<string> warnings = [.. deck.Warnings, .. ModelCheck.Of(deck, steps)];
            warnings.ForEach(warning => forewarn?.Invoke(warning));
            var run = new DeckRun(deck, simulation, progress, warnings);
            while (results.Count < steps.Count && results is not [.., { Status: RunStatus.Stopped } or { EndsRun: true }])
            {
                results.Add(run.Execute(steps[results.Count], cancellation));
            }

            return new DeckResult(results)
            {
                Curve = run._curve,
                History = run.Printer.Rows,
                Frames = [.. run._record.Frames.Where(frame => frame.Step > 0)],
                Balance = run._curve.Count > 0 ? run._latest.Resultants : null,
                Tables = run.Printer.Tables,
                Warnings = warnings,
                Equations = simulation.Equations,
                Mesh = run.Mesh,
                Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds,
            };
        }
        catch (ModellingException fault)
        {
            throw new FaultWords(deck, steps[results.Count]).Refusal(fault);
        }
    }

    /// <summary>Refuses supports that let the structure move freely, and warns of those that barely stop it.</summary>
    public void CheckRestraint(DeckStep step, Step loading)
    {
        if (Simulation.CheckRestraint(loading) is { } weak)
        {
            Warnings.Add(new FaultWords(Deck, step).WeaklyHeld(weak));
        }
    }

    /// <summary>Records a state of the structure.</summary>
    public DeckIncrement Record(DeckIncrement increment, Response response)
    {
        _latest = response;
        State state = _record.Add(increment.State, response);
        _curve.Add(increment with { State = state, LargestDisplacement = state[Motion] });
        _progress?.Report(_curve[^1]);
        return _curve[^1];
    }

    private StepResult Execute(DeckStep step, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
        {
            return new StepResult(step, RunStatus.Stopped, StepWords.Interrupted);
        }

        if (step is ModalStep)
        {
            return step is BuckleStep buckle
                ? BuckleRun.Execute(this, buckle)
                : PerturbationRun.Execute(this, (FrequencyStep)step);
        }

        bool wasSpent = HasSpentKinematicCurve();
        _record.BeginStep();
        StepResult result = step is StaticStep general
            ? new StaticRun(this, general).Execute(cancellation)
            : PerturbationRun.Execute(this, (LinearStep)step);
        if (!wasSpent && HasSpentKinematicCurve())
        {
            Warnings.Add($"In step {step.Number} the plastic strain, summed over all reversals, passed the last point of a "
                + "kinematic *PLASTIC curve, and the yield surface stopped moving. For linear hardening, as in Abaqus, "
                + "put that point at a larger strain on the same line.");
        }

        IEnumerable<Xyz> reactions = Enumerable.Range(0, Deck.OwnNodes).Select(node => Deck.Roles.Reaction(_latest, node, false));
        return result with
        {
            Reactions =
            [.. reactions.SelectMany(force => new[] { (float)force.X, (float)force.Y, (float)force.Z })]
        };
    }

    private bool HasSpentKinematicCurve() => Deck.Mesh.Elements.Any(element =>
        element.Section.Material is { KinematicShare: > 0, Flow: [_, .., var last] }
        && Simulation.Now[element].PlasticStrain > last.PlasticStrain);
}
