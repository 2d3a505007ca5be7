using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FemPlate.Numerics;

/// <summary>
/// A symmetric matrix with a 6 x 6 block for each pair of connected nodes. The lower block triangle is stored row by row.
/// A block is column-major, and diagonal blocks are stored in full.
/// </summary>
internal sealed class BlockMatrix
{
    /// <summary>The freedoms of a node.</summary>
    public const int Size = 6;

    public const int BlockLength = Size * Size;

    /// <summary>Makes a zero matrix in which the nodes of each clique are all connected.</summary>
    public BlockMatrix(int nodes, IEnumerable<int[]> cliques)
        : this(new Connectivity(nodes, cliques))
    {
    }

    private BlockMatrix(Connectivity connectivity)
    {
        Connectivity = connectivity;
        RowStart = connectivity.LowerTriangle.Start;
        Columns = connectivity.LowerTriangle.Items;
        Values = new double[checked(Columns.Length * BlockLength)];
    }

    public Connectivity Connectivity { get; }

    public int Nodes => RowStart.Length - 1;

    public double[] Values { get; }

    /// <summary>The first block of each row, and one past the last block. A row ends with its diagonal block.</summary>
    public int[] RowStart { get; }

    /// <summary>The column node of each block, ascending within a row.</summary>
    public int[] Columns { get; }

    /// <summary>A zero matrix that shares this pattern.</summary>
    public BlockMatrix CreateLike() => new(Connectivity);

    /// <summary>Where a block starts in <see cref="Values"/>: its entry (i, j) is 6 j + i further on.</summary>
    public int Offset(int row, int column)
    {
        for (int low = RowStart[row], high = RowStart[row + 1] - 1; low <= high;)
        {
            int block = (low + high) >> 1;
            if (Columns[block] == column)
            {
                return block * BlockLength;
            }

            (low, high) = Columns[block] < column ? (block + 1, high) : (low, block - 1);
        }

        throw new ArgumentException($"The lower triangle has no block for nodes {row} and {column}.");
    }

    /// <summary>The diagonal entry of a freedom, numbered 6 node + i.</summary>
    public double Diagonal(int freedom) => Values[(RowStart[freedom / Size + 1] - 1) * BlockLength + freedom % Size * (Size + 1)];

    /// <summary>y = A x.</summary>
    [MethodImpl(Jit.Kernel)]
    public unsafe void Multiply(ReadOnlySpan<double> x, Span<double> y)
    {
        if (x.Length < Size * Nodes || y.Length < Size * Nodes)
        {
            throw new ArgumentException("A vector needs six entries a node.");
        }

        fixed (double* values = Values, input = x, output = y)
        {
            for (int row = 0; row < Nodes; row++)
            {
                double* own = input + Size * row;
                Vector128<double> x0 = Vector128.Load(own), x1 = Vector128.Load(own + 2), x2 = Vector128.Load(own + 4);
                Vector128<double> y0 = default, y1 = default, y2 = default;
                for (int block = RowStart[row], end = RowStart[row + 1]; block < end; block++)
                {
                    double* a = values + (long)block * BlockLength;
                    for (int j = Size * Columns[block], last = j + Size; j < last; j++, a += Size)
                    {
                        Vector128<double> a0 = Vector128.Load(a), a1 = Vector128.Load(a + 2), a2 = Vector128.Load(a + 4);
                        var factor = Vector128.Create(input[j]);
                        y0 += a0 * factor;
                        y1 += a1 * factor;
                        y2 += a2 * factor;

                        // The transposed block. What the diagonal block adds here is overwritten below.
                        output[j] += Vector128.Sum(a0 * x0 + a1 * x1 + a2 * x2);
                    }
                }

                y0.Store(output + Size * row);
                y1.Store(output + Size * row + 2);
                y2.Store(output + Size * row + 4);
            }
        }
    }
}
