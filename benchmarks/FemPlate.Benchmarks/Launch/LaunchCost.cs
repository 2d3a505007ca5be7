using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Benchmarks;

/// <summary>
/// Three passes of Gozzi's section SLS100 against the collapse of his girder P200, on one thread. The runs take seconds, so
/// they are compared by processor time, which other work on the machine hardly disturbs.
/// </summary>
internal static class LaunchCost
{
    private static readonly Flange Flange = new(450, 20, new(354) { E = 200000 });

    public static LaunchGirder Sls100(double force, double moment) =>
        new(new(new(1200, 12, new(382.5) { E = 185000 }), Flange, 2400, new(200) { Moment = moment }))
        {
            Force = force,
            Shoe = new() { Thickness = 40 },
        };

    public static void Print()
    {
        var options = new AnalysisOptions { Threads = 1 };
        var p200 = new PatchGirder(new(1198, 5.9, new(382) { E = 185000 }), Flange with { Width = 449 }, 2401, new(200));
        (string Name, StructuralModel Model, AnalysisOptions Options, int Repeats)[] runs =
        [
            ("P200 to collapse", p200, options with { Imperfections = [new() { Amplitude = 1.6 }] }, 8),
            ("SLS100 at 822 kN", Sls100(822, 1710), options, 2),
            ("SLS100 at 986 kN", Sls100(986, 1561), options, 2),
        ];
        double? baseline = null;
        foreach (var run in runs)
        {
            var (seconds, iterations) = Enumerable.Range(0, run.Repeats).Min(_ => Time(run.Model, run.Options));
            baseline ??= seconds;
            Console.WriteLine(FormattableString.Invariant(
                $"{run.Name}: {seconds:0.00} s, {iterations} iterations, ratio {seconds / baseline:0.0}"));
        }
    }

    private static (double Seconds, int Iterations) Time(StructuralModel model, AnalysisOptions options)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        int iterations = Analysis.Run(model, options).Iterations;
        return ((Environment.CpuUsage.TotalTime - start).TotalSeconds, iterations);
    }
}
