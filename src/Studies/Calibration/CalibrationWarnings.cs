using FemPlate.Analytical;
using FemPlate.Formats;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace FemPlate.Studies;

/// <summary>Reasons to distrust a calibration that its numbers alone would hide.</summary>
internal static class CalibrationWarnings
{
    // Cross-validation adds a few per cent of scatter to any model; more than this comes from the fit.
    private const double OverFitted = 1.15;
    private const double FewOutside = 0.1;

    // Below this number Student's t is more than 40 % above the normal value.
    private const int FewSeries = 5;

    public static IEnumerable<string> OfRequest(TestTable table, CalibrationRequest request, CalibratedTest[] tests)
    {
        string[] constants = [.. request.Constants.Select(constant => constant.Name)];
        if (request.Formula is { } text
            && new Formula(text, table.Table, constants).Columns.FirstOrDefault(table.HoldsResults) is { } results)
        {
            yield return $"The formula reads {results}, the result that it is to predict, so its scatter says nothing about a "
                + "design. Write it without that column.";
        }

        double scatter = AnnexD.Scatter(tests.Select(test => test.Ratio));
        if (request.AnnexD.KnownVDelta is { } known && Contradicts(scatter, tests.Length, known))
        {
            yield return Invariant($"The tests scatter by V_delta = {scatter:F3}, too much for the {known} of --v-delta. ")
                + "The partial factors rest on the smaller value; leave the option out to use that of the tests.";
        }
    }

    public static IEnumerable<string> OfFit(
        ConstantFit fit, CalibratedTest[] tests, CrossValidation overFolds, CrossValidation overSeries)
    {
        if (!fit.Converged)
        {
            yield return "The fit did not converge. Try other starting values.";
        }

        if (fit.Undetermined.Count > 0)
        {
            yield return "The tests do not determine every constant: one has no effect, or two have the same effect.";
        }

        double scatter = AnnexD.Scatter(tests.Select(test => test.Ratio));
        bool Worse(CrossValidation trial) => fit.Constants.Length > 0 && trial.VDelta > OverFitted * scatter + 1e-6;
        if (Worse(overFolds))
        {
            yield return Invariant(
                $"The formula is over-fitted: V_delta is {overFolds.VDelta:F3} on unseen tests, not {scatter:F3}.");
        }

        if (Worse(overSeries))
        {
            yield return Invariant($"The formula is over-fitted to its {overSeries.Refits.Count} series: ")
                + Invariant($"V_delta is {overSeries.VDelta:F3} on an unseen series, not {scatter:F3}. ")
                + "The partial factors rest on the smaller value.";
        }

        var unpredicted = overFolds.Unpredicted.Union(overSeries.Unpredicted).ToList();
        if (unpredicted.Count > 0)
        {
            yield return $"Fitted without them, the formula has no positive value for {string.Join(", ", unpredicted.Take(10))}.";
        }
    }

    public static IEnumerable<string> OfSeries(
        ConstantFit fit, CalibratedTest[] tests, CrossValidation overSeries, IReadOnlyList<NamedValue> constants)
    {
        int series = tests.DistinctBy(test => test.Test.Series).Count();
        int unnamed = tests.Count(test => test.Test.Series == "");
        if (unnamed == tests.Length)
        {
            yield break;
        }

        if (series == 1)
        {
            yield return "All tests are of one series, so the scatter between laboratories is in none of the figures.";
            yield break;
        }

        if (unnamed > 0)
        {
            yield return $"{unnamed} test(s) name no series, and count together as one.";
        }

        if (constants.Count >= series)
        {
            yield return $"{constants.Count} constants on {series} series can fit each laboratory's own error, and so be "
                + "over-fitted. Fix some, or add series.";
        }
        else if (series < FewSeries)
        {
            yield return $"{series} series say little about the scatter between laboratories. The partial factors take the "
                + $"{tests.Length} tests as independent; their intervals do not.";
        }

        foreach (var refit in overSeries.Refits)
        {
            if (refit.Fit.Undetermined.Except(fit.Undetermined).Select(i => constants[i].Name).ToList() is [_, ..] names)
            {
                yield return $"Without the series \"{refit.Held[0].Test.Series}\" the tests do not determine "
                    + $"{string.Join(", ", names)}. That laboratory's own error cannot be told from the formula, so no interval "
                    + "is given.";
            }
        }
    }

    public static IEnumerable<string> OfRange(TestTable table, Observation[] sample, string noun)
    {
        int outside = sample.Count(observation => observation.OutsideRange);
        if (outside > FewOutside * sample.Length)
        {
            yield return $"{outside} of the {sample.Length} {noun} lie outside the method's range"
                + (table.WithInteraction
                    ? " or have a high moment; validate lists why."
                    : "; validate lists why. A high moment needs --interaction.");
        }
    }

    public static IEnumerable<string> OfModelFactor(double factor)
    {
        if (factor is < 0.5 or > 2)
        {
            yield return Invariant($"The model factor is {factor:G3}. Check that the analyses have the unit of the tests.");
        }
    }

    public static IEnumerable<string> OfSample(CalibratedTest[] tests, double b)
    {
        if (b is < 0.1 or > 10)
        {
            yield return Invariant(
                $"b is {b:G3}. Check that the prediction has the unit of the tests: mm and MPa give N, not kN.");
        }

        // Annex D centres the distribution on b, whatever the mean error is.
        double meanError = tests.Average(test => test.Ratio) / b;
        if (meanError < 0.95)
        {
            yield return Invariant($"b follows the largest loads and lies {1 / meanError - 1:P0} above the mean ratio, ")
                + "which is unsafe for the others. Compare with --correction mean-ratio.";
        }
    }

    /// <summary>The chi-squared test of a variance, on the logarithms of the errors.</summary>
    private static bool Contradicts(double scatter, int count, double known)
    {
        int freedoms = count - 1;
        return freedoms > 0 && freedoms * Math.Log(1 + scatter * scatter)
            > ChiSquared.InvCDF(freedoms, 1 - Interval.Tail) * Math.Log(1 + known * known);
    }
}
