using FemPlate.Analytical;
using MathNet.Numerics.Statistics;

namespace FemPlate.Studies;

/// <summary>Percentile intervals from resampling the tests with replacement, the constants being fitted anew each time.</summary>
internal static class BootstrapIntervals
{
    public static Intervals Of(IReadOnlyList<Observation> sample, ConstantFit fit, Anchor anchor, CalibrationRequest request)
    {
        var random = new Random(request.Seed);
        var level = new FormulaLevel(sample, fit.Constants, request.AnnexD.Correction);
        List<(AnnexDResult AnnexD, double[] Constants)> draws = [];
        while (draws.Count < request.Resamples)
        {
            Observation[] drawn = [.. sample.Select(_ => sample[random.Next(sample.Count)])];
            double[] fitted = ConstantFit.Of(drawn, fit.Constants, anchor).Constants;
            var own = Calibration.ByAnnexD(drawn, fitted, request.AnnexD);
            draws.Add((AnnexD.Factors(own.Count, level.Of(fitted, own.B), own.VDelta, request.AnnexD), fitted));
        }

        Interval Spread(Func<(AnnexDResult AnnexD, double[] Constants), double> quantity) =>
            new(draws.Select(quantity).Quantile(Interval.Tail), draws.Select(quantity).Quantile(1 - Interval.Tail));

        return new Intervals(
            Spread(draw => draw.AnnexD.B),
            Spread(draw => draw.AnnexD.VDelta),
            Spread(draw => draw.AnnexD.GammaM),
            Spread(draw => draw.AnnexD.GammaMStar),
            [.. fit.Constants.Select((_, i) =>
                fit.Undetermined.Contains(i) ? Interval.Unbounded : Spread(draw => draw.Constants[i]))]);
    }
}
