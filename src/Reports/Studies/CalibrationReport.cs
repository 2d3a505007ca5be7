using FemPlate.Studies;
using MathNet.Numerics.Distributions;

namespace FemPlate.Reports;

/// <summary>The report of a calibration by EN 1990 Annex D.</summary>
internal static class CalibrationReport
{
    private const int BiasPlotHeight = 300, MostPoints = 700;

    public static string Create(CalibrationResult result)
    {
        var (annexD, intervals, request) = (result.AnnexD, result.Intervals, result.Request);
        var page = new HtmlPage(
            $"Calibration of {CalibrationTables.Subject(result)}",
            $"EN 1990 Annex D on {StudyTables.Scope(result.Table, result.Tests.Count)}"
            + (request.Rows.Where is { } where ? $", where {where}" : ""));
        page.Facts(
            new Fact("b", Digits.Significant(annexD.B), CalibrationTables.Range(intervals?.B)),
            new Fact("V_delta", Digits.Significant(annexD.VDelta, 3), CalibrationTables.Range(intervals?.VDelta)),
            new Fact("gamma_M", Digits.Significant(annexD.GammaM), CalibrationTables.Range(intervals?.GammaM)),
            new Fact("gamma_M*", Digits.Significant(annexD.GammaMStar), CalibrationTables.Range(intervals?.GammaMStar)));
        page.Warnings(result.Warnings);
        if (request.Formula is { } formula)
        {
            page.Code(formula);
        }

        if (result.Candidates.Count > 0)
        {
            page.Heading("Candidates").Table(CalibrationTables.Candidates(result)).Paragraph("The rest is of the first.");
        }

        page.Heading("Results").Table(CalibrationTables.Quantities(result));
        if (intervals is not null)
        {
            page.Paragraph(CalibrationTables.Basis(result));
        }

        page.Figures(TestAgainstPrediction(result), Errors(result));
        if (result.Subsets.Count > 0)
        {
            page.Heading("Subsets").Paragraph("Each has its own b; fitted constants are those of all rows.")
                .Table(CalibrationTables.Subsets(result));
        }

        if (result.UnseenSeries.Refits.Count > 0)
        {
            page.Heading("Each series left out").Paragraph("Test over prediction, with constants and b from the other series.")
                .Table(CalibrationTables.UnseenSeries(result));
        }

        Biases(page, "Bias", "Test", result.Biases, annexD.B);
        Biases(page, "Bias of the analyses", "Analysis", result.Analyses?.Biases ?? [], result.Analyses?.Ratios.Mean ?? 1);
        return page.LeftOutRows(result.LeftOut).ToString();
    }

    private static void Biases(HtmlPage page, string heading, string noun, IReadOnlyList<Bias> biases, double b)
    {
        if (biases.Count > 0)
        {
            page.Heading(heading)
                .Paragraph("The error against each parameter, strongest trend first. A sound model scatters evenly about 1.")
                .Figures(
                    [.. biases.OrderByDescending(bias => Math.Abs(bias.RankCorrelation)).Select(bias => Trend(bias, noun, b))]);
        }
    }

    private static Figure TestAgainstPrediction(CalibrationResult result) => new(
        ScatterPlots.TestAgainstPrediction(
            [.. result.Tests.Select(test => new PlotPoint("", test.Predicted, test.Test.Measured))],
            $" ({result.Table.TestColumn})",
            ("mean, b", result.AnnexD.B),
            ("characteristic", result.AnnexD.CharacteristicFactor),
            ("design", result.AnnexD.DesignFactor)),
        "Tests against predictions, with the calibrated resistances.");

    private static Figure Errors(CalibrationResult result)
    {
        double[] errors = [.. result.Tests.Select(test => Math.Log(test.Ratio / result.AnnexD.B)).Order()];
        double[] quantiles = [.. errors.Select((_, i) => Normal.InvCDF(0, 1, (i + 0.5) / errors.Length))];
        double deviation = Math.Sqrt(Math.Log(1 + result.AnnexD.VDelta * result.AnnexD.VDelta));
        var chart = new Chart("Standard normal quantile", "ln(test / (b × prediction))").Points("", quantiles, errors)
            .Guide("assumed by Annex D", [quantiles[0], quantiles[^1]], [deviation * quantiles[0], deviation * quantiles[^1]]);
        return new Figure(
            chart.ToSvg(), "The errors in order. Points below the line at the left are a lower tail worse than assumed.");
    }

    private static Figure Trend(Bias bias, string noun, double b)
    {
        int stride = 1 + bias.Points.Count / MostPoints;
        List<PlotPoint> points =
            [.. bias.Points.Where((_, k) => k % stride == 0).Select(
                point => new PlotPoint("", point.Value, point.Test.Ratio / b))];
        return new(
            ScatterPlots.RatioAgainst(bias.Parameter, $"{noun} / (b × prediction)", points, BiasPlotHeight),
            $"Rank correlation {Digits.Fixed(bias.RankCorrelation, 2)}. "
                + $"The trend over the range is {Digits.Fixed(100 * bias.Trend, 1)} %."
                + (stride == 1 ? "" : $" One in {stride} is drawn."));
    }
}
