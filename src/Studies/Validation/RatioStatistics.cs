using MathNet.Numerics.Statistics;

namespace FemPlate.Studies;

/// <summary>The statistics of test over prediction.</summary>
/// <param name="Count">The number of tests.</param>
/// <param name="Mean">Null without tests.</param>
/// <param name="Cov">Sample standard deviation over mean; null with fewer than two tests.</param>
/// <param name="Least">The least safe ratio.</param>
/// <param name="Greatest">The safest ratio.</param>
internal sealed record RatioStatistics(int Count, double? Mean, double? Cov, double? Least, double? Greatest)
{
    public static RatioStatistics Of(IEnumerable<double> ratios) => ratios.ToArray() switch
    {
        [] => new(0, null, null, null, null),
        var all => new(
            all.Length, all.Mean(), all.Length > 1 ? all.StandardDeviation() / all.Mean() : null, all.Min(), all.Max()),
    };
}
