using System.Runtime.ExceptionServices;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>What a candidate carries on the coarse mesh.</summary>
/// <param name="Load">Its load.</param>
/// <param name="Half">Whether half of the structure was enough.</param>
/// <param name="Displacement">How far the loads had moved at the end.</param>
internal sealed record Screened(TrialLoad Load, bool Half, double Displacement);

/// <summary>Ranks imperfections on a mesh with elements of twice the default size, one on each thread.</summary>
internal sealed class Screening(Idealisation idealisation, AnalysisOptions options, Buckling buckling)
{
    private const double Coarsening = 0.5;

    // A path is given up this far above the lowest load so far. The coarse mesh does not misjudge by as much.
    private const double GivenUp = 1.05;

    // Only the peak matters here, and long steps find that too.
    private const double StepScale = 2;

    private readonly AnalysisOptions _coarse = options with
    {
        Refine = RefineFor(options),
        Method = PathControl.ArcLength,
        StepScale = Math.Max(options.StepScale, StepScale),
        Threads = 1,
        Machine = new(),
    };

    public static double RefineFor(AnalysisOptions options) => Coarsening * Math.Min(1, options.Refine);

    /// <summary>In rounds of 2, 4, 8 and so on. Each knows only the earlier rounds, so threads change nothing.</summary>
    public Screened[] Run(IReadOnlyList<Candidate> candidates, CancellationToken cancellation)
    {
        var results = new Screened[candidates.Count];
        var threads = new ParallelOptions { MaxDegreeOfParallelism = options.Threads ?? Environment.ProcessorCount };
        for (int from = 0; from < results.Length; from = 2 * from + 2)
        {
            double limit = GivenUp * results[..from].Where(each => !each.Load.IsLowerBound)
                .Select(each => each.Load.Factor).DefaultIfEmpty(double.PositiveInfinity).Min();
            try
            {
                int to = Math.Min(results.Length, 2 * from + 2);
                Parallel.For(from, to, threads, k => results[k] = Run(candidates[k], limit, cancellation));
            }
            catch (AggregateException faults)
            {
                ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
            }
        }

        return results;
    }

    private Screened Run(Candidate candidate, double limit, CancellationToken cancellation)
    {
        var start = new Start(buckling, candidate.Shape, new("", "")) { Limit = limit };
        Screened? Attempt(bool half)
        {
            ShellPreset preset = idealisation.Shells(_coarse, half);
            using Simulation simulation = preset.Simulate();
            var record = new Recorder { Fields = [] };
            Collapse collapse = preset.Collapse(simulation, start, record, cancellation);
            double load = collapse.Verdict.Load ?? record.Highest.Load;
            var reached = new TrialLoad(load, collapse.Verdict.Load is null || load > limit);
            return collapse.MirrorHidesMode && options.Symmetry != true
                ? null
                : new(reached, half, record.States[^1].Displacement);
        }

        return Attempt(options.Symmetry ?? (idealisation.IsSymmetric && candidate.IsSymmetric)) ?? Attempt(half: false)!;
    }
}
