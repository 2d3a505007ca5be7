namespace FemPlate.Fem;

/// <summary>
/// The loop of every nonlinear analysis. An <see cref="IStepRule"/> proposes and judges steps, and a <see cref="ICorrector"/>
/// brings them to equilibrium. The driver cuts back, commits, keeps the journal, and says when and why the path ends.
/// </summary>
internal sealed class PathDriver
{
    // A plate that snaps into another shape loses load at once and then carries more. So a fall counts only if the loads have
    // moved on, relatively, so many times as far as they fell, or else if it is as deep as this.
    public const double DeepFall = 0.25;
    private const double MovedOn = 1.5;

    // Steps land on the end factor to rounding, and on the end displacement as closely as they have converged.
    private const double FactorRounding = 1e-12;
    private const double DisplacementRounding = 1e-6;

    private readonly ICorrector _corrector;
    private readonly IJournal? _journal;

    // An entry of the journal: 1 if the iterations converged and else 0, then the corrector's outcome.
    private readonly double[] _converged = new double[1];
    private readonly double[][] _entry;
    private CancellationToken _cancellation;
    private double _firstCompliance;

    public PathDriver(ICorrector corrector, IJournal? journal)
    {
        _corrector = corrector;
        _journal = journal;
        _entry = [_converged, .. corrector.Outcome];
    }

    /// <summary>The steps accepted since the path began.</summary>
    public int Steps { get; private set; }

    /// <summary>The committed state.</summary>
    public Equilibrium Last { get; private set; }

    /// <summary>The state before <see cref="Last"/>.</summary>
    public Equilibrium Before { get; private set; }

    /// <summary>The state with the highest load so far.</summary>
    public Equilibrium Highest { get; private set; }

    /// <summary>Whether the last step raised the highest load.</summary>
    public bool AtHighest { get; private set; }

    /// <summary>The load factors at which the path moved to a crossing branch.</summary>
    public List<double> BranchFactors { get; } = [];

    /// <summary>The steps that were taken by sinking to a stable state.</summary>
    public List<Snap> Snaps { get; } = [];

    /// <summary>Follows a path from the committed state. Without an observer, the driver allocates nothing.</summary>
    public PathEnd Run(IStepRule rule, PathSettings settings, Action<PathPoint>? observer, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        Steps = 0;
        BranchFactors.Clear();
        Snaps.Clear();
        Last = rule.Start();
        Before = Last;
        Highest = Last;
        AtHighest = true;
        while (true)
        {
            int iterationsBefore = _corrector.Iterations;
            if (!FindStep(rule))
            {
                return cancellation.IsCancellationRequested ? PathEnd.Cancelled : PathEnd.NoConvergence;
            }

            _corrector.Commit();
            MoveOn(rule.Advance());
            observer?.Invoke(PathPoint.Of(Last, Steps, _corrector.Iterations - iterationsBefore));
            if (rule.OnlySettles)
            {
                return PathEnd.EndFactor;
            }

            if (End(rule, settings) is { } end)
            {
                return end;
            }
        }
    }

    /// <summary>Brings the corrector's prediction to equilibrium, or recalls how that went. False if it failed.</summary>
    public bool Correct(Aim aim)
    {
        if (_journal is not null && _journal.Recall(aim.Question, _entry))
        {
            _corrector.Recall(aim);
            return _converged[0] > 0;
        }

        _converged[0] = _corrector.Iterate(aim, _cancellation) ? 1 : 0;
        if (!_cancellation.IsCancellationRequested)
        {
            _journal?.Note(aim.Question, _entry);
        }

        return _converged[0] > 0;
    }

    /// <summary>Cuts the step back until the rule accepts it.</summary>
    private bool FindStep(IStepRule rule)
    {
        int mostFailures = rule.MostFailures;
        int failures = 0;
        while (failures <= mostFailures && !_cancellation.IsCancellationRequested)
        {
            StepVerdict verdict = rule.Attempt(failures);
            if (verdict.Outcome == StepOutcome.Accepted)
            {
                return true;
            }

            failures += verdict.Outcome == StepOutcome.Failed ? 1 : 0;
            rule.Length *= verdict.Cut;
        }

        return false;
    }

    private void MoveOn(Equilibrium next)
    {
        Steps++;
        _firstCompliance = Steps == 1 ? next.Displacement / next.Factor : _firstCompliance;
        Before = Last;
        Last = next;
        AtHighest = next.Factor > Highest.Factor;
        Highest = AtHighest ? next : Highest;
    }

    /// <summary>Why the path ends at the last state; null if it goes on.</summary>
    private PathEnd? End(IStepRule rule, PathSettings settings)
    {
        double top = settings.Datum + Highest.Factor;
        double fall = top > 0 ? 1 - (settings.Datum + Last.Factor) / top : 0;
        bool movedOn = Last.Displacement - Highest.Displacement > MovedOn * fall * Math.Abs(Highest.Displacement);
        bool pastPeak = !Last.Rising && (movedOn || (fall > DeepFall && !rule.WillJump));
        bool maySnap = top < settings.LowPeak && settings.Datum + Last.Factor > -settings.LowPeak
            && Math.Max(Last.Displacement, Highest.Displacement) < settings.LowPeak * _firstCompliance;
        return pastPeak && !maySnap && fall >= settings.LoadDrop ? PathEnd.LoadFell
            : Last.MembraneStrain >= settings.StrainLimit ? PathEnd.StrainLimit
            : Last.Factor >= settings.EndFactor * (1 - FactorRounding) ? PathEnd.EndFactor
            : Last.Displacement >= settings.EndDisplacement * (1 - DisplacementRounding) ? PathEnd.EndDisplacement
            : _cancellation.IsCancellationRequested ? PathEnd.Cancelled
            : Steps >= settings.MaxSteps ? PathEnd.TooManySteps
            : settings.EndsHere?.Invoke();
    }
}
