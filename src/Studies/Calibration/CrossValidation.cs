using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>A calibration made without one part of the tests.</summary>
/// <param name="Fit">The constants from the other tests.</param>
/// <param name="B">The mean value correction from the other tests.</param>
/// <param name="Held">The tests left out.</param>
internal sealed record Refit(ConstantFit Fit, double B, IReadOnlyList<Observation> Held)
{
    /// <summary>Test over corrected prediction for each test left out.</summary>
    public double[] Errors { get; } = [.. Held.Select(held => held.Test.Measured / (B * held.Predict(Fit.Constants)))];
}

/// <summary>A model tried on tests that its constants and b were not fitted to.</summary>
/// <param name="Refits">One for each part; none if leaving out some part leaves fewer tests than constants.</param>
internal sealed record CrossValidation(IReadOnlyList<Refit> Refits)
{
    public double? VDelta =>
        AnnexD.Scatter(Refits.SelectMany(refit => refit.Errors)) is var scatter && double.IsFinite(scatter) ? scatter : null;

    /// <summary>Of test over corrected prediction.</summary>
    public RatioStatistics Ratios => RatioStatistics.Of(Refits.SelectMany(refit => refit.Errors));

    /// <summary>The ids of the tests for which a fit made without them has no positive prediction.</summary>
    public IEnumerable<string> Unpredicted => Refits
        .SelectMany(refit => refit.Held.Where((_, i) => !double.IsFinite(Math.Log(refit.Errors[i]))))
        .Select(held => held.Test.Id);

    /// <summary>Deals the tests at random into folds; into folds of one if there are no more tests than folds.</summary>
    public static CrossValidation OverFolds(
        IReadOnlyList<Observation> sample, double[] constants, Anchor anchor, CalibrationRequest request)
    {
        int[] fold = [.. Enumerable.Range(0, sample.Count).Select(i => i % request.Folds)];
        new Random(request.Seed).Shuffle(fold);
        return HoldingOut(fold, sample, constants, anchor, request.AnnexD.Correction);
    }

    /// <summary>The tests that name no series count as one, since nothing shows that they are independent.</summary>
    public static CrossValidation OverSeries(
        IReadOnlyList<Observation> sample, double[] constants, Anchor anchor, CalibrationRequest request) =>
        HoldingOut(
            [.. sample.Select(observation => observation.Test.Series)], sample, constants, anchor, request.AnnexD.Correction);

    private static CrossValidation HoldingOut<T>(
        T[] part, IReadOnlyList<Observation> sample, double[] constants, Anchor anchor, MeanCorrection correction)
        where T : IEquatable<T>
    {
        List<Refit> refits = [];
        foreach (var held in part.Distinct())
        {
            var rest = sample.Where((_, i) => !part[i].Equals(held)).ToList();
            if (rest.Count == 0 || rest.Count < constants.Length)
            {
                return new CrossValidation([]);
            }

            var fit = ConstantFit.Of(rest, constants, anchor);
            double b = AnnexD.Correction(
                [.. rest.Select(o => o.Test.Measured)], [.. rest.Select(o => o.Predict(fit.Constants))], correction);
            refits.Add(new Refit(fit, b, [.. sample.Where((_, i) => part[i].Equals(held))]));
        }

        return new CrossValidation(refits);
    }
}
