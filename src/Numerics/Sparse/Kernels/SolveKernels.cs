using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>
/// Products of a strip with two vectors at once, for the triangular solves. Reading the factor is their cost, so they
/// go through memory in a straight line: upwards on the way forward and downwards on the way back.
/// </summary>
internal static unsafe class SolveKernels<T, TRegister>
    where T : unmanaged
    where TRegister : struct, IRegister<T>
{
    private const int Rows = Tile.Rows;

    /// <summary>How far ahead memory is asked for, in values.</summary>
    private const int Ahead = 512;

    /// <summary>u -= L y and v -= L z, where z is <see cref="Panel.MaxColumns"/> after y.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void SubtractProduct(double* strip, nint columns, double* y, double* u, double* v)
    {
        for (nint row = 0; row < Rows; row += 3 * sizeof(T) / sizeof(double))
        {
            T u0 = default, u1 = default, u2 = default, v0 = default, v1 = default, v2 = default;
            double* column = strip + row;
            for (nint k = 0; k < columns; k++, column += Rows)
            {
                Prefetch(column + Ahead);
                T a0 = ((T*)column)[0], a1 = ((T*)column)[1], a2 = ((T*)column)[2];
                T first = TRegister.Broadcast(y + k), second = TRegister.Broadcast(y + k + Panel.MaxColumns);
                u0 = TRegister.MultiplyAdd(a0, first, u0);
                u1 = TRegister.MultiplyAdd(a1, first, u1);
                u2 = TRegister.MultiplyAdd(a2, first, u2);
                v0 = TRegister.MultiplyAdd(a0, second, v0);
                v1 = TRegister.MultiplyAdd(a1, second, v1);
                v2 = TRegister.MultiplyAdd(a2, second, v2);
            }

            Subtract((T*)(u + row), u0, u1, u2);
            Subtract((T*)(v + row), v0, v1, v2);
        }
    }

    /// <summary>Adds L' u and L' v to the sums, which are two vectors a column and are added across later.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void AddTransposedProduct(double* strip, nint columns, double* sums, double* u, double* v)
    {
        for (nint row = 0; row < Rows; row += 3 * sizeof(T) / sizeof(double))
        {
            T* first = (T*)(u + row), second = (T*)(v + row), sum = (T*)sums + 2 * columns;
            T u0 = first[0], u1 = first[1], u2 = first[2], v0 = second[0], v1 = second[1], v2 = second[2];
            for (double* column = strip + row + (columns - 1) * Rows; column >= strip; column -= Rows)
            {
                Prefetch(column - Ahead);
                T a0 = ((T*)column)[0], a1 = ((T*)column)[1], a2 = ((T*)column)[2];
                sum -= 2;
                sum[0] = TRegister.MultiplyAdd(a2, u2, TRegister.MultiplyAdd(a1, u1, TRegister.MultiplyAdd(a0, u0, sum[0])));
                sum[1] = TRegister.MultiplyAdd(a2, v2, TRegister.MultiplyAdd(a1, v1, TRegister.MultiplyAdd(a0, v0, sum[1])));
            }
        }
    }

    /// <summary>Adds up the sums of one node's columns into y and the six values after it, and clears them.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void TakeSums(double* sums, double* y)
    {
        T* sum = (T*)sums;
        for (nint k = 0; k < Tile.Columns; k++, sum += 2)
        {
            y[k] = TRegister.Sum(sum[0]);
            y[k + Tile.Columns] = TRegister.Sum(sum[1]);
            sum[0] = sum[1] = default;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Subtract(T* x, T a0, T a1, T a2)
    {
        x[0] = TRegister.Subtract(x[0], a0);
        x[1] = TRegister.Subtract(x[1], a1);
        x[2] = TRegister.Subtract(x[2], a2);
    }

    [MethodImpl(Jit.Inline)]
    private static void Prefetch(double* values)
    {
        Tile.Prefetch(values);
        Tile.Prefetch(values + Tile.Line);
        Tile.Prefetch(values + 2 * Tile.Line);
    }
}
