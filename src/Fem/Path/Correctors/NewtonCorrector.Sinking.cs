using FemPlate.Numerics;

namespace FemPlate.Fem;

// Implicit relaxation. With the loads' points held where they are, as in a stiff testing machine, every stable state is a
// minimum of energy. Springs to the ground make each correction lead downhill, and fade as the structure comes to rest.
internal sealed partial class NewtonCorrector
{
    private const int MostSinkings = 150;

    // A correction moves no node by more than so many thicknesses.
    private const double LargestMove = 0.5;

    // Within this multiple of the tolerance the iterations linger at an unstable equilibrium, so they are amplified. Below 2,
    // the stable motions still decay.
    private const double Lingering = 10;
    private const double Amplification = 1.9;

    // Yielded steel unloads elastically, so a state that the tangent calls unstable may still hold. After so many iterations
    // in equilibrium, it does.
    private const int MostLingerings = 12;

    private ShiftedTangent? _springs;

    /// <summary>Whether the loads' displacement can be held in place of the load factor.</summary>
    public bool CanSink => FiniteMotion && !_supportsMove && _system.Model.Elements.Count > 0;

    /// <summary>The work of the scaled loads, at a factor of 1, on a motion.</summary>
    public double LoadWork(double[] motion) => Vectors.Dot(_system.ScaledLoad, motion);

    private bool Sink(bool holdsFactor, CancellationToken cancellation)
    {
        Func<bool> solvesStably = holdsFactor ? () => Solve() && NegativePivots == 0 : SolvesStably;
        _springs ??= new ShiftedTangent(_system);
        _springs.Reset();
        int lingerings = 0;
        for (int iteration = 0; iteration < MostSinkings && !cancellation.IsCancellationRequested; iteration++)
        {
            Iterations++;
            if (!double.IsFinite(Residual) || !_springs.Factorize(solvesStably))
            {
                return false;
            }

            double change = holdsFactor ? 0 : -LoadWork(_correction) / LoadWork(Rate);
            Vectors.AddScaled(_correction, change, Rate);
            bool lingers = _springs.IsShifted && Residual < Lingering * _tolerance;
            double part = Math.Min(lingers ? Amplification : 1, LargestMove * _system.Model.LeastThickness / LargestCorrection());
            double before = Residual;
            double size = Correct(change, part, search: true) * Vectors.Norm(_correction, Weights);
            lingerings = lingers ? lingerings + 1 : 0;
            bool rests = _springs.IsShifted ? lingerings > MostLingerings : IsAtRest(size, before);
            if (Residual <= _tolerance && rests)
            {
                return Solve();
            }
        }

        return false;
    }

    /// <summary>Holding the loads' displacement cures one negative pivot, if more displacement needs less load.</summary>
    private bool SolvesStably() => Solve() && (NegativePivots == 0 || (NegativePivots == 1 && LoadWork(Rate) < 0));

    private double LargestCorrection()
    {
        double largest = 0;
        for (int first = 0; first < _correction.Length; first += Freedom.PerNode)
        {
            largest = Math.Max(largest, Vector3D.At(_correction, first).Length);
        }

        return largest;
    }
}
