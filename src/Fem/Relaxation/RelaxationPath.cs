using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Steps through one stage by dynamic relaxation, choosing each step's length and when to stop.</summary>
internal sealed class RelaxationPath
{
    private const int MostFailures = 4, MostPushes = 2;

    // The load may leave the line of the last step by this fraction, and a plastic strain grow by this much or by a quarter.
    private const double Bend = 0.012, PlasticStep = 0.003;

    private readonly IRelaxable structure;
    private readonly PathSettings settings;
    private readonly CancellationToken cancellation;
    private readonly Relaxer relaxer;
    private readonly List<PathPoint> points = [];
    private readonly List<double> branchFactors = [];
    private readonly double[] increment, lastIncrement;
    private PathPoint before = new(0, 0, 0, 0, 0, true, 0, 0, 0), last, highest;
    private Equilibrium reached;

    // The factor and its last change; the next step and the whole path so far, as multiples of the last step.
    private double factor, factorChange, growth = 1, travelled;
    private int countedIterations, toppled;

    private RelaxationPath(IRelaxable structure, PathSettings settings, CancellationToken cancellation)
    {
        (this.structure, this.settings, this.cancellation) = (structure, settings, cancellation);
        relaxer = new Relaxer(structure, settings.Tolerance, cancellation);
        (increment, lastIncrement) = (new double[structure.Held.Length], new double[structure.Held.Length]);
        (last, highest) = (before, before);
        factorChange = structure.Drive != Drive.Nothing ? settings.FirstFactor
            : double.IsFinite(settings.EndFactor) ? settings.EndFactor
            : 0;
    }

    /// <summary>Follows the path. The observer is called while the structure still holds each committed state's forces.</summary>
    public static PathOutcome Follow(
        IRelaxable structure, PathSettings settings, Action<PathPoint>? observer = null, CancellationToken cancellation = default)
    {
        var path = new RelaxationPath(structure, settings, cancellation);
        PathEnd end = path.Run(observer);
        return new PathOutcome(end, path.points, path.relaxer.Iterations, path.branchFactors);
    }

    private PathEnd Run(Action<PathPoint>? observer)
    {
        while (Step())
        {
            Accept();
            observer?.Invoke(last);
            if (structure.Drive == Drive.Nothing)
            {
                return PathEnd.EndFactor;
            }

            if ((settings.EndAt(last, highest, factor, cancellation) ?? settings.EndsHere?.Invoke()) is { } end)
            {
                return end;
            }
        }

        return cancellation.IsCancellationRequested ? PathEnd.Cancelled : PathEnd.NoConvergence;
    }

    /// <summary>Finds the next state, cutting back until one is acceptable.</summary>
    private bool Step()
    {
        bool findFactor = points.Count > 0 && structure.Drive == Drive.Loads && settings.Control != StepControl.Load;
        double moved = last.Displacement - before.Displacement;
        growth = moved > 0 ? Math.Min(growth, (settings.EndDisplacement - last.Displacement) / moved) : growth;
        for (int failures = 0; failures <= MostFailures && !cancellation.IsCancellationRequested;)
        {
            if (!findFactor && structure.Drive != Drive.Nothing)
            {
                growth = Math.Min(growth, (settings.EndFactor - factor) / factorChange);
            }

            Vectors.SetScaled(increment, growth, lastIncrement);
            bool rested = relaxer.Relax(increment, factor + growth * factorChange, findFactor);
            if (rested && findFactor && relaxer.Factor > settings.EndFactor)
            {
                double part = (settings.EndFactor - factor) / (relaxer.Factor - factor);
                Vectors.AddScaled(increment, part - 1, increment);
                growth *= part;
                rested = relaxer.Relax(increment, settings.EndFactor, false);
            }

            rested = rested && Stabilise(findFactor && relaxer.Factor < settings.EndFactor);
            double cut = rested ? Cut() : 0.25;
            if (cut >= 1)
            {
                return true;
            }

            failures += rested ? 0 : 1;
            growth *= cut;
        }

        return false;
    }

    /// <summary>Inspects the state at rest. An unstable one is pushed over before it can pass for a point of the path.</summary>
    private bool Stabilise(bool findFactor)
    {
        reached = structure.Inspect(relaxer.Factor);
        for (toppled = 0; toppled < MostPushes && reached.Disturbance is { } push; toppled++)
        {
            Vectors.AddScaled(increment, 1, push);
            if (!relaxer.Relax(increment, relaxer.Factor, findFactor))
            {
                return false;
            }

            reached = structure.Inspect(relaxer.Factor);
        }

        return true;
    }

    /// <summary>The part of the step just found that should be tried instead; 1 to accept it.</summary>
    private double Cut()
    {
        if (reached.Displacement > settings.EndDisplacement * (1 + 1e-4))
        {
            return (settings.EndDisplacement - last.Displacement) / (reached.Displacement - last.Displacement);
        }

        if (points.Count == 0)
        {
            // The first step holds the load, and would run far along a yield plateau.
            return structure.Drive != Drive.Nothing && reached.PlasticStrain > 0.1 && growth > 0.01 ? 0.25 : 1;
        }

        // A structure that snaps jumps however short the step, so cutting ends at a small part of the path.
        bool passesPeak = last == highest && reached.Load < last.Factor;
        bool sharp = Deviation() > settings.StepScale * Bend * (passesPeak ? 1 : 3);
        return sharp && growth > 0.01 * settings.StepScale * travelled ? 0.4 : 1;
    }

    /// <summary>How far the load has left the line of the last step, as a fraction of the highest.</summary>
    private double Deviation() =>
        Math.Abs(reached.Load - last.Factor - growth * (last.Factor - before.Factor))
            / Math.Max(highest.Factor, Math.Abs(reached.Load));

    private void Accept()
    {
        structure.Commit();
        if (toppled > 0)
        {
            branchFactors.Add(reached.Load);
        }

        // A structure that snaps loses load in one step and may gain it again in the next.
        bool rising = reached.Rising ?? (reached.Load >= last.Factor || last.Factor >= before.Factor);
        var next = new PathPoint(
            points.Count + 1,
            reached.Load,
            reached.Displacement,
            relaxer.Iterations - countedIterations,
            reached.NegativePivots,
            rising,
            relaxer.Residual,
            reached.PlasticStrain,
            reached.MembraneStrain);
        double nextGrowth = Growth(next);
        (travelled, growth, countedIterations) = (travelled / growth + 1, nextGrowth, relaxer.Iterations);
        (factorChange, factor) = (relaxer.Factor - factor, relaxer.Factor);
        increment.CopyTo(lastIncrement, 0);
        (before, last, highest) = (last, next, next.Factor > highest.Factor ? next : highest);
        points.Add(next);
    }

    /// <summary>The length of the next step over that of the last.</summary>
    private double Growth(PathPoint next)
    {
        double deviation = points.Count > 0 ? Deviation() : 0, scale = settings.StepScale;
        double plastic =
            scale * Math.Max(PlasticStep, 0.25 * next.PlasticStrain) / Math.Max(next.PlasticStrain - last.PlasticStrain, 0);
        double wanted = Math.Clamp(Math.Min(deviation > 0 ? Math.Sqrt(scale * Bend / deviation) : 2, plastic), 0.5, 2);
        wanted = Math.Max(wanted, 0.004 * scale * (travelled / growth + 1));
        wanted = Math.Min(wanted, settings.LargestFactorStep / Math.Abs(relaxer.Factor - factor));
        double strained = next.MembraneStrain - last.MembraneStrain;
        return strained > 0 ? Math.Min(wanted, (1.01 * settings.StrainLimit - next.MembraneStrain) / strained) : wanted;
    }
}
