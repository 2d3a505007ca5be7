namespace FemPlate.Numerics;

/// <summary>
/// Shares the panels out into tasks: a small subtree is one task, and above those each panel is one. A task needs only
/// tasks of lower number, so workers that take them in turn cannot deadlock. The thread count plays no part.
/// </summary>
internal sealed class Schedule
{
    /// <summary>A subtree is small if it has no more than this share of the work, or takes only tens of microseconds.</summary>
    private const double Share = 1.0 / 48, FewCycles = 200_000;

    public Schedule(FactorLayout layout)
    {
        Panel[] panels = layout.Panels;
        double[] own = new double[panels.Length], subtree = new double[panels.Length];
        double total = 0;
        for (int p = 0; p < panels.Length; p++)
        {
            total += own[p] = Supernodes.Cycles(panels[p].Width, panels[p].Height - panels[p].Below);
            subtree[p] += own[p];
            if (panels[p].Parent >= 0)
            {
                subtree[panels[p].Parent] += subtree[p];
            }
        }

        // The task with the most work between its start and the end of the factorisation goes first.
        double limit = Math.Max(Share * total, FewCycles);
        int[] roots = new int[panels.Length], urgency = new int[panels.Length];
        int count = 0;
        for (int p = panels.Length - 1; p >= 0; p--)
        {
            int parent = panels[p].Parent;
            roots[p] = parent < 0 || subtree[parent] > limit ? p : roots[parent];
            if (roots[p] == p)
            {
                double share = (subtree[p] > limit ? own[p] : subtree[p]) / total;
                urgency[p] = (parent < 0 ? 0 : urgency[parent]) - 1 - (int)(1e9 * share);
                count++;
            }
        }

        // Urgencies are negative, so as unsigned numbers they sort after the zeros of the other panels.
        ReadOnlySpan<int> rootOfTask = IndexLists.SortedOrder(urgency).AsSpan(panels.Length - count);
        TaskOf = new int[panels.Length];
        for (int task = 0; task < count; task++)
        {
            TaskOf[rootOfTask[task]] = task;
        }

        for (int p = 0; p < panels.Length; p++)
        {
            TaskOf[p] = TaskOf[roots[p]];
        }

        Parent = new int[count];
        for (int task = 0; task < count; task++)
        {
            Parent[task] = panels[rootOfTask[task]].Parent is int parent and >= 0 ? TaskOf[parent] : -1;
        }

        Panels = IndexLists.Group(TaskOf, count);
        Children = IndexLists.Group(Parent, count);
    }

    public int Count => Parent.Length;

    /// <summary>The panels of each task, ascending. The last is its root.</summary>
    public IndexLists Panels { get; }

    public int[] TaskOf { get; }

    public int[] Parent { get; }

    public IndexLists Children { get; }
}
