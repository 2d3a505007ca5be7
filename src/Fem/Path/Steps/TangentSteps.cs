namespace FemPlate.Fem;

/// <summary>Steps along the tangent, for Newton's method. Their length is that of the motion.</summary>
internal sealed class TangentSteps : IStepRule
{
    // The part of its length that is left to a step that failed, and to one that gained a negative pivot.
    private const double FailureCut = 0.35;
    private const double BifurcationCut = 0.4;

    // A sound step is repeated so often in all to close in on a bifurcation.
    private const int MostBifurcationRepeats = 12;

    // The least cosine between a step and the last tangent. Plasticity puts true corners in the path, which no cut-back rounds
    // off, so after some failures a step need only not turn back.
    private const double SmoothAlignment = 0.7;
    private const double CornerAlignment = -0.5;
    private const int FailuresAtCorner = 3;

    // A step aims at these: its iterations, its change of direction in radians, and its plastic strain.
    private const double TargetIterations = 4.5;
    private const double TargetTurn = 0.15;
    private const double PlasticStep = 0.004;

    // Steps that only confirm a fall from the peak may turn and strain so many times as much.
    private const double AfterPeak = 2;

    // A step's length stays within these multiples of the last.
    private const double LeastGrowth = 0.4;
    private const double LargestGrowth = 2;

    private readonly PathDriver _path;
    private readonly NewtonCorrector _corrector;
    private readonly PathSettings _settings;
    private readonly Predictor _predictor;
    private readonly Landing _landing;
    private readonly BranchSwitch _branch;
    private readonly SnapThrough _snap;
    private readonly PeakWatch _peaks;
    private double _longest;
    private int _repeats;
    private bool _switched;
    private bool _sank;

    public TangentSteps(PathDriver path, EquationSystem system, NewtonCorrector corrector, PathSettings settings)
    {
        _path = path;
        _corrector = corrector;
        _settings = settings;
        _predictor = new(system, corrector);
        _landing = new(path, corrector, settings);
        _branch = new(path, system, corrector, settings);
        _snap = new(path, system, corrector, settings);
        _peaks = new(path, system, corrector, _predictor, settings);
    }

    public double Length { get; set; }

    /// <summary>That many cuts leave a millionth of the step.</summary>
    public int MostFailures => 12;

    public bool WillJump => _snap.WillJump;

    public Equilibrium Start()
    {
        _predictor.Start();
        _snap.Start();
        _peaks.MoveOn();
        Length = _settings.FirstFactor / _predictor.Slope;
        _longest = _settings.LongestStep * Length;
        Length = Math.Min(Length, _longest);
        return _corrector.Describe() with { Rising = true };
    }

    public StepVerdict Attempt(int failures)
    {
        if (_branch.IsPending)
        {
            _switched = _branch.Try();
            return _switched ? StepVerdict.Accepted : StepVerdict.Repeat(1);
        }

        if (_snap.IsDue(failures))
        {
            _sank = _snap.Try(failures);
            return _sank ? StepVerdict.Accepted : StepVerdict.Failed(1);
        }

        bool converged = PredictAndCorrect(curved: failures == 0 && _settings.Control == StepControl.ArcLength);
        return converged && FollowsOn(failures) ? Judge() : StepVerdict.Failed(FailureCut);
    }

    public Equilibrium Advance()
    {
        Equilibrium last = _path.Last;
        double alignment = _predictor.Alignment();
        double? afterJump = _sank ? Math.Min(_snap.Move * _predictor.Resume(), _corrector.IncrementLength) : null;
        if (_sank)
        {
            _path.Snaps.Add(new Snap(_path.Steps + 1, last.Factor, _corrector.Factor));
        }
        else
        {
            _predictor.Advance(_corrector.Factor - last.Factor);
        }

        _peaks.MoveOn();
        Equilibrium next = _corrector.Describe() with
        {
            Displacement = last.Displacement + _corrector.Work(_corrector.Increment),
            Rising = _predictor.Slope >= 0,
        };
        if (_switched)
        {
            _path.BranchFactors.Add(last.Factor);
        }

        _branch.Look(next, _switched);
        _snap.MoveOn(next);
        Length = afterJump ?? _corrector.IncrementLength * (_switched ? 1 : Growth(next, alignment));
        Length = Math.Min(Length, _settings.LargestFactorStep / Math.Abs(_predictor.Slope));
        Length = Math.Min(Length, _longest);
        _repeats = 0;
        _switched = false;
        _sank = false;
        return next;
    }

    /// <summary>A step is made to land if its prediction would pass a landing, or else if its solution has.</summary>
    private bool PredictAndCorrect(bool curved)
    {
        double factorLeft = _landing.FactorLeft(Length, _predictor.Slope);
        double factorChange = _predictor.Predict(Length, curved);
        if (_landing.Fit(factorChange, factorLeft) is { } predicted)
        {
            return Land(predicted);
        }

        if (!_path.Correct(new Aim(_path.Last.Factor + factorChange, _settings.Control)))
        {
            return false;
        }

        return _landing.Fit(_corrector.Factor - _path.Last.Factor, factorLeft) is not { } passed || Land(passed);
    }

    private bool Land(Aim aim)
    {
        Length = Math.Min(Length, _corrector.IncrementLength);
        return _path.Correct(aim);
    }

    /// <summary>Whether a converged state lies ahead on the same path.</summary>
    private bool FollowsOn(int failures)
    {
        // Elastic unloading is a path too, and would look like a fall of the load.
        bool unloads =
            _corrector.Factor < _path.Last.Factor && _corrector.NegativePivots == 0 && _corrector.Work(_corrector.Increment) < 0;
        bool pastLimit = _settings.Control == StepControl.Load && _predictor.NextSlope < 0;
        double leastAlignment = failures < FailuresAtCorner ? SmoothAlignment : CornerAlignment;
        return !unloads && !pastLimit && _predictor.Alignment() > leastAlignment;
    }

    /// <summary>Accepts a sound step, unless it has passed a bifurcation or a peak by too much.</summary>
    private StepVerdict Judge()
    {
        Equilibrium last = _path.Last;
        double slope = _predictor.NextSlope;

        // Either the step jumped to another path, which a shorter one cures, or the path bifurcates.
        bool losesStability = slope > 0 && _corrector.NegativePivots > last.NegativePivots;
        bool isCoarse = Math.Abs(_corrector.Factor - last.Factor) > BranchSwitch.Error * Math.Abs(_corrector.Factor);
        if (losesStability && isCoarse && _repeats++ < MostBifurcationRepeats)
        {
            return StepVerdict.Repeat(BifurcationCut);
        }

        return _peaks.Judge(slope);
    }

    /// <summary>The length of the next step over that of the last.</summary>
    private double Growth(Equilibrium next, double alignment)
    {
        double byIterations = Math.Sqrt(TargetIterations / Math.Max(1, _corrector.Effort));
        double byTurn = _settings.StepScale * TargetTurn / Math.Acos(Math.Min(alignment, 1));
        double byStrain = StrainSteps.ByPlasticStrain(_path.Last, next, PlasticStep, _settings);
        bool confirmsPeak = double.IsFinite(_settings.LoadDrop) && !next.Rising && next.Factor < _path.Highest.Factor;
        double byPath = (confirmsPeak ? AfterPeak : 1) * Math.Min(byTurn, byStrain);
        double growth = Math.Clamp(Math.Min(byIterations, byPath), LeastGrowth, LargestGrowth);
        return Math.Min(growth, StrainSteps.ToStrainLimit(_path.Last, next, _settings));
    }
}
