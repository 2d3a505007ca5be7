namespace FemPlate.Modelling;

/// <summary>Takes the loads of a step through the turning points of a history, one path for each, and then to collapse.</summary>
internal sealed class Cycling(Simulation simulation, Step step, Stepping stepping, Recorder record)
{
    // A target is reached within this share of the way to it. A displacement is only met as closely as a step converges.
    private const double Reached = 1e-4;

    private readonly List<State> _backbone = [record.States[0]];
    private readonly List<double> _branches = [];
    private readonly List<Fem.Snap> _snaps = [];
    private int _iterations;
    private bool _isReversed;

    private State Now => record.States[^1];

    public Collapse Run(int iterations, CancellationToken cancellation)
    {
        ModellingException.Require(
            simulation.Mesh.Mirror is null && step.Supports.All(support => support.Motion == 0),
            "A history needs a whole mesh, and supports that do not move.");
        ModellingException.Require(stepping.History.All(turn => double.IsFinite(turn.Target)), "A history needs finite numbers.");
        int done = 0;
        Ending? ending = null;
        while (done < stepping.History.Count && (ending = GoTo(stepping.History[done], cancellation)) is null)
        {
            done++;
        }

        bool isComplete = ending is null && stepping.EndsWithHistory;
        ending ??= isComplete ? Ending.EndFactor : GoTo(new(double.PositiveInfinity), cancellation);
        var whole = new Leg(ending!.Value, _iterations, _branches) { Snaps = _snaps };
        var verdict = new Verdict(_backbone, whole, stepping)
        {
            Cycles = new(done, Now.Load, isComplete, FailsReversed: _isReversed && ending == Ending.LoadFell),
        };
        return new Collapse(verdict, record, iterations + _iterations) { Backbone = _backbone };
    }

    /// <summary>Null if the turning point is reached, and else why the path ends before it.</summary>
    private Ending? GoTo(TurningPoint turn, CancellationToken cancellation)
    {
        State from = Now;
        double Left() => turn.Target - (turn.IsDisplacement ? Now.Displacement : Now.Load);
        double way = Math.Abs(Left());
        if (double.IsFinite(way) && way <= Reached * Math.Abs(turn.Target))
        {
            return null;
        }

        int sense = Math.Sign(Left());
        _isReversed = sense < 0;
        double endFactor = _isReversed ? double.PositiveInfinity : stepping.EndFactor - from.Load;
        double endDisplacement = _isReversed ? double.PositiveInfinity : stepping.EndDisplacement - from.Displacement;
        if (!(endFactor > 0 && endDisplacement > 0))
        {
            return endFactor > 0 ? Ending.EndDisplacement : Ending.EndFactor;
        }

        Stepping own = stepping with
        {
            EndFactor = turn.IsDisplacement ? endFactor : Math.Min(endFactor, way),
            EndDisplacement = turn.IsDisplacement ? Math.Min(endDisplacement, way) : endDisplacement,
            LoadDrop = turn.IsDisplacement ? double.PositiveInfinity : stepping.LoadDrop,
            Datum = sense * from.Load,
        };
        Ending ending = Follow(from, sense, own, cancellation);
        bool hasLanded = ending is Ending.EndFactor or Ending.EndDisplacement && double.IsFinite(way);
        return hasLanded && sense * Left() <= Reached * way ? null : ending;
    }

    private Ending Follow(State from, int sense, Stepping own, CancellationToken cancellation)
    {
        double Whole(double factor) => from.Load + sense * factor;
        double highest = double.NegativeInfinity;
        void Observe(State state)
        {
            // The last step lands on a load only to rounding, and a load of zero should read as zero.
            double load = Math.Abs(Whole(state.Factor)) < 1e-9 * Math.Abs(from.Load) ? 0 : Whole(state.Factor);
            double displacement = from.Displacement + sense * state.Displacement;
            State added = record.Add(state with { Factor = load, Load = load, Displacement = displacement }, simulation.Now);
            if (sense > 0 && (load < highest || added.Index == record.Highest.Index))
            {
                _backbone.Add(added);
            }

            highest = Math.Max(highest, load);
        }

        Step leg = step with
        {
            Loads = [.. step.Loads.Select(load => load.Scaled(sense))],
            ConstantLoads = [.. step.ConstantLoads, .. step.Loads.Select(load => load.Scaled(from.Load))],
            Gauge = step.Gauge?.Select(load => load.Scaled(sense)).ToArray(),
        };
        Leg path = simulation.Follow(leg, own, Observe, cancellation);
        _iterations += path.Iterations;
        _branches.AddRange(path.Branches.Select(Whole));
        _snaps.AddRange(path.Snaps.Select(snap => new Fem.Snap(from.Index + snap.Step, Whole(snap.From), Whole(snap.To))));
        return path.Ending;
    }
}

/// <summary>How far a history went.</summary>
/// <param name="Done">The turning points that were reached.</param>
/// <param name="LastLoad">The load at the end.</param>
/// <param name="IsComplete">Whether it ended with the last of them, as was asked for.</param>
/// <param name="FailsReversed">Whether the structure failed under a load of the other sign.</param>
internal sealed record Cycles(int Done, double LastLoad, bool IsComplete, bool FailsReversed);
