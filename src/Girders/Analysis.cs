using System.Diagnostics;
using FemPlate.Analytical;
using FemPlate.Modelling;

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
        AnalysisOptions chosen = Checked(model, options);
        var idealisation = Idealisation.Of(model);
        if (idealisation.Refuses(chosen) is [_, ..] problems)
        {
            throw new ModelException(problems);
        }

        if (chosen.Symmetry == true && !idealisation.CanBeHalved(chosen))
        {
            throw new ModelException(
                "mesh.symmetry",
                "needs a symmetric structure, and imperfections of mode 1 or of an odd number of waves; set it to false.");
        }

        chosen = chosen.NeedsWhole ? chosen with { Symmetry = false } : chosen;
        if (chosen.Gauges.Count > 0)
        {
            // A misplaced gauge is refused now, and not after the search.
            _ = Explaining(() => idealisation.Shells(chosen, half: false).Channels());
        }

        bool searches = chosen.Searches && idealisation.CanBeSearched && chosen.Method != PathControl.FiniteDifference;
        ImperfectionSearch? search = searches ? Explaining(() => new ImperfectionSearch(idealisation, chosen)) : null;
        CollapseResult OnMesh(AnalysisOptions own) => Explaining(() =>
            search?.Run(own.Refine, progress, cancellation) ?? OnOneMesh(idealisation, own, progress, cancellation));
        CollapseResult result =
            chosen.AutoRefine ? MeshStudy.Run(chosen, OnMesh) : CoarseMesh.Check(OnMesh(chosen), chosen);
        result = chosen.ByEurocode ? DesignResistance.AddTo(result, model.Factors) : result;
        result = chosen.Test is { } test ? TestComparison.AddTo(result, test) : result;
        return result with
        {
            Warnings = [.. result.Assumptions.SelectMany(each => each.Doubts).Distinct(), .. result.Warnings],
            Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds,
        };
    }

    /// <summary>Finds the lowest elastic buckling loads of the whole, perfect structure.</summary>
    /// <param name="model">The structure and its load.</param>
    /// <param name="modes">How many.</param>
    /// <param name="options">The mesh and the threads.</param>
    /// <exception cref="ModelException">The model cannot be analysed.</exception>
    public static BucklingResult Buckle(StructuralModel model, int modes = 1, AnalysisOptions? options = null)
    {
        long start = Stopwatch.GetTimestamp();
        AnalysisOptions chosen = Checked(model, options);
        if (modes is < 1 or > OptionChecks.MostModes)
        {
            throw new ModelException("modes", $"must be from 1 to {OptionChecks.MostModes}.");
        }

        BucklingResult OnMesh(AnalysisOptions own) => Explaining(() => Idealisation.Of(model).Shells(own, false).Buckle(modes));
        BucklingResult result = chosen.AutoRefine ? MeshStudy.Buckle(chosen, OnMesh) : OnMesh(chosen);
        return result with { Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds };
    }

    /// <summary>Gives the faults of a shell model the keys that a user can change.</summary>
    internal static T Explaining<T>(Func<T> analysis)
    {
        try
        {
            return analysis();
        }
        catch (ModellingException fault)
        {
            const string Remedy = "check the proportions and the imperfection's amplitude.";
            throw fault switch
            {
                { Fault: ModellingFault.TooLarge } =>
                    new ModelException("mesh.refine", fault.Message.Replace("The mesh has", "gives", StringComparison.Ordinal)),
                { Fault: ModellingFault.Unconfirmed } => new ModelException(
                    "mesh", "the buckling load cannot be confirmed on this mesh; check the proportions, or change mesh.refine."),
                { Element: { } element } => new ModelException("mesh", $"{element} is degenerate or unsupported; {Remedy}"),
                { Fault: ModellingFault.Mesh } => new ModelException("mesh", $"a node is degenerate or unsupported; {Remedy}"),
                _ => new ModelException("mesh", fault.Message),
            };
        }
    }

    private static CollapseResult OnOneMesh(
        Idealisation idealisation, AnalysisOptions options, IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        bool half = options.Symmetry ?? idealisation.CanBeHalved(options);
        if (options.Method == PathControl.FiniteDifference)
        {
            return DifferenceSearch.Run(options, own => idealisation.Differences!(own, half), progress, cancellation);
        }

        return idealisation.Shells(options, half).Run(progress, cancellation)
            ?? idealisation.Shells(options, half: false).Run(progress, cancellation)!;
    }

    private static AnalysisOptions Checked(StructuralModel model, AnalysisOptions? options)
    {
        ArgumentNullException.ThrowIfNull(model);
        options = (options ?? new AnalysisOptions()).For(model);
        List<ModelProblem> problems = [.. model.Problems(), .. options.Problems(), .. DifferenceCoverage.Gaps(model, options)];
        var idealisation = Idealisation.Of(model);
        problems.AddRange(idealisation.Misplaced(model, options));
        if (idealisation.Gap is { } gap)
        {
            problems.Add(gap);
        }

        return problems.Count == 0 ? options : throw new ModelException(problems);
    }
}
