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
        var fit = _work.RunForJson(
            "calibrate", "patch", "--analyses", Shipped("analyses.csv"), "--candidates", Shipped("candidates.toml"),
            "--where", InRange, "--bootstrap", "0", "--folds", "2");
        Assert.True(fit.Code == 0, fit.Error);
        double[] fitted = Predictions().Numbers("r_t");
        var method = _work.RunForJson("calibrate", "patch", "--method", "femplate", "--bootstrap", "0");
        Assert.Equal(186, fitted.Length);
        Assert.All(fitted.Zip(Predictions().Numbers("r_t")), pair => Assert.Equal(1, pair.First / pair.Second, Rounding));
        Assert.InRange(method.Number("cov"), 0.1, 0.115);

        // These have stiffeners and moments, which no test has.
        var analyses = _work.RunForJson(
            "calibrate", Shipped("analyses.csv"), "--method", "femplate", "--interaction", "--bootstrap", "0",
            "--where", "hw_mm <= 6 * bf_mm and load.moment <= 0.7 * femplate_M_R");
        Assert.Equal(fit.Json.GetProperty("analyses").GetProperty("mean").GetDouble(), analyses.Number("mean"), Rounding);
        Assert.Equal(fit.Json.GetProperty("analyses").GetProperty("cov").GetDouble(), analyses.Number("cov"), Rounding);
    }

    private static string Shipped(string name) => Path.Combine(Samples.Shipped, "studies", "formula", name);

    private Table Predictions() => CsvTable.Read(Path.Combine(_work.Out, "predictions.csv"));
}
