using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace FemPlate.Numerics;

/// <summary>Products of a column of tiles with two vectors at once, for the triangular solves.</summary>
internal static unsafe class SolveKernels<T, TRegister>
    where T : unmanaged
    where TRegister : struct, IRegister<T>
{
    private const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
    private const int Rows = Tile.Rows;

    /// <summary>u -= L y and v -= L z, where z follows y. The tiles of L lie a stride apart.</summary>
    [MethodImpl(Kernel)]
    public static void SubtractProduct(double* tile, nint stride, nint tiles, double* y, double* u, double* v, double* ahead)
    {
        T y0 = TRegister.Broadcast(y), y1 = TRegister.Broadcast(y + 1), y2 = TRegister.Broadcast(y + 2);
        T y3 = TRegister.Broadcast(y + 3), y4 = TRegister.Broadcast(y + 4), y5 = TRegister.Broadcast(y + 5);
        T z0 = TRegister.Broadcast(y + 6), z1 = TRegister.Broadcast(y + 7), z2 = TRegister.Broadcast(y + 8);
        T z3 = TRegister.Broadcast(y + 9), z4 = TRegister.Broadcast(y + 10), z5 = TRegister.Broadcast(y + 11);
        for (; tiles > 0; tiles--, tile += stride, u += Rows, v += Rows)
        {
            for (nint row = 0; row < Rows; row += sizeof(T) / sizeof(double))
            {
                Prefetch(ahead);
                ahead += Tile.Columns * sizeof(T) / sizeof(double);
                double* column = tile + row;
                T a = *(T*)column, first = TRegister.Multiply(a, y0), second = TRegister.Multiply(a, z0);
                Accumulate(column + Rows, y1, z1, ref first, ref second);
                Accumulate(column + 2 * Rows, y2, z2, ref first, ref second);
                Accumulate(column + 3 * Rows, y3, z3, ref first, ref second);
                Accumulate(column + 4 * Rows, y4, z4, ref first, ref second);
                Accumulate(column + 5 * Rows, y5, z5, ref first, ref second);
                *(T*)(u + row) = TRegister.Subtract(*(T*)(u + row), first);
                *(T*)(v + row) = TRegister.Subtract(*(T*)(v + row), second);
            }
        }
    }

    /// <summary>y = L' u and z = L' v, where z follows y.</summary>
    [MethodImpl(Kernel)]
    public static void TransposedProduct(double* tile, nint stride, nint tiles, double* y, double* u, double* v, double* ahead)
    {
        T y0 = default, y1 = default, y2 = default, y3 = default, y4 = default, y5 = default;
        T z0 = default, z1 = default, z2 = default, z3 = default, z4 = default, z5 = default;
        for (; tiles > 0; tiles--, tile += stride, u += Rows, v += Rows)
        {
            for (nint row = 0; row < Rows; row += sizeof(T) / sizeof(double))
            {
                ahead -= Tile.Columns * sizeof(T) / sizeof(double);
                Prefetch(ahead);
                double* column = tile + row;
                T first = *(T*)(u + row), second = *(T*)(v + row);
                Accumulate(column, first, second, ref y0, ref z0);
                Accumulate(column + Rows, first, second, ref y1, ref z1);
                Accumulate(column + 2 * Rows, first, second, ref y2, ref z2);
                Accumulate(column + 3 * Rows, first, second, ref y3, ref z3);
                Accumulate(column + 4 * Rows, first, second, ref y4, ref z4);
                Accumulate(column + 5 * Rows, first, second, ref y5, ref z5);
            }
        }

        (y[0], y[1], y[2]) = (TRegister.Sum(y0), TRegister.Sum(y1), TRegister.Sum(y2));
        (y[3], y[4], y[5]) = (TRegister.Sum(y3), TRegister.Sum(y4), TRegister.Sum(y5));
        (y[6], y[7], y[8]) = (TRegister.Sum(z0), TRegister.Sum(z1), TRegister.Sum(z2));
        (y[9], y[10], y[11]) = (TRegister.Sum(z3), TRegister.Sum(z4), TRegister.Sum(z5));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(double* column, T first, T second, ref T firstSum, ref T secondSum)
    {
        T a = *(T*)column;
        firstSum = TRegister.MultiplyAdd(a, first, firstSum);
        secondSum = TRegister.MultiplyAdd(a, second, secondSum);
    }

    /// <summary>Asks for as much memory as one step reads: the processor cannot foresee the jumps between tiles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(double* ahead)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1(ahead);
            Sse.Prefetch1(ahead + 8);
            Sse.Prefetch1(ahead + 16);
            if (sizeof(T) == 64)
            {
                Sse.Prefetch1(ahead + 24);
                Sse.Prefetch1(ahead + 32);
                Sse.Prefetch1(ahead + 40);
            }
        }
    }
}
