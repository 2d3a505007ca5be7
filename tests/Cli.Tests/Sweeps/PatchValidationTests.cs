using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

public sealed class PatchValidationTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [Fact]
    public void The_two_latest_series_are_met_within_a_tenth_and_give_a_model_factor()
    {
        var outcome = _work.RunForJson("validate", "patch", "--fe", "--only", "2403,P200,P700,P1440");
        Assert.Equal(0, outcome.Code);
        var fe = outcome.Json.GetProperty("statistics")[0];
        Assert.Equal(("fe", 4), (fe.GetProperty("id").GetString(), fe.GetProperty("n").GetInt32()));
        Assert.All(Predictions().Numbers("fe_ratio"), ratio => Assert.InRange(ratio, 0.9, 1.1));

        // EN 1990, table D1: k_n is 2.63 for four tests of unknown scatter.
        (double mean, double cov) = (fe.GetProperty("mean").GetDouble(), fe.GetProperty("cov").GetDouble());
        Assert.Equal(Math.Max(1, 1 / (mean * (1 - 2.63 * cov))), outcome.Number("gamma_fe"), 1e-9);
    }

    [Fact]
    public void A_test_near_pure_bending_has_a_ratio_near_one_since_moment_and_load_rise_together()
    {
        _work.RunForJson("validate", "patch", "--fe", "--only", "2025");
        Assert.InRange(Predictions().Numbers("fe_ratio")[0], 0.85, 1.15);
    }

    [Fact]
    public void An_analysis_that_stops_short_is_listed_and_predicts_nothing()
    {
        var outcome = _work.RunForJson("validate", "patch", "--fe", "--only", "2002", "--set", "analysis.max_steps=1");
        Assert.Equal((3, 0), (outcome.Code, outcome.Json.GetProperty("statistics")[0].GetProperty("n").GetInt32()));
        var row = Assert.Single(Predictions().Rows);
        Assert.Equal(("", "stopped"), (row.Text("fe_kn"), row.Text("fe_status")));
        Assert.Contains("analysis.max_steps", _work.Result("report.html"));
    }

    [Theory]
    [InlineData("no finite-element model", "weld", "--fe")]
    [InlineData("Add --fe", "patch", "--set", "mesh.refine=2")]
    [InlineData("web.thicknes: unknown", "patch", "--fe", "--set", "web.thicknes=2")]
    public void What_cannot_be_analysed_is_refused(string message, params string[] arguments) =>
        Assert.Contains(message, _work.RunForJson(["validate", .. arguments]).Error);

    private Table Predictions() => CsvTable.Parse(_work.Result("predictions.csv"), "");
}
