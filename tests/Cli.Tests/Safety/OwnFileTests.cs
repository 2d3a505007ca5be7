using System.Diagnostics;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

public sealed class OwnFileTests : IDisposable
{
    private const string Coarse = "mesh.refine=0.3", Theirs = "{\"format\": \"A4\", \"step\": \"a year's measurements\"}";
    private readonly Workspace _work = new();

    public OwnFileTests() => Directory.CreateDirectory(_work.Out);

    public void Dispose() => _work.Dispose();

    [Theory]
    [InlineData("run", "summary.json")]
    [InlineData("run", "report.html")]
    [InlineData("run", "curve.csv")]
    [InlineData("run", "results.h5")]
    [InlineData("run", "checkpoint.bin")]
    [InlineData("buckle", "results.xdmf")]
    [InlineData("check", "summary.json")]
    [InlineData("deck", "history.csv")]
    [InlineData("export", "girder.inp")]
    [InlineData("sweep", "results.csv")]
    [InlineData("validate", "predictions.csv")]
    [InlineData("calibrate", "predictions.csv")]
    public void A_users_file_in_the_way_is_refused_before_any_work_but_our_own_is_replaced(string command, string name)
    {
        string path = _work.Write($"out/{name}", Theirs);
        string[] arguments = command switch
        {
            "export" => [command, Samples.P200, "--set", Coarse, "--threads", "1", "--to", path],
            "deck" => ["run", Path.Combine(Samples.Shipped, "decks", "cook-membrane.inp"), "--threads", "1", "--out", _work.Out],
            "sweep" => [command, _work.Study("[grid]\nweb.thickness = [8]\n"), "--hand-only", "--out", _work.Out],
            "validate" => [command, "weld", "--out", _work.Out],
            "calibrate" => [command, "patch", "--method", "gozzi-2007", "--out", _work.Out],
            "check" => [command, Samples.P200, "--out", _work.Out],
            _ => [command, Samples.P200, "--set", Coarse, "--threads", "1", "--out", _work.Out],
        };
        Outcome refused = Workspace.Run(arguments);
        Assert.Equal((2, 0), (refused.Code, refused.StepsShown()));
        Assert.Contains($"{name}: was not written by FemPlate", refused.Error);
        Assert.Equal(Theirs, File.ReadAllText(Assert.Single(Directory.GetFiles(_work.Out))));

        File.Delete(path);
        Assert.Equal(0, Workspace.Run(arguments).Code);
        Outcome again = Workspace.Run(arguments);
        Assert.True(again.Code == 0, again.Error);
    }

    [Fact]
    public void A_disk_that_fills_leaves_the_whole_earlier_set()
    {
        _work.RunForJson("run", Samples.P200, "--set", Coarse);
        var before = _work.Contents();
        var folder = OutputFolder.Open(_work.Out);
        var error = Assert.Throws<ModelException>(() => folder.WriteTogether(() =>
        {
            folder.Write("curve.csv", "later");
            folder.Write("results.h5", _ => throw new IOException("No space left on device"));
        }));
        Assert.Contains("No space left on device", error.Message);
        Assert.Equal(before, _work.Contents());
    }

    [Fact]
    public void An_analysis_whose_results_cannot_be_written_is_kept_for_a_second_try()
    {
        // A folder in the place of the temporary file fails the write only after the analysis.
        var obstacle = Directory.CreateDirectory(Path.Combine(_work.Out, $".results.h5.{Environment.ProcessId}.tmp"));
        string[] run = ["run", Samples.P200, "--set", Coarse];
        Outcome failed = _work.RunForJson(run);
        Assert.Equal((2, "peak"), (failed.Code, failed.Text("status")));
        Assert.Contains("--resume to write its results", failed.Error);
        Assert.Equal(["checkpoint.bin"], _work.Contents().Keys);

        obstacle.Delete();
        Assert.Equal(failed.Number("ultimate_load_kn"), _work.RunForJson([.. run, "--resume"]).Number("ultimate_load_kn"));
    }

    [Fact]
    public void What_a_killed_process_left_half_written_is_cleared_away()
    {
        string remnant = _work.Write($"out/.results.h5.{int.MaxValue}.tmp", "half");
        string living = _work.Write($"out/.results.h5.{Environment.ProcessId}.tmp", "half");
        OutputFolder.Open(_work.Out).Claiming("results.h5");
        Assert.Equal((false, true), (File.Exists(remnant), File.Exists(living)));
    }

    [Fact]
    public void Buckle_leaves_the_default_folder_to_a_run_that_has_used_it()
    {
        // A process of its own, since the default folder lies under the current one.
        void Run(string command)
        {
            string program = Path.Combine(AppContext.BaseDirectory, "femplate.dll");
            using var process = Process.Start(
                new ProcessStartInfo("dotnet", [program, command, Samples.P200, "--set", Coarse, "--threads", "1"])
                {
                    WorkingDirectory = _work.Root,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                })!;
            string error = process.StandardError.ReadToEnd();
            process.WaitForExit();
            Assert.True(process.ExitCode == 0, error);
        }

        string Summary(string folder) => File.ReadAllText(Path.Combine(_work.Root, folder, "summary.json"));
        Run("run");
        Run("buckle");
        Assert.Contains("ultimate_load_kn", Summary("p200"));
        Assert.Contains("buckling_factors", Summary("p200-buckling"));
    }
}
