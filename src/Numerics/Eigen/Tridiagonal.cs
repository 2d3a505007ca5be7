namespace FemPlate.Numerics;

/// <summary>Eigenvalues of a symmetric tridiagonal matrix by the implicit QR method with Wilkinson's shift.</summary>
internal static class Tridiagonal
{
    private const double Rounding = 1.2e-16;

    /// <summary>
    /// The eigenvalues in descending order, and the last entries of their eigenvectors. Lanczos needs just one entry to
    /// judge convergence, which is much cheaper than all of them.
    /// </summary>
    public static (double[] Values, double[][] Vectors) Solve(ReadOnlySpan<double> diagonal, ReadOnlySpan<double> beside, int entries)
    {
        int size = diagonal.Length;
        double[] d = diagonal.ToArray(), e = beside.ToArray();
        double[][] vectors = new double[size][];
        double norm = 0;
        for (int i = 0; i < size; i++)
        {
            vectors[i] = new double[entries];
            if (i >= size - entries)
            {
                vectors[i][i - (size - entries)] = 1;
            }

            norm = Math.Max(norm, Math.Abs(d[i]) + (i > 0 ? Math.Abs(e[i - 1]) : 0));
        }

        for (int last = size - 1; last > 0;)
        {
            int first = last;
            while (first > 0 && Math.Abs(e[first - 1]) > Rounding * norm)
            {
                first--;
            }

            if (first == last)
            {
                last--;
            }
            else
            {
                Sweep(d, e, vectors, first, last);
            }
        }

        for (int i = 1; i < size; i++)
        {
            for (int j = i; j > 0 && d[j] > d[j - 1]; j--)
            {
                (d[j], d[j - 1], vectors[j], vectors[j - 1]) = (d[j - 1], d[j], vectors[j - 1], vectors[j]);
            }
        }

        return (d, vectors);
    }

    /// <summary>One QR step on an unreduced block: rotations chase a bulge from its top to its bottom.</summary>
    private static void Sweep(double[] d, double[] e, double[][] vectors, int first, int last)
    {
        double ratio = (d[last - 1] - d[last]) / (2 * e[last - 1]);
        double shift = d[last] - e[last - 1] / (ratio + Math.CopySign(Math.Sqrt(ratio * ratio + 1), ratio));
        double x = d[first] - shift, bulge = e[first];
        for (int k = first; k < last; k++)
        {
            double radius = double.Hypot(x, bulge), cos = radius == 0 ? 1 : x / radius, sin = radius == 0 ? 0 : bulge / radius;
            if (k > first)
            {
                e[k - 1] = radius;
            }

            double turn = (d[k + 1] - d[k]) * sin + 2 * cos * e[k];
            d[k] += sin * turn;
            d[k + 1] -= sin * turn;
            x = e[k] = cos * turn - e[k];
            if (k + 1 < last)
            {
                bulge = sin * e[k + 1];
                e[k + 1] *= cos;
            }

            double[] u = vectors[k], v = vectors[k + 1];
            for (int i = 0; i < u.Length; i++)
            {
                (u[i], v[i]) = (cos * u[i] + sin * v[i], cos * v[i] - sin * u[i]);
            }
        }
    }
}
