using System.Net;

namespace FemPlate.Workbench;

/// <summary>The runs and sweeps that are at work or kept, within limits that bound their memory.</summary>
internal sealed class Jobs
{
    /// <summary>A run and a sweep.</summary>
    public const int MostRunning = 2;

    /// <summary>With the present run, as many as a plot has colours.</summary>
    public const int MostPinned = 6;

    /// <summary>Of each of the two sorts, beside those that are pinned.</summary>
    public const int MostKept = 3;

    private readonly List<Job> _jobs = [];
    private readonly Lock _changing = new();
    private int _started;

    public IReadOnlyList<SingleRun> Runs => [.. All.OfType<SingleRun>()];

    private Job[] All
    {
        get
        {
            lock (_changing)
            {
                return [.. _jobs];
            }
        }
    }

    public Job this[int id] => Array.Find(All, job => job.Id == id)
        ?? throw new RefusalException(
            HttpStatusCode.NotFound, "That run is no longer kept. Run it again, and pin it to keep it.");

    /// <summary>What a page lists: its own run, the pinned ones, and whatever is at work.</summary>
    public IReadOnlyList<Job> Listed(double? own) => Array.FindAll(All, job => job.IsPinned || job.IsRunning || job.Id == own);

    /// <summary>Returns its number.</summary>
    public int Start(Job job)
    {
        lock (_changing)
        {
            if (_jobs.Count(other => other.IsRunning) >= MostRunning)
            {
                job.Dispose();
                throw new RefusalException(
                    HttpStatusCode.TooManyRequests, $"{MostRunning} runs are at work already. Wait for one, or cancel it.");
            }

            HashSet<Job> dropped =
                [.. _jobs.Where(other => other is { IsPinned: false, IsRunning: false } && other.GetType() == job.GetType())
                    .SkipLast(MostKept - 1)];
            _jobs.RemoveAll(dropped.Contains);
            _jobs.Add(job);
            job.Start(++_started);
            return job.Id;
        }
    }

    public void Pin(Job job, bool isPinned)
    {
        lock (_changing)
        {
            job.IsPinned = !isPinned || _jobs.Count(other => other.IsPinned && other != job) < MostPinned
                ? isPinned
                : throw new RefusalException(HttpStatusCode.TooManyRequests, $"{MostPinned} runs are pinned already. Unpin one.");
        }
    }

    public void CancelAll() => Array.ForEach(All, job => job.Cancel());
}
