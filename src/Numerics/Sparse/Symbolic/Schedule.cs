namespace FemPlate.Numerics;

/// <summary>
/// Shares the panels out into tasks: a small subtree is one task, and above those each panel is one. A task needs only
/// tasks of lower number. The thread count plays no part.
/// </summary>
internal sealed class Schedule
{
    /// <summary>A subtree is small if it has no more than this share of the work, or takes only tens of microseconds.</summary>
    private const double Share = 1.0 / 48, FewCycles = 500_000;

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
        Place = Places(rootOfTask, subtree, own, total);
        Updates = FindUpdates(layout);
    }

    public int Count => Parent.Length;

    /// <summary>The panels of each task, ascending. The last is its root.</summary>
    public IndexLists Panels { get; }

    public int[] TaskOf { get; }

    public int[] Parent { get; }

    public IndexLists Children { get; }

    /// <summary>Where each task lies in the tree, from 0 to 1. Equal ranges hold about equal work, in whole subtrees.</summary>
    public double[] Place { get; }

    /// <summary>
    /// For each panel, the entries of the layout's rows at which earlier panels first reach its columns. They come in the
    /// order of the tasks, so a panel that starts early has the most to do before it must wait.
    /// </summary>
    public IndexLists Updates { get; }

    private IndexLists FindUpdates(FactorLayout layout)
    {
        int[] targets = new int[layout.Rows.Length], entries = new int[layout.Rows.Length];
        int count = 0;
        foreach (int p in Panels.Items)
        {
            for (int at = layout.Panels[p].RowStart + 1, end = at - 1 + layout.Panels[p].Height; at < end; at++)
            {
                targets[count] = layout.PanelOf[layout.Rows[at]];
                entries[count] = at;
                count += targets[count] == layout.PanelOf[layout.Rows[at - 1]] ? 0 : 1;
            }
        }

        var updates = IndexLists.Group(targets.AsSpan(0, count), layout.Panels.Length);
        updates.LookUp(entries);
        return updates;
    }

    /// <summary>Children divide the range of their parent in proportion to their work, and each lies amid its own.</summary>
    private double[] Places(ReadOnlySpan<int> roots, double[] subtree, double[] own, double total)
    {
        double[] places = new double[Count], widths = new double[Count + 1], used = new double[Count + 1];
        widths[Count] = 1;
        for (int task = Count - 1; task >= 0; task--)
        {
            int parent = Parent[task] < 0 ? Count : Parent[task];
            double siblings = parent == Count ? total : subtree[roots[parent]] - own[roots[parent]];
            widths[task] = widths[parent] * subtree[roots[task]] / siblings;
            used[task] = used[parent];
            used[parent] += widths[task];
            places[task] = used[task] + widths[task] / 2;
        }

        return places;
    }
}
