using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A state of equilibrium under a shoe, complete enough to repeat the steps that followed it bit for bit.</summary>
internal sealed record StepperState(ShoeStop Stop, double[] LastIncrement, double LastTravel, SystemState System, ShoeState Shoe);

/// <summary>
/// The steps from one stop of a shoe to the next, for the <see cref="SecantCorrector"/>. Each move is a path of its own, whose
/// factor and step length are parts of the way.
/// </summary>
internal sealed class ShoeStepper : IStepRule
{
    // The steps of a move are halved so often at most in the whole move.
    private const int MostHalvings = 4;
    private const double Half = 0.5;

    // The shoe leaves behind what it has just made yield. Starting this part of the last step back gives the first tangent
    // that unloading.
    private const double HairBack = 1e-3;

    // Within this part of an element's length, a step of travel is much like the one before.
    private const double ShortTravel = 0.4;

    private static readonly PathSettings WholeWay = new(StepControl.Load, 1) { EndFactor = 1 };
    private readonly EquationSystem _system;
    private readonly Stage _pressed, _lifted;
    private readonly SecantCorrector _corrector;
    private readonly PathDriver _path;
    private readonly double[] _lastIncrement;
    private readonly Load[] _second;
    private readonly double _element;
    private ShoeStop _start, _target;
    private double _lastTravel;
    private int _parts;
    private int _halvings;

    public ShoeStepper(EquationSystem system, Shoe shoe, Stage stage, Load[]? second = null)
    {
        _system = system;
        _second = second ?? [];
        _element = shoe.Track.Xs[1] - shoe.Track.Xs[0];
        Contact = new ShoeContact(shoe, system);
        _lifted = stage with { Supports = [.. stage.Supports, .. shoe.Supports(lifted: true)] };
        _pressed = stage with
        {
            Supports = [.. stage.Supports, .. shoe.Supports(lifted: false)],
            Constant = [.. stage.Constant, Contact.Load],
        };

        // What carries a track stands under it, and so bulges across it.
        _corrector = new SecantCorrector(system, _lifted, Contact, shoe.Track.Across);
        _path = new PathDriver(_corrector, system.Journal);
        _lastIncrement = system.NewVector();
        system.Restrain(_lifted);
    }

    public ShoeContact Contact { get; }

    /// <summary>The loads of the committed state.</summary>
    public ShoeStop Stop { get; private set; }

    /// <summary>The supports and loads of the committed state.</summary>
    public Stage Stage => StageAt(Stop);

    public int Iterations => _corrector.Iterations;

    /// <summary>The steps that passed through an unstable state.</summary>
    public int Snaps { get; private set; }

    public double Length { get; set; }

    int IStepRule.MostFailures => MostHalvings - _halvings;

    private ShoeStop NextStop => _start.Towards(_target, _path.Last.Factor + Length);

    /// <summary>Goes to a stop, in shorter steps if need be. False leaves the last state that was reached.</summary>
    /// <param name="target">The stop.</param>
    /// <param name="tolerance">The work of the out-of-balance forces on their correction that counts as equilibrium.</param>
    /// <param name="parts">The number of steps.</param>
    /// <param name="cancellation">Gives the step up.</param>
    public bool MoveTo(ShoeStop target, double tolerance, int parts = 1, CancellationToken cancellation = default)
    {
        _parts = parts;
        _target = target;
        _corrector.Tolerance = tolerance;
        return _path.Run(this, WholeWay, null, cancellation) == PathEnd.EndFactor;
    }

    /// <summary>The out-of-balance forces of the last evaluation over the internal ones, moments aside.</summary>
    public double Residual()
    {
        double unbalanced = 0, carried = 0;
        for (int i = 0; i < _system.Held.Length; i++)
        {
            bool isForce = i % Freedom.PerNode < Freedom.AboutX;
            unbalanced += isForce && !_system.Held[i] ? _system.Residual[i] * _system.Residual[i] : 0;
            carried += isForce ? _system.Internal[i] * _system.Internal[i] : 0;
        }

        return carried > 0 ? Math.Sqrt(unbalanced / carried) : 0;
    }

    public StepperState Save() => new(Stop, [.. _lastIncrement], _lastTravel, _system.Save(), Contact.Save());

    public void Restore(StepperState state)
    {
        Stop = state.Stop;
        _lastTravel = state.LastTravel;
        state.LastIncrement.CopyTo(_lastIncrement, 0);
        _system.Restore(state.System);
        Contact.Restore(state.Shoe);
        _system.Restrain(Stage);
    }

    Equilibrium IStepRule.Start()
    {
        // A lifted shoe is set down where it is wanted.
        _start = Stop.Force == 0 ? Stop with { Position = _target.Position } : Stop;
        Length = 1.0 / _parts;
        _halvings = 0;
        return Equilibrium.Start;
    }

    StepVerdict IStepRule.Attempt(int failures)
    {
        ShoeStop next = NextStop;
        _corrector.Stage = StageAt(next);
        _system.Mark(_corrector.Stage.Supports, _system.Held);
        double travel = TravelTo(next);
        bool goesOn = travel * _lastTravel > 0 && Math.Max(Math.Abs(travel), Math.Abs(_lastTravel)) < ShortTravel * _element;
        Predict(_corrector.Increment, goesOn ? travel / _lastTravel : -HairBack);
        Contact.Begin(next.Position, next.Force);
        if (_path.Correct(new Aim(next.Factor, StepControl.Load) { Question = next.Position + next.Force + next.Factor }))
        {
            return StepVerdict.Accepted;
        }

        _halvings++;
        return StepVerdict.Failed(Half);
    }

    Equilibrium IStepRule.Advance()
    {
        _lastTravel = TravelTo(NextStop);
        Stop = NextStop;
        Snaps += _corrector.Snapped ? 1 : 0;
        _corrector.Increment.CopyTo(_lastIncrement, 0);
        return _path.Last with { Factor = _path.Last.Factor + Length };
    }

    private Stage StageAt(ShoeStop stop)
    {
        Stage stage = stop.Force > 0 ? _pressed : _lifted;
        return stop.Second == 0 ? stage : stage with { Constant = [.. stage.Constant, new Multiple(_second, stop.Second)] };
    }

    private double TravelTo(ShoeStop next) => Stop.Force > 0 && next.Force > 0 ? next.Position - Stop.Position : 0;

    private void Predict(double[] increment, double ofLast)
    {
        Vectors.SetScaled(increment, ofLast, _lastIncrement);
        for (int i = 0; i < increment.Length; i++)
        {
            increment[i] = _system.Held[i] && !_system.Constraints.IsFollower[i] ? 0 : increment[i];
        }
    }

    private sealed record Multiple(Load[] Loads, double Factor) : Load
    {
        public override void AddForce(Configuration configuration, double scale, double[] force) =>
            Array.ForEach(Loads, load => load.AddForce(configuration, Factor * scale, force));

        public override void AddStiffness(Configuration configuration, double scale, BlockMatrix stiffness) =>
            Array.ForEach(Loads, load => load.AddStiffness(configuration, Factor * scale, stiffness));
    }
}
