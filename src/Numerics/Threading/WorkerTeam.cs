using System.Runtime.ExceptionServices;

namespace FemPlate.Numerics;

/// <summary>A fixed set of threads that starts a job within microseconds and without allocating.</summary>
internal sealed class WorkerTeam : IDisposable
{
    private readonly Thread[] threads;
    private readonly object gate = new();

    /// <summary>1 while a worker's share of the current job waits to be taken.</summary>
    private readonly int[] offered;

    private IParallelJob? job;
    private Exception? failure;
    private int unfinished;
    private int sleepers;
    private volatile bool disposed;

    public WorkerTeam(int threads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        offered = new int[threads];
        this.threads = new Thread[threads - 1];
        for (int i = 0; i < this.threads.Length; i++)
        {
            int worker = i + 1;
            this.threads[i] = new Thread(() => Serve(worker)) { IsBackground = true, Name = "FemPlate worker" };
            this.threads[i].Start();
        }
    }

    public int Count => offered.Length;

    /// <summary>Executes the job once for each worker and returns when all are done. The caller is worker 0.</summary>
    public void Run(IParallelJob job)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        if (Count == 1)
        {
            job.Execute(0);
            return;
        }

        if (Interlocked.CompareExchange(ref this.job, job, null) is not null)
        {
            throw new InvalidOperationException("A worker team runs one job at a time.");
        }

        unfinished = Count;
        for (int worker = 0; worker < Count; worker++)
        {
            Volatile.Write(ref offered[worker], 1);
        }

        WakeSleepers();

        // On a busy machine a thread may not get a core for milliseconds, so the caller takes any share not yet started.
        for (int worker = 0; worker < Count; worker++)
        {
            TakeShare(worker);
        }

        Await(ref unfinished, 0);
        Exception? thrown = failure;
        failure = null;
        Volatile.Write(ref this.job, null);
        if (thrown is not null)
        {
            ExceptionDispatchInfo.Throw(thrown);
        }
    }

    public void Dispose()
    {
        disposed = true;
        WakeSleepers();
        foreach (Thread thread in threads)
        {
            thread.Join();
        }
    }

    private void Serve(int worker)
    {
        while (!disposed)
        {
            Await(ref offered[worker], 1);
            TakeShare(worker);
        }
    }

    private void TakeShare(int worker)
    {
        if (Interlocked.Exchange(ref offered[worker], 0) == 0)
        {
            return;
        }

        try
        {
            job!.Execute(worker);
        }
        catch (Exception exception)
        {
            Interlocked.CompareExchange(ref failure, exception, null);
        }

        if (Interlocked.Decrement(ref unfinished) == 0 && worker != 0)
        {
            WakeSleepers();
        }
    }

    private void Await(ref int signal, int value)
    {
        Backoff backoff = default;
        while (Volatile.Read(ref signal) != value && !disposed)
        {
            if (!backoff.IsLong)
            {
                backoff.Wait();
                continue;
            }

            lock (gate)
            {
                Interlocked.Increment(ref sleepers);
                if (Volatile.Read(ref signal) != value && !disposed)
                {
                    Monitor.Wait(gate);
                    backoff = default;
                }

                Interlocked.Decrement(ref sleepers);
            }
        }
    }

    private void WakeSleepers()
    {
        // The full fence pairs with the one in Await: either the sleeper sees the signal or we see the sleeper.
        if (Interlocked.Add(ref sleepers, 0) > 0)
        {
            lock (gate)
            {
                Monitor.PulseAll(gate);
            }
        }
    }
}
