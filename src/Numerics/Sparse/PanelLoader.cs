using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FemPlate.Numerics;

/// <summary>Copies the blocks of a matrix into a panel of the factor, with held rows and columns as in the identity.</summary>
internal sealed unsafe class PanelLoader
{
    private const int Size = BlockMatrix.Size;

    /// <summary>The blocks lie scattered in the matrix, so each is asked for this many blocks before its turn.</summary>
    private const int Ahead = 12;

    private readonly FactorLayout _layout;
    private readonly Factor _factor;

    /// <summary>The blocks in the order of their panels, and the first of each panel.</summary>
    private readonly Move[] _moves;
    private readonly int[] _firstMove;

    public PanelLoader(IndexLists lowerTriangle, FactorLayout layout, Factor factor)
    {
        _layout = layout;
        _factor = factor;
        int[] rows = lowerTriangle.Owners(), columns = lowerTriangle.Items, position = layout.Position;
        int[] panelOf = new int[rows.Length], offsets = new int[position.Length];
        for (int block = 0; block < rows.Length; block++)
        {
            panelOf[block] = layout.PanelOf[Math.Min(position[rows[block]], position[columns[block]])];
        }

        var blocks = IndexLists.Group(panelOf, layout.Panels.Length);
        _firstMove = blocks.Start;
        _moves = new Move[rows.Length + Ahead];
        for (int p = 0, next = 0; p < layout.Panels.Length; p++)
        {
            layout.MapRows(p, offsets);
            foreach (int block in blocks[p])
            {
                bool transposed = position[rows[block]] < position[columns[block]];
                int row = transposed ? columns[block] : rows[block], column = transposed ? rows[block] : columns[block];
                int to = offsets[position[row]] + (position[column] - layout.Panels[p].First) * Tile.Length;
                _moves[next++] = new Move(block * BlockMatrix.BlockLength, to, row, column, transposed);
            }
        }
    }

    /// <summary>Loads the first matrix, and the factor times the second unless that is null.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Load(int p, double* matrix, double factor, double* second)
    {
        double* values = _factor.Values + _layout.Panels[p].Offset;
        Clear(_layout.Panels[p], values);
        byte[] held = _factor.Held;
        for (int i = _firstMove[p], end = _firstMove[p + 1]; i < end; i++)
        {
            ref Move move = ref _moves[i];
            double* from = matrix + move.From, to = values + move.To, ahead = matrix + _moves[i + Ahead].From;
            for (double* column = to; column < to + Tile.Length; column += Tile.Rows, ahead += Size + 1)
            {
                Tile.Prefetch(ahead);
                if (move.Transposed)
                {
                    Vector128.Create(from[0], from[Size]).Store(column);
                    Vector128.Create(from[2 * Size], from[3 * Size]).Store(column + 2);
                    Vector128.Create(from[4 * Size], from[5 * Size]).Store(column + 4);
                    from++;
                }
                else
                {
                    Tile.CopyNode(from, column);
                    from += Size;
                }
            }

            if (second != null)
            {
                Add(factor, second + move.From, to, move.Transposed);
            }

            if ((held[move.Row] | held[move.Column]) != 0)
            {
                Hold(to, held[move.Row], held[move.Column], move.Row == move.Column ? 1 : 0);
            }

            for (int k = 0; move.Row == move.Column && k < Size; k++)
            {
                _factor.Diagonal[Size * _layout.Position[move.Row] + k] = to[k * (Tile.Rows + 1)];
            }
        }
    }

    /// <summary>Tiles wholly above the diagonal are never read, and are left as they are.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Clear(in Panel panel, double* values)
    {
        for (int top = 0; top < panel.Height; top += Tile.Nodes, values += panel.StripLength)
        {
            double* end = values + Math.Min(panel.Width, top + Tile.Nodes - panel.Padding) * Tile.Length;
            for (double* column = values; column < end; column += Tile.Rows)
            {
                Unsafe.InitBlockUnaligned(column, 0, Tile.Rows * sizeof(double));
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Add(double factor, double* from, double* block, bool transposed)
    {
        for (int j = 0; j < Size; j++)
        {
            for (int i = 0; i < Size; i++)
            {
                block[j * Tile.Rows + i] += factor * from[transposed ? Size * i + j : Size * j + i];
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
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

    /// <summary>A block's offsets in the matrix and in its panel, and its row and column nodes in the factor.</summary>
    private readonly record struct Move(int From, int To, int Row, int Column, bool Transposed);
}
