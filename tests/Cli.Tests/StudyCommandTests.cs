using System.Text.Json;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

public sealed class StudyCommandTests : IDisposable
{
    private readonly Workspace _work = new();

    private string Out => _work.Out;

    public void Dispose() => _work.Dispose();

    [Theory]
    [InlineData("patch", 186)]
    [InlineData("patch-hansen", 68)]
    [InlineData("shear", 83)]
    [InlineData("plate", 185)]
    [InlineData("launch", 13)]
    [InlineData("box", 2)]
    [InlineData("weld", 61)]
    public void Validate_writes_statistics_a_row_for_each_test_and_plots(string set, int count)
    {
        var summary = Json("validate", set);
        Assert.Equal(count, summary.GetProperty("statistics")[0].GetProperty("n").GetInt32());
        Assert.Equal(count, summary.GetProperty("laboratories").EnumerateArray().Sum(
            laboratory => laboratory.GetProperty("statistics")[0].GetProperty("n").GetInt32()));
        Assert.Equal(count, CsvTable.Read(Path.Combine(Out, "predictions.csv")).Rows.Count);
        string report = File.ReadAllText(Path.Combine(Out, "report.html"));
        Assert.Contains("<svg", report);
        Assert.DoesNotContain("NaN", report);
    }

    [Fact]
    public void Only_takes_tests_and_methods_and_a_single_test_has_no_scatter()
    {
        var method = Assert.Single(
            Json("validate", "patch", "--only", "2024,gozzi-2007").GetProperty("statistics").EnumerateArray());
        Assert.Equal(("gozzi-2007", 1), (method.GetProperty("id").GetString(), method.GetProperty("n").GetInt32()));
        Assert.Equal(JsonValueKind.Null, method.GetProperty("cov").ValueKind);
    }

    [Fact]
    public void Calibrate_gives_Gozzis_factors_on_the_set_and_on_a_continental_copy_of_its_rows()
    {
        var builtIn = Json("calibrate", "patch", "--method", "gozzi-2007");
        var rows = CsvTable.Read(Path.Combine(Out, "predictions.csv"));
        string[] columns = ["tw_mm", "hw_mm", "fyw_mpa", "tf_mm", "bf_mm", "fyf_mpa", "a_mm", "ss_mm", "fu_kn"];
        var lines = rows.Rows.Select(row => columns.Select(row.Text)).Prepend(columns).Select(cells => string.Join(';', cells));
        var copy = Json("calibrate", Write("\uFEFF" + string.Join("\r\n", lines).Replace('.', ',')), "--method", "gozzi-2007");
        foreach (var (field, value) in new[] { ("b", 1.419), ("v_delta", 0.173), ("gamma_m", 1.302), ("gamma_m_star", 1.103) })
        {
            Assert.Equal(value, builtIn.GetProperty(field).GetDouble(), 0.001);
            Assert.Equal(builtIn.GetProperty(field).GetDouble(), copy.GetProperty(field).GetDouble());
        }
    }

    [Fact]
    public void A_sweeps_results_calibrate_a_method_or_a_formula_without_its_failed_case()
    {
        // The loads go with the square of the web's thickness, as Granholm's formula does.
        const string Fixed = "patch,1000,355,300,20,355,2000,100";
        string table = Write($"""
            kind,web.depth,web.fy,flange.width,flange.thickness,flange.fy,panel.length,load.length,web.thickness,ultimate_load_kn
            {Fixed},2,51
            {Fixed},4,204
            {Fixed},5,
            {Fixed},6,459
            {Fixed},8,816
            """);
        var fitted = Json("calibrate", table, "--formula", "k * web.thickness^p", "--fit", "k,p=1.5");
        Assert.Equal(2, fitted.GetProperty("constants").GetProperty("p").GetDouble(), 1e-5);
        Assert.Equal("line 4", fitted.GetProperty("left_out")[0].GetProperty("ids")[0].GetString());
        Assert.Equal(0, Json("calibrate", table, "--method", "granholm-1960").GetProperty("v_delta").GetDouble(), 1e-9);
    }

    [Fact]
    public void The_table_that_is_read_is_never_overwritten()
    {
        Json("validate", "launch");
        var (code, _, error) = Run(["validate", Path.Combine(Out, "predictions.csv"), "--only", "SLS80b"]);
        Assert.Equal(2, code);
        Assert.Contains("would overwrite", error);
    }

    [Theory]
    [InlineData("validate|pach", "The sets are patch")]
    [InlineData("validate|patch|--only|P201", "there is no test P201")]
    [InlineData("validate|patch|--where|tw_mm > 100", "no row meets --where")]
    [InlineData("calibrate|patch", "either --method ID or --formula TEXT")]
    [InlineData("calibrate|patch|--method|gozzi", "gozzi-2007")]
    [InlineData("calibrate|box|--method|lamas-1979", "4 or more tests")]
    [InlineData("calibrate|patch|--formula|k * tw_mm^2", "--fit k=1")]
    [InlineData("calibrate|patch|--formula|k * tw_mm^2|--fit|k=0,5", "with a decimal point")]
    [InlineData("calibrate|patch|--method|gozzi-2007|--v-rt|8", "0.08 for 8 %")]
    [InlineData("calibrate|patch|--method|gozzi-2007|--correction|mean", "mean-ratio")]
    public void Bad_input_gets_a_remedy_and_leaves_nothing_behind(string arguments, string expected)
    {
        var (code, output, error) = Run(arguments.Split('|'));
        Assert.Equal((2, ""), (code, output));
        Assert.Contains(expected, error);
        Assert.False(Directory.Exists(Out));
    }

    private string Write(string text) => _work.Write("table.csv", text);

    private JsonElement Json(params string[] arguments)
    {
        var (code, output, error) = Run([.. arguments, "--json"]);
        Assert.True(code == 0, error);
        Assert.Equal(output, File.ReadAllText(Path.Combine(Out, "summary.json")));
        return JsonElement.Parse(output);
    }

    private Outcome Run(string[] arguments) => Workspace.Run([.. arguments, "--out", Out]);
}
