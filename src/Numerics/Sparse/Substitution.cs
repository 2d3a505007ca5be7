using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>
/// Forward and back substitution for two right-hand sides. Going forward, a task collects what it owes to later rows in
/// slots of its own, which its parent adds up in a fixed order. So tasks never write to the same place.
/// </summary>
internal sealed unsafe class Substitution : IParallelJob
{
    private const int Size = BlockMatrix.Size;

    /// <summary>A slot holds a node's part of both vectors. The first slots are the positions of the elimination.</summary>
    private const int Slot = 2 * Size;

    private static readonly int Ahead = (int)Tune.Get("AHEAD", 512);

    private readonly FactorLayout layout;
    private readonly Schedule schedule;
    private readonly Factor factor;
    private readonly KernelSet kernels;
    private readonly TaskQueue queue;
    private readonly AlignedBuffer slots;
    private readonly AlignedBuffer scratch;

    /// <summary>The slot of each entry of the layout's rows, going forward.</summary>
    private readonly int[] rowSlots;

    /// <summary>The first of each task's own slots, and for each such slot the one that the parent adds it to.</summary>
    private readonly int[] firstSlot;
    private readonly int[] parentSlots;
    private double* first;
    private double* second;

    public Substitution(FactorLayout layout, Schedule schedule, Factor factor, KernelSet kernels, int workers)
    {
        (this.layout, this.schedule, this.factor, this.kernels) = (layout, schedule, factor, kernels);
        queue = new TaskQueue(2 * schedule.Count);
        firstSlot = new int[schedule.Count + 1];
        firstSlot[0] = layout.Order.Length;
        for (int task = 0; task < schedule.Count; task++)
        {
            firstSlot[task + 1] = firstSlot[task] + RowsBeyond(task).Length;
        }

        rowSlots = new int[layout.Rows.Length];
        parentSlots = new int[firstSlot[^1]];
        AssignSlots();
        slots = new AlignedBuffer((long)Slot * firstSlot[^1]);
        scratch = new AlignedBuffer((long)workers * ScratchLength);
    }

    private int ScratchLength => Slot * (layout.MaxHeight + 2 * Tile.Nodes);

    /// <summary>Solves in place. The two vectors may be the same one.</summary>
    public void Run(double* first, double* second, WorkerTeam team)
    {
        this.first = first;
        this.second = second;
        queue.Reset();
        team.Run(this);
    }

    public void Execute(int worker)
    {
        double* work = scratch.Start + (long)worker * ScratchLength;
        int last = 2 * schedule.Count - 1;
        while (queue.TryTake(out int turn))
        {
            int task = Math.Min(turn, last - turn);
            ReadOnlySpan<int> panels = schedule.Panels[task];
            if (turn == task)
            {
                Begin(task);
                foreach (int p in panels)
                {
                    Forward(layout.Panels[p], work);
                }
            }
            else
            {
                queue.Await(schedule.Parent[task] < 0 ? task : last - schedule.Parent[task]);
                for (int i = panels.Length - 1; i >= 0; i--)
                {
                    Backward(layout.Panels[panels[i]], work);
                }
            }

            queue.Finish(turn);
        }
    }

    private ReadOnlySpan<int> RowsBeyond(int task)
    {
        Panel root = layout.Panels[schedule.Panels[task][^1]];
        return layout.Rows.AsSpan(root.RowStart + root.Below, root.Height - root.Below);
    }

    private void AssignSlots()
    {
        int[] slotOf = new int[layout.Order.Length];
        for (int task = 0; task < schedule.Count; task++)
        {
            int slot = firstSlot[task];
            foreach (int row in RowsBeyond(task))
            {
                slotOf[row] = slot++;
            }

            foreach (int p in schedule.Panels[task])
            {
                for (int at = layout.Panels[p].RowStart, end = at + layout.Panels[p].Height; at < end; at++)
                {
                    rowSlots[at] = SlotIn(task, layout.Rows[at]);
                }
            }

            foreach (int child in schedule.Children[task])
            {
                slot = firstSlot[child];
                foreach (int row in RowsBeyond(child))
                {
                    parentSlots[slot++] = SlotIn(task, row);
                }
            }
        }

        int SlotIn(int task, int row) => schedule.TaskOf[layout.PanelOf[row]] == task ? row : slotOf[row];
    }

    /// <summary>Fills the task's slots from the right-hand sides and from its children.</summary>
    private void Begin(int task)
    {
        double* x = slots.Start;
        new Span<double>(x + (long)Slot * firstSlot[task], Slot * (firstSlot[task + 1] - firstSlot[task])).Clear();
        foreach (int p in schedule.Panels[task])
        {
            for (int position = layout.Panels[p].First, end = position + layout.Panels[p].Width; position < end; position++)
            {
                int node = layout.Order[position];
                double* slot = x + (long)Slot * position;
                Tile.CopyNode(first + Size * node, slot);
                Tile.CopyNode(second + Size * node, slot + Size);
                for (int i = 0, held = factor.Held[node]; held != 0; i++, held >>= 1)
                {
                    if ((held & 1) != 0)
                    {
                        slot[i] = slot[Size + i] = 0;
                    }
                }
            }
        }

        foreach (int child in schedule.Children[task])
        {
            queue.Await(child);
            for (long slot = firstSlot[child]; slot < firstSlot[child + 1]; slot++)
            {
                Tile.AddNode(x + Slot * slot, x + (long)Slot * parentSlots[slot]);
                Tile.AddNode(x + Slot * slot + Size, x + (long)Slot * parentSlots[slot] + Size);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(in Panel panel, double* y)
    {
        double* u = y + Tile.Rows, v = u + Size * panel.Height;
        double* values = factor.Values + panel.Offset, ahead = values + panel.Height / Tile.Nodes * panel.StripLength;
        Gather(panel, rowSlots, u, v);
        for (int j = 0, row = panel.Padding; j < panel.Width; j++, row++)
        {
            double* pivot = factor.PivotBlocks + (long)(panel.First + j) * PivotBlock.Length;
            PivotBlock.Forward(pivot, u + Size * row, y);
            PivotBlock.Forward(pivot, v + Size * row, y + Size);
            int top = (row + 1) & -Tile.Nodes, tiles = (panel.Height - top) / Tile.Nodes;
            double* tile = values + panel.RowOffset(top) + j * Tile.Length;
            kernels.Forward(tile, panel.StripLength, tiles, y, u + Size * top, v + Size * top, Ahead == 0 ? tile + Tile.Length : ahead + Ahead);
            ahead += tiles * Tile.Length;
        }

        for (int row = panel.Padding; row < panel.Height; row++)
        {
            double* slot = slots.Start + (long)Slot * rowSlots[panel.RowStart + row];
            Tile.CopyNode(u + Size * row, slot);
            Tile.CopyNode(v + Size * row, slot + Size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(in Panel panel, double* y)
    {
        double* u = y + Tile.Rows, v = u + Size * panel.Height;
        double* values = factor.Values + panel.Offset, ahead = values;
        Gather(panel, layout.Rows, u, v);
        for (int j = panel.Width - 1, row = panel.Below - 1; j >= 0; j--, row--)
        {
            int top = (row + 1) & -Tile.Nodes, tiles = (panel.Height - top) / Tile.Nodes;
            double* tile = values + panel.RowOffset(top) + j * Tile.Length;
            kernels.Backward(tile, panel.StripLength, tiles, y, u + Size * top, v + Size * top, ahead - Ahead);
            ahead -= tiles * Tile.Length;
            double* pivot = factor.PivotBlocks + (long)(panel.First + j) * PivotBlock.Length;
            PivotBlock.Backward(pivot, u + Size * row, y);
            PivotBlock.Backward(pivot, v + Size * row, y + Size);
        }

        for (int position = panel.First, row = panel.Padding; row < panel.Below; position++, row++)
        {
            double* slot = slots.Start + (long)Slot * position;
            Tile.CopyNode(u + Size * row, slot);
            Tile.CopyNode(v + Size * row, slot + Size);
            Tile.CopyNode(slot, first + Size * layout.Order[position]);
            Tile.CopyNode(slot + Size, second + Size * layout.Order[position]);
        }
    }

    private void Gather(in Panel panel, int[] slotOfRow, double* u, double* v)
    {
        foreach (int index in slotOfRow.AsSpan(panel.RowStart, panel.Height))
        {
            double* slot = slots.Start + (long)Slot * index;
            Tile.CopyNode(slot, u);
            Tile.CopyNode(slot + Size, v);
            u += Size;
            v += Size;
        }
    }
}
