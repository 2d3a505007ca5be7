using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>One pass from a perfect model to collapse: buckling, imperfection, constant loads, then the main load.</summary>
internal sealed class CollapseRun(
    Idealisation idealisation,
    EquationSystem system,
    AnalysisOptions options,
    IProgress<CurveStep>? progress,
    CancellationToken cancellation)
{
    // Symmetry may be lost this close to the peak without changing it.
    private const double HarmlessAsymmetry = 0.98;
    private readonly PathRecorder recorder = new(idealisation, system, progress);
    private readonly List<string> warnings = [];
    private readonly bool[] antisymmetric = new bool[system.Held.Length];
    private readonly double loadDrop = options.LoadDrop ?? idealisation.LoadDrop;
    private double? asymmetricFrom;

    private bool Relaxes => options.Method == PathControl.Relaxation;

    /// <summary>Null if a half model turns out to hide a mode, unless the options insist on it.</summary>
    public CollapseResult? Execute()
    {
        if (idealisation.Mirror is { } mirror)
        {
            system.Mark(mirror.Antisymmetric, antisymmetric);
        }

        idealisation.ReadElastic?.Invoke(LinearAnalysis.Solve(system, idealisation.Stage));
        LinearBuckling buckling =
            LinearAnalysis.Buckle(system, idealisation.Stage, InitialShape.ModesNeeded(options.Imperfections));
        double? critical = buckling.Factors.Length > 0 ? buckling.Factors[0] : null;
        if (buckling.ConstantLoadsBuckle)
        {
            warnings.Add("The constant loads alone buckle the perfect structure. The critical load is therefore not given, "
                + "and the modes are those of the main load alone.");
        }

        if (critical is { } factor && idealisation.Mirror is not null && buckling.CountBelow(factor, antisymmetric) > 0
            && !AcceptAsymmetry("The lowest buckling mode is antisymmetric"))
        {
            return null;
        }

        Assumption imperfection = InitialShape.Apply(idealisation, options.Imperfections, buckling.Shapes, warnings);
        system.Elements.Reshape();
        PathOutcome outcome = Preload();
        bool preloaded = outcome.End == PathEnd.EndFactor;
        int iterations = outcome.Iterations;
        if (preloaded)
        {
            outcome = PathFollower.Follow(system, idealisation.Stage, Settings(), Observe, cancellation);
            iterations += outcome.Iterations;
        }

        if (asymmetricFrom < HarmlessAsymmetry * recorder.Curve[recorder.PeakStep].LoadKn
            && outcome.End != PathEnd.Cancelled
            && !AcceptAsymmetry("The symmetric path is unstable before its peak"))
        {
            return null;
        }

        return recorder.Complete(Verdict.Of(outcome, preloaded, recorder.Curve, options, warnings) with
        {
            CriticalLoadKn = buckling.ConstantLoadsBuckle ? null : critical,
            SquashLoadKn = idealisation.SquashLoadKn,
            Assumptions = [.. SolverAssumptions.Mesh(idealisation), imperfection, .. SolverAssumptions.Path(options, loadDrop)],
            Elements = system.Model.Elements.Count,
            Equations = system.Equations,
            Iterations = iterations,
        });
    }

    /// <summary>Lets the welding stresses settle and applies the constant loads. Its end is step 0.</summary>
    private PathOutcome Preload()
    {
        Stage stage = idealisation.Stage.Preload();
        PathPoint reached = new(0, 0, 0, 0, 0, true, 0, 0, 0);
        PathOutcome outcome = new(PathEnd.EndFactor, [], 0, []);
        system.Restrain(stage);
        Array.Clear(system.Residual);
        if (options.ResidualStress is not null)
        {
            outcome = InitialStresses.Settle(system, stage, Relaxes, cancellation);
        }

        if (stage.Scaled.Length > 0 && outcome.End == PathEnd.EndFactor)
        {
            outcome = Append(outcome, stage, new PathSettings(StepControl.ArcLength, 0.3)
            {
                EndFactor = 1,
                LoadDrop = loadDrop,
                StrainLimit = options.StrainLimit,
                MaxSteps = options.MaxSteps,
            });
        }

        reached = outcome.Points.Count > 0 ? outcome.Points[^1] : reached;
        recorder.Add(stage, reached with { Iterations = outcome.Iterations }, 0);
        return outcome;
    }

    private PathOutcome Append(PathOutcome before, Stage stage, PathSettings settings)
    {
        PathOutcome outcome = PathFollower.Follow(system, stage, settings with { Relax = Relaxes }, null, cancellation);
        return outcome with { Iterations = before.Iterations + outcome.Iterations };
    }

    private PathSettings Settings()
    {
        StepControl control = options.Method switch
        {
            PathControl.Load => StepControl.Load,
            PathControl.Displacement => StepControl.Displacement,
            _ => StepControl.ArcLength,
        };
        return options.Path(control, 0.11, idealisation.RoughResistanceKn, recorder.WorkPerMillimetre) with
        {
            Relax = Relaxes,
            Gauge = idealisation.MainLoads,
            LoadDrop = loadDrop,
        };
    }

    private void Observe(PathPoint point)
    {
        recorder.Add(idealisation.Stage, point, point.Factor);
        if (idealisation.Mirror is not null && point.Rising && asymmetricFrom is null
            && (!system.Solver.Factorize(system.Tangent, antisymmetric) || system.Solver.NegativePivots > 0))
        {
            asymmetricFrom = point.Factor;
        }
    }

    private bool AcceptAsymmetry(string finding)
    {
        warnings.Add(finding + ", and the half model hides that. Leave out mesh.symmetry, or set it to false.");
        return options.Symmetry == true;
    }
}
