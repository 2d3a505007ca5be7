using FemPlate.Analytical;
using MathNet.Numerics.Statistics;

namespace FemPlate.Studies;

/// <summary>Percentile intervals from resampling the tests with replacement, the constants being fitted anew each time.</summary>
internal sealed record BootstrapIntervals(
    Interval B, Interval VDelta, Interval GammaM, Interval GammaMStar, IReadOnlyList<Interval> Constants)
{
    private const double Tail = 0.025;

    public static BootstrapIntervals Of(IReadOnlyList<Observation> sample, double[] constants, CalibrationRequest request)
    {
        var random = new Random(request.Seed);
        List<(AnnexDResult AnnexD, double[] Constants)> draws = [];
        while (draws.Count < request.Resamples)
        {
            Observation[] drawn = [.. sample.Select(_ => sample[random.Next(sample.Count)])];
            double[] fitted = ConstantFit.Of(drawn, constants).Constants;
            draws.Add((Calibration.ByAnnexD(drawn, fitted, request.AnnexD), fitted));
        }

        Interval Spread(Func<(AnnexDResult AnnexD, double[] Constants), double> quantity) =>
            new(draws.Select(quantity).Quantile(Tail), draws.Select(quantity).Quantile(1 - Tail));

        return new BootstrapIntervals(
            Spread(draw => draw.AnnexD.B),
            Spread(draw => draw.AnnexD.VDelta),
            Spread(draw => draw.AnnexD.GammaM),
            Spread(draw => draw.AnnexD.GammaMStar),
            [.. constants.Select((_, i) => Spread(draw => draw.Constants[i]))]);
    }
}
