using System.Text.Json;

namespace FemPlate.Cli.Tests;

/// <summary>Tables that follow known laws.</summary>
public sealed class CalibrateCommandTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [Theory]
    [InlineData("1")]
    [InlineData("3")]
    public void Analyses_shape_a_formula_by_their_weight_and_tests_set_its_level(string weight)
    {
        // With the same x in both tables, least squares gives the weighted mean of the two powers.
        string tests = Law("tests.csv", 1, x => 2 * Math.Pow(x, 0.5));
        string analyses = Law("analyses.csv", 7, x => 2.5 * Math.Pow(x, 0.9));
        JsonElement found = Json(
            "calibrate", tests, "--analyses", analyses, "--analysis-weight", weight, "--formula", "k * x^p", "--fit", "k,p");
        double share = weight == "1" ? 0.5 : 0.75;
        double power = double.Lerp(0.5, 0.9, share);
        Assert.Equal(power, found.GetProperty("constants").GetProperty("p").GetDouble(), 1e-4);
        Assert.Equal(2, found.GetProperty("constants").GetProperty("k").GetDouble(), 1e-4);
        Assert.Equal((9, 63), (found.GetProperty("n").GetInt32(), found.GetProperty("analyses").GetProperty("n").GetInt32()));
        Assert.Equal(0.8, found.GetProperty("analyses").GetProperty("model_factor").GetDouble(), 1e-4);

        // x runs from 1/4 to 4.
        Assert.Equal(
            Math.Pow(16, 0.9 - power) - 1,
            found.GetProperty("analyses").GetProperty("bias")[0].GetProperty("trend").GetDouble(),
            1e-3);
        JsonElement interval = found.GetProperty("intervals").GetProperty("constants").GetProperty("p");
        Assert.InRange(power, interval[0].GetDouble(), interval[1].GetDouble());
    }

    [Fact]
    public void A_series_that_is_left_out_is_predicted_by_the_others()
    {
        string table = _work.Write("tests.csv", "series,x,test_kn\nA,1,1\nA,2,2\nB,1,1\nB,3,3\nC,2,3\nC,4,6\n");
        JsonElement last = Json("calibrate", table, "--formula", "k * x", "--fit", "k").GetProperty("unseen_series")[2];
        Assert.Equal("C", last.GetProperty("name").GetString());
        Assert.Equal(1.5, last.GetProperty("mean").GetDouble(), 1e-5);
        Assert.Equal(1, last.GetProperty("constants").GetProperty("k").GetDouble(), 1e-5);
    }

    [Fact]
    public void Candidates_stand_in_one_table_with_the_figures_that_each_has_alone()
    {
        string file = _work.Write("candidates.toml", """
            shared = "scale = tw_mm^2 * sqrt(210000 * fyw_mpa) / 1000"
            [[candidates]]
            name = "crippling"
            formula = "K * scale * (tf_mm / tw_mm)^p"
            fit = { K = 0.5, p = 0.5 }
            [[candidates]]
            method = "lagerqvist-1994"
            """);
        JsonElement both = Json("calibrate", "patch", "--candidates", file, "--bootstrap", "0").GetProperty("candidates");
        JsonElement alone = Json(
            "calibrate", "patch", "--bootstrap", "0", "--fit", "K=0.5,p=0.5",
            "--formula", "K * tw_mm^2 * sqrt(210000 * fyw_mpa) / 1000 * (tf_mm / tw_mm)^p");
        Assert.Equal(
            alone.GetProperty("cov_unseen_series").GetDouble(), both[0].GetProperty("cov_unseen_series").GetDouble(), 1e-6);
        Assert.Equal(0.121, both[1].GetProperty("cov").GetDouble(), 0.001);

        _work.Write("candidates.toml", "[[candidates]]\nformula = 'k * tw'\nfit.k = 1");
        Assert.Contains(
            "candidates.toml:1: candidates.1",
            Workspace.Expect(ExitCode.BadInput, "calibrate", "patch", "--candidates", file, "--out", _work.Out));
    }

    [Fact]
    public void The_reliability_index_is_that_of_a_log_normal_resistance()
    {
        // Granholm's load is in proportion to the square of the web's thickness, which is 10 mm on the drawing.
        double[] logs = [-0.1, -0.05, 0, 0.05, 0.1];
        string rows = Bench.Table(
            "hw_mm,tw_mm,fyw_mpa,bf_mm,tf_mm,fyf_mpa,a_mm,ss_mm,nominal,fu_kn",
            logs.Select(log => new[] { 1000, 10 + log, 355, 300, 20, 355, 2000, 100, 10, 1000 * Math.Exp(log) }));
        JsonElement design = Json(
            "reliability", _work.Write("scatter.csv", rows), "--method", "granholm-1960", "--gamma", "1.2",
            "--nominal", "tw_mm=nominal", "--model-mean", "1.05", "--model-cov", "0.1").GetProperty("designs").EnumerateArray()
                .Single();
        double spread = Math.Sqrt(0.00625 + Math.Log(1.01));
        double margin = Math.Log(1000 * 1.05 / Math.Sqrt(1.01) / design.GetProperty("nominal_kn").GetDouble());
        Assert.Equal((margin + Math.Log(1.2)) / (0.8 * spread), design.GetProperty("beta").GetDouble(), 1e-5);
        Assert.Equal(Math.Exp(3.04 * spread - margin), design.GetProperty("gamma_needed").GetDouble(), 1e-5);
    }

    [Fact]
    public void Designs_are_told_apart_by_what_the_method_does_not_read_and_keep_their_moment()
    {
        string table = _work.Write("scatter.csv", Bench.Table(
            "web.depth,web.thickness,web.fy,flange.width,flange.thickness,flange.fy,panel.length,load.length,load.moment,"
                + "nominal,ultimate_load_kn",
            from bearing in new[] { 100.0, 300 }
            from k in Enumerable.Range(0, 5)
            select new[] { 1000, 10 + k / 10.0, 355, 300, 20, 355, 2000, bearing, 1800, 10, 600 + bearing + 20 * k }));
        JsonElement[] Designs(params string[] method) =>
        [
            .. Json(["reliability", table, "--gamma", "1", "--model-mean", "1", "--model-cov", "0", "--nominal",
                "web.thickness=nominal", .. method])
                .GetProperty("designs").EnumerateArray(),
        ];
        Assert.Equal(2, Designs("--method", "granholm-1960").Length);
        double Nominal(params string[] more) =>
            Designs(["--method", "femplate", .. more])[0].GetProperty("nominal_kn").GetDouble();
        Assert.InRange(Nominal("--interaction") / Nominal(), 0.7, 0.9);
    }

    [Fact]
    public void A_slip_among_the_analyses_and_a_fault_of_a_later_candidate_are_warned_of()
    {
        string tests = Law("tests.csv", 1, x => 2 * x);
        string analyses = Law("analyses.csv", 1, x => x == 1 ? 20 : 2 * x);
        string file = _work.Write(
            "candidates.toml", "[[candidates]]\nformula = '2 * x'\n[[candidates]]\nname = 'cheat'\nformula = 'test'");
        string warnings = Json("calibrate", tests, "--analyses", analyses, "--candidates", file)
            .GetProperty("warnings").ToString();
        Assert.Contains("higher by a factor of 10", warnings);
        Assert.Contains("cheat: The formula reads test", warnings);
    }

    private string Law(string name, int copies, Func<double, double> law) => _work.Write(name, Bench.Table(
        "x,copy,test_kn",
        from copy in Enumerable.Range(0, copies)
        from power in Enumerable.Range(-4, 9)
        let x = Math.Pow(2, power / 2.0)
        select new[] { x, copy, law(x) }));

    private JsonElement Json(params string[] arguments) => Workspace.Run([.. arguments, "--json", "--out", _work.Out]).Json;
}
