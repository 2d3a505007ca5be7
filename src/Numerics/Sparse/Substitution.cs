using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>Forward and back substitution for two right-hand sides, panel by panel.</summary>
internal sealed unsafe class Substitution
{
    private const int Size = BlockMatrix.Size;

    /// <summary>A slot holds a node's part of both vectors.</summary>
    private const int Slot = 2 * Size;

    /// <summary>A worker's scratch: sums that are zero between panels, the panel's unknowns, and its rows.</summary>
    private const int Unknowns = 2 * Tile.Line * Panel.MaxColumns, Rows = Unknowns + 2 * Panel.MaxColumns;

    private readonly FactorLayout layout;
    private readonly Schedule schedule;
    private readonly Factor factor;
    private readonly KernelSet kernels;
    private readonly SlotMap map;
    private readonly AlignedBuffer slots;
    private readonly AlignedBuffer scratch;
    private readonly int scratchLength;

    public Substitution(FactorLayout layout, Schedule schedule, Factor factor, KernelSet kernels, int workers)
    {
        this.layout = layout;
        this.schedule = schedule;
        this.factor = factor;
        this.kernels = kernels;
        map = new SlotMap(layout, schedule);
        slots = new AlignedBuffer((long)Slot * map.First[^1]);
        scratchLength = Rows + Slot * (layout.MaxHeight + Tile.Nodes);
        scratch = AlignedBuffer.Zeroed(workers * scratchLength);
    }

    /// <summary>The right-hand sides, which become the solutions. They may be the same vector.</summary>
    public double* First { get; set; }

    public double* Second { get; set; }

    /// <summary>Fills the task's slots from the right-hand sides.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Begin(int task)
    {
        double* x = slots.Start;
        int own = map.First[task + 1] - map.First[task];
        Unsafe.InitBlock(x + (long)Slot * map.First[task], 0, (uint)own * Slot * sizeof(double));
        foreach (int p in schedule.Panels[task])
        {
            for (int position = layout.Panels[p].First, end = position + layout.Panels[p].Width; position < end; position++)
            {
                int node = layout.Order[position];
                double* slot = x + (long)Slot * position;
                Tile.CopyNode(First + Size * node, slot);
                Tile.CopyNode(Second + Size * node, slot + Size);
                for (int i = 0, held = factor.Held[node]; held != 0; i++, held >>= 1)
                {
                    if ((held & 1) != 0)
                    {
                        slot[i] = slot[Size + i] = 0;
                    }
                }
            }
        }
    }

    /// <summary>Adds what a finished task owes to the slots of its parent.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Collect(int child)
    {
        for (long slot = map.First[child]; slot < map.First[child + 1]; slot++)
        {
            double* from = slots.Start + Slot * slot, to = slots.Start + (long)Slot * map.InParent[slot];
            Tile.AddNode(from, to);
            Tile.AddNode(from + Size, to + Size);
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void Forward(int p, int worker)
    {
        ref Panel panel = ref layout.Panels[p];
        double* y = scratch.Start + worker * scratchLength + Unknowns, u = y + (Rows - Unknowns), v = u + Size * panel.Height;
        double* strip = factor.Values + panel.Offset;
        Gather(panel, map.OfRow, u, v);
        for (int top = 0, j = 0; top < panel.Height; top += Tile.Nodes, strip += panel.StripLength)
        {
            kernels.Forward(strip, Size * j, y, u + Size * top, v + Size * top);
            for (int row = panel.Padding + j; j < panel.Width && row < top + Tile.Nodes; j++, row++)
            {
                double* pivot = factor.Pivot(panel.First + j), slot = slots.Start + (long)Slot * (panel.First + j);
                PivotBlock.Forward(pivot, u + Size * row, y + Size * j, slot);
                PivotBlock.Forward(pivot, v + Size * row, y + Size * j + Panel.MaxColumns, slot + Size);
                if (row + 1 < top + Tile.Nodes)
                {
                    kernels.Forward(strip + j * Tile.Length, Size, y + Size * j, u + Size * top, v + Size * top);
                }
            }
        }

        for (int row = panel.Below; row < panel.Height; row++)
        {
            double* slot = slots.Start + (long)Slot * map.OfRow[panel.RowStart + row];
            Tile.CopyNode(u + Size * row, slot);
            Tile.CopyNode(v + Size * row, slot + Size);
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void Backward(int p, int worker)
    {
        ref Panel panel = ref layout.Panels[p];
        double* sums = scratch.Start + worker * scratchLength, y = sums + Unknowns, u = sums + Rows, v = u + Size * panel.Height;
        Gather(panel, layout.Rows, u, v);
        for (int top = panel.Height - Tile.Nodes, j = panel.Width - 1; top >= 0; top -= Tile.Nodes)
        {
            double* strip = factor.Values + panel.Offset + panel.RowOffset(top);
            for (int row = panel.Padding + j; j >= 0 && row >= top; j--, row--)
            {
                double* own = sums + j * Slot * kernels.Width;
                if (row + 1 < top + Tile.Nodes)
                {
                    kernels.Backward(strip + j * Tile.Length, Size, own, u + Size * top, v + Size * top);
                }

                kernels.TakeSums(own, y);
                PivotBlock.Backward(factor.Pivot(panel.First + j), u + Size * row, y);
                PivotBlock.Backward(factor.Pivot(panel.First + j), v + Size * row, y + Size);
            }

            kernels.Backward(strip, Size * (j + 1), sums, u + Size * top, v + Size * top);
        }

        for (int position = panel.First, row = panel.Padding; row < panel.Below; position++, row++)
        {
            double* slot = slots.Start + (long)Slot * position;
            Tile.CopyNode(u + Size * row, slot);
            Tile.CopyNode(v + Size * row, slot + Size);
            Tile.CopyNode(slot, First + Size * layout.Order[position]);
            Tile.CopyNode(slot + Size, Second + Size * layout.Order[position]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Gather(in Panel panel, int[] slotOfRow, double* u, double* v)
    {
        for (int at = panel.RowStart, end = at + panel.Height; at < end; at++, u += Size, v += Size)
        {
            double* slot = slots.Start + (long)Slot * slotOfRow[at];
            Tile.CopyNode(slot, u);
            Tile.CopyNode(slot + Size, v);
        }
    }
}
