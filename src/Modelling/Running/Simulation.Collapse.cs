using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>A path from the unloaded structure to its end, and what that end means.</summary>
public sealed record Collapse
{
    internal Collapse(Verdict verdict, Recorder record, int iterations)
    {
        Verdict = verdict;
        Record = record;
        Iterations = iterations;
        Backbone = record.States;
    }

    /// <summary>What the end means.</summary>
    public Verdict Verdict { get; }

    /// <summary>The states and their fields. The first is the one under the constant loads alone.</summary>
    public Recorder Record { get; }

    /// <summary>Those of the states that are judged: all but the loops of unloading and reloading.</summary>
    public IReadOnlyList<State> Backbone { get; internal init; }

    /// <summary>Equilibrium iterations in all.</summary>
    public int Iterations { get; }

    /// <summary>Whether the whole structure leaves the symmetric path of a half model before its peak.</summary>
    public bool MirrorHidesMode { get; internal init; }
}

public sealed partial class Simulation
{
    // The part of the constant loads that their first step applies.
    private const double FirstPreload = 0.3;

    /// <summary>
    /// Lets initial stresses settle, applies a step's constant loads, and raises its other loads until it fails.
    /// </summary>
    /// <param name="step">The supports and loads.</param>
    /// <param name="stepping">The steps, and the end of the path.</param>
    /// <param name="record">What keeps the states, with its probes. It must be new.</param>
    /// <param name="cancellation">Ends the path with what it has reached.</param>
    public Collapse Collapse(
        Step step, Stepping? stepping = null, Recorder? record = null, CancellationToken cancellation = default) =>
        Guarded(() =>
        {
            RequireRest("taken to collapse");
            stepping ??= new Stepping();
            stepping = stepping with { FirstStep = stepping.FirstStep ?? FirstStepOf(step, stepping) };
            record ??= new Recorder();
            ModellingException.Require(record.States.Count == 0, "A path to collapse needs a new Recorder.");

            List<State> preloaded = [];
            Leg preload = Preload(Restrained(step).Preload(), stepping, preloaded, cancellation);
            State start = preloaded.Count > 0 ? preloaded[^1] : new State();
            record.Add(start with { Load = 0, Factor = 0, Displacement = 0, Iterations = preload.Iterations }, Now);
            return preload.Ending != Ending.EndFactor
                    ? new Collapse(Verdict.OfConstantLoads(preloaded, preload), record, preload.Iterations)
                : stepping.History.Count > 0 ? new Cycling(this, step, stepping, record).Run(preload.Iterations, cancellation)
                : RaiseLoads(step, stepping, record, preload.Iterations, cancellation);
        });

    private Leg Preload(Stage stage, Stepping stepping, List<State> states, CancellationToken cancellation)
    {
        bool relax = stepping.Control == Control.Relaxation;
        System.Restrain(stage);
        Array.Clear(System.Residual);
        _now.Show(stage, null);
        var settled = new Leg(Ending.EndFactor, 0, []);
        if (Model.Shells.HasInitialStress)
        {
            PathOutcome outcome = InitialStresses.Settle(System, stage, relax, cancellation);
            settled = Leg.Of(outcome);
            states.AddRange(outcome.Points.Count > 0 ? [Reach(stage, outcome.Points[^1] with { Factor = 0 })] : []);
        }

        if (stage.Scaled.Length == 0 || settled.Ending != Ending.EndFactor)
        {
            return settled;
        }

        var settings = new PathSettings(StepControl.ArcLength, FirstPreload)
        {
            Relax = relax,
            EndFactor = 1,
            LoadDrop = stepping.LoadDrop,
            StrainLimit = stepping.StrainLimit,
            MaxSteps = stepping.MaxSteps,
        };
        Leg loaded = Follow(stage, settings, states.Add, cancellation);
        return loaded with { Iterations = settled.Iterations + loaded.Iterations };
    }

    private Collapse RaiseLoads(Step step, Stepping stepping, Recorder record, int iterations, CancellationToken cancellation)
    {
        SymmetryWatch? symmetry = Mesh.Mirror is null ? null : new(System, AntisymmetricallyHeld(step), _symmetricUpTo);
        void Observe(State state)
        {
            record.Add(state, Now);
            symmetry?.Look(state);
        }

        Leg leg = Follow(step, stepping, Observe, cancellation);
        return new Collapse(new Verdict(record.States, leg, stepping), record, iterations + leg.Iterations)
        {
            MirrorHidesMode = symmetry?.IsLostBefore(record.Highest.Load) == true && leg.Ending != Ending.Cancelled,
        };
    }
}
