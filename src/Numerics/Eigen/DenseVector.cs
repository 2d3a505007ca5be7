using System.Runtime.Intrinsics;

namespace FemPlate.Numerics;

/// <summary>Arithmetic on vectors of six entries a node.</summary>
internal static unsafe class DenseVector
{
    public static double Dot(double[] a, double[] b)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(b.Length, a.Length / BlockMatrix.Size * BlockMatrix.Size);
        Vector128<double> first = default, second = default, third = default;
        fixed (double* x = a, y = b)
        {
            for (nint i = 0; i < b.Length; i += BlockMatrix.Size)
            {
                first += Vector128.Load(x + i) * Vector128.Load(y + i);
                second += Vector128.Load(x + i + 2) * Vector128.Load(y + i + 2);
                third += Vector128.Load(x + i + 4) * Vector128.Load(y + i + 4);
            }
        }

        return Vector128.Sum(first + second + third);
    }

    /// <summary>result = a + factor b. The result may be a itself.</summary>
    public static void Combine(double[] a, double factor, double[] b, double[] result)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(a.Length, b.Length), result.Length);
        var scale = Vector128.Create(factor);
        fixed (double* x = a, y = b, z = result)
        {
            for (nint i = 0; i + 1 < result.Length; i += 2)
            {
                (Vector128.Load(x + i) + scale * Vector128.Load(y + i)).Store(z + i);
            }
        }
    }

    public static void Scale(double[] a, double factor)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a[i] *= factor;
        }
    }
}
