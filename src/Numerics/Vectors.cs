using System.Numerics;
using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>Arithmetic on whole vectors of unknowns. Sums run in a fixed order.</summary>
internal static class Vectors
{
    public static double Dot(double[] a, double[] b) => Dot(a, b, null);

    [MethodImpl(Jit.Kernel)]
    public static double Dot(double[] a, double[] b, double[]? weights)
    {
        Vector<double> sums = default;
        int i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> product = new Vector<double>(a, i) * new Vector<double>(b, i);
            sums += weights is null ? product : product * new Vector<double>(weights, i);
        }

        double sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i] * (weights is null ? 1 : weights[i]);
        }

        return sum;
    }

    public static double Norm(double[] a, double[] weights) => Math.Sqrt(Dot(a, a, weights));

    [MethodImpl(Jit.Kernel)]
    public static void AddScaled(double[] sum, double scale, double[] a)
    {
        int i = 0;
        for (; i <= sum.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(sum, i) + scale * new Vector<double>(a, i)).CopyTo(sum, i);
        }

        for (; i < sum.Length; i++)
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
