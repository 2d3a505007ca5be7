namespace FemPlate.Fem;

/// <summary>
/// Follows one stage from the committed state: gives the <see cref="PathDriver"/> the corrector and the steps that the settings
/// ask for. The observer is called while the structure still holds each accepted state's forces.
/// </summary>
internal static class PathFollower
{
    public static PathOutcome Follow(
        EquationSystem system,
        Stage stage,
        PathSettings settings,
        Action<PathPoint>? observer = null,
        CancellationToken cancellation = default)
    {
        if (settings.Relax)
        {
            return Follow(new ShellRelaxation(system, stage, settings), settings, observer, cancellation);
        }

        system.Restrain(stage);
        var corrector = new NewtonCorrector(system, stage, settings);
        if (!corrector.Start())
        {
            return new PathOutcome(PathEnd.NoConvergence, [], 0, []);
        }

        var path = new PathDriver(corrector, system.Journal);
        IStepRule rule = corrector.FactorMovesNothing
            ? new SettlingStep(path, corrector, settings)
            : new TangentSteps(path, system, corrector, settings);
        return Record(path, corrector, rule, settings, observer, cancellation);
    }

    /// <summary>By dynamic relaxation, which needs no tangent: for finite differences too.</summary>
    public static PathOutcome Follow(
        IRelaxable structure, PathSettings settings, Action<PathPoint>? observer = null, CancellationToken cancellation = default)
    {
        var corrector = new RelaxationCorrector(structure, settings.Tolerance);
        var path = new PathDriver(corrector, structure.Journal);
        var rule = new RelaxationSteps(path, structure, corrector, settings);
        return Record(path, corrector, rule, settings, observer, cancellation);
    }

    private static PathOutcome Record(
        PathDriver path,
        ICorrector corrector,
        IStepRule rule,
        PathSettings settings,
        Action<PathPoint>? observer,
        CancellationToken cancellation)
    {
        List<PathPoint> points = [];
        void Observe(PathPoint point)
        {
            points.Add(point);
            observer?.Invoke(point);
        }

        PathEnd end = path.Run(rule, settings, Observe, cancellation);
        return new PathOutcome(end, points, corrector.Iterations, path.BranchFactors) { Snaps = path.Snaps };
    }
}
