using FemPlate.Girders;

namespace FemPlate.Benchmarks;

/// <summary>
/// The live memory over 30 passes that each yield: the most that a full collection leaves, at every eighth step.
/// </summary>
internal sealed class LaunchMemory : IProgress<CurveStep>
{
    private readonly List<(int Step, long Bytes)> samples = new(1000);

    public static void Print()
    {
        var memory = new LaunchMemory();
        var launch = LaunchCost.Sls100(904, 1561) with { Passes = 30 };
        LaunchResult result = Analysis.Run(launch, new AnalysisOptions { Threads = 1 }, memory).Launch!;
        foreach (var three in memory.samples.GroupBy(sample => (Math.Max(1, result.Travel[sample.Step].Pass) + 2) / 3 * 3))
        {
            Console.WriteLine(FormattableString.Invariant(
                $"to pass {three.Key,2}: {three.Max(sample => sample.Bytes) / 1e6:0.0} MB, ")
                + FormattableString.Invariant($"residual {result.Passes[three.Key - 1].ResidualDeflectionMm:0.00} mm"));
        }
    }

    public void Report(CurveStep value)
    {
        if (value.Step % 8 == 0)
        {
            samples.Add((value.Step, GC.GetTotalMemory(forceFullCollection: true)));
        }
    }
}
