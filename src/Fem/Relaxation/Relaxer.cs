namespace FemPlate.Fem;

/// <summary>Lets a structure come to rest from a predicted state. Nothing is committed, so a failure leaves no trace.</summary>
internal sealed class Relaxer(IRelaxable structure, double tolerance, CancellationToken cancellation)
{
    /// <summary>Time steps between two looks at the masses and the residual.</summary>
    public const int Burst = 32;

    private const int MostSteps = 200_000;
    private readonly IDampedMotion motion = structure.Motion();

    // The largest internal forces at rest so far: the yardstick stays when the load passes through zero.
    private double largestForce;

    /// <summary>Time steps since the stage began.</summary>
    public int Iterations { get; private set; }

    public double Factor { get; private set; }

    /// <summary>The out-of-balance forces over the internal ones.</summary>
    public double Residual { get; private set; }

    /// <summary>Relaxes from the committed state plus an increment, which is corrected.</summary>
    /// <param name="increment">The predicted motion going in, the true one coming out.</param>
    /// <param name="factor">The load factor, or a guess of it.</param>
    /// <param name="findFactor">Whether to keep the loads' displacement as predicted instead of the factor.</param>
    public bool Relax(double[] increment, double factor, bool findFactor)
    {
        structure.Restart(increment, factor);
        double[] counts = new double[5];
        double[][] outcome = [counts, increment, .. structure.TrialArrays];
        if (structure.Journal?.Recall(factor, outcome) == true)
        {
            (Iterations, Factor, Residual, largestForce) = ((int)counts[1], counts[2], counts[3], counts[4]);
            structure.Residual(new double[increment.Length], new double[increment.Length]);
            return counts[0] > 0;
        }

        bool rested = Swing(increment, factor, findFactor);
        (counts[0], counts[1], counts[2], counts[3], counts[4]) = (rested ? 1 : 0, Iterations, Factor, Residual, largestForce);
        if (!cancellation.IsCancellationRequested)
        {
            structure.Journal?.Note(factor, outcome);
        }

        return rested;
    }

    private bool Swing(double[] increment, double factor, bool findFactor)
    {
        motion.Start(new Damper { Factor = factor, FindsFactor = findFactor ? 1 : 0 });
        double first = 0;
        for (int steps = 0; steps < MostSteps && !cancellation.IsCancellationRequested;)
        {
            int burst = steps == 0 ? 1 : Burst;
            Damper state = motion.Run(burst);
            (steps, Iterations) = (steps + burst, Iterations + burst);
            first = steps == 1 ? state.Unbalanced : first;

            // Initial stresses that settle leave no nodal forces, so those at the start are their yardstick.
            double force = Math.Max(Math.Max(state.Internal, largestForce), structure.Drive == Drive.Nothing ? first : 0);
            (Factor, Residual) = (state.Factor, state.Unbalanced <= 0 ? 0 : Math.Sqrt(state.Unbalanced / force));
            if (!double.IsFinite(state.Unbalanced + state.Kinetic + state.Internal))
            {
                return false;
            }

            // A swinging structure passes through equilibrium at speed, so its inertia must be as small as the residual.
            if (Residual <= tolerance && state.Kinetic * Math.Abs(state.Frequency2) <= tolerance * tolerance * force)
            {
                largestForce = force;
                motion.Finish(increment);
                return true;
            }
        }

        return false;
    }
}
