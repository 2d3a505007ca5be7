using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Where Newton's steps find no way on, or only an unstable one or a long way back, moves the loads a little further and lets
/// the structure sink to a stable state. That is what a test in a stiff machine does.
/// </summary>
internal sealed class SnapThrough(PathDriver path, EquationSystem system, NewtonCorrector corrector, PathSettings settings)
{
    // The failures of a step after which each try is made, and how far it moves the loads, over their furthest so far.
    private static readonly (int Failures, double Share)[] Tries = [(5, 0.01), (8, 0.002), (12, 0.04)];

    // The motion under the loads at the start. Near a limit point the tangent's own hardly moves them.
    private readonly double[] _direction = system.NewVector();
    private double _moved;
    private double _furthest;
    private bool _unstable;
    private bool _gaveUp;
    private bool _sprangBack;
    private double _jumpedFrom;

    /// <summary>How far the last try moved the loads onwards, as their work.</summary>
    public double Move { get; private set; }

    /// <summary>Whether the next step is to jump out of a snap-back.</summary>
    public bool WillJump => IsAllowed && _sprangBack;

    private bool IsAllowed => corrector.CanSink && settings.Control != StepControl.Load && _furthest > 0;

    public void Start() => Vectors.SetScaled(_direction, 1 / corrector.LoadWork(corrector.Rate), corrector.Rate);

    /// <summary>Notes a state that has just been committed.</summary>
    public void MoveOn(Equilibrium next)
    {
        _moved += corrector.LoadWork(corrector.Increment);
        _furthest = Math.Max(_furthest, _moved);

        // One negative pivot belongs to a falling load. Any more show a bifurcation that was not followed.
        bool bypassed = next.NegativePivots > (next.Rising ? 0 : 1);
        _gaveUp &= bypassed;
        _unstable = bypassed && settings.SwitchBranches && !_gaveUp;

        // Deep in a snap-back the path may wander among unstable branches. One jump is tried from each furthest place.
        double top = settings.Datum + path.Highest.Factor;
        bool deep = settings.Datum + next.Factor < (1 - PathDriver.DeepFall) * top && double.IsFinite(settings.LoadDrop);
        _sprangBack = deep && next.Displacement < path.Highest.Displacement && _furthest > _jumpedFrom;
    }

    public bool IsDue(int failures) => IsAllowed && (_unstable || _sprangBack || ShareAfter(failures) is not null);

    /// <summary>Whether it has found a state short of the requested end.</summary>
    public bool Try(int failures)
    {
        Equilibrium last = path.Last;
        double room = (settings.EndDisplacement - last.Displacement) / corrector.Work(_direction);
        double onwards = (ShareAfter(failures) ?? Tries[0].Share) * _furthest;
        double back = _sprangBack ? _furthest - _moved : 0;
        double whole = Math.Min(back + onwards, room > 0 ? room : double.PositiveInfinity);
        Move = Math.Min(onwards, whole);
        _jumpedFrom = _sprangBack ? _furthest : _jumpedFrom;
        _sprangBack = false;
        _gaveUp |= _unstable;
        _unstable = false;
        Vectors.SetScaled(corrector.Increment, whole, _direction);
        return path.Correct(new Aim(last.Factor, StepControl.Displacement) { Sinks = true })
            && corrector.Factor <= settings.EndFactor;
    }

    private static double? ShareAfter(int failures)
    {
        foreach (var (after, share) in Tries)
        {
            if (after == failures)
            {
                return share;
            }
        }

        return null;
    }
}
