using System.Globalization;
using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Calibrates a hand method or a user's formula on a table, and tries how far the result can be trusted.</summary>
internal static class Calibration
{
    // Cross-validation adds a few per cent of scatter to any model; more than this comes from the fit.
    private const double OverFitted = 1.15;

    public static CalibrationResult Run(TestTable table, CalibrationRequest request)
    {
        Check(request);
        var predictor = Predictors.For(table, request);
        List<LeftOut> leftOut = [];
        Observation[] sample = [.. table.Prepare(request.Rows, leftOut, predictor).Select(prepared => prepared.Value)];
        if (sample.Length <= request.Constants.Count)
        {
            throw new ModelException(
                "--fit", $"{request.Constants.Count} constants need more than {sample.Length} tests. Fix some.");
        }

        var fit = ConstantFit.Of(sample, [.. request.Constants.Select(constant => constant.Value)]);
        double[] constants = fit.Constants;
        if (request.Variations.Count > 0)
        {
            double vRt = BasicVariables.VRt(sample, predictor, constants, request.Variations);
            request = request with { AnnexD = request.AnnexD with { VRt = vRt } };
        }

        var annexD = ByAnnexD(sample, constants, request.AnnexD);
        var crossValidation = new CrossValidation(sample, constants, request.AnnexD.Correction);
        double? crossValidated = crossValidation.OverFolds(request.Folds, request.Seed);
        CalibratedTest[] tests =
            [.. sample.Select(o => new CalibratedTest(o.Test, o.Predict(constants), o.Intermediates(constants)))];
        return new CalibrationResult(table, request, annexD)
        {
            Tests = tests,
            LeftOut = leftOut,
            Constants = [.. request.Constants.Zip(constants, (constant, value) => constant with { Value = value })],
            CrossValidatedVDelta = crossValidated,
            UnseenSeriesVDelta = crossValidation.OverSeries(),
            Intervals = request.Resamples > 0 && sample.Length >= FractileFactors.FewestTests
                ? BootstrapIntervals.Of(sample, constants, request)
                : null,
            Subsets = request.GroupBy is null ? [] : Subsets(table, request.GroupBy, tests, request.AnnexD),
            Biases = Bias.Of(table, tests),
            Warnings = [.. Warnings(fit, annexD, tests, crossValidated, crossValidation.Unpredicted)],
        };
    }

    public static AnnexDResult ByAnnexD(IReadOnlyList<Observation> sample, double[] constants, AnnexDOptions options) =>
        AnnexD.Calibrate([.. sample.Select(o => o.Test.Measured)], [.. sample.Select(o => o.Predict(constants))], options);

    private static void Check(CalibrationRequest request)
    {
        if (request.Folds < 2)
        {
            throw new ModelException("--folds", "give 2 or more.");
        }

        if (request.Resamples is not (0 or (>= 100 and <= 100_000)))
        {
            throw new ModelException("--bootstrap", "give 100 to 100000 resamples, or 0 for none.");
        }
    }

    private static List<Subset> Subsets(TestTable table, string groupBy, CalibratedTest[] tests, AnnexDOptions options)
    {
        var expression = table.Table.Find(groupBy) is null ? Formula.Expression(groupBy, table.Table, "--group-by") : null;
        string NameOf(CalibratedTest test) =>
            expression is null ? test.Test.Row.Text(groupBy)
            : expression(test.Test.Row) is var value && double.IsFinite(value)
                ? value.ToString("G6", CultureInfo.InvariantCulture)
            : "";

        return [.. tests.GroupBy(NameOf).Select(group => new Subset(
            group.Key,
            RatioStatistics.Of(group.Select(test => test.Ratio)),
            group.Count() < AnnexD.FewestTests(options)
                ? null
                : AnnexD.Calibrate([.. group.Select(t => t.Test.Measured)], [.. group.Select(t => t.Predicted)], options)))];
    }

    private static IEnumerable<string> Warnings(
        ConstantFit fit, AnnexDResult annexD, CalibratedTest[] tests, double? crossValidated, HashSet<string> unpredicted)
    {
        if (!fit.Converged)
        {
            yield return "The fit did not converge. Try other starting values.";
        }

        if (!fit.Determined)
        {
            yield return "The tests do not determine every constant: one has no effect, or two have the same effect.";
        }

        double scatter = AnnexD.Scatter(tests.Select(test => test.Ratio));
        if (fit.Constants.Length > 0 && crossValidated > OverFitted * scatter + 1e-6)
        {
            yield return $"The formula is over-fitted: V_delta is {crossValidated:F3} on unseen tests, not {scatter:F3}.";
        }

        if (unpredicted.Count > 0)
        {
            yield return $"Fitted without them, the formula has no positive value for {string.Join(", ", unpredicted.Take(10))}.";
        }

        if (annexD.B is < 0.1 or > 10)
        {
            yield return $"b is {annexD.B:G3}. Check that the prediction has the unit of the tests: mm and MPa give N, not kN.";
        }

        // Annex D centres the distribution on b, whatever the mean error is.
        double meanError = tests.Average(test => test.Ratio) / annexD.B;
        if (meanError < 0.95)
        {
            yield return $"b follows the largest loads and lies {1 / meanError - 1:P0} above the mean ratio, "
                + "which is unsafe for the others. Compare with --correction mean-ratio.";
        }
    }
}
