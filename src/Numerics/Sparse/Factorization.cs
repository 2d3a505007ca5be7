using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>
/// The numerical factorisation, left-looking. One worker loads a panel, subtracts the earlier panels from it in a fixed
/// order and eliminates it, so no sum depends on which worker does what.
/// </summary>
internal sealed unsafe class Factorization
{
    private const int Size = BlockMatrix.Size;

    /// <summary>A worker's scratch: a tile of zeros, a tile for products, and the six values of a negative column.</summary>
    private const int Product = Tile.Length, Signed = 2 * Tile.Length, ScratchLength = 3 * Tile.Length;

    private readonly FactorLayout _layout;
    private readonly Schedule _schedule;
    private readonly Factor _factor;
    private readonly KernelSet _kernels;
    private readonly PanelLoader _loader;
    private readonly AlignedBuffer _scratch;

    /// <summary>For each worker, the offset of each position's row in the panel that it works on.</summary>
    private readonly int[][] _rowOffsets;

    public Factorization(
        FactorLayout layout, Schedule schedule, Factor factor, KernelSet kernels, PanelLoader loader, int workers)
    {
        _layout = layout;
        _schedule = schedule;
        _factor = factor;
        _kernels = kernels;
        _loader = loader;
        _scratch = AlignedBuffer.Zeroed(workers * ScratchLength);
        _rowOffsets = new int[workers][];
        for (int worker = 0; worker < workers; worker++)
        {
            _rowOffsets[worker] = new int[layout.Order.Length];
        }
    }

    /// <summary>Set when a pivot is zero or not finite.</summary>
    public bool Failed { get; set; }

    /// <summary>Computes one panel, waiting for the tasks of the panels that it needs.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Factorize(int p, MatrixSum matrix, TaskQueue queue, int worker)
    {
        double* work = _scratch.Start + worker * ScratchLength;
        _layout.MapRows(p, _rowOffsets[worker]);
        fixed (int* offsets = _rowOffsets[worker], rows = _layout.Rows)
        fixed (double* first = matrix.First.Values, second = matrix.Second?.Values)
        {
            _loader.Load(p, first, matrix.Factor, second);
            foreach (int entry in _schedule.Updates[p])
            {
                int source = _layout.RowPanel[entry];
                if (_schedule.TaskOf[source] != _schedule.TaskOf[p])
                {
                    queue.Await(_schedule.TaskOf[source]);
                }

                Update(p, source, entry, rows, offsets, work);
            }
        }

        Eliminate(p, work);
    }

    /// <summary>Subtracts from panel p the product of a source panel, whose rows reach p at the given entry.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Update(int p, int s, int entry, int* rows, int* offsets, double* work)
    {
        ref Panel target = ref _layout.Panels[p];
        ref Panel source = ref _layout.Panels[s];
        rows += source.RowStart;
        int first = entry - source.RowStart, end = first + 1, columns = Size * source.Width;
        while (end < source.Height && rows[end] < target.First + target.Width)
        {
            end++;
        }

        double* from = _factor.Values + source.Offset, to = _factor.Values + target.Offset - (long)target.First * Tile.Length;
        bool hasNegatives = _factor.NegativeCounts[s] > 0;
        for (int top = first & -Tile.Nodes; top < source.Height; top += Tile.Nodes)
        {
            double* strip = from + source.RowOffset(top);
            int* stripRows = rows + top;

            // Four rows that also fill a strip of the target need no scattering.
            bool aligned = top >= first && offsets[stripRows[3]] == offsets[stripRows[0]] + 3 * Size;
            for (int j = first, last = Math.Min(end, top + Tile.Nodes); j < last; j++)
            {
                double* node = from + source.RowOffset(j), column = to + (long)rows[j] * Tile.Length;
                double* result = aligned ? column + offsets[stripRows[0]] : work + Product;

                // The first three columns each fetch a third of the next strip.
                double* ahead = j < first + 3 ? strip + source.StripLength + (j - first) * columns * Tile.Line : strip;
                _kernels.SubtractProduct(strip, node, columns, aligned ? result : work, result, ahead);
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
    [MethodImpl(Jit.Kernel)]
    private void ApplySigns(int p, double* strip, double* node, int columns, double* result, double* work)
    {
        for (int at = Size * _layout.Panels[p].First, end = at + _factor.NegativeCounts[p]; at < end; at++)
        {
            int column = _factor.NegativeColumns[at];
            if (column < columns)
            {
                for (int i = 0; i < Size; i++)
                {
                    work[Signed + i] = -2 * node[column * Tile.Rows + i];
                }

                _kernels.SubtractProduct(strip + column * Tile.Rows, work + Signed, 1, result, result, result);
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Eliminate(int p, double* work)
    {
        Panel panel = _layout.Panels[p];
        double* values = _factor.Values + panel.Offset;
        _factor.NegativeCounts[p] = 0;

        // The next panel follows in memory. Fetching it now spares its loading the wait.
        double* next = values + panel.Length;
        for (int top = 0; top < panel.Height; top += Tile.Nodes)
        {
            double* strip = values + panel.RowOffset(top);
            for (int j = 0, row = panel.Padding; j < panel.Width && row < top + Tile.Nodes; j++, row++)
            {
                double* tile = strip + j * Tile.Length, pivot = _factor.Pivot(panel.First + j);
                if (j > 0)
                {
                    _kernels.SubtractProduct(strip, values + panel.RowOffset(row), Size * j, tile, tile, strip);
                    if (_factor.NegativeCounts[p] > 0)
                    {
                        ApplySigns(p, strip, values + panel.RowOffset(row), Size * j, tile, work);
                    }
                }

                if (row >= top)
                {
                    Pivot(p, j, tile, row - top, pivot);
                }

                Tile.PrefetchWhole(next);
                next += Tile.Length;
                _kernels.MultiplyByTriangle(tile, pivot);
                for (int i = 0; _factor.NegativeCounts[p] > 0 && i < Size; i++)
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
    [MethodImpl(Jit.Kernel)]
    private void Pivot(int p, int j, double* tile, int node, double* pivot)
    {
        PivotBlock.Factorize(tile + Size * node, pivot);
        for (int i = 0; i < Size; i++)
        {
            double value = pivot[PivotBlock.Pivots + i];
            if (value < 0)
            {
                _factor.NegativeColumns[Size * _layout.Panels[p].First + _factor.NegativeCounts[p]++] = (byte)(Size * j + i);
            }

            if (value == 0 || !double.IsFinite(value))
            {
                Failed = true;
            }

            for (double* above = tile + i * Tile.Rows, end = above + Size * node; above <= end; above += Size)
            {
                Unsafe.InitBlockUnaligned(above, 0, Size * sizeof(double));
            }
        }
    }
}
