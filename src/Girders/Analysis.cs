using FemPlate.Analytical;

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
        CancellationToken cancellation = default) =>
        throw new ModelException("kind", "this kind has no finite-element model.");

    /// <summary>Finds the lowest elastic buckling loads of the whole, perfect structure.</summary>
    /// <param name="model">The structure and its load.</param>
    /// <param name="modes">How many.</param>
    /// <param name="options">The mesh and the threads.</param>
    /// <exception cref="ModelException">The model cannot be analysed.</exception>
    public static BucklingResult Buckle(StructuralModel model, int modes = 1, AnalysisOptions? options = null) =>
        throw new ModelException("kind", "this kind has no finite-element model.");
}
