using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Newton's method for one step. It starts from the committed state plus a predicted increment, and keeps the load, the
/// loads' displacement or the length of the increment as predicted.
/// </summary>
internal sealed class Corrector
{
    // Beyond the usual number of iterations, a step goes on only if it is nearly there.
    private const int UsualIterations = 12, MostIterations = 22;

    // The motion still to come, over the step's length, may be this many times the tolerance on forces.
    private const double Motion = 30;

    // The out-of-balance forces up to which a tangent stands for that of the equilibrium nearby.
    private const double Stale = 5e-3;
    private readonly EquationSystem system;
    private readonly Stage stage;
    private readonly double tolerance;
    private readonly double[] correction, supportMotion, reference, gauge, forceWeights, freeWeights, counts = new double[4];
    private readonly bool supportsMove;

    // Initial stresses in balance leave only rounding at the nodes, so a small share of them is the least yardstick.
    private readonly double leastForce;

    // The largest internal forces in equilibrium so far: the yardstick stays when the load passes through zero.
    private double largestForce, force;
    private int acceptedPivots;
    private bool yielded;

    public Corrector(EquationSystem system, Stage stage, PathSettings settings)
    {
        (this.system, this.stage, tolerance, gauge) = (system, stage, settings.Tolerance, system.NewVector());
        foreach (Load load in settings.Gauge ?? stage.Scaled)
        {
            load.AddForce(system.Rest, 1, gauge);
        }

        (correction, supportMotion, reference) = (system.NewVector(), system.NewVector(), system.NewVector());
        (forceWeights, freeWeights, Weights) = (system.NewVector(), system.NewVector(), system.NewVector());
        (Increment, Rate) = (system.NewVector(), system.NewVector());
        foreach (Support support in stage.Supports)
        {
            supportMotion[support.Freedom] = support.Motion;
            supportsMove |= support.Motion != 0;
        }

        double area = 0, lockedIn = 0;
        var x = new Vector3D[4];
        foreach (ShellElement element in system.Model.Elements)
        {
            system.Model.Corners(element, x);
            double own = ShellGeometry.Area(x);
            area += own;
            lockedIn += own * Math.Pow(element.InitialStress.Length * element.Section.Thickness, 2);
        }

        leastForce = 1e-4 * Math.Sqrt(lockedIn);

        // A rotation counts as the motion, and a moment as the force, at a twentieth of the structure's size.
        double arm2 = area / 400;
        for (int i = 0; i < Weights.Length; i++)
        {
            Weights[i] = i % Freedom.PerNode < Freedom.AboutX ? 1 : arm2;
            forceWeights[i] = 1 / Weights[i];
            freeWeights[i] = system.Held[i] ? 0 : forceWeights[i];
        }
    }

    /// <summary>The metric in which increments are measured.</summary>
    public double[] Weights { get; }

    /// <summary>The motion of the step: the prediction going in, the solution coming out.</summary>
    public double[] Increment { get; }

    /// <summary>The motion per unit of load factor, along the last tangent.</summary>
    public double[] Rate { get; }

    public double Factor { get; private set; }

    public double Residual { get; private set; }

    public int NegativePivots { get; private set; }

    /// <summary>Iterations since the stage began.</summary>
    public int Iterations { get; private set; }

    /// <summary>Finds the rate in the committed state; false if its tangent is singular.</summary>
    public bool Start()
    {
        system.Trial.CopyFrom(system.Committed);
        Evaluate();
        largestForce = Math.Max(force, leastForce);
        return Solve();
    }

    /// <summary>Iterates to equilibrium. Nothing is committed, so a failure leaves no trace.</summary>
    public bool Converge(double factor, StepControl control, CancellationToken cancellation)
    {
        ReadOnlySpan<double[]> outcome = [counts, Increment, Rate, system.Trial.Displacements, system.Trial.Quaternions];
        if (system.Journal?.Recall(factor, outcome) == true)
        {
            (Factor, NegativePivots, Iterations) = (counts[1], (int)counts[2], (int)counts[3]);
            Evaluate();
            return counts[0] > 0;
        }

        bool converged = Iterate(factor, control, cancellation);
        (counts[0], counts[1], counts[2], counts[3]) = (converged ? 1 : 0, Factor, NegativePivots, Iterations);
        if (!cancellation.IsCancellationRequested)
        {
            system.Journal?.Note(factor, outcome);
        }

        return converged;
    }

    /// <summary>Commits the state that the last step converged to.</summary>
    public void Accept()
    {
        (largestForce, acceptedPivots) = (Math.Max(largestForce, force), NegativePivots);
        system.Commit();
        yielded = Array.Exists(system.Results, result => result.PlasticStrain > 0);
    }

    /// <summary>The work of the gauge's loads on a motion.</summary>
    public double Work(double[] motion) => Vectors.Dot(gauge, motion);

    private bool Iterate(double factor, StepControl control, CancellationToken cancellation)
    {
        Factor = factor;
        system.Constraints.Align(stage.FiniteMotion ? system.Committed : system.Rest, false);
        system.Constraints.Expand(Increment);
        system.Trial.CopyFrom(system.Committed);
        system.Trial.Advance(Increment, 1);
        Evaluate();
        double best = double.PositiveInfinity;
        for (int iteration = 1, stalled = 0; iteration <= MostIterations && !cancellation.IsCancellationRequested; iteration++)
        {
            Iterations++;
            double before = Residual;
            if (!Solve())
            {
                return false;
            }

            double change = control switch
            {
                StepControl.ArcLength => -Vectors.Dot(Increment, correction, Weights) / Vectors.Dot(Increment, Rate, Weights),
                StepControl.Displacement => -Work(correction) / Work(Rate),
                _ => 0,
            };
            Vectors.AddScaled(correction, change, Rate);

            // An elastic shell converges fastest by full corrections, even where they raise the forces for a while.
            double size = Correct(change, search: iteration >= (yielded ? 2 : 6)) * Vectors.Norm(correction, Weights);
            double length = Vectors.Norm(Increment, Weights);

            // A slender plate is so soft out of its plane that small forces alone do not show that it has come to rest.
            if (Residual <= tolerance && (size * Residual <= Motion * tolerance * length * before || Residual < 1e-4 * tolerance))
            {
                // The pivots and the rate steer the path, so they must not come from a tangent far from equilibrium.
                return (before < Stale && NegativePivots == acceptedPivots) || Solve();
            }

            stalled = Residual < 0.9 * best ? 0 : stalled + 1;
            best = Math.Min(best, Residual);
            if (!double.IsFinite(Residual) || stalled > 3 || (iteration >= UsualIterations && Residual > 10 * tolerance))
            {
                return false;
            }
        }

        return false;
    }

    private bool Solve()
    {
        system.Residual.CopyTo(correction, 0);
        system.ScaledLoad.CopyTo(reference, 0);
        if (supportsMove)
        {
            system.Tangent.Multiply(supportMotion, Rate);
            Vectors.AddScaled(reference, -1, Rate);
        }

        reference.CopyTo(Rate, 0);
        if (!system.Solver.FactorizeAndSolve(system.Tangent, system.Held, correction, Rate))
        {
            return false;
        }

        NegativePivots = system.Solver.NegativePivots;
        Vectors.AddScaled(Rate, 1, supportMotion);
        system.Constraints.Expand(correction);
        system.Constraints.Expand(Rate);
        system.Moments?.Correct(correction);
        system.Moments?.Correct(Rate);
        return true;
    }

    /// <summary>Applies the correction, or the part of it that a line search finds; returns that part.</summary>
    private double Correct(double change, bool search)
    {
        double drive = change * FreeWork(reference), start = FreeWork(system.Residual) + drive, part = 1;
        Move(1, change);
        for (int tries = 0; search && start > 0 && tries < 2; tries++)
        {
            // Points that swing between yielding and unloading make a full correction overshoot the minimum of energy.
            double left = FreeWork(system.Residual) + (1 - part) * drive;
            if (!(left < -0.5 * start))
            {
                break;
            }

            double better = part * Math.Max(0.2, start / (start - left));
            Move(better - part, change);
            part = better;
        }

        return part;
    }

    private double FreeWork(double[] forces)
    {
        double sum = 0;
        bool[] held = system.Held;
        for (int i = 0; i < forces.Length; i++)
        {
            sum += held[i] ? 0 : forces[i] * correction[i];
        }

        return sum;
    }

    private void Move(double part, double change)
    {
        system.Trial.Advance(correction, part);
        Vectors.AddScaled(Increment, part, correction);
        Factor += part * change;
        Evaluate();
    }

    private void Evaluate()
    {
        system.Evaluate(stage, Factor, true);
        force = Vectors.Norm(system.Internal, forceWeights);
        double unbalanced = Vectors.Norm(system.Residual, freeWeights);
        Residual = unbalanced == 0 ? 0 : unbalanced / Math.Max(force, largestForce);
    }
}
