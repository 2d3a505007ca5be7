using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

/// <summary>Sweeps of the shortest complete model, on a mesh so coarse that a case takes a moment.</summary>
internal static class Sweeps
{
    public static string Study(this Workspace work, string text)
    {
        work.Write("girder.toml", Samples.Minimal + "[mesh]\nrefine = 0.3\n");
        return work.Write("study.toml", "model = \"girder.toml\"\n" + text);
    }

    public static Outcome Sweep(this Workspace work, string text, params string[] arguments) =>
        work.RunForJson(["sweep", work.Study(text), .. arguments]);

    /// <summary>The table of a sweep of the hand methods.</summary>
    public static Table Plan(this Workspace work, string text, params string[] arguments)
    {
        var outcome = work.Sweep(text, ["--hand-only", .. arguments]);
        Assert.True(outcome.Code == 0, outcome.Error);
        return work.Table();
    }

    public static Table Table(this Workspace work) => CsvTable.Read(Path.Combine(work.Out, "results.csv"));

    public static double[] Numbers(this Table table, string column) => [.. table.Rows.Select(row => row.Number(column)!.Value)];

    public static string[] Texts(this Table table, string column) =>
        [.. table.Rows.Select(row => row.Text(table.Require(column)))];
}
