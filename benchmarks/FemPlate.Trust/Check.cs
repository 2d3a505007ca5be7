using System.Collections.Concurrent;
using FemPlate.Girders;

namespace FemPlate.Trust;

/// <summary>What a check finds on one structure.</summary>
/// <param name="Figure">In per cent, or as a ratio. Infinite if an analysis gave no load.</param>
/// <param name="IsWithin">Whether that is within the bound that most structures must keep.</param>
/// <param name="IsFault">Whether it breaks a bound that all must keep.</param>
internal sealed record Finding(double Figure, bool IsWithin, bool IsFault);

/// <summary>One promise about the default answer.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="Figure">What it measures.</param>
/// <param name="Share">The share of the structures that must be within its bound.</param>
/// <param name="Examine">Null for a structure that it does not apply to.</param>
internal sealed record Check(string Name, string Figure, double Share, Func<Runs, Sample, Finding?> Examine)
{
    // The mesh that "auto" is held against is so many times as dense as its last one.
    private const double MuchFiner = 2;

    // The fall of the load to which a path is followed in search of a higher peak.
    private const double FarFall = 0.2;

    private static readonly Check[] All =
    [
        new("mesh", "change of the load with mesh.refine = 2, %", 0.95, Mesh),
        new("auto", "error of mesh.refine = \"auto\" against a mesh twice as fine, over mesh_error", 0.95, Auto),
        new("path", "rise of the load when it is followed until it has fallen by 20 %, %", 0.998, Path),
        new("modes", "excess over the weakest imperfection on the full mesh, % (0 if it is at most 1.5)", 1, Modes),
        new("stiffener", "loss of load by the last stiffener, % (within if at most 1, or if the report says why)", 1, Stiffener),
    ];

    public static Check? Named(string name) => Array.Find(All, check => check.Name == name);

    /// <summary>Examines structures, one on each processor. Returns whether the promise is kept.</summary>
    public bool Report(Runs runs, Sample[] samples, TextWriter output)
    {
        ConcurrentDictionary<Sample, Finding?> found = [];
        Parallel.ForEach(
            Partitioner.Create(samples, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            sample => found[sample] = Examine(runs, sample));
        var all = samples.Where(sample => found[sample] is not null).Select(sample => (sample, finding: found[sample]!)).ToList();

        output.WriteLine($"{Name}: {Figure}\n{"kind",-8}{"n",5}{"within",8}{"median",8}{"95 %",8}{"largest",9}");
        foreach (var kind in all.GroupBy(each => each.sample.Kind, each => each.finding))
        {
            double[] sorted = [.. kind.Select(finding => finding.Figure).Order()];
            double Quantile(double share) => sorted[(int)Math.Ceiling(share * sorted.Length) - 1];
            output.WriteLine($"{kind.Key,-8}{sorted.Length,5}{kind.Count(finding => finding.IsWithin),8}"
                + $"{Quantile(0.5),8:0.00}{Quantile(0.95),8:0.00}{sorted[^1],9:0.00}");
        }

        foreach (var (sample, finding) in all.Where(each => !each.finding.IsWithin || each.finding.IsFault))
        {
            output.WriteLine($"  {sample}: {finding.Figure:0.00}{(finding.IsFault ? ", a fault" : "")}");
        }

        bool kept = all.Count(each => each.finding.IsWithin) >= Share * all.Count && !all.Exists(each => each.finding.IsFault);
        output.WriteLine(kept ? "met\n" : "missed\n");
        return kept;
    }

    private static double Percent(Run run, Run reference) => 100 * (run.Load / reference.Load - 1) ?? double.PositiveInfinity;

    private static Finding Mesh(Runs runs, Sample sample)
    {
        Run usual = runs.Of(sample);
        double change = Math.Abs(Percent(runs.Refined(sample, 2), usual));
        return new(change, change < 2, change >= 4 || (change >= 2 && !usual.Warns("mesh may be too coarse")));
    }

    private static Finding Auto(Runs runs, Sample sample)
    {
        Run refined = runs.Of(sample, "mesh.refine=auto");
        double ratio = refined.MeshError is { } error
            ? Math.Abs(Percent(refined, runs.Refined(sample, MuchFiner * refined.Refine!.Value))) / (100 * error)
            : double.PositiveInfinity;
        return new(ratio, ratio <= 2, IsFault: false);
    }

    /// <summary>A peak is false if the structure later carries more than 1 % above it.</summary>
    private static Finding Path(Runs runs, Sample sample)
    {
        string further = FormattableString.Invariant($"analysis.load_drop={FarFall}");
        Run usual = runs.Of(sample);
        bool ends = usual is { Load: not null, Status: not "stopped" };
        double rise = !ends ? double.PositiveInfinity
            : usual is { Status: "peak", Fall: < FarFall } ? Percent(runs.Repeated(usual, further), usual)
            : 0;
        return new(rise, ends, ends && rise > 1);
    }

    private static Finding? Modes(Runs runs, Sample sample)
    {
        // To follow every path right up to the default load would take much longer.
        const double Noticed = 1.015;
        Run usual = runs.Of(sample);
        if (usual.Load is not { } load)
        {
            return null;
        }

        Run lowest = runs.LowestBelow(usual, load / Noticed);
        double excess = lowest.Load is null ? 0 : Percent(usual, lowest);
        return new(excess, excess <= 3, excess > 3);
    }

    private static Finding? Stiffener(Runs runs, Sample sample)
    {
        if (!new RandomStructure(sample.Kind, sample.Seed).IsStiffened)
        {
            return null;
        }

        Run usual = runs.Of(sample);
        Run fewer = runs.WithOneStiffenerFewer(sample);
        double loss = -Percent(usual, fewer);

        // The reasons that a report names: the stiffener's own bow, a second rise that only the weaker structure has, or another
        // imperfection. The last counts only if that imperfection takes as much from the structure without the stiffener.
        bool within = loss <= 1
            || usual.Topics.Contains(ImperfectionSearch.BowTopic)
            || fewer.FirstLevel < usual.Load
            || (usual.Topics.Contains(ImperfectionSearch.PanelsTopic) && -Percent(usual, runs.Carried(usual)) <= 1);
        return new(loss, within, !within);
    }
}
