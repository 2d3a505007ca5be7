namespace FemPlate.Cli.Tests;

public sealed class TrustCommandTests : IDisposable
{
    private const string Plate = "kind = \"plate\"\n[plate]\nwidth = 600\nlength = 600\nthickness = 8\nfy = 355\n";

    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void A_refined_run_reports_its_meshes_its_imperfections_and_its_design_resistance()
    {
        var run = Run("mesh.refine=auto", "imperfection.shape=eurocode", "factors.gamma_M1=1.1");

        double load = run.Number("ultimate_load_kn");
        Assert.InRange(run.Number("mesh_error"), Math.Abs(run.Number("extrapolated_load_kn") / load - 1) - 1e-12, 0.01);
        Assert.Equal(load, run.Json.GetProperty("meshes").EnumerateArray().Last().GetProperty("load_kn").GetDouble());
        Assert.Equal(load / 1.1, run.Number("design_resistance_kn"), 1e-9);
        string report = _workspace.Result("report.html");
        Assert.Contains("Mesh convergence", report, StringComparison.Ordinal);
        Assert.All(
            run.Json.GetProperty("imperfections").EnumerateArray(),
            trial => Assert.Contains(trial.GetProperty("name").GetString()!, report, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("imperfection.shape=mode", true)]
    [InlineData("imperfection.mode=1", false)]
    [InlineData("imperfection.search=false", false)]
    [InlineData("imperfection={mode=1,search=true}", true)]
    [InlineData("imperfection.amplitude=3", false)]
    [InlineData("imperfection.reversed=true", false)]
    public void Only_an_imperfection_that_is_left_open_is_sought(string setting, bool sought) =>
        Assert.Equal(sought, Run(setting, "mesh.refine=0.5").Json.GetProperty("imperfections").GetArrayLength() > 0);

    [Theory]
    [InlineData("mesh.refine: must be a number or \"auto\"", "mesh.refine=fine")]
    [InlineData("mesh.tolerance: needs mesh.refine", "mesh.tolerance=0.01")]
    [InlineData("mesh.tolerance: must", "mesh.refine=auto", "mesh.tolerance=1")]
    [InlineData("imperfection.amplitude: ", "imperfection.shape=eurocode", "imperfection.amplitude=2")]
    [InlineData("imperfection.search: needs", "imperfection.search=true", "imperfection.amplitude=2")]
    [InlineData("factors.gamma_FE: serves only", "factors.gamma_FE=1.1")]
    [InlineData("It takes restraints.stiffener_ends, restraints.stiffener_twist", "restraints.warping=free")]
    [InlineData("restraints.stiffener_ends: ", "restraints.stiffener_ends=pinned")]
    public void A_key_that_would_have_no_effect_is_refused(string words, params string[] settings) =>
        Assert.Contains(words, Workspace.Expect(2, [.. Arguments(settings), "--out", _workspace.Out]), StringComparison.Ordinal);

    private string[] Arguments(string[] settings) =>
        ["run", _workspace.Write("plate.toml", Plate), .. settings.SelectMany(setting => new[] { "--set", setting })];

    private Outcome Run(params string[] settings) => _workspace.RunForJson(Arguments(settings));
}
