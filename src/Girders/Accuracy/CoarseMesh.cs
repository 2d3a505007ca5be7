using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>Warns if halving every element is likely to change the load by 2 % or more.</summary>
internal static class CoarseMesh
{
    // The roughness of either sort at which it does so, as found on random structures with meshes that were made too coarse.
    private const double RoughWaves = 0.72, RoughHinges = 0.42;

    // The change that is warned of, where the load on a coarser mesh predicts it. The prediction is itself rough.
    private const double PredictedChange = 0.0175;

    private const string Remedy = "The load may be more than 2 % off; mesh.refine = \"auto\" finds the converged one.";

    public static CollapseResult Check(CollapseResult result, AnalysisOptions options) =>
        result.Roughness is { } roughness && (ByShape(roughness) ?? ByCoarserMesh(result, options)) is { } cause
            ? result with { Warnings = [.. result.Warnings, $"The mesh may be too coarse: {cause}. {Remedy}"] }
            : result;

    private static string? ByShape(Roughness roughness)
    {
        double waves = roughness.Waves / RoughWaves;
        double hinges = roughness.Hinges / RoughHinges;
        return double.Hypot(waves, hinges) <= 1 ? null
            : waves > hinges ? Invariant($"a half-wave of the buckles spans only about {Math.PI / roughness.Waves:0} elements")
            : "the plastic strain gathers in single elements";
    }

    /// <summary>The error falls with the square of the elements' size.</summary>
    private static string? ByCoarserMesh(CollapseResult result, AnalysisOptions options)
    {
        if (result.Imperfections.FirstOrDefault(trial => trial.Governs) is not { Coarse: { } coarse, Full: { } full })
        {
            return null;
        }

        double excess = coarse.Factor / full.Factor - 1;
        double error = excess / (Math.Pow(options.Refine / Screening.RefineFor(options), 2) - 1);
        return (1 - 1.0 / 4) * error > PredictedChange
            ? Invariant($"the coarser one that ranked the imperfections gave {100 * excess:0} % more")
            : null;
    }
}
