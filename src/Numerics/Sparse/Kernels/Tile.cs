using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FemPlate.Numerics;

/// <summary>
/// The unit of the factor: the rows of four nodes by the columns of one, 24 x 6, column-major. It is a whole number of
/// nodes and of vectors, and its 18 512-bit vectors fit the registers.
/// </summary>
internal static unsafe class Tile
{
    public const int Nodes = 4;
    public const int Columns = BlockMatrix.Size;
    public const int Rows = Nodes * BlockMatrix.Size;
    public const int Length = Rows * Columns;

    /// <summary>The values in a cache line.</summary>
    public const int Line = 8;

    /// <summary>Asks for a cache line. Any address will do.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Prefetch(double* value)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(value);
        }
    }

    /// <summary>Asks for the values of a tile, for use a little later. Any address will do.</summary>
    [MethodImpl(Jit.Inline)]
    public static void PrefetchWhole(double* tile)
    {
        for (int at = 0; Sse.IsSupported && at < Length; at += Line)
        {
            Sse.Prefetch1(tile + at);
        }
    }

    /// <summary>Copies the six values of a node.</summary>
    [MethodImpl(Jit.Inline)]
    public static void CopyNode(double* from, double* to)
    {
        *(Vector128<double>*)to = *(Vector128<double>*)from;
        *(Vector128<double>*)(to + 2) = *(Vector128<double>*)(from + 2);
        *(Vector128<double>*)(to + 4) = *(Vector128<double>*)(from + 4);
    }

    /// <summary>Adds the six values of a node.</summary>
    [MethodImpl(Jit.Inline)]
    public static void AddNode(double* from, double* to)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            *(Vector256<double>*)to += *(Vector256<double>*)from;
        }
        else
        {
            *(Vector128<double>*)to += *(Vector128<double>*)from;
            *(Vector128<double>*)(to + 2) += *(Vector128<double>*)(from + 2);
        }

        *(Vector128<double>*)(to + 4) += *(Vector128<double>*)(from + 4);
    }

    /// <summary>Adds one node's block of a tile to a block of another.</summary>
    [MethodImpl(Jit.Inline)]
    public static void AddBlock(double* from, double* to)
    {
        AddNode(from, to);
        AddNode(from + Rows, to + Rows);
        AddNode(from + 2 * Rows, to + 2 * Rows);
        AddNode(from + 3 * Rows, to + 3 * Rows);
        AddNode(from + 4 * Rows, to + 4 * Rows);
        AddNode(from + 5 * Rows, to + 5 * Rows);
    }
}
