using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>The dense arithmetic of the factorisation, on tiles, for any width of register.</summary>
internal static unsafe class TileKernels<T, TRegister>
    where T : unmanaged
    where TRegister : struct, IRegister<T>
{
    private const int Rows = Tile.Rows;

    /// <summary>Only processors with 512-bit vectors are sure to have the registers for three vectors a column.</summary>
    private const int Wide = 64;

    /// <summary>
    /// result = start - a b', for the 24 rows of a strip at a and the six rows of a node at b. The arithmetic hides the
    /// fetching of one cache line a column from <paramref name="ahead"/> on.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static void SubtractProduct(double* a, double* b, nint columns, double* start, double* result, double* ahead)
    {
        for (nint row = 0; row < Rows; row += (sizeof(T) == Wide ? 3 : 2) * sizeof(T) / sizeof(double))
        {
            T c00 = default, c01 = default, c02 = default, c03 = default, c04 = default, c05 = default;
            T c10 = default, c11 = default, c12 = default, c13 = default, c14 = default, c15 = default;
            T c20 = default, c21 = default, c22 = default, c23 = default, c24 = default, c25 = default;
            double* left = a + row, right = b, line = ahead, end = b + columns * Rows;
            do
            {
                T a0 = ((T*)left)[0], a1 = ((T*)left)[1], a2 = sizeof(T) == Wide ? ((T*)left)[2] : default;
                Accumulate(a0, a1, a2, right, ref c00, ref c10, ref c20);
                Accumulate(a0, a1, a2, right + 1, ref c01, ref c11, ref c21);
                Accumulate(a0, a1, a2, right + 2, ref c02, ref c12, ref c22);
                Accumulate(a0, a1, a2, right + 3, ref c03, ref c13, ref c23);
                Accumulate(a0, a1, a2, right + 4, ref c04, ref c14, ref c24);
                Accumulate(a0, a1, a2, right + 5, ref c05, ref c15, ref c25);
                Tile.Prefetch(line);
                line += Tile.Line;
                left += Rows;
                right += Rows;
            }
            while (right < end);

            double* from = start + row, to = result + row;
            Subtract(from, to, c00, c10, c20);
            Subtract(from + Rows, to + Rows, c01, c11, c21);
            Subtract(from + 2 * Rows, to + 2 * Rows, c02, c12, c22);
            Subtract(from + 3 * Rows, to + 3 * Rows, c03, c13, c23);
            Subtract(from + 4 * Rows, to + 4 * Rows, c04, c14, c24);
            Subtract(from + 5 * Rows, to + 5 * Rows, c05, c15, c25);
        }
    }

    /// <summary>tile = tile m', for a lower triangular 6 x 6 m stored row by row.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void MultiplyByTriangle(double* tile, double* m)
    {
        for (double* x = tile; x < tile + Rows; x += sizeof(T) / sizeof(double))
        {
            T x0 = *(T*)x, x1 = *(T*)(x + Rows), x2 = *(T*)(x + 2 * Rows);
            T x3 = *(T*)(x + 3 * Rows), x4 = *(T*)(x + 4 * Rows), x5 = *(T*)(x + 5 * Rows);
            *(T*)x = Times(x0, m);
            *(T*)(x + Rows) = Plus(x1, m + 7, Times(x0, m + 6));
            *(T*)(x + 2 * Rows) = Plus(x2, m + 14, Plus(x1, m + 13, Times(x0, m + 12)));
            *(T*)(x + 3 * Rows) = Plus(x3, m + 21, Plus(x2, m + 20, Plus(x1, m + 19, Times(x0, m + 18))));
            *(T*)(x + 4 * Rows) = Plus(x4, m + 28, Plus(x3, m + 27, Plus(x2, m + 26, Plus(x1, m + 25, Times(x0, m + 24)))));
            *(T*)(x + 5 * Rows) =
                Plus(x5, m + 35, Plus(x4, m + 34, Plus(x3, m + 33, Plus(x2, m + 32, Plus(x1, m + 31, Times(x0, m + 30))))));
        }
    }

    [MethodImpl(Jit.Inline)]
    private static T Times(T x, double* factor) => TRegister.Multiply(x, TRegister.Broadcast(factor));

    [MethodImpl(Jit.Inline)]
    private static T Plus(T x, double* factor, T sum) => TRegister.MultiplyAdd(x, TRegister.Broadcast(factor), sum);

    [MethodImpl(Jit.Inline)]
    private static void Accumulate(T a0, T a1, T a2, double* b, ref T c0, ref T c1, ref T c2)
    {
        T factor = TRegister.Broadcast(b);
        c0 = TRegister.MultiplyAdd(a0, factor, c0);
        c1 = TRegister.MultiplyAdd(a1, factor, c1);
        if (sizeof(T) == Wide)
        {
            c2 = TRegister.MultiplyAdd(a2, factor, c2);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Subtract(double* from, double* to, T c0, T c1, T c2)
    {
        ((T*)to)[0] = TRegister.Subtract(((T*)from)[0], c0);
        ((T*)to)[1] = TRegister.Subtract(((T*)from)[1], c1);
        if (sizeof(T) == Wide)
        {
            ((T*)to)[2] = TRegister.Subtract(((T*)from)[2], c2);
        }
    }
}
