using System.Text.Json.Nodes;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Workbench;

/// <summary>Work that goes on while the page asks how far it is.</summary>
internal abstract class Job(Draft draft) : IDisposable
{
    private readonly CancellationTokenSource _cancellation = new();
    private volatile bool _isRunning = true;

    public int Id { get; private set; }

    public Draft Draft => draft;

    public bool IsPinned { get; set; }

    public bool IsRunning => _isRunning;

    /// <summary>Why it ended without a result.</summary>
    public string? Fault { get; private set; }

    /// <summary>How far it is, or what it has found, in a few words.</summary>
    public string Headline => Fault ?? Describe();

    protected bool IsCancelled => _cancellation.IsCancellationRequested;

    public static string Explain(Exception error) => error switch
    {
        AggregateException { InnerException: { } first } => Explain(first),
        ModelException => error.Message,
        OperationCanceledException => "Cancelled",
        OutOfMemoryException => "Out of memory. Use a coarser mesh or a larger machine.",
        _ => $"A defect in {Product.Name}: {error.Message} Please report it, with the model.",
    };

    public void Start(int id)
    {
        Id = id;
        new Thread(Work) { IsBackground = true }.Start();
    }

    public void Cancel() => _cancellation.Cancel();

    /// <summary>Its state and its plot.</summary>
    /// <param name="runs">The runs that are kept.</param>
    /// <param name="method">The hand method that the user has chosen for a sweep.</param>
    public JsonObject Progress(IReadOnlyList<SingleRun> runs, string? method)
    {
        // This is read first, so that the last answer has all that was found.
        bool isRunning = IsRunning;
        JsonObject json = Plot(runs, method);
        json["isRunning"] = isRunning;
        json["headline"] = Headline;
        return json;
    }

    /// <summary>One of its files to download; null if it has no such one.</summary>
    public abstract Reply? File(string name);

    public void Dispose() => _cancellation.Dispose();

    protected abstract string Describe();

    protected abstract JsonObject Plot(IReadOnlyList<SingleRun> runs, string? method);

    protected abstract void Run(CancellationToken cancellation);

    private void Work()
    {
        try
        {
            Run(_cancellation.Token);
        }
        catch (Exception error)
        {
            Fault = Explain(error);
        }

        _isRunning = false;
    }
}
