using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>The summary and the table that <c>calibrate</c> writes.</summary>
internal static class CalibrationFiles
{
    public static string Summary(CalibrationResult result) => SummaryJson.Create(json =>
    {
        var request = result.Request;
        json.WriteTable(result.Table, result.Tests.Count);
        json.WriteString("method", request.Method);
        json.WriteString("formula", request.Formula);
        json.WriteString("where", request.Rows.Where);
        json.WriteString("correction", CalibrationRequest.NameOf(request.AnnexD.Correction));
        json.WriteFinite("v_fy", request.AnnexD.VFy);
        json.WriteBoolean("v_delta_known", request.AnnexD.KnownVDelta is not null);
        json.WriteRatios(result.Ratios);
        json.WriteAnnexD(result.AnnexD);
        json.WriteConstants(result.Constants);
        json.WriteNumber("seed", request.Seed);
        json.WriteFinite("v_delta_cross_validated", result.CrossValidatedVDelta);
        json.WriteFinite("v_delta_unseen_series", result.UnseenSeriesVDelta);
        json.WriteFinite("cov_unseen_series", result.UnseenSeries.Ratios.Cov);
        json.WriteObjects("unseen_series", result.UnseenSeries.Refits, refit =>
        {
            json.WriteString("name", refit.Held[0].Test.Series);
            json.WriteRatios(RatioStatistics.Of(refit.Errors));
            json.WriteConstants(result.Constants.Zip(refit.Fit.Constants, (constant, value) => constant with { Value = value }));
        });
        json.WriteIntervals(result);
        json.WriteString(
            "intervals_over", result.Intervals is null ? null : result.Intervals.Series is null ? "tests" : "series");
        json.WriteNumber("series", result.Tests.DistinctBy(test => test.Test.Series).Count());
        json.WriteObjects("groups", result.Subsets, subset =>
        {
            json.WriteString("name", subset.Name);
            json.WriteRatios(subset.Ratios);
            json.WriteAnnexD(subset.AnnexD);
        });
        json.WriteBiases(result.Biases);
        json.WriteAnalyses(result);
        json.WriteObjects("candidates", result.Candidates, each =>
        {
            json.WriteString("name", each.Name);
            json.WriteRatios(each.Result.Ratios);
            json.WriteAnnexD(each.Result.AnnexD);
            json.WriteConstants(each.Result.Constants);
            json.WriteFinite("v_delta_unseen_series", each.Result.UnseenSeriesVDelta);
            json.WriteFinite("cov_unseen_series", each.Result.UnseenSeries.Ratios.Cov);
            json.WriteAnalyses(each.Result);
        });
        json.WriteLeftOut(result.LeftOut);
        json.WriteValues("warnings", result.Warnings);
    });

    /// <summary>Each test's row with the intermediates and its predicted, characteristic and design values.</summary>
    public static string Rows(CalibrationResult result)
    {
        var annexD = result.AnnexD;
        string[] results = ["r_t", "test_over_r_t", "delta", "r_k", "r_d"];
        CalibratedTest[] rows = [.. result.Tests, .. result.Analyses?.Rows ?? []];
        string[] names = [.. rows.SelectMany(test => test.Intermediates).Select(value => value.Name).Except(results)];
        IEnumerable<object?> Cells(CalibratedTest test) =>
        [
            .. names.Select(test.Intermediate),
            test.Predicted,
            test.Ratio,
            test.Ratio / annexD.B,
            test.Predicted * annexD.CharacteristicFactor,
            test.Predicted * annexD.DesignFactor,
        ];
        return TestFiles.Extend(
            result.Table.Table, [.. names, .. results], rows.Select(test => (test.Test, Cells(test))));
    }

    private static void WriteConstants(this Utf8JsonWriter json, IEnumerable<NamedValue> constants)
    {
        json.WriteStartObject("constants");
        foreach (var (name, value) in constants)
        {
            json.WriteFinite(name, value);
        }

        json.WriteEndObject();
    }

    private static void WriteBiases(this Utf8JsonWriter json, IEnumerable<Bias> biases) =>
        json.WriteObjects("bias", biases, bias =>
    {
        json.WriteString("parameter", bias.Parameter);
        json.WriteFinite("rank_correlation", bias.RankCorrelation);
        json.WriteFinite("trend", bias.Trend);
    });

    private static void WriteAnalyses(this Utf8JsonWriter json, CalibrationResult result)
    {
        if (result.Analyses is { } analyses)
        {
            json.WriteStartObject("analyses");
            json.WriteFinite("weight", result.Request.AnalysisWeight);
            json.WriteFinite("model_factor", analyses.ModelFactor);
            json.WriteRatios(analyses.Ratios);
            json.WriteBiases(analyses.Biases);
            json.WriteEndObject();
        }
    }

    private static void WriteAnnexD(this Utf8JsonWriter json, AnnexDResult? result)
    {
        json.WriteFinite("b", result?.B);
        json.WriteFinite("v_delta", result?.VDelta);
        json.WriteFinite("v_rt", result?.VRt);
        json.WriteFinite("v_r", result?.VR);
        json.WriteFinite("k_n", result?.Kn);
        json.WriteFinite("k_dn", result?.Kdn);
        json.WriteFinite("characteristic_factor", result?.CharacteristicFactor);
        json.WriteFinite("design_factor", result?.DesignFactor);
        json.WriteFinite("gamma_m", result?.GammaM);
        json.WriteFinite("gamma_m_star", result?.GammaMStar);
    }

    private static void WriteIntervals(this Utf8JsonWriter json, CalibrationResult result)
    {
        if (result.Intervals is not { } intervals)
        {
            json.WriteNull("intervals");
            return;
        }

        void Write(string name, Interval interval) => json.WriteValues(name, [interval.Low, interval.High]);
        json.WriteStartObject("intervals");
        Write("b", intervals.B);
        Write("v_delta", intervals.VDelta);
        Write("gamma_m", intervals.GammaM);
        Write("gamma_m_star", intervals.GammaMStar);
        json.WriteStartObject("constants");
        foreach (var (constant, interval) in result.Constants.Zip(intervals.Constants))
        {
            Write(constant.Name, interval);
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }
}
