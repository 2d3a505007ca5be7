using System.Collections.Concurrent;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>How far the distinct cases of a run have come.</summary>
/// <param name="Total">All of them.</param>
/// <param name="Reused">Those that an earlier run had finished.</param>
/// <param name="Analysed">Those that this run has finished.</param>
internal readonly record struct CaseCount(int Total, int Reused, int Analysed);

/// <summary>Analyses cases side by side, one thread each, and saves each as it ends. Saved cases are not run again.</summary>
internal sealed class CaseRunner(CaseStore store, int? threads, CancellationToken cancellation)
{
    private readonly Lock counting = new();

    /// <summary>Told at the start and after each case, never by two threads at once.</summary>
    public Action<CaseCount>? Progress { get; init; }

    /// <summary>Where the elements are evaluated, if not on the processor. Saved results serve every device.</summary>
    public Fem.IElementDevice? Device { get; init; }

    public CaseCount Count { get; private set; }

    /// <summary>A result for each case; null where the case is null, or was not finished before the cancellation.</summary>
    public IReadOnlyList<CaseResult?> Run(IReadOnlyList<ICase?> cases)
    {
        string?[] keys = [.. cases.Select(one => one?.Key())];
        var distinct = keys.Zip(cases, (key, one) => (Key: key!, Case: one!))
            .Where(one => one.Key is not null).DistinctBy(one => one.Key).ToList();
        var results = new ConcurrentDictionary<string, CaseResult?>(
            distinct.Select(one => KeyValuePair.Create(one.Key, store.Find(one.Key))));
        var open = distinct.FindAll(one => results[one.Key] is null);
        Count = new CaseCount(distinct.Count, distinct.Count - open.Count, 0);
        Progress?.Invoke(Count);
        Parallel.ForEach(
            Partitioner.Create(open, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount },
            one => results[one.Key] = cancellation.IsCancellationRequested ? null : Finish(one.Key, one.Case));
        return [.. keys.Select(key => key is null ? null : results[key])];
    }

    private CaseResult? Finish(string key, ICase one)
    {
        using var checkpoint = store.CheckpointOf(key, Device);
        var result = Attempt(one, checkpoint);
        if (cancellation.IsCancellationRequested && !result.Ended)
        {
            checkpoint.Save();
            return null;
        }

        store.Save(key, result);
        checkpoint.Remove();
        lock (counting)
        {
            Count = Count with { Analysed = Count.Analysed + 1 };
            Progress?.Invoke(Count);
        }

        return result;
    }

    // One case must not end the study.
    private CaseResult Attempt(ICase one, Checkpoint checkpoint)
    {
        try
        {
            return one.Analyse(cancellation, Device, checkpoint);
        }
        catch (Exception thrown)
        {
            return CaseResult.Refusal(thrown.GetBaseException() switch
            {
                ModelException error => error.Problems,
                Fem.DeviceException error => [new("--device", error.Message)],
                OutOfMemoryException => [new("", "Out of memory. Use a coarser mesh, or --retry with fewer --threads.")],
                var defect => [new("", $"A defect in FemPlate: {defect.Message} Please report it.")],
            });
        }
    }
}
