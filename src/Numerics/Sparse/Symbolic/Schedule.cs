namespace FemPlate.Numerics;

/// <summary>
/// Shares the panels out into tasks: a small subtree is one task, and above those each panel is one. A task needs only
/// tasks of lower number, so workers that take them in turn cannot deadlock. The thread count plays no part.
/// </summary>
internal sealed class Schedule
{
    private static readonly int Subtrees = (int)Tune.Get("SUB", 48);
    private const double FewestCycles = 50_000;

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
        double limit = Math.Max(total / Subtrees, FewestCycles);
        long[] remaining = new long[panels.Length], keys = new long[panels.Length];
        int[] roots = new int[panels.Length];
        int count = 0;
        for (int p = panels.Length - 1; p >= 0; p--)
        {
            int parent = panels[p].Parent;
            roots[p] = parent < 0 || subtree[parent] > limit ? p : roots[parent];
            if (roots[p] == p)
            {
                remaining[p] = (parent < 0 ? 0 : remaining[parent]) + (long)((subtree[p] > limit ? own[p] : subtree[p]) / total * 1e9);
                keys[count++] = -remaining[p] << 32 | (uint)p;
            }
        }

        Array.Sort(keys, 0, count);
        TaskOf = new int[panels.Length];
        for (int task = 0; task < count; task++)
        {
            TaskOf[(int)keys[task]] = task;
        }

        for (int p = 0; p < panels.Length; p++)
        {
            TaskOf[p] = TaskOf[roots[p]];
        }

        Parent = new int[count];
        for (int task = 0; task < count; task++)
        {
            Parent[task] = panels[(int)keys[task]].Parent is int parent and >= 0 ? TaskOf[parent] : -1;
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
