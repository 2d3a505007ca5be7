using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Newton's method at a fixed load, for many short steps with contact. A factorisation is kept, and improved by
/// <see cref="SecantUpdates"/>, while it converges quickly. A <see cref="ShiftedTangent"/> takes it through snaps.
/// </summary>
internal sealed class SecantCorrector : ICorrector
{
    private const int MostIterations = 40;

    // A kept factorisation must bring the work of the out-of-balance forces down to this part in each iteration.
    private const double SlowDecay = 0.3;

    // A correction has overshot if this part of its work comes back; it is then shortened to no less than this part.
    private const double Overshoot = 0.5;
    private const double LeastPart = 0.1;

    // A correction bulges by this many thicknesses at most.
    private const double LargestBulge = 0.5;

    // Within this multiple of the tolerance the iterations linger at an unstable equilibrium, so they are amplified. Below 2,
    // the stable motions still decay.
    private const double Lingering = 1e3;
    private const double Amplification = 1.9;

    private readonly EquationSystem _system;
    private readonly IContact _contact;
    private readonly Vector3D _bulging;
    private readonly SecantUpdates _secants;
    private readonly ShiftedTangent _tangent;
    private readonly double _thinnest;
    private readonly double[] _correction, _motion, _unbalanced, _touching;

    // The numbers of the outcome.
    private readonly double[] _numbers = new double[2];

    /// <param name="system">The equations.</param>
    /// <param name="stage">The first value of <see cref="Stage"/>.</param>
    /// <param name="contact">What is revised between iterations.</param>
    /// <param name="bulging">The direction in which the plates are soft, and in which corrections are limited.</param>
    public SecantCorrector(EquationSystem system, Stage stage, IContact contact, Vector3D bulging)
    {
        _system = system;
        _contact = contact;
        _bulging = bulging;
        Stage = stage;
        _thinnest = system.Model.LeastThickness;
        _secants = new SecantUpdates(system);
        _tangent = new ShiftedTangent(system);
        Increment = system.NewVector();
        _correction = system.NewVector();
        _motion = system.NewVector();
        _unbalanced = system.NewVector();
        _touching = new double[contact.TouchingSize];
    }

    /// <summary>The loads. The system's held freedoms must be those of its supports.</summary>
    public Stage Stage { get; set; }

    /// <summary>The work of the out-of-balance forces on their correction that counts as equilibrium.</summary>
    public double Tolerance { get; set; }

    public double[] Increment { get; }

    public double[][] Outcome => [_numbers, _touching, Increment, _system.Trial.Displacements, _system.Trial.Quaternions];

    /// <summary>Whether the last equilibrium was reached through an unstable state.</summary>
    public bool Snapped { get => _numbers[0] > 0; private set => _numbers[0] = value ? 1 : 0; }

    /// <summary>Solutions of the equations, with a new factorisation or a kept one.</summary>
    public int Iterations { get => (int)_numbers[1]; private set => _numbers[1] = value; }

    public bool Iterate(Aim aim, CancellationToken cancellation)
    {
        _system.Trial.CopyFrom(_system.Committed);
        _system.Trial.Advance(Increment, 1);
        _tangent.Reset();
        Snapped = false;
        bool converged = Converge(aim.Factor, cancellation);
        Snapped &= converged;
        _contact.GetTouching(_touching);
        return converged;
    }

    public void Recall(Aim aim)
    {
        _contact.SetTouching(_touching);
        _system.Evaluate(Stage, aim.Factor, false);
    }

    public void Commit()
    {
        _contact.Commit(_system.Trial);
        _system.Commit();
    }

    private bool Converge(double factor, CancellationToken cancellation)
    {
        double lastWork = double.PositiveInfinity;
        bool fresh = true;
        for (int iteration = 0; iteration < MostIterations && !cancellation.IsCancellationRequested; iteration++)
        {
            if (fresh && !Refactorize(factor))
            {
                return false;
            }

            Iterations++;
            Snapped |= _tangent.IsShifted;
            _secants.Solve(_correction);
            double work = Vectors.Dot(_correction, _system.Residual);
            if (!double.IsFinite(work))
            {
                return false;
            }

            if (work <= Tolerance && iteration > 0 && !_tangent.IsShifted)
            {
                return true;
            }

            bool contactChanged = Correct(factor, work);
            bool isSlow = !fresh && work > SlowDecay * lastWork;
            fresh = contactChanged || isSlow || _tangent.IsShifted || _secants.IsFull;
            lastWork = work;
        }

        return false;
    }

    private bool Refactorize(double factor)
    {
        _secants.Clear();
        _system.Evaluate(Stage, factor, true);
        return _tangent.Factorize();
    }

    /// <summary>Applies the correction or a part of it; true if the contact has changed enough to need a new tangent.</summary>
    private bool Correct(double factor, double work)
    {
        _system.Residual.CopyTo(_unbalanced, 0);
        bool lingers = _tangent.IsShifted && work < Lingering * Tolerance;
        double part = Math.Min(lingers ? Amplification : 1, LargestBulge * _thinnest / Bulge());
        Move(part);
        if (_contact.Revise(_system.Trial))
        {
            return true;
        }

        // Points that swing between yielding and unloading make a full correction overshoot the minimum of energy.
        _system.Evaluate(Stage, factor, false);
        double left = Vectors.Dot(_correction, _system.Residual);
        bool contactChanged = false;
        if (left < -Overshoot * work)
        {
            double back = part * (Math.Max(LeastPart, work / (work - left)) - 1);
            Move(back);
            part += back;
            contactChanged = _contact.Revise(_system.Trial);
            _system.Evaluate(Stage, factor, false);
        }

        _secants.Add(_correction, part, _unbalanced);
        return contactChanged;
    }

    private double Bulge()
    {
        double bulge = 0;
        for (int first = 0; first < _correction.Length; first += Freedom.PerNode)
        {
            bulge = Math.Max(bulge, Math.Abs(Vector3D.At(_correction, first).Dot(_bulging)));
        }

        return bulge;
    }

    private void Move(double part)
    {
        _correction.CopyTo(_motion, 0);
        _system.Constraints.Expand(_motion);
        _system.Trial.Advance(_motion, part);
        Vectors.AddScaled(Increment, part, _motion);
    }
}
