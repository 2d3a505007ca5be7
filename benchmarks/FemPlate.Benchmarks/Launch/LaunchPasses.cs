using BenchmarkDotNet.Attributes;
using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Benchmarks;

/// <summary>Three passes of Gozzi's section SLS100 against the collapse of his girder P200, on one thread.</summary>
public class LaunchPasses
{
    private static readonly AnalysisOptions OneThread = new() { Threads = 1 };

    internal static LaunchGirder Sls100(double force, double moment) =>
        new(new(new(1200, 12, new(382.5) { E = 185000 }), new(450, 20, new(354) { E = 200000 }), 2400,
            new(200) { Moment = moment }))
        {
            Force = force,
            Shoe = new() { Thickness = 40 },
        };

    [Benchmark(Baseline = true)]
    public CollapseResult P200() => Analysis.Run(
        new PatchGirder(new(1198, 5.9, new(382) { E = 185000 }), new(449, 20, new(354) { E = 200000 }), 2401, new(200)),
        OneThread with { Imperfections = [new() { Amplitude = 1.6 }] });

    /// <summary>At the level that he accepted. The surface yields a little, so all three passes are analysed.</summary>
    [Benchmark]
    public CollapseResult Settling() => Analysis.Run(Sls100(822, 1710), OneThread);

    [Benchmark]
    public CollapseResult Ratcheting() => Analysis.Run(Sls100(986, 1561), OneThread);
}
