using System.Diagnostics;
using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>Finite-element analyses of a described structure.</summary>
public static class Analysis
{
    /// <summary>Follows the structure from its imperfect shape to collapse.</summary>
    /// <param name="model">The structure and its load.</param>
    /// <param name="options">The mesh, the imperfection and the end of the run.</param>
    /// <param name="progress">Told of each step as it converges, on the analysing thread.</param>
    /// <param name="cancellation">Ends the run as <see cref="RunStatus.Stopped"/>, with what it has reached.</param>
    /// <exception cref="ModelException">The model cannot be analysed.</exception>
    public static CollapseResult Run(
        StructuralModel model,
        AnalysisOptions? options = null,
        IProgress<CurveStep>? progress = null,
        CancellationToken cancellation = default)
    {
        long start = Stopwatch.GetTimestamp();
        options = Checked(model, options);
        if (model is LaunchGirder launch)
        {
            CollapseResult passes = Launch(launch, options, progress, cancellation);
            return passes with { Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds };
        }

        bool possible = Idealisation.IsSymmetric(model) && InitialShape.AreSymmetric(options.Imperfections);
        if (options.Symmetry == true && !possible)
        {
            throw new ModelException(
                "mesh.symmetry",
                "needs a symmetric structure, and imperfections of mode 1 or of an odd number of waves; set it to false.");
        }

        if (options.Method == PathControl.FiniteDifference)
        {
            var found = DifferenceRun.Execute(model, options, options.Symmetry ?? possible, progress, cancellation);
            return found with { Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds };
        }

        for (bool half = options.Symmetry ?? possible; ; half = false)
        {
            var idealisation = Idealisation.Of(model, options, half);
            var result = Solve(idealisation, options, system =>
                new CollapseRun(idealisation, system, options, progress, cancellation).Execute());
            if (result is not null)
            {
                return idealisation.Interpret(result) with { Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds };
            }
        }
    }

    /// <summary>Finds the lowest elastic buckling loads of the whole, perfect structure.</summary>
    /// <param name="model">The structure and its load.</param>
    /// <param name="modes">How many.</param>
    /// <param name="options">The mesh and the threads.</param>
    /// <exception cref="ModelException">The model cannot be analysed.</exception>
    public static BucklingResult Buckle(StructuralModel model, int modes = 1, AnalysisOptions? options = null)
    {
        long start = Stopwatch.GetTimestamp();
        options = Checked(model, options);
        if (modes is < 1 or > OptionChecks.MostModes)
        {
            throw new ModelException("modes", $"must be from 1 to {OptionChecks.MostModes}.");
        }

        var idealisation = Idealisation.Of(model, options, half: false);
        return Solve(idealisation, options, system =>
        {
            LinearBuckling buckling = LinearAnalysis.Buckle(system, idealisation.Stage, modes);
            if (buckling.ConstantLoadsBuckle)
            {
                throw new ModelException(
                    model is ShearGirder { Patch.Force: > 0 } ? "patch.force" : "load.moment",
                    "buckles the perfect structure by itself; reduce it, or use 'femplate run'.");
            }

            var whole = new WholeMesh(idealisation.Model, null);
            return new BucklingResult
            {
                CriticalLoadsKn = buckling.Factors,
                Assumptions = [.. SolverAssumptions.Mesh(idealisation), new("Buckling", "Elastic, without welding stresses.")],
                Elements = system.Model.Elements.Count,
                Equations = system.Equations,
                Mesh = whole.Mesh,
                Shapes = Array.ConvertAll(buckling.Shapes, shape => whole.Translations(FieldRecorder.Translations(shape))),
                Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds,
            };
        });
    }

    private static CollapseResult Launch(
        LaunchGirder launch, AnalysisOptions options, IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        LaunchOptions.Check(options);
        var envelope = LaunchEnvelope.Of(launch);
        var model = new LaunchModel(envelope?.Panel ?? launch, options);
        return Solve(model.Idealisation, options, system =>
            new LaunchRun(model, envelope, system, progress, cancellation).Execute());
    }

    private static AnalysisOptions Checked(StructuralModel model, AnalysisOptions? options)
    {
        ArgumentNullException.ThrowIfNull(model);
        options = (options ?? new AnalysisOptions()).For(model);
        List<ModelProblem> problems = [.. model.Problems(), .. options.Problems(), .. DifferenceCoverage.Gaps(model, options)];
        if (FeCoverage.Gap(model) is { } gap)
        {
            problems.Add(gap);
        }

        return problems.Count == 0 ? options : throw new ModelException(problems);
    }

    internal static T Solve<T>(Idealisation idealisation, AnalysisOptions options, Func<EquationSystem, T> analysis)
    {
        try
        {
            using var system = new EquationSystem(idealisation.Model, options.Hardware);
            return analysis(system);
        }
        catch (ShellModelException fault)
        {
            string part = fault.Element is { } element
                ? "an element of the " + idealisation.Model.Elements[element].Section.Name
                : "a node";
            throw new ModelException(
                "mesh", $"{part} is degenerate or unsupported; check the proportions and the imperfection's amplitude.");
        }
        catch (ArithmeticException)
        {
            throw new ModelException(
                "mesh", "the buckling load cannot be confirmed on this mesh; check the proportions, or change mesh.refine.");
        }
    }
}
