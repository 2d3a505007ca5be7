using System.Text.Json.Nodes;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Workbench;

/// <summary>Runs beside each other: their curves in one plot, and a table of what differs.</summary>
internal static class Comparison
{
    public const int PlotWidth = 720, PlotHeight = 330;

    private const int MostDifferences = 6;

    private static readonly Axes ByForce =
        new("Displacement of the load, mm", step => step.DisplacementMm, "Load, kN", step => step.LoadKn);
    private static readonly Axes ByFactor = ByForce with { YTitle = "Load factor", Y = step => step.LoadFactor };
    private static readonly Axes OfLaunch =
        new("Step", step => step.Step, "Deflection of the web, mm", step => step.WebDeflectionMm);

    /// <summary>A pinned run that needs other axes is left out.</summary>
    public static string Curves(SingleRun own, IReadOnlyList<SingleRun> pinned)
    {
        Axes axes = AxesOf(own);
        var chart = new Chart(axes.XTitle, axes.YTitle);
        chart.X.MinimumPadding = chart.Y.MinimumPadding = 0;
        foreach (SingleRun run in pinned.Where(run => AxesOf(run) == axes).Append(own).OrderBy(run => run.Id))
        {
            IReadOnlyList<CurveStep> curve = run.Curve;
            bool hasDots = run == own && axes != OfLaunch;
            chart.Line($"Run {run.Id}", CurveTable.Values(curve, axes.X), CurveTable.Values(curve, axes.Y), hasDots);
        }

        return new Figure(chart.ToSvg(PlotWidth, PlotHeight), "").Inline;
    }

    public static JsonArray Rows(IReadOnlyList<Job> jobs) => jobs.Select(job => new JsonObject
    {
        ["id"] = job.Id,
        ["model"] = job is SweepRun ? "A sweep" : job == jobs[0] ? job.Draft.Name : Differences(jobs[0], job),
        ["headline"] = job.Headline + (job is SingleRun { Found.Warnings.Count: > 0 } ? ", with a warning" : ""),
        ["isRunning"] = job.IsRunning,
        ["isPinned"] = job.IsPinned,
        ["hasResult"] = job is SingleRun { Found: not null },
    }).ToJson();

    private static Axes AxesOf(SingleRun run) => run.Draft.Model.Model switch
    {
        LaunchGirder => OfLaunch,
        PlateGirder { RisingForce: 0 } => ByFactor,
        _ => ByForce,
    };

    /// <summary>The keys that either model gives and whose values differ.</summary>
    private static string Differences(Job first, Job other)
    {
        Dictionary<string, ResolvedKey> KeysOf(Job job) =>
            job.Draft.Model.Keys.DistinctBy(key => key.Key).ToDictionary(key => key.Key);
        Dictionary<string, ResolvedKey> before = KeysOf(first), after = KeysOf(other);
        string ValueIn(Dictionary<string, ResolvedKey> keys, string key) => ResolvedKey.Show(keys.GetValueOrDefault(key)?.Value);
        string[] changes =
        [
            .. after.Values.Concat(before.Values).Where(key => !key.IsDefault).Select(key => key.Key).Distinct()
                .Where(key => ValueIn(before, key) != ValueIn(after, key))
                .Select(key => $"{key} {ValueIn(before, key)} → {ValueIn(after, key)}"),
        ];
        string described = changes.Length == 0 ? $"The keys of run {first.Id}"
            : changes.Length > MostDifferences ? $"{changes.Length} keys differ from run {first.Id}"
            : string.Join("; ", changes);
        return (other.Draft.Name == first.Draft.Name ? "" : other.Draft.Name + ": ") + described
            + (other.Draft.Files == first.Draft.Files ? "" : "; the files that it names differ");
    }

    private sealed record Axes(string XTitle, Func<CurveStep, double> X, string YTitle, Func<CurveStep, double> Y);
}
