using System.Globalization;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>Calibrates a hand method or a user's formula on a table, and tries how far the result can be trusted.</summary>
internal static class Calibration
{
    public static CalibrationResult Run(TestTable table, CalibrationRequest request)
    {
        Check(request);
        var predictor = Predictors.For(table, request);
        List<LeftOut> leftOut = [];
        ILookup<bool, Observation> byOrigin = table.Prepare(request.Rows, leftOut, predictor)
            .ToLookup(each => request.IsAnalysis(each.Test), each => each.Value);
        Observation[] sample = [.. byOrigin[false]];
        Observation[] analyses = [.. byOrigin[true]];
        if (request.Analyses.Count > 0 && (analyses.Length == 0 || sample.Length == 0))
        {
            throw new ModelException("--analyses", $"no {(sample.Length == 0 ? "test" : "analysis")} is left to fit to. "
                + "Check that --where and the formula suit the columns of both.");
        }

        if (sample.Length <= request.Constants.Count)
        {
            throw new ModelException(
                "--fit", $"{request.Constants.Count} constants need more than {sample.Length} tests. Fix some.");
        }

        var anchor = Anchor.Of(analyses, request.AnalysisWeight);
        var fit = ConstantFit.Of(sample, [.. request.Constants.Select(constant => constant.Value)], anchor);
        double[] constants = fit.Constants;
        if (request.Variations.Count > 0)
        {
            double vRt = BasicVariables.VRt(sample, predictor, constants, request.Variations);
            request = request with { AnnexD = request.AnnexD with { VRt = vRt } };
        }

        var annexD = ByAnnexD(sample, constants, request.AnnexD);
        var overFolds = CrossValidation.OverFolds(sample, constants, anchor, request);
        var overSeries = CrossValidation.OverSeries(sample, constants, anchor, request);
        CalibratedTest Calibrated(Observation one) => new(one.Test, one.Predict(constants), one.Intermediates(constants));
        CalibratedTest[] tests = Array.ConvertAll(sample, Calibrated);
        CalibratedTest[] analysed = Array.ConvertAll(analyses, Calibrated);
        AnalysisFit? ofAnalyses = analysed.Length == 0 ? null : AnalysisFit.Of(table, analysed, tests);
        return new CalibrationResult(table, request, annexD)
        {
            Tests = tests,
            LeftOut = leftOut,
            Constants = [.. request.Constants.Zip(constants, (constant, value) => constant with { Value = value })],
            CrossValidatedVDelta = overFolds.VDelta,
            UnseenSeriesVDelta = overSeries.VDelta,
            UnseenSeries = overSeries,
            Analyses = ofAnalyses,
            Intervals = request.Resamples > 0 && sample.Length >= FractileFactors.FewestTests
                ? IntervalsOf(sample, fit, anchor.Near(constants), overSeries, annexD, request)
                : null,
            Subsets = request.GroupBy is null ? [] : Subsets(table, request.GroupBy, tests, request.AnnexD),
            Biases = Bias.Of(table, tests),
            Warnings =
            [
                .. SampleWarnings.Of([.. sample.Concat(analyses).Select(observation => observation.Test)], leftOut),
                .. MisnamedColumns.Warnings(table, forHandMethods: request.Method is not null),
                .. StrayResults.Warnings(
                    [[.. tests.Select(test => (test.Test, test.Ratio))], [.. analysed.Select(one => (one.Test, one.Ratio))]]),
                .. CalibrationWarnings.OfRange(table, sample, "tests"),
                .. CalibrationWarnings.OfRange(table, analyses, "analyses"),
                .. CalibrationWarnings.OfModelFactor(ofAnalyses?.ModelFactor ?? 1),
                .. CalibrationWarnings.OfRequest(table, request, tests),
                .. CalibrationWarnings.OfFit(fit, tests, overFolds, overSeries),
                .. CalibrationWarnings.OfSeries(fit, tests, overSeries, request.Constants),
                .. CalibrationWarnings.OfSample(tests, annexD.B),
            ],
        };
    }

    public static AnnexDResult ByAnnexD(IReadOnlyList<Observation> sample, double[] constants, AnnexDOptions options) =>
        AnnexD.Calibrate([.. sample.Select(o => o.Test.Measured)], [.. sample.Select(o => o.Predict(constants))], options);

    private static Intervals IntervalsOf(
        Observation[] sample, ConstantFit fit, Anchor anchor, CrossValidation overSeries, AnnexDResult annexD,
        CalibrationRequest request)
    {
        var overTests = BootstrapIntervals.Of(sample, fit, anchor, request);

        // A few series may agree by chance, better than the scatter of their own tests allows.
        Intervals Over(Observation[] grouped, CrossValidation trial) =>
            new SeriesIntervals(grouped, fit.Constants, trial.Refits).Of(annexD, request.AnnexD).Spanning(overTests);

        if (sample.DistinctBy(observation => observation.Test.Series).Count() > 1)
        {
            return Over(sample, overSeries);
        }

        if (sample.Length >= Intervals.ManyTests)
        {
            return overTests;
        }

        Observation[] singly = [.. sample.Select((one, i) => one with { Test = one.Test with { Series = $"{i}" } })];
        return Over(singly, CrossValidation.OverSeries(singly, fit.Constants, anchor, request)) with { Series = null };
    }

    private static void Check(CalibrationRequest request)
    {
        if (request.Folds < 2)
        {
            throw new ModelException("--folds", "give 2 or more.");
        }

        if (request.AnalysisWeight < 0)
        {
            throw new ModelException("--analysis-weight", "give 0 or more.");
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
}
