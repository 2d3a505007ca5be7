using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>Hands out numbered tasks in turn, and lets a worker wait for one that was handed out earlier.</summary>
internal sealed class TaskQueue(int count)
{
    /// <summary>The counter has a cache line to itself.</summary>
    private const int Counter = 16;

    private readonly int[] next = new int[2 * Counter];
    private readonly bool[] done = new bool[count];

    public void Reset()
    {
        next[Counter] = 0;
        Array.Clear(done);
    }

    public bool TryTake(out int task) => (task = Interlocked.Increment(ref next[Counter]) - 1) < done.Length;

    public void Finish(int task) => Volatile.Write(ref done[task], true);

    [MethodImpl(Jit.Inline)]
    public void Await(int task)
    {
        if (!Volatile.Read(ref done[task]))
        {
            Spin(task);
        }
    }

    private void Spin(int task)
    {
        for (Backoff backoff = default; !Volatile.Read(ref done[task]);)
        {
            backoff.Wait();
        }
    }
}
