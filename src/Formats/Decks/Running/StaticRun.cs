using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Runs a static step: by its load, or along the path if it is a Riks step, is stabilised or drives supports. Amplitudes part it
/// into legs. Legs that drive the supports in one sense are a stroke, and get one verdict.
/// </summary>
internal sealed class StaticRun(DeckRun run, StaticStep step)
{
    // INC is 100 in the manuals. Automatic increments here are shorter where steel yields, so more are allowed by default.
    private const int DefaultIncrements = 100, DefaultAutomaticIncrements = 1000;
    private readonly List<DeckIncrement> _curve = [];
    private readonly List<Stroke> _strokes = [];

    // Whether the deck asks for equal increments. The solver may then take several steps for one.
    private readonly bool _even = !step.Riks && step.First >= step.Largest;
    private int _increments, _iterations;

    // The share of the present leg that has been reached, and the shares of the step that it lies between.
    private double _reached, _from, _to;

    private int MostIncrements =>
        step.MostIncrements ?? (step.Riks ? DefaultIncrements : DefaultAutomaticIncrements + step.Knots.Length - 1);

    private bool IsTimed => step.Conditions.Courses.Count > 0;

    public StepResult Execute(CancellationToken cancellation)
    {
        Step whole = run.Loads.RampTo(step.Conditions.On(run.Deck.Mesh));
        run.CheckRestraint(step, whole);
        foreach (double knot in step.Knots)
        {
            (_from, _to, _reached) = (_to, knot, 0);
            Step loading = IsTimed ? run.Loads.Onwards(knot, step.Conditions.TimedOn(run.Deck.Mesh, knot)) : whole;
            if (Follow(loading with { SmallDisplacements = !step.FiniteMotion }, cancellation).Ending != Ending.EndFactor)
            {
                break;
            }
        }

        if (_curve is [.., var final])
        {
            Print(final, print => final.Increment % print.Frequency != 0);
        }

        List<Verdict> verdicts = _strokes.ConvertAll(
            stroke => new Verdict(stroke.States.Count > 0 ? stroke.States : [new State()], stroke.Leg!, stroke.Stepping!));
        run.Warnings.AddRange(
            StepWords.Warnings(step, verdicts, isDriven: _strokes.Exists(stroke => stroke.Motions is not null)));
        return Result(verdicts);
    }

    private Leg Follow(Step loading, CancellationToken cancellation)
    {
        bool driven = loading.Supports.Any(support => support.Motion != 0) && !(step.Riks && loading.Loads.Count > 0);
        if (step.Riks && loading.Loads.Count == 0 && !driven)
        {
            throw step.Place.Fault("a Riks step must change a load or a prescribed displacement.");
        }

        Stroke stroke = StrokeOf(driven ? loading.Supports : null);
        stroke.Stepping = SteppingOf(driven || (step.IsStabilised && loading.Loads.Count > 0));
        stroke.Leg = run.Simulation.Follow(loading with { IsDriven = driven }, stroke.Stepping, state =>
            Observe(state, stroke), cancellation);
        _iterations += stroke.Leg.Iterations;
        run.Loads.Advance(_reached);
        return stroke.Leg;
    }

    /// <summary>The present stroke, or a new one if the supports turn round, start or stop.</summary>
    private Stroke StrokeOf(IReadOnlyList<Support>? moving)
    {
        var motions = moving?.ToDictionary(support => (support.Nodes[0], support.Dofs), support => support.Motion);
        double Agreement(Stroke other) => motions!.Sum(each => each.Value * other.Motions!.GetValueOrDefault(each.Key));
        if (_strokes is not [.., var last] || (last.Motions is null) != (motions is null)
            || (motions is not null && Agreement(last) <= 0))
        {
            Stroke? first = _strokes.Find(stroke => stroke.Motions is not null);
            _strokes.Add(new(motions, Sense: motions is not null && first is not null && Agreement(first) < 0 ? -1 : 1));
        }

        return _strokes[^1];
    }

    private StepResult Result(List<Verdict> verdicts)
    {
        // A Riks step without another end runs for its number of increments, and one past its peak has its answer.
        Verdict last = verdicts[^1];
        bool counted = (step.Riks || step.IsStabilised)
            && (last.Fell || (double.IsInfinity(step.EndFactor) && step.EndDisplacement is null));
        bool stopped = (last.Outcome == Outcome.Stopped && !(last.Ending == Ending.TooManySteps && counted))
            || (last.Ending == Ending.StrainLimit && !last.Fell);
        Verdict verdict = verdicts.Find(each => each.Fell)
            ?? verdicts.Where((_, k) => _strokes[k].Motions is not null).MaxBy(each => each.Highest?.Load)
            ?? last;
        RunStatus status = stopped ? RunStatus.Stopped : verdict.Fell ? RunStatus.Peak : RunStatus.Completed;
        DeckIncrement? IncrementOf(State? state) => _curve.Find(each => ReferenceEquals(each.State, state));
        return new StepResult(step, status, StepWords.Reason(step, last, _curve.LastOrDefault()?.LoadFactor ?? 0))
        {
            Curve = _curve,
            Iterations = _iterations,
            Fell = verdict.Fell,
            FellBeyondRange = verdict.FellBeyondRange,
            FirstLimit = IncrementOf(verdicts.Select(each => each.FirstLimit).FirstOrDefault(limit => limit is not null)),
            Peak = stopped && !verdict.Fell ? null : IncrementOf(verdict.Highest),
            EndsRun = step.IsStabilised && last.Ending != Ending.EndFactor,
        };
    }

    private Stepping SteppingOf(bool alongPath)
    {
        double atStart = BeyondEndDisplacement(), length = _to - _from;
        return new Stepping
        {
            Control = step.Riks || alongPath ? Control.ArcLength : Control.Load,
            FirstStep = IsTimed ? Math.Min(1, step.First / length) : step.First,
            LargestStep = step.Largest / length,
            LongestStep = step.Riks ? step.Largest / step.First : double.PositiveInfinity,
            Grid = _even && !IsTimed ? step.First : null,
            SwitchesBranches = run.Deck.SwitchBranches || step.IsStabilised,
            EndFactor = step.EndFactor,
            LoadDrop = double.PositiveInfinity,
            StrainLimit = step.IsStabilised ? Verdict.StrainRange : double.PositiveInfinity,
            MaxSteps = int.MaxValue,
            EndsHere = () =>
                BeyondEndDisplacement() * atStart <= 0 ? Ending.EndDisplacement : IsExhausted() ? Ending.TooManySteps : null,
        };
    }

    private double BeyondEndDisplacement()
    {
        if (step.EndDisplacement is not var (freedom, size))
        {
            return -1;
        }

        Node node = run.Deck.Mesh.NodeOf(freedom);
        Xyz motion = Freedom.IsRotation(freedom) ? run.Simulation.Now.Rotation(node) : run.Simulation.Now.Displacement(node);
        return Math.Abs(motion[Freedom.AxisOf(freedom)]) - size;
    }

    private bool IsExhausted() => _even
        ? _curve[^1].LoadFactor >= MostIncrements * step.First * (1 - 1e-9)
        || _curve.Count >= (step.IsStabilised ? 2L : 100L) * MostIncrements
        : _increments >= MostIncrements;

    private void Observe(State state, Stroke stroke)
    {
        // The sum of equal increments is reported as the round number that it stands for.
        _reached = state.Factor;
        double share = _from + _reached * (_to - _from), whole = Math.Round(share / step.First);
        bool onGrid = _even && Math.Abs(share / step.First - whole) < 1e-6;
        bool atEnd = share >= step.EndFactor * (1 - 1e-12), driven = stroke.Motions is not null;
        double factor = atEnd ? step.EndFactor : onGrid ? Math.Round(whole * step.First, 14) : share;
        var increment = new DeckIncrement(step.Number, _increments + 1, factor)
        {
            Reaction = driven ? stroke.Sense * state.Load : null,
            State = state with { Factor = factor, Load = driven ? state.Load : factor },
        };
        _curve.Add(run.Record(increment, run.Simulation.Now));
        stroke.States.Add(_curve[^1].State);
        if (!step.Direct || step.Riks || onGrid || atEnd)
        {
            _increments++;
            Print(_curve[^1], print => _increments % print.Frequency == 0);
        }
    }

    private void Print(DeckIncrement state, Func<PrintRequest, bool> due) =>
        run.Printer.Print(step, [.. step.Prints.Where(due)], state, run.Simulation.Now);

    /// <param name="Motions">Those of the supports in its first leg; null if it drives none.</param>
    /// <param name="Sense">-1 if they go against those of the step's first stroke.</param>
    private sealed record Stroke(Dictionary<(Node, Dof), double>? Motions, int Sense)
    {
        public List<State> States { get; } = [];

        /// <summary>Its last leg.</summary>
        public Leg? Leg { get; set; }

        public Stepping? Stepping { get; set; }
    }
}
