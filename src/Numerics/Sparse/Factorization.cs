using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FemPlate.Numerics;

/// <summary>
/// The numerical factorisation, left-looking. One worker loads a panel, subtracts the earlier panels from it in a fixed
/// order and eliminates it, so no sum depends on which worker does what.
/// </summary>
internal sealed unsafe class Factorization : IParallelJob
{
    private const int Size = BlockMatrix.Size;

    /// <summary>A worker's scratch: a tile of zeros, a tile for products, and a pivot block with its signs applied.</summary>
    private const int Product = Tile.Length, Signed = 2 * Tile.Length, ScratchLength = 4 * Tile.Length;

    private readonly FactorLayout layout;
    private readonly Schedule schedule;
    private readonly Factor factor;
    private readonly KernelSet kernels;
    private readonly TaskQueue queue;
    private readonly AlignedBuffer scratch;

    /// <summary>For each worker, the offset of each position's row in the panel that it works on.</summary>
    private readonly int[][] rowOffsets;
    private BlockMatrix? matrix;
    private bool failed;

    public Factorization(FactorLayout layout, Schedule schedule, Factor factor, KernelSet kernels, int workers)
    {
        (this.layout, this.schedule, this.factor, this.kernels) = (layout, schedule, factor, kernels);
        queue = new TaskQueue(schedule.Count);
        scratch = new AlignedBuffer(workers * ScratchLength);
        new Span<double>(scratch.Start, workers * ScratchLength).Clear();
        rowOffsets = new int[workers][];
        for (int worker = 0; worker < workers; worker++)
        {
            rowOffsets[worker] = new int[layout.Order.Length];
        }
    }

    /// <summary>False if a pivot is zero or not finite.</summary>
    public bool Run(BlockMatrix matrix, WorkerTeam team)
    {
        (this.matrix, failed) = (matrix, false);
        queue.Reset();
        team.Run(this);
        this.matrix = null;
        return !failed;
    }

    public void Execute(int worker)
    {
        double* work = scratch.Start + worker * ScratchLength;
        fixed (int* offsets = rowOffsets[worker], rows = layout.Rows)
        fixed (double* blocks = matrix!.Values)
        {
            while (queue.TryTake(out int task))
            {
                foreach (int p in schedule.Panels[task])
                {
                    Load(p, blocks, rows, offsets);
                    foreach (int entry in layout.Updates[p])
                    {
                        int source = layout.RowPanel[entry];
                        if (schedule.TaskOf[source] != task)
                        {
                            queue.Await(schedule.TaskOf[source]);
                        }

                        Update(p, source, entry, rows, offsets, work);
                    }

                    Eliminate(p, work);
                }

                queue.Finish(task);
            }
        }
    }

    private void Load(int p, double* blocks, int* rows, int* offsets)
    {
        Panel panel = layout.Panels[p];
        double* values = factor.Values + panel.Offset;
        NativeMemory.Clear(values, (nuint)(panel.Height / Tile.Nodes) * (nuint)panel.StripLength * sizeof(double));
        for (int row = panel.Padding; row < panel.Height; row++)
        {
            offsets[rows[panel.RowStart + row]] = panel.RowOffset(row);
        }

        int[] position = layout.Position, blockRows = layout.BlockRows, blockColumns = matrix!.Columns;
        byte[] held = factor.Held;
        foreach (int block in layout.Blocks[p])
        {
            int rowNode = blockRows[block], columnNode = blockColumns[block];
            bool transposed = position[rowNode] < position[columnNode];
            (rowNode, columnNode) = transposed ? (columnNode, rowNode) : (rowNode, columnNode);
            double* from = blocks + (long)block * BlockMatrix.BlockLength;
            double* to = values + offsets[position[rowNode]] + (position[columnNode] - panel.First) * Tile.Length;
            for (double* column = to; column < to + Tile.Length; column += Tile.Rows)
            {
                if (transposed)
                {
                    (column[0], column[1], column[2]) = (from[0], from[Size], from[2 * Size]);
                    (column[3], column[4], column[5]) = (from[3 * Size], from[4 * Size], from[5 * Size]);
                    from++;
                }
                else
                {
                    Tile.CopyNode(from, column);
                    from += Size;
                }
            }

            if ((held[rowNode] | held[columnNode]) != 0)
            {
                Hold(to, held[rowNode], held[columnNode], rowNode == columnNode ? 1 : 0);
            }

            for (int i = 0; rowNode == columnNode && i < Size; i++)
            {
                factor.Diagonal[Size * position[rowNode] + i] = to[i * (Tile.Rows + 1)];
            }
        }
    }

    private static void Hold(double* block, int heldRows, int heldColumns, double diagonal)
    {
        for (int j = 0; j < Size; j++)
        {
            for (int i = 0, mask = (heldColumns >> j & 1) != 0 ? (1 << Size) - 1 : heldRows; mask != 0; i++, mask >>= 1)
            {
                if ((mask & 1) != 0)
                {
                    block[j * Tile.Rows + i] = i == j ? diagonal : 0;
                }
            }
        }
    }

    /// <summary>Subtracts from panel p the product of a source panel, whose rows reach p at the given entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(int p, int s, int entry, int* rows, int* offsets, double* work)
    {
        ref Panel target = ref layout.Panels[p];
        ref Panel source = ref layout.Panels[s];
        rows += source.RowStart;
        int first = entry - source.RowStart, end = first + 1, columns = Size * source.Width;
        while (end < source.Height && rows[end] < target.First + target.Width)
        {
            end++;
        }

        double* from = factor.Values + source.Offset, to = factor.Values + target.Offset - (long)target.First * Tile.Length;
        bool hasNegatives = factor.NegativeCounts[s] > 0;
        for (int top = first & -Tile.Nodes; top < source.Height; top += Tile.Nodes)
        {
            double* strip = from + source.RowOffset(top);
            int* stripRows = rows + top;
            bool aligned = top >= first && offsets[stripRows[3]] == offsets[stripRows[0]] + 3 * Size;
            for (int j = first, last = Math.Min(end, top + Tile.Nodes); j < last; j++)
            {
                double* node = from + source.RowOffset(j), column = to + (long)rows[j] * Tile.Length;
                double* result = aligned ? column + offsets[stripRows[0]] : work + Product;
                kernels.SubtractProduct(strip, node, columns, aligned ? result : work, result);
                if (hasNegatives)
                {
                    ApplySigns(s, strip, node, columns, result, work);
                }

                for (int i = Math.Max(0, j - top); !aligned && i < Tile.Nodes; i++)
                {
                    Tile.AddBlock(result + Size * i, column + offsets[stripRows[i]]);
                }
            }
        }
    }

    /// <summary>Products are subtracted as if all pivots were positive. This adds those of the few others back twice.</summary>
    private void ApplySigns(int p, double* strip, double* node, int columns, double* result, double* work)
    {
        foreach (int column in factor.NegativeColumns.AsSpan(Size * layout.Panels[p].First, factor.NegativeCounts[p]))
        {
            if (column < columns)
            {
                for (int i = 0; i < Size; i++)
                {
                    work[Signed + i] = -2 * node[column * Tile.Rows + i];
                }

                kernels.SubtractProduct(strip + column * Tile.Rows, work + Signed, 1, result, result);
            }
        }
    }

    private void Eliminate(int p, double* work)
    {
        Panel panel = layout.Panels[p];
        double* values = factor.Values + panel.Offset;
        factor.NegativeCounts[p] = 0;
        for (int top = 0; top < panel.Height; top += Tile.Nodes)
        {
            double* strip = values + panel.RowOffset(top);
            for (int j = 0, row = panel.Padding; j < panel.Width && row < top + Tile.Nodes; j++, row++)
            {
                double* tile = strip + j * Tile.Length, pivot = factor.PivotBlocks + (long)(panel.First + j) * PivotBlock.Length;
                if (j > 0)
                {
                    kernels.SubtractProduct(strip, values + panel.RowOffset(row), Size * j, tile, tile);
                    if (factor.NegativeCounts[p] > 0)
                    {
                        ApplySigns(p, strip, values + panel.RowOffset(row), Size * j, tile, work);
                    }
                }

                if (row >= top)
                {
                    Pivot(p, j, tile, row - top, pivot);
                }

                kernels.MultiplyByTriangle(tile, pivot);
                for (int i = 0; factor.NegativeCounts[p] > 0 && i < Size; i++)
                {
                    for (int k = 0; pivot[PivotBlock.Signs + i] < 0 && k < Tile.Rows; k++)
                    {
                        tile[i * Tile.Rows + k] *= -1;
                    }
                }
            }
        }
    }

    /// <summary>Factorises the diagonal block of column j, which is the given node of its tile, and notes its pivots.</summary>
    private void Pivot(int p, int j, double* tile, int node, double* pivot)
    {
        PivotBlock.Factorize(tile + Size * node, pivot);
        for (int i = 0; i < Size; i++)
        {
            double value = pivot[PivotBlock.Pivots + i];
            if (value < 0)
            {
                factor.NegativeColumns[Size * layout.Panels[p].First + factor.NegativeCounts[p]++] = (byte)(Size * j + i);
            }

            if (value == 0 || !double.IsFinite(value))
            {
                failed = true;
            }

            for (double* above = tile + i * Tile.Rows, end = above + Size * node; above <= end; above += Size)
            {
                Unsafe.InitBlockUnaligned(above, 0, Size * sizeof(double));
            }
        }
    }
}
