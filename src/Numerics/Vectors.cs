using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>Arithmetic on whole vectors of unknowns. Sums run in a fixed order.</summary>
internal static class Vectors
{
    [MethodImpl(Jit.Kernel)]
    public static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    [MethodImpl(Jit.Kernel)]
    public static double Dot(double[] a, double[] b, double[] weights)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i] * weights[i];
        }

        return sum;
    }

    public static double Norm(double[] a, double[] weights) => Math.Sqrt(Dot(a, a, weights));

    [MethodImpl(Jit.Kernel)]
    public static void AddScaled(double[] sum, double scale, double[] a)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] += scale * a[i];
        }
    }

    public static void SetScaled(double[] result, double scale, double[] a)
    {
        Array.Clear(result);
        AddScaled(result, scale, a);
    }
}
