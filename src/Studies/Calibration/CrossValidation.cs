using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>The scatter of a model on tests that its constants and b were not fitted to.</summary>
internal sealed class CrossValidation(IReadOnlyList<Observation> sample, double[] constants, MeanCorrection correction)
{
    /// <summary>The tests for which a fit made without them has no positive prediction.</summary>
    public HashSet<string> Unpredicted { get; } = [];

    /// <summary>Deals the tests at random into folds; into folds of one if there are no more tests than folds.</summary>
    public double? OverFolds(int folds, int seed)
    {
        int[] fold = [.. Enumerable.Range(0, sample.Count).Select(i => i % folds)];
        new Random(seed).Shuffle(fold);
        return HoldingOut(fold);
    }

    public double? OverSeries() => HoldingOut([.. sample.Select(observation => observation.Test.Series)]);

    private double? HoldingOut<T>(T[] part)
        where T : IEquatable<T>
    {
        List<double> errors = [];
        foreach (var held in part.Distinct())
        {
            var rest = sample.Where((_, i) => !part[i].Equals(held)).ToList();
            if (rest.Count == 0 || rest.Count < constants.Length)
            {
                return null;
            }

            double[] fitted = ConstantFit.Of(rest, constants).Constants;
            double b = AnnexD.Correction(
                [.. rest.Select(o => o.Test.Measured)], [.. rest.Select(o => o.Predict(fitted))], correction);
            foreach (var observation in sample.Where((_, i) => part[i].Equals(held)))
            {
                errors.Add(observation.Test.Measured / (b * observation.Predict(fitted)));
                if (!double.IsFinite(Math.Log(errors[^1])))
                {
                    Unpredicted.Add(observation.Test.Id);
                }
            }
        }

        return AnnexD.Scatter(errors) is var scatter && double.IsFinite(scatter) ? scatter : null;
    }
}
