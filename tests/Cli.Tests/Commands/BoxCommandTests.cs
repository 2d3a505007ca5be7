namespace FemPlate.Cli.Tests;

public sealed class BoxCommandTests : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    // The bounds of Lamas (1979), eqs. 4.5 and 4.9.
    [Theory]
    [InlineData("lamas-60", "finite-difference", 0.447, "web shear")]
    [InlineData("lamas-stiffened", "arc-length", 0.462, "flange edge shear")]
    public void The_shipped_boxes_approach_their_bounds(string name, string method, double bound, string mode)
    {
        var run = _workspace.RunForJson(
            "run", Path.Combine(Samples.Shipped, "box", name + ".toml"), "--set", "analysis.method=" + method,
            "--set", "analysis.max_displacement=10", "--set", "mesh.symmetry=true");
        Assert.Equal((0, mode), (run.Code, run.Text("governing_mode")));
        Assert.InRange(run.Number("psi_max") / bound, 0.92, 1.08);
        Assert.NotEmpty(run.Json.GetProperty("effective_width").GetProperty("ratio").EnumerateArray());
    }
}
