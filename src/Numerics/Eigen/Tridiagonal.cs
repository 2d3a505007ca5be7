namespace FemPlate.Numerics;

/// <summary>Eigenvalues of a symmetric tridiagonal matrix by the implicit QR method with Wilkinson's shift.</summary>
internal sealed class Tridiagonal
{
    private const double Rounding = 1.2e-16;

    /// <summary>Solves the leading part of the given size, with the given number of last entries of each eigenvector.</summary>
    public Tridiagonal(double[] diagonal, double[] beside, int size, int entries)
    {
        double[] d = Values = new double[size], e = (double[])beside.Clone();
        double[][] vectors = Vectors = new double[size][];
        Array.Copy(diagonal, d, size);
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
    }

    /// <summary>In descending order.</summary>
    public double[] Values { get; }

    /// <summary>Lanczos needs only the last entry of each to judge convergence, which is much cheaper than all.</summary>
    public double[][] Vectors { get; }

    /// <summary>One QR step on an unreduced block: rotations chase a bulge from its top to its bottom.</summary>
    private static void Sweep(double[] d, double[] e, double[][] vectors, int first, int last)
    {
        double ratio = (d[last - 1] - d[last]) / (2 * e[last - 1]);
        double shift = d[last] - e[last - 1] / (ratio + Math.CopySign(Math.Sqrt(ratio * ratio + 1), ratio));
        double x = d[first] - shift, bulge = e[first];
        for (int k = first; k < last; k++)
        {
            double radius = Math.Sqrt(x * x + bulge * bulge);
            double cos = radius == 0 ? 1 : x / radius, sin = radius == 0 ? 0 : bulge / radius;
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
