using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Newton's method for one step. It starts from the committed state plus a predicted increment, and keeps the load, the
/// loads' displacement or the length of the increment as predicted. Near equilibrium it keeps its factorised tangent.
/// </summary>
internal sealed partial class NewtonCorrector : ICorrector
{
    // Beyond the usual number of iterations, a step goes on only if it is within this multiple of the tolerance.
    private const int UsualIterations = 12, MostIterations = 22;
    private const double NearlyThere = 10;

    // Iterations stall unless they bring the least residual down to this part. So many in a row are borne.
    private const double Progress = 0.9;
    private const int MostStalls = 3;

    // The motion still to come, over the step's length, may be this many times the tolerance on forces. Below this part of
    // the tolerance the forces are rounding, and say nothing about that motion.
    private const double Motion = 30;
    private const double Rounding = 1e-4;

    // The out-of-balance forces up to which a tangent stands for that of the equilibrium nearby.
    private const double Stale = 1e-2;

    // Such a tangent is kept within this multiple of the tolerance, while each iteration leaves at most this part of the
    // forces. Those iterations cost about a quarter of the others.
    private const double WithinReach = 30;
    private const double SlowDecay = 0.5;
    private const double KeptEffort = 0.25;

    // The first iteration with a line search. An elastic shell converges fastest by full corrections, even where they raise
    // the forces for a while.
    private const int FirstPlasticSearch = 2, FirstElasticSearch = 6;

    // A correction has overshot if this part of its work comes back. It is shortened so often, to no less than this part.
    private const double Overshoot = 0.5;
    private const int MostSearches = 2;
    private const double LeastPart = 0.2;

    // Initial stresses in balance leave only rounding at the nodes, so this share of them is the least yardstick.
    private const double LockedInShare = 1e-4;

    // A rotation counts as the motion, and a moment as the force, at the end of an arm: the structure's size over this.
    private const double Arms = 20;

    private readonly EquationSystem _system;
    private readonly Stage _stage;
    private readonly double _tolerance, _leastForce;
    private readonly double[] _correction, _supportMotion, _reference, _gauge, _forceWeights, _freeWeights;
    private readonly bool _supportsMove;

    // The numbers of the outcome.
    private readonly double[] _numbers = new double[6];

    // Where the system's tangent was formed. It may lie a few iterations before the equilibrium.
    private readonly Configuration _tangentAt;

    // The largest internal forces in equilibrium so far: the yardstick stays when the load passes through zero.
    private double _largestForce, _force;
    private int _acceptedPivots;
    private bool _yielded, _isTangentCurrent;

    public NewtonCorrector(EquationSystem system, Stage stage, PathSettings settings)
    {
        _system = system;
        _stage = stage;
        _tolerance = settings.Tolerance;
        Increment = system.NewVector();
        Rate = system.NewVector();
        _tangentAt = new(system.Model.Nodes.Count);
        _correction = system.NewVector();
        _reference = system.NewVector();
        _gauge = system.NewVector();
        foreach (Load load in settings.Gauge ?? stage.Scaled)
        {
            load.AddForce(system.Rest, 1, _gauge);
        }

        _supportMotion = system.NewVector();
        foreach (Support support in stage.Supports)
        {
            _supportMotion[support.Freedom] = support.Motion;
            _supportsMove |= support.Motion != 0;
        }

        double area = 0, lockedIn = 0;
        foreach (FiniteElement element in system.Model.AllElements)
        {
            double own = element.Area(system.Model);
            area += own;
            double stress = element is ShellElement shell ? shell.InitialStress.Length : ((Member)element).InitialStress;
            lockedIn += stress != 0 ? own * Math.Pow(stress * element.Thickness, 2) : 0;
        }

        // A frame has next to no area, so its size is its reach. Springs alone have no size.
        if (area > 0 && system.Model.Elements.Count == 0)
        {
            Vector3D first = system.Model.Nodes[system.Model.Members[0].Nodes[0]];
            area = system.Model.Members.Max(member => Math.Pow((system.Model.Nodes[member.Nodes[^1]] - first).Length, 2));
        }

        double armSquared = area > 0 ? area / (Arms * Arms) : 1;
        Weights = system.NewVector();
        _forceWeights = system.NewVector();
        _freeWeights = system.NewVector();
        for (int i = 0; i < Weights.Length; i++)
        {
            Weights[i] = i % Freedom.PerNode < Freedom.AboutX ? 1 : armSquared;
            _forceWeights[i] = 1 / Weights[i];
            _freeWeights[i] = system.Held[i] ? 0 : _forceWeights[i];
        }

        // Free expansion leaves no forces either.
        foreach (double factor in (ReadOnlySpan<double>)[0, 1])
        {
            system.Heating.Restrained(stage, factor, _reference);
            lockedIn += Vectors.Dot(_reference, _reference, _forceWeights);
        }

        _leastForce = LockedInShare * Math.Sqrt(lockedIn);
    }

    /// <summary>The metric in which increments are measured.</summary>
    public double[] Weights { get; }

    public double[] Increment { get; }

    public double IncrementLength => Vectors.Norm(Increment, Weights);

    /// <summary>The motion per unit of load factor, along the last tangent.</summary>
    public double[] Rate { get; }

    public bool FactorMovesNothing => Vectors.Norm(Rate, Weights) == 0;

    public double[][] Outcome =>
    [
        _numbers, Increment, Rate, _system.Trial.Displacements, _system.Trial.Quaternions,
        _tangentAt.Displacements, _tangentAt.Quaternions,
    ];

    public double Factor { get => _numbers[0]; private set => _numbers[0] = value; }

    public int NegativePivots { get => (int)_numbers[1]; private set => _numbers[1] = value; }

    public int Iterations { get => (int)_numbers[2]; private set => _numbers[2] = value; }

    /// <summary>What the last step has cost, in iterations with a new tangent.</summary>
    public double Effort { get => _numbers[4]; private set => _numbers[4] = value; }

    public bool FiniteMotion => _stage.FiniteMotion;

    /// <summary>The reactions of the supports that move, each times its motion.</summary>
    public double Reaction => _supportsMove ? -Vectors.Dot(_supportMotion, _system.Residual) : 0;

    /// <summary>Its change per unit of load factor, along the last tangent.</summary>
    public double ReactionRate { get => _numbers[3]; private set => _numbers[3] = value; }

    /// <summary>The out-of-balance forces over the internal ones.</summary>
    public double Residual { get; private set; }

    private double TangentFactor { get => _numbers[5]; set => _numbers[5] = value; }

    /// <summary>Finds the rate in the committed state; false if its tangent is singular.</summary>
    public bool Start()
    {
        _system.Trial.CopyFrom(_system.Committed);
        Evaluate(tangent: true);
        _largestForce = Math.Max(_force, _leastForce);
        return Solve();
    }

    public bool Iterate(Aim aim, CancellationToken cancellation)
    {
        Factor = aim.Factor;
        _system.Constraints.Align(_stage.FiniteMotion ? _system.Committed : _system.Rest, false);
        _system.Constraints.Expand(Increment);
        _system.Trial.CopyFrom(_system.Committed);
        _system.Trial.Advance(Increment, 1);
        Evaluate(tangent: true);
        return aim.Sinks ? Sink(aim.Control == StepControl.Load, cancellation) : Converge(aim, cancellation);
    }

    public void Recall(Aim aim)
    {
        _system.Trial.SwapWith(_tangentAt);
        _system.Evaluate(_stage, TangentFactor, true);
        _system.Trial.SwapWith(_tangentAt);
        Evaluate(tangent: false);
    }

    public void Commit()
    {
        _largestForce = Math.Max(_largestForce, _force);
        _acceptedPivots = NegativePivots;
        _system.Commit();
        _yielded = Array.Exists(_system.Results, result => result.PlasticStrain > 0);
    }

    /// <summary>Loads on the supports move nothing, but belong to the reactions. This sets their factor.</summary>
    public void LoadSupports(double factor) => _system.Evaluate(_stage, factor, false);

    /// <summary>The work of the gauge's loads on a motion.</summary>
    public double Work(double[] motion) => Vectors.Dot(_gauge, motion);

    /// <summary>The committed state, but for what only the path knows: its displacement and whether it rises.</summary>
    public Equilibrium Describe()
    {
        double plastic = 0;
        foreach (ref ElementResult result in _system.Results.AsSpan())
        {
            plastic = Math.Max(plastic, result.PlasticStrain);
        }

        return new Equilibrium
        {
            Factor = Factor,
            NegativePivots = NegativePivots,
            Residual = Residual,
            PlasticStrain = plastic,
            MembraneStrain = _system.Gauge.Read(_system.Results),
        };
    }

    private bool Converge(Aim aim, CancellationToken cancellation)
    {
        double best = double.PositiveInfinity, atTangent = Residual;
        int tangents = 0, stalled = 0;
        Effort = 0;
        for (bool renews = true; !(renews && tangents == MostIterations) && !cancellation.IsCancellationRequested;)
        {
            Iterations++;
            Effort += renews ? 1 : KeptEffort;
            tangents += renews ? 1 : 0;
            double before = Residual;
            atTangent = renews ? Residual : atTangent;
            if (!Solve(renews))
            {
                return false;
            }

            double change = FactorChange(aim.Control);
            Vectors.AddScaled(_correction, change, Rate);
            bool mayKeep = atTangent < Stale && _system.Moments is null;
            bool searches = tangents >= (_yielded ? FirstPlasticSearch : FirstElasticSearch);
            double size = Correct(change, 1, searches, tangent: !mayKeep) * Vectors.Norm(_correction, Weights);
            if (Residual <= _tolerance && IsAtRest(size, before))
            {
                // The pivots and the rate steer the path, so they must not come from a tangent far from equilibrium.
                return (atTangent < Stale && NegativePivots == _acceptedPivots) || Solve();
            }

            stalled = Residual < Progress * best ? 0 : stalled + (renews ? 1 : 0);
            best = Math.Min(best, Residual);
            bool isLate = tangents >= UsualIterations && Residual > NearlyThere * _tolerance;
            if (!double.IsFinite(Residual) || stalled > MostStalls || isLate)
            {
                return false;
            }

            renews = !mayKeep || Residual > WithinReach * _tolerance || !(Residual < SlowDecay * before);
        }

        return false;
    }

    /// <summary>The change of the load factor with which the correction keeps what the step holds fixed.</summary>
    private double FactorChange(StepControl control) => control switch
    {
        StepControl.ArcLength => -Vectors.Dot(Increment, _correction, Weights) / Vectors.Dot(Increment, Rate, Weights),
        StepControl.Displacement => -Work(_correction) / Work(Rate),
        _ => 0,
    };

    /// <summary>A slender plate is so soft out of its plane that small forces alone do not show it to be at rest.</summary>
    private bool IsAtRest(double lastCorrection, double residualBefore) =>
        lastCorrection * Residual <= Motion * _tolerance * IncrementLength * residualBefore || Residual < Rounding * _tolerance;

    /// <summary>Finds the correction and the rate, with the present tangent or else with the one factorised last.</summary>
    private bool Solve(bool renews = true)
    {
        if (renews && !_isTangentCurrent)
        {
            Evaluate(tangent: true);
        }

        _system.Residual.CopyTo(_correction, 0);
        _system.ScaledLoad.CopyTo(_reference, 0);
        if (_supportsMove)
        {
            _system.Tangent.Multiply(_supportMotion, Rate);
            Vectors.AddScaled(_reference, -1, Rate);
        }

        _reference.CopyTo(Rate, 0);
        if (!renews)
        {
            _system.Solver.Solve(_correction, Rate);
        }
        else if (!_system.Solver.FactorizeAndSolve(_system.Tangent, _system.Held, _correction, Rate))
        {
            return false;
        }

        NegativePivots = _system.Solver.NegativePivots;
        if (_supportsMove)
        {
            // The reference is the loads less K times the supports' motion, and K is symmetric.
            double byFreeMotion = Vectors.Dot(_system.ScaledLoad, Rate) - Vectors.Dot(_reference, Rate);
            ReactionRate = byFreeMotion - Vectors.Dot(_reference, _supportMotion);
        }

        Vectors.AddScaled(Rate, 1, _supportMotion);
        _system.Constraints.Expand(_correction);
        _system.Constraints.Expand(Rate);
        _system.Moments?.Correct(_correction);
        _system.Moments?.Correct(Rate);
        return true;
    }

    /// <summary>Applies a part of the correction, or the less that a line search finds; returns what it applied.</summary>
    private double Correct(double change, double part, bool search, bool tangent = true)
    {
        double drive = change * FreeWork(_reference);
        double start = FreeWork(_system.Residual) + drive;
        Move(part, change, tangent);
        for (int tries = 0; search && start > 0 && tries < MostSearches; tries++)
        {
            // Points that swing between yielding and unloading make a full correction overshoot the minimum of energy.
            double left = FreeWork(_system.Residual) + (1 - part) * drive;
            if (!(left < -Overshoot * start))
            {
                break;
            }

            double better = part * Math.Max(LeastPart, start / (start - left));
            Move(better - part, change, tangent);
            part = better;
        }

        return part;
    }

    private double FreeWork(double[] forces)
    {
        double sum = 0;
        bool[] held = _system.Held;
        for (int i = 0; i < forces.Length; i++)
        {
            sum += held[i] ? 0 : forces[i] * _correction[i];
        }

        return sum;
    }

    private void Move(double part, double change, bool tangent)
    {
        _system.Trial.Advance(_correction, part);
        Vectors.AddScaled(Increment, part, _correction);
        Factor += part * change;
        Evaluate(tangent);
    }

    private void Evaluate(bool tangent)
    {
        _system.Evaluate(_stage, Factor, tangent);
        _isTangentCurrent = tangent;
        if (tangent)
        {
            _tangentAt.CopyFrom(_system.Trial);
            TangentFactor = Factor;
        }

        _force = Vectors.Norm(_system.Internal, _forceWeights);
        double unbalanced = Vectors.Norm(_system.Residual, _freeWeights);
        Residual = unbalanced == 0 ? 0 : unbalanced / Math.Max(_force, _largestForce);
    }
}
