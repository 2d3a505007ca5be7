using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>What the options mean for a path, in shells and in finite differences alike.</summary>
internal static class PathOptions
{
    /// <summary>The steps and the end of the path under the main load.</summary>
    /// <param name="options">The user's choices.</param>
    /// <param name="control">What a step holds fixed.</param>
    /// <param name="share">The first step over the expected load.</param>
    /// <param name="roughResistanceKn">The expected load, unless the options end the run below it.</param>
    /// <param name="workPerMillimetre">The path's displacement when the load moves by 1 mm.</param>
    public static PathSettings Path(
        this AnalysisOptions options, StepControl control, double share, double roughResistanceKn, double workPerMillimetre)
    {
        double end = options.MaxLoadKn ?? double.PositiveInfinity;
        double step = share * options.StepScale * Math.Min(roughResistanceKn, end);
        return new PathSettings(control, step)
        {
            LargestFactorStep = 1.5 * step,
            StepScale = options.StepScale,
            EndFactor = end,
            EndDisplacement = options.MaxDisplacementMm * workPerMillimetre ?? double.PositiveInfinity,
            StrainLimit = options.StrainLimit,
            MaxSteps = options.MaxSteps,
        };
    }
}
