namespace FemPlate.Cli.Tests;

public sealed class SolverChoiceTests : IDisposable
{
    private static readonly string[] Plate =
        [Path.Combine(Samples.Shipped, "plate", "slender.toml"), "--set", "mesh.refine=0.25"];
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void The_emulator_finds_the_processors_critical_load()
    {
        double Critical(string device) =>
            _workspace.RunForJson(["buckle", .. Plate, "--device", device]).Number("critical_load_kn");

        Assert.Equal(1, Critical("emulator") / Critical("cpu"), 1e-9);
    }

    [Fact]
    public void The_emulator_does_not_pass_for_a_GPU()
    {
        var gpus =
            Workspace.Run("info", "--json").Json.GetProperty("gpus").EnumerateArray().Select(gpu => gpu.GetString()).ToList();
        Assert.DoesNotContain(gpus, gpu => gpu!.Contains("CPUAccelerator"));
        Assert.SkipWhen(gpus.Count > 0, "This machine has a GPU.");

        var outcome = _workspace.RunForJson(["run", .. Plate, "--device", "gpu"]);

        Assert.Equal(2, outcome.Code);
        Assert.Contains("--device: no CUDA or OpenCL", outcome.Error);
    }

    [Theory]
    [InlineData("analysis.method=relaxation", 0.005)]
    [InlineData("analysis.plasticity=ilyushin", 0.1)]
    [InlineData("analysis.plasticity=ivanov", 0.1)]
    public void Another_method_or_section_gives_nearly_the_same_peak(string setting, double tolerance)
    {
        var (usual, other) =
            (_workspace.RunForJson(["run", .. Plate]), _workspace.RunForJson(["run", .. Plate, "--set", setting]));

        Assert.Equal("peak", other.Text("status"));
        Assert.NotEqual(usual.Number("ultimate_load_kn"), other.Number("ultimate_load_kn"));
        Assert.Equal(1, other.Number("ultimate_load_kn") / usual.Number("ultimate_load_kn"), tolerance);
    }
}
