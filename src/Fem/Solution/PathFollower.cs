using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Steps through one stage from the system's committed state, choosing each step's length and when to stop.</summary>
internal sealed class PathFollower
{
    private const int MostCutBacks = 12, MostBrackets = 3;

    // The peak may lie this far above the highest point of the curve.
    private const double PeakError = 1.5e-3;

    // A bifurcation is located to this fraction of its load.
    private const double BranchError = 0.01;

    // A step aims at these: its iterations, its change of direction in radians, and its plastic strain,
    // in all or over that so far.
    private const double TargetIterations = 4.5, Turn = 0.15, PlasticStep = 0.004, PlasticGrowth = 0.25;

    private readonly EquationSystem system;
    private readonly PathSettings settings;
    private readonly CancellationToken cancellation;
    private readonly Corrector corrector;
    private readonly Predictor predictor;
    private readonly List<PathPoint> points = [];
    private readonly List<double> branchFactors = [];
    private PathPoint last = new(0, 0, 0, 0, 0, true, 0, 0, 0), highest;
    private double length;
    private int countedIterations, attemptIterations;
    private double[]? crossingBranch;

    private PathFollower(EquationSystem system, Stage stage, PathSettings settings, CancellationToken cancellation)
    {
        (this.system, this.settings, this.cancellation) = (system, settings, cancellation);
        system.Restrain(stage);
        corrector = new Corrector(system, stage, settings);
        predictor = new Predictor(system, corrector);
        highest = last;
    }

    /// <summary>Follows the path. The observer is called while the system still holds each accepted state's forces.</summary>
    public static PathOutcome Follow(
        EquationSystem system,
        Stage stage,
        PathSettings settings,
        Action<PathPoint>? observer = null,
        CancellationToken cancellation = default)
    {
        if (settings.Relax)
        {
            return RelaxationPath.Follow(new ShellRelaxation(system, stage, settings), settings, observer, cancellation);
        }

        var follower = new PathFollower(system, stage, settings, cancellation);
        PathEnd end = follower.Run(stage, observer);
        return new PathOutcome(end, follower.points, follower.corrector.Iterations, follower.branchFactors);
    }

    private PathEnd Run(Stage stage, Action<PathPoint>? observer)
    {
        if (!corrector.Start())
        {
            return PathEnd.NoConvergence;
        }

        if (Vectors.Norm(corrector.Rate, corrector.Weights) == 0)
        {
            return Settle(stage, observer);
        }

        last = Describe(0) with { Step = 0, Rising = true };
        predictor.Start();
        length = settings.FirstFactor / predictor.Slope;
        double longest = settings.LongestStep * length;
        while (true)
        {
            length = Math.Min(length, longest);
            bool switched = SwitchBranch();
            if (!switched && !Step())
            {
                return cancellation.IsCancellationRequested ? PathEnd.Cancelled : PathEnd.NoConvergence;
            }

            Accept(switched);
            observer?.Invoke(last);
            if ((settings.EndAt(last, highest, last.Factor, cancellation) ?? settings.EndsHere?.Invoke()) is { } end)
            {
                return end;
            }
        }
    }

    /// <summary>A stage that scales nothing only has to find equilibrium, as with initial stresses.</summary>
    private PathEnd Settle(Stage stage, Action<PathPoint>? observer)
    {
        double factor = double.IsFinite(settings.EndFactor) ? settings.EndFactor : 0;
        if (corrector.Residual > settings.Tolerance && !corrector.Converge(factor, StepControl.Load, cancellation))
        {
            return cancellation.IsCancellationRequested ? PathEnd.Cancelled : PathEnd.NoConvergence;
        }

        // Loads on the supports move nothing, but belong to the reactions.
        system.Evaluate(stage, factor, false);
        corrector.Accept();
        points.Add(Describe(0) with { Factor = factor });
        observer?.Invoke(points[0]);
        return PathEnd.EndFactor;
    }

    /// <summary>Finds the next state, cutting back until one is acceptable.</summary>
    private bool Step()
    {
        for (int cuts = 0, brackets = 0; cuts <= MostCutBacks && !cancellation.IsCancellationRequested;)
        {
            double cut = 0.35;
            bool converged = Attempt(cuts == 0);
            if (converged && FollowsOn(cuts))
            {
                double slope = predictor.NextSlope;
                if (slope > 0 && corrector.NegativePivots > last.NegativePivots
                    && Math.Abs(corrector.Factor - last.Factor) > BranchError * Math.Abs(corrector.Factor)
                    && brackets++ < MostCutBacks)
                {
                    // Either the step jumped to another path, which a shorter one cures, or the path bifurcates.
                    cut = 0.4;
                }
                else if (MissesPeak(slope) && brackets++ < MostBrackets)
                {
                    cut = Math.Clamp(0.8 * predictor.Slope / (predictor.Slope - slope), 0.2, 0.6);
                }
                else
                {
                    return true;
                }
            }
            else
            {
                cuts++;
            }

            length *= cut;
        }

        return false;
    }

    private bool Attempt(bool curved)
    {
        int before = corrector.Iterations;
        double toFactor = ToNextLanding(), toDisplacement = settings.EndDisplacement - last.Displacement;
        double change = predictor.Predict(length, curved && settings.Control == StepControl.ArcLength);
        StepControl control = settings.Control;
        bool converged = false;
        for (int pass = 0; pass < 2; pass++)
        {
            // A step that would pass the requested end, or leave a sliver too short to have a direction, is made to land on it.
            double reach = 1.05, work = corrector.Work(corrector.Increment);
            double byFactor = reach * change > toFactor ? toFactor / change : double.PositiveInfinity;
            double byWork = reach * work > toDisplacement ? toDisplacement / work : double.PositiveInfinity;
            double scale = Math.Min(byFactor, byWork);
            if (double.IsFinite(scale))
            {
                Vectors.AddScaled(corrector.Increment, scale - 1, corrector.Increment);
                (change, control) = (change * scale, byFactor <= byWork ? StepControl.Load : StepControl.Displacement);
                length = Math.Min(length, Vectors.Norm(corrector.Increment, corrector.Weights));
            }
            else if (pass > 0)
            {
                break;
            }

            converged = corrector.Converge(last.Factor + change, control, cancellation);
            change = corrector.Factor - last.Factor;
            if (!converged || double.IsFinite(scale))
            {
                break;
            }
        }

        attemptIterations = corrector.Iterations - before;
        return converged;
    }

    /// <summary>The change of load factor up to the end or the next grid line, halved if one step would leave a sliver.</summary>
    private double ToNextLanding()
    {
        if (settings.FactorGrid is not { } grid)
        {
            return settings.EndFactor - last.Factor;
        }

        // A grid of 0.3333 means thirds.
        double line = grid * Math.Floor(last.Factor / grid + 1 + 1e-6);
        double left = (line > settings.EndFactor - 0.01 * grid ? settings.EndFactor : line) - last.Factor;
        return left > 1.05 * length * predictor.Slope ? left / 2 : left;
    }

    /// <summary>Whether a converged state lies ahead on the same path.</summary>
    private bool FollowsOn(int cuts)
    {
        // Elastic unloading is a path too, and would look like a fall of the load.
        bool unloads = corrector.Factor < last.Factor && corrector.NegativePivots == 0 && corrector.Work(corrector.Increment) < 0;
        bool pastLimit = settings.Control == StepControl.Load && predictor.NextSlope < 0;

        // Plasticity puts true corners in the path, which no cut-back rounds off.
        return !unloads && !pastLimit && predictor.Alignment() > (cuts < 3 ? 0.7 : -0.5);
    }

    private bool MissesPeak(double slope)
    {
        double before = predictor.Slope;
        if (before <= 0 || slope >= 0)
        {
            return false;
        }

        // The curve lies below both end tangents, and so below the point where they meet.
        double step = Vectors.Norm(corrector.Increment, corrector.Weights);
        double meet = Math.Clamp((corrector.Factor - last.Factor - slope * step) / (before - slope), 0, step);
        double bound = Math.Min(last.Factor + before * meet, corrector.Factor - slope * (step - meet));
        return bound - Math.Max(highest.Factor, corrector.Factor) > settings.StepScale * PeakError * Math.Abs(bound);
    }

    /// <summary>After a bifurcation, tries a step along the mode that has lost its stiffness.</summary>
    private bool SwitchBranch()
    {
        double[]? mode = crossingBranch;
        crossingBranch = null;
        for (int tries = 0; mode is not null && tries < 4; tries++)
        {
            // A plate's membrane stresses begin to change once it has moved by a good part of its thickness.
            double size = system.Model.Elements.Min(element => element.Section.Thickness) * 0.5 / Math.Pow(3, tries);
            Vectors.SetScaled(corrector.Increment, size, mode);
            int before = corrector.Iterations;
            bool converged = corrector.Converge(last.Factor, StepControl.ArcLength, cancellation);
            if (converged
                && corrector.Factor < 1.1 * last.Factor
                && corrector.Factor > (1 - 3 * BranchError) * last.Factor
                && corrector.Factor <= settings.EndFactor
                && last.Displacement + corrector.Work(corrector.Increment) <= settings.EndDisplacement)
            {
                branchFactors.Add(last.Factor);
                attemptIterations = corrector.Iterations - before;
                return true;
            }
        }

        return false;
    }

    private void Accept(bool switched)
    {
        corrector.Accept();
        double alignment = predictor.Alignment();
        predictor.Advance(corrector.Factor - last.Factor);
        PathPoint next = Describe(last.Displacement + corrector.Work(corrector.Increment));
        if (settings.SwitchBranches && next.Rising && next.NegativePivots > 0
            && (next.NegativePivots > last.NegativePivots || switched))
        {
            // The corrector's factorisation is that of an earlier iterate, and a recalled step leaves none.
            crossingBranch = system.Solver.Factorize(system.Tangent, system.Held) ? UnstableMode.Find(system) : null;
        }

        length = Vectors.Norm(corrector.Increment, corrector.Weights) * (switched ? 1 : Growth(next, alignment));
        length = Math.Min(length, settings.LargestFactorStep / Math.Abs(predictor.Slope));
        points.Add(last = next);
        highest = next.Factor > highest.Factor ? next : highest;
    }

    /// <summary>The length of the next step over that of the last.</summary>
    private double Growth(PathPoint next, double alignment)
    {
        double growth = Math.Sqrt(TargetIterations / Math.Max(1, attemptIterations));
        growth = Math.Min(growth, settings.StepScale * Turn / Math.Acos(Math.Min(alignment, 1)));

        // Backward Euler takes the strain path as straight within a step.
        double allowed = settings.StepScale * Math.Max(PlasticStep, PlasticGrowth * next.PlasticStrain);
        growth = Math.Min(growth, allowed / Math.Max(next.PlasticStrain - last.PlasticStrain, 0));
        growth = Math.Clamp(growth, 0.4, 2);
        double strained = next.MembraneStrain - last.MembraneStrain;
        return strained > 0 ? Math.Min(growth, (1.01 * settings.StrainLimit - next.MembraneStrain) / strained) : growth;
    }

    private PathPoint Describe(double displacement)
    {
        double plastic = 0;
        foreach (ref ElementResult result in system.Results.AsSpan())
        {
            plastic = Math.Max(plastic, result.PlasticStrain);
        }

        int iterations = corrector.Iterations - countedIterations;
        countedIterations = corrector.Iterations;
        return new PathPoint(
            points.Count + 1,
            corrector.Factor,
            displacement,
            iterations,
            corrector.NegativePivots,
            predictor.Slope >= 0,
            corrector.Residual,
            plastic,
            system.Gauge.Read(system.Results));
    }
}
