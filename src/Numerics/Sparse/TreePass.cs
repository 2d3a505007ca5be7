namespace FemPlate.Numerics;

/// <summary>
/// One pass of the workers up the tree of tasks, and down again if there is a system to solve. When it also factorises,
/// each panel is used for forward substitution while it is still in the cache.
/// </summary>
internal sealed class TreePass(Schedule schedule, Factorization factorization, Substitution substitution, WorkerTeam team)
    : IParallelJob
{
    private readonly TaskQueue _queue = Turns(schedule, team.Count);
    private MatrixSum? _matrix;
    private bool _solve;

    /// <param name="matrix">The matrix to factorise, if any.</param>
    /// <param name="solve">Whether to solve for the substitution's right-hand sides.</param>
    public void Run(MatrixSum? matrix, bool solve)
    {
        _matrix = matrix;
        _solve = solve;
        _queue.Reset(solve ? 2 * schedule.Count : schedule.Count, eager: matrix is null ? 0 : schedule.Count);
        team.Run(this);
        _matrix = null;
    }

    public void Execute(int worker)
    {
        int last = 2 * schedule.Count - 1;
        TaskQueue.Cursor cursor = default;
        while (_queue.Take(worker, ref cursor) is int turn and >= 0)
        {
            if (turn < schedule.Count)
            {
                Ascend(turn, worker);
            }
            else
            {
                int task = last - turn;
                _queue.Await(schedule.Parent[task] < 0 ? task : last - schedule.Parent[task]);
                ReadOnlySpan<int> panels = schedule.Panels[task];
                for (int i = panels.Length - 1; i >= 0; i--)
                {
                    substitution.Backward(panels[i], worker);
                }
            }

            _queue.Finish(turn);
        }
    }

    /// <summary>Each task has a turn on the way up, after its children, and one on the way down, after its parent.</summary>
    private static TaskQueue Turns(Schedule schedule, int workers)
    {
        int last = 2 * schedule.Count - 1;
        int[] start = new int[last + 2], needs = new int[last + 1], owners = new int[last + 1];
        Array.Copy(schedule.Children.Start, start, schedule.Count + 1);
        Array.Copy(schedule.Children.Items, needs, schedule.Children.Items.Length);
        for (int turn = schedule.Count; turn <= last; turn++)
        {
            int task = last - turn;
            needs[start[turn]] = schedule.Parent[task] < 0 ? task : last - schedule.Parent[task];
            start[turn + 1] = start[turn] + 1;
            owners[task] = owners[turn] = Math.Min((int)(schedule.Place[task] * workers), workers - 1);
        }

        return new TaskQueue(new IndexLists(start, needs), IndexLists.Group(owners, workers));
    }

    private void Ascend(int task, int worker)
    {
        ReadOnlySpan<int> panels = schedule.Panels[task];
        for (int i = 0; i < panels.Length; i++)
        {
            if (_matrix is { } matrix)
            {
                factorization.Factorize(panels[i], matrix, _queue, worker);
            }

            if (_solve && i == 0)
            {
                substitution.Begin(task);
                foreach (int child in schedule.Children[task])
                {
                    _queue.Await(child);
                    substitution.Collect(child);
                }
            }

            if (_solve)
            {
                substitution.Forward(panels[i], worker);
            }
        }
    }
}
