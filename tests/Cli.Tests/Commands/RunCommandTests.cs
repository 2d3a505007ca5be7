using System.Text.Json;

namespace FemPlate.Cli.Tests;

public sealed class RunCommandTests : IDisposable
{
    private const string Coarse = "mesh.refine=0.5";
    private readonly Workspace _workspace = new();

    public static TheoryData<string> PatchModels =>
        [.. Directory.GetFiles(Path.Combine(Samples.Shipped, "patch"), "p*.toml").Select(path => Path.GetFileName(path))];

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [MemberData(nameof(PatchModels))]
    public void Each_of_Gozzis_girders_passes_its_peak(string name)
    {
        var run = _workspace.RunForJson("run", Path.Combine(Samples.Shipped, "patch", name));
        Assert.Equal((0, "peak"), (run.Code, run.Text("status")));

        // Gozzi (2007), the measured collapse loads.
        if (name switch { "p200.toml" => 544, "p700.toml" => 660, "p1440.toml" => 808, _ => (int?)null } is { } tested)
        {
            Assert.InRange(run.Number("ultimate_load_kn") / tested, 0.94, 1.06);
        }
    }

    [Fact]
    public void The_starter_model_runs_and_so_it_does_with_every_optional_key_switched_on()
    {
        string starter = Workspace.Run("new", "patch").Output;
        var run = Workspace.Run("run", _workspace.Write("starter.toml", starter), "--out", _workspace.Out);
        Assert.Equal(0, run.Code);
        Assert.Matches(@"Ultimate load +\d+\.\d kN", run.Output);
        Assert.Matches(@"(?m)^step +1 +load +[\d.]+ kN", run.Error);
        Assert.DoesNotContain('\u001b', run.Output + run.Error);

        string full = System.Text.RegularExpressions.Regex.Replace(starter, @"(?m)^# (?=\[|\w+ = )", "");
        Assert.Equal(0, _workspace.RunForJson("run", _workspace.Write("full.toml", full), "--set", Coarse).Code);
    }

    [Fact]
    public void A_run_that_stops_short_exits_3_with_no_load_and_saves_its_steps()
    {
        var run = _workspace.RunForJson("run", Samples.P200, "--set", Coarse, "--set", "analysis.max_steps=2");
        Assert.Equal((3, "stopped"), (run.Code, run.Text("status")));
        Assert.Equal(JsonValueKind.Null, run.Json.GetProperty("ultimate_load_kn").ValueKind);
        Assert.Contains("analysis.max_steps", run.Error);
        Assert.Equal(4, _workspace.Result("curve.csv").Count('\n'));
        Assert.Contains("not found", _workspace.Result("report.html"));
    }

    [Fact]
    public void A_girder_that_fails_before_the_first_step_still_gets_its_files()
    {
        var run = _workspace.RunForJson("run", Samples.P200, "--set", Coarse, "--set", "load.moment=20000");
        Assert.Equal((3, "stopped"), (run.Code, run.Text("status")));
        Assert.Equal(run.Output, _workspace.Result("summary.json"));
        Assert.DoesNotContain("NaN", _workspace.Result("report.html"));
    }

    [Fact]
    public void A_requested_load_is_not_called_the_ultimate_one()
    {
        var run = Workspace.Run("run", Samples.P200, "--set", Coarse, "--set", "analysis.max_load=100", "--out", _workspace.Out);
        Assert.Equal(0, run.Code);
        Assert.Contains("Highest load   100.0 kN", run.Output);
        Assert.DoesNotContain("Ultimate load", run.Output + _workspace.Result("report.html"));
    }

    [Fact]
    public void Buckle_gives_rising_factors_on_one_kilonewton_and_a_shape_for_each()
    {
        var buckle = _workspace.RunForJson("buckle", Samples.P200, "--modes", "3", "--set", Coarse, "--device", "cpu");
        double[] factors = [.. buckle.Json.GetProperty("buckling_factors").EnumerateArray().Select(factor => factor.GetDouble())];
        Assert.Equal((0, 3, factors[0]), (buckle.Code, factors.Length, buckle.Number("critical_load_kn")));
        Assert.Equal(factors.Order(), factors);
        Assert.Contains("results.h5:/modes/000003/displacement", _workspace.Result("results.xdmf"));
        Assert.Contains("Mode 3:", _workspace.Result("report.html"));

        var run = _workspace.RunForJson("run", Samples.P200, "--set", Coarse, "--set", "analysis.max_load=10");
        Assert.InRange(run.Number("critical_load_kn") / factors[0], 0.999, 1.001);
    }
}
