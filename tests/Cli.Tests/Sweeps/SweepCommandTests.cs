using System.Diagnostics;
using FemPlate.Studies;

namespace FemPlate.Cli.Tests;

public sealed class SweepCommandTests : IDisposable
{
    private const string Grid = "[grid]\nweb.thickness = [6, 8]\n";
    private readonly Workspace _work = new();

    private string Cases => Path.Combine(_work.Out, "cases");

    public void Dispose() => _work.Dispose();

    [Fact]
    public void A_row_holds_what_run_gives_for_the_same_model()
    {
        Assert.Equal(0, _work.Sweep(Grid).Code);
        var row = _work.Table().Rows[0];
        var run = _work.RunForJson("run", Path.Combine(_work.Root, "girder.toml"), "--set", "web.thickness=6");
        Assert.Equal(run.Number("ultimate_load_kn"), row.Number("ultimate_load_kn")!.Value, 1e-6);
        var hand = run.Json.GetProperty("hand_methods")[0];
        Assert.Equal(hand.GetProperty("resistance_kn").GetDouble(), row.Number($"{hand.GetProperty("id")}_kn")!.Value, 1e-6);
    }

    [Fact]
    public void An_edited_study_runs_only_what_changed_and_a_damaged_case_runs_again()
    {
        static (double, double) Counts(Outcome outcome) => (outcome.Number("analysed"), outcome.Number("reused"));
        Assert.Equal((2, 0), Counts(_work.Sweep(Grid)));
        const string Edited = "web.E = 210000\n[grid]\nweb.thickness = [7, 8, 8]\nfactors.gamma_M1 = [1, 1.1]";
        Assert.Equal((1, 1), Counts(_work.Sweep(Edited)));
        Assert.Equal((2, 0), Counts(_work.Sweep(Grid, "--set", "imperfection.amplitude=2")));
        Array.ForEach(Directory.GetFiles(Cases), path => File.WriteAllText(path, "{\"status\": \"pe"));
        Assert.Equal((2, 0), Counts(_work.Sweep(Grid)));
    }

    [Fact]
    public void A_case_that_fails_is_a_row_with_its_reason()
    {
        const string Study = """
            [list]
            load.length = [200, 9000, 200, 200]
            analysis.max_steps = [500, 500, 1, 500]
            load.shear = [0, 0, 0, 9]
            """;
        var outcome = _work.Sweep(Study);
        Assert.Equal(0, outcome.Code);
        Assert.Contains("3 case(s) failed", outcome.Error);
        var table = _work.Table();
        Assert.Equal(["peak", "failed", "stopped", "failed"], table.Texts("status"));
        Assert.StartsWith("load.length: ", table.Texts("reason")[1]);
        Assert.Equal(9000, table.Numbers("load.length")[1]);
        Assert.Equal(["", "", ""], table.Texts("ultimate_load_kn")[1..]);
        Assert.Equal(1, _work.Sweep(Study, "--retry").Number("analysed"));
        Assert.Equal(3, _work.Sweep(Grid, "--set", "analysis.max_steps=1").Code);
    }

    [Fact]
    public void The_table_feeds_calibrate_alone_and_joined_to_the_tests()
    {
        _work.Sweep("[grid]\ntw_mm = [5, 6, 7, 8, -1]\n[derived]\nweb.thickness = \"tw_mm\"");
        string path = Path.Combine(_work.Out, "results.csv");
        var rows = _work.Table().Rows.Take(4).ToList();
        double Mean(params string[] arguments)
        {
            var outcome = Workspace.Run(
                ["calibrate", .. arguments, "--json", "--bootstrap", "0", "--out", Path.Combine(_work.Root, "calibration")]);
            Assert.True(outcome.Code == 0, outcome.Error);
            return outcome.Number("mean");
        }

        double sweep = rows.Average(row => row.Number("ultimate_load_kn") / row.Number("gozzi-2007_kn"))!.Value;
        Assert.Equal(sweep, Mean(path, "--method", "gozzi-2007"), 1e-8);
        double tests = Mean("patch", "--method", "gozzi-2007");
        Assert.Equal((4 * sweep + 186 * tests) / 190, Mean("patch", path, "--method", "gozzi-2007"), 1e-8);
        Assert.Equal(
            Mean(path, "--formula", "web.fy * web.thickness^2 * web.E / 210000"),
            Mean("patch", path, "--formula", "fyw_mpa * tw_mm^2", "--where", "table != 'patch'"),
            1e-8);
    }

    [Fact]
    public void An_interrupted_sweep_lists_what_is_pending()
    {
        using var terminal = new Terminal(TextWriter.Null, TextWriter.Null);
        terminal.Interrupt();
        Assert.Equal(130, App.Run(["sweep", _work.Study(Grid), "--out", _work.Out], terminal));
        Assert.Equal(["pending", "pending"], _work.Table().Texts("status"));
    }

    [Fact]
    public void A_killed_sweep_resumes_to_the_same_loads()
    {
        const string Many = "[grid]\nweb.thickness = { from = 5, to = 10, count = 16 }";
        string[] arguments = [typeof(App).Assembly.Location, "sweep", _work.Study(Many), "--threads", "1", "--out", _work.Out];
        using (var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!)
        {
            while (!process.WaitForExit(10) && !(Directory.Exists(Cases) && Directory.GetFiles(Cases, "*.json").Length > 0))
            {
            }

            process.Kill();
            process.WaitForExit();
        }

        Assert.InRange(_work.Sweep(Many, "--resume").Number("reused"), 1, 15);
        using var fresh = new Workspace();
        Workspace.Run("sweep", fresh.Study(Many), "--threads", "2", "--out", fresh.Out);
        Assert.Equal(fresh.Table().Numbers("ultimate_load_kn"), _work.Table().Numbers("ultimate_load_kn"));
    }

    [Fact]
    public void A_batch_carries_whole_models_and_is_refused_by_another_build()
    {
        var cases = SweepCase.Of(StudyFile.Load(_work.Study(
            "web.hardening = [[0.02, 360], [0.1, 500]]\n[residual_stress]\n[[imperfection]]\nshape = \"sine\"\n" + Grid)));
        string batch = SlurmBatch.Format(cases);
        var read = SlurmBatch.Read(_work.Write("0.json", batch));
        Assert.Equal(cases.Select(one => one.Analysis!.Key()), read.Select(one => one.Key()));
        string foreign = _work.Write("1.json", batch.Replace(cases[0].Analysis!.Key(), "0"));
        Assert.Contains("another build", Workspace.Run("sweep-task", foreign, "--out", _work.Out).Error);
    }

    [Theory]
    [InlineData("MaxArraySize            = 40\n", 40)]
    [InlineData("MaxArraySize = 4000\nSchedulerParameters = bf_continue,max_array_tasks=25\n", 25)]
    [InlineData("", 1001)]
    public void The_array_limit_is_the_sites(string configuration, int limit) =>
        Assert.Equal(limit, SlurmCommands.ArrayLimit(configuration));

    [Theory]
    [InlineData("--tasks: needs --slurm", "--tasks", "4")]
    [InlineData("cannot pass", "--slurm", "--sbatch=--arr=1-5")]
    [InlineData("cannot pass", "--slurm", "--sbatch", "other.sh")]
    [InlineData("needs no cluster", "--slurm", "--hand-only")]
    public void Faulty_cluster_options_are_refused(string message, params string[] arguments) =>
        Assert.Contains(message, _work.Sweep(Grid, arguments).Error);
}
