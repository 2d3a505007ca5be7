using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>Finds out whether the whole structure would leave the path of a half model, by the pivots of its tangent.</summary>
/// <param name="system">The half model.</param>
/// <param name="antisymmetric">What is held in the motions that symmetry leaves out.</param>
/// <param name="safeUpTo">The factor below which buckling has shown that an elastic structure stays symmetric.</param>
internal sealed class SymmetryWatch(EquationSystem system, bool[] antisymmetric, double safeUpTo)
{
    // Symmetry may be lost this close to the peak without changing it. So loads this close together need only one look.
    private const double Harmless = 0.98;

    private double _stableLoad;
    private double _passedOver = double.PositiveInfinity, _lostFrom = double.PositiveInfinity;

    public void Look(State state)
    {
        bool isSafe = state.PlasticStrain == 0 && state.Factor < safeUpTo;
        if (!state.Rising || isSafe || double.IsFinite(_lostFrom))
        {
            return;
        }

        _passedOver = Math.Min(_passedOver, state.Load);
        if (state.Load >= _stableLoad && Harmless * state.Load < _stableLoad)
        {
            return;
        }

        bool isStable = system.Solver.Factorize(system.Tangent, antisymmetric) && system.Solver.NegativePivots == 0;
        _lostFrom = isStable ? _lostFrom : _passedOver;
        _stableLoad = state.Load;
        _passedOver = double.PositiveInfinity;
    }

    public bool IsLostBefore(double peak) => _lostFrom < Harmless * peak;
}
