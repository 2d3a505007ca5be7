using System.Text.Json;
using FemPlate.Girders;
using FemPlate.Trust;

if (args[0] == "show") { Console.Write(new RandomStructure(args[1], int.Parse(args[2], null), args.Length > 3).Text); return; }
var range = args[2].Split('-').Select(s => int.Parse(s, null)).ToArray();
var jobs = from seed in Enumerable.Range(range[0], range[1] - range[0] + 1) from kind in args[1].Split(',') from v in args[3..] select (kind, seed, v);
var gate = new object();
Parallel.ForEach(System.Collections.Concurrent.Partitioner.Create(jobs, System.Collections.Concurrent.EnumerablePartitionerOptions.NoBuffering), new ParallelOptions { MaxDegreeOfParallelism = 2 }, job =>
{
    object row;
    try
    {
        var file = new RandomStructure(job.kind, job.seed, job.v.Contains("fewer")).Read(job.v.Split(';').Where(s => s.Contains('=')));
        var r = Analysis.Run(file.Model, file.Options with { Threads = 1, SearchesFully = job.v.Contains("full") });
        row = new { job.kind, job.seed, job.v, load = r.PeakLoadFactor, cr = r.CriticalLoadFactor, status = r.Status.ToString(), r.Elements, r.Seconds, r.Iterations, r.Warnings, r.Reason, r.Imperfections, r.Roughness, curve = r.Curve.Select(s => new[] { s.DisplacementMm, s.LoadFactor, s.NegativePivots }), r.FirstLevelFactor, r.MeshError, levels = r.Convergence?.Levels, snaps = r.Assumptions.FirstOrDefault(a => a.Topic.StartsWith("Snaps", StringComparison.Ordinal))?.Text };
    }
    catch (Exception e) { row = new { job.kind, job.seed, job.v, error = e.Message }; }
    lock (gate) { File.AppendAllText(args[0], JsonSerializer.Serialize(row) + "\n"); }
});
