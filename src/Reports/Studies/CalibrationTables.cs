using FemPlate.Analytical;
using FemPlate.Studies;

namespace FemPlate.Reports;

/// <summary>The tables of a calibration.</summary>
internal static class CalibrationTables
{
    // Two or three series can give an end that is finite and has dozens of digits.
    private const double AsGoodAsUnbounded = 1e6;

    public static string Subject(CalibrationResult result) =>
        result.Candidates is [var first, ..] ? first.Name : result.Request.Method ?? "the formula";

    public static string Range(Interval? interval) => interval switch
    {
        null => "",
        _ when interval.High - interval.Low < AsGoodAsUnbounded * Math.Max(1, Math.Abs(interval.Low)) =>
            $"{Digits.Significant(interval.Low)} to {Digits.Significant(interval.High)}",
        { Low: > 0 } => $"above {Digits.Significant(interval.Low)}",
        _ => "not bounded",
    };

    /// <summary>Which intervals these are; empty if there are none.</summary>
    public static string Basis(CalibrationResult result)
    {
        string bootstrap = $"{result.Request.Resamples} bootstrap resamples of the tests with seed {result.Request.Seed}";
        return result.Intervals switch
        {
            null => "",
            { Series: { } series } =>
                $"The intervals allow for the scatter between {series} series, each left out in turn (jackknife with "
                + $"Student's t; variance components for V_delta). None is narrower than that of {bootstrap}.",
            _ => $"The intervals come from {bootstrap}"
                + (result.Tests.Count < Intervals.ManyTests ? ", widened for so few tests by the jackknife. " : ". ")
                + "They take the tests as independent. If several laboratories made them, name these in a column \"series\".",
        };
    }

    public static TextTable Quantities(CalibrationResult result)
    {
        var (annexD, intervals, options) = (result.AnnexD, result.Intervals, result.Request.AnnexD);
        static string[] Row(string name, double? value, string meaning, Interval? interval = null) =>
            [name, Digits.Significant(value), Range(interval), meaning];

        string rule = options.Correction == MeanCorrection.MeanRatio ? "as the mean ratio" : "by least squares";
        string known = options.KnownVDelta is null ? "unknown" : "known";
        string weight = Digits.Short(result.Request.AnalysisWeight);
        int folds = Math.Min(result.Request.Folds, result.Tests.Count);
        return new(["Quantity", "Value", "95 % interval", "Meaning"],
        [
            .. result.Constants.Select(
                (constant, i) => Row(constant.Name, constant.Value, "fitted constant", intervals?.Constants[i])),
            Row("b", annexD.B, $"mean value correction, {rule}", intervals?.B),
            Row("V_delta", annexD.VDelta, "scatter of the model", intervals?.VDelta),
            Row("V_delta, cross-validated", result.CrossValidatedVDelta, $"on tests left out of the fit, {folds}-fold"),
            Row("V_delta, unseen series", result.UnseenSeriesVDelta, "each laboratory's series left out in turn"),
            .. result.Analyses is not { } analyses ? [] : new[]
            {
                Row("Model factor", analyses.ModelFactor, "a test over its analysis"),
                Row("CoV of the analyses", analyses.Ratios.Cov, $"{analyses.Rows.Count}, with a weight of {weight}"),
            },
            Row("V_rt", annexD.VRt, "scatter of the basic variables"),
            Row("k_n", annexD.Kn, $"table D1 for n = {annexD.Count}, V {known}"),
            Row("k_d,n", annexD.Kdn, "table D2"),
            Row("r_k / r_t", annexD.CharacteristicFactor, "characteristic value over prediction"),
            Row("r_d / r_t", annexD.DesignFactor, "design value over prediction"),
            Row("gamma_M", annexD.GammaM, "on the characteristic value", intervals?.GammaM),
            Row("gamma_M*", annexD.GammaMStar, $"at nominal values, V_fy = {Digits.Short(options.VFy)}", intervals?.GammaMStar),
        ]);
    }

    public static TextTable Candidates(CalibrationResult result)
    {
        string[] IfAnalysed(params string[] cells) => result.Analyses is null ? [] : cells;
        string[] Row(string name, CalibrationResult own) =>
        [
            name, Digits.Whole(own.Constants.Count),
            .. StudyTables.Cells(own.Ratios),
            Digits.Fixed(own.UnseenSeries.Ratios.Cov, 3),
            Digits.Fixed(own.AnnexD.GammaMStar, 3),
            .. IfAnalysed(Digits.Fixed(own.Analyses?.ModelFactor, 3), Digits.Fixed(own.Analyses?.Ratios.Cov, 3)),
        ];
        return new(
            [
                "Candidate", "Constants", "n", "Mean", "CoV", "CoV, unseen series", "gamma_M*",
                .. IfAnalysed("Model factor", "CoV of the analyses"),
            ],
            [.. result.Candidates.Select(each => Row(each.Name, each.Result))]);
    }

    /// <summary>Each series as it is predicted by a calibration on the others.</summary>
    public static TextTable UnseenSeries(CalibrationResult result) => new(
        ["Series left out", "n", "Mean", "CoV", .. result.Constants.Select(constant => constant.Name)],
        [.. result.UnseenSeries.Refits.Select(refit => (string[])
        [
            StudyTables.Named(refit.Held[0].Test.Series),
            .. StudyTables.Cells(RatioStatistics.Of(refit.Errors)),
            .. refit.Fit.Constants.Select(value => Digits.Significant(value, 3)),
        ])]);

    public static TextTable Subsets(CalibrationResult result) => new(
        [result.Request.GroupBy ?? "", "n", "Mean", "CoV", "b", "V_delta", "gamma_M", "gamma_M*"],
        [.. result.Subsets.Select(subset => (string[])
        [
            StudyTables.Named(subset.Name),
            .. StudyTables.Cells(subset.Ratios),
            .. new[] { subset.AnnexD?.B, subset.AnnexD?.VDelta, subset.AnnexD?.GammaM, subset.AnnexD?.GammaMStar }
                .Select(value => Digits.Fixed(value, 3)),
        ])]);
}
