using System.Text.Json;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

/// <summary>The hand method <c>femplate</c> is what the shipped study gives.</summary>
public sealed class ShippedFormulaTests : IDisposable
{
    private const string InRange = "table == 'patch' or (hw_mm <= 6 * bf_mm and load.moment <= 0.7 * femplate_M_R)";

    // The method's constants have three digits.
    private const double Rounding = 0.003;

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [Fact]
    public void The_fit_gives_the_method_for_tests_and_for_analyses()
    {
        var fit = Calibrate(
            "patch", "--analyses", Shipped("analyses.csv"), "--candidates", Shipped("candidates.toml"),
            "--where", InRange, "--bootstrap", "0", "--folds", "2");
        Assert.True(fit.Code == 0, fit.Error);
        double[] fitted =
            [.. Predictions().Rows.Where(row => row.Text("table") == "patch").Select(row => row.Number("r_t")!.Value)];
        var method = Calibrate("patch", "--method", "femplate", "--bootstrap", "0");
        Assert.Equal(186, fitted.Length);
        Assert.All(fitted.Zip(Predictions().Numbers("r_t")), pair => Assert.Equal(1, pair.First / pair.Second, Rounding));
        Assert.InRange(method.Number("cov"), 0.1, 0.115);
        AssertAlikeForAnalyses(fit.Json.GetProperty("analyses"));
    }

    /// <summary>
    /// No test has a stiffener or a moment. A sweep gives the method's load beside a constant one, as the fit does.
    /// </summary>
    private void AssertAlikeForAnalyses(JsonElement fit)
    {
        List<double> ratios = [];
        Table analyses = CsvTable.Read(Shipped("analyses.csv"));
        foreach (string study in (string[])["plain", "open", "closed"])
        {
            _work.RunForJson("sweep", Shipped(study + ".toml"), "--hand-only");
            ratios.AddRange(
                from pair in _work.Table()
                    .Rows.Zip(analyses.Rows.Where(row => row.Text("id").StartsWith(study + "-", StringComparison.Ordinal)))
                let row = pair.Second
                where row.Number("web.depth") <= 6 * row.Number("flange.width")
                where row.Number("load.moment") <= 0.7 * row.Number("femplate_M_R") && row.Number("ultimate_load_kn") is not null
                select (row.Number("ultimate_load_kn") / pair.First.Number("femplate_with_interaction_kn"))!.Value);
        }

        Assert.Equal(fit.GetProperty("n").GetInt32(), ratios.Count);
        Assert.Equal(fit.GetProperty("mean").GetDouble(), ratios.Average(), Rounding);
        Assert.Equal(fit.GetProperty("min").GetDouble(), ratios.Min(), Rounding);
    }

    private static string Shipped(string name) => Path.Combine(Samples.Shipped, "studies", "formula", name);

    private Outcome Calibrate(params string[] arguments) =>
        Workspace.Run(["calibrate", .. arguments, "--json", "--out", _work.Out]);

    private Table Predictions() => CsvTable.Read(Path.Combine(_work.Out, "predictions.csv"));
}
