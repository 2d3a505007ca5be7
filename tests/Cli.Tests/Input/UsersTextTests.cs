using System.Diagnostics;
using System.Xml.Linq;
using FemPlate.Formats;
using FemPlate.Studies;

namespace FemPlate.Cli.Tests;

/// <summary>Names and labels stay text in every file that is written.</summary>
public sealed class UsersTextTests : DeckBench
{
    private const string Label = "=1+<u>&</text>";

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@name", "'@name")]
    [InlineData("-A1", "'-A1")]
    [InlineData("left;=1+1", "left;'=1+1")]
    [InlineData("-1.5", "-1.5")]
    [InlineData("a, \"b\"", "\"a, \"\"b\"\"\"")]
    public void A_cell_is_no_formula(string text, string written) =>
        Assert.Equal((written, written + "\n"), (CsvTable.Cell(text), CsvTable.Format([text], [])));

    [Theory]
    [InlineData("validate")]
    [InlineData("calibrate", "--method", "gozzi-2007", "--bootstrap", "0", "--group-by", "series")]
    public void Labels_of_tests(params string[] command)
    {
        var rows = Enumerable.Range(1, 12)
            .Select(i => $"{Label}{i % 2},{i},{Label}{SavedTableTests.Rows.Split('\n')[i % 2]}{i % 3}");
        string table = Space.Write("tests.csv", $"series,{Label}," + SavedTableTests.Names + string.Join('\n', rows));
        StaysText(Workspace.Run([.. command, table, "--out", Space.Out]), "predictions.csv");
    }

    [Fact]
    public void Labels_of_a_study()
    {
        Space.Write("cases.csv", $"{Label},web.thickness\n{Label},6\nplain,8\n");
        StaysText(Space.Sweep("rows = 'cases.csv'", "--hand-only"), "results.csv");
    }

    [Fact]
    public void Names_in_a_deck()
    {
        string deck = (Strip + Clamped + Step("*CLOAD\nTIP, 1, 5")).Replace("STRIP", Label).Replace("TIP", Label);
        StaysText(Space.RunForJson("run", Space.Write("deck.inp", deck)), "history.csv");
        Assert.DoesNotContain(XDocument.Parse(Space.Result("results.xdmf")).Descendants(), element => element.Name == "U");
    }

    [Fact]
    public void The_name_of_an_exported_model_stays_in_its_heading()
    {
        var model = Samples.Read(Samples.Minimal, "mesh.refine=0.3", "analysis.max_load=50");
        string path = Path.Combine(Space.Root, "girder.inp");
        using (var file = File.Create(path))
        {
            DeckExport.Of(model.Model, model.Options with { Threads = 1 }).Write(file, "girder\n*STEP");
        }

        Assert.Single(Deck.Load(path).Steps);
    }

    [Fact]
    public void Paths_reach_a_Slurm_task_as_they_are()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The script is for a POSIX shell.");
        const string Folder = "it's $HOME; `pwd` \"*\" \\\n#SBATCH é";
        string script = Space.Write("task.sh", new SlurmRequest(["printf", "%s|"]).Script(Folder, Folder));
        var start = new ProcessStartInfo("sh", [script]) { RedirectStandardOutput = true };
        (start.Environment["SLURM_ARRAY_TASK_ID"], start.Environment["SLURM_CPUS_PER_TASK"]) = ("7", "2");
        using var shell = Process.Start(start)!;
        Assert.Equal($"{Folder}/7.json|--out|{Folder}|--threads|2|", shell.StandardOutput.ReadToEnd());
    }

    private void StaysText(Outcome outcome, string table)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        Assert.True(outcome.Code == 0, outcome.Error);
        string report = Space.Result("report.html"), cells = Space.Result(table);
        Assert.Contains("&lt;u&gt;&amp;&lt;/text&gt;", report, AnyCase);
        Assert.DoesNotContain("<u>", report, AnyCase);
        Assert.Contains("'" + Label, cells, AnyCase);
        Assert.DoesNotMatch("(?m)(^|,)\"?=", cells);
    }
}
