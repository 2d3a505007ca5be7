namespace FemPlate.Analytical;

/// <summary>A symmetric matrix whose entries lie near its diagonal.</summary>
/// <param name="size">The number of rows.</param>
/// <param name="width">The number of entries from the diagonal to the band's edge, both included.</param>
internal sealed class BandMatrix(int size, int width)
{
    private readonly double[] _upper = new double[size * width];

    /// <summary>An entry on or above the diagonal.</summary>
    public ref double this[int row, int column] => ref _upper[row * width + column - row];

    /// <summary>This matrix plus a multiple of another.</summary>
    public BandMatrix Plus(double factor, BandMatrix other)
    {
        var sum = new BandMatrix(size, width);
        for (int k = 0; k < _upper.Length; k++)
        {
            sum._upper[k] = _upper[k] + factor * other._upper[k];
        }

        return sum;
    }

    /// <summary>Whether this matrix plus a multiple of another is positive definite: every pivot is then above zero.</summary>
    public bool StaysDefinite(double factor, BandMatrix other) => Plus(factor, other).Eliminate();

    /// <summary>The logarithm of the determinant, after <see cref="Eliminate"/>.</summary>
    public double LogDeterminant() => Enumerable.Range(0, size).Sum(k => Math.Log(this[k, k]));

    /// <summary>Solves the equations, after <see cref="Eliminate"/>.</summary>
    public double[] Solve(double[] right)
    {
        double[] x = [.. right];
        for (int k = 0; k < size; k++)
        {
            for (int row = k + 1; row < Math.Min(size, k + width); row++)
            {
                x[row] -= this[k, row] / this[k, k] * x[k];
            }
        }

        for (int k = size - 1; k >= 0; k--)
        {
            for (int column = k + 1; column < Math.Min(size, k + width); column++)
            {
                x[k] -= this[k, column] * x[column];
            }

            x[k] /= this[k, k];
        }

        return x;
    }

    /// <summary>Gauss's elimination, in place. False, and unfinished, at a pivot that is not above zero.</summary>
    public bool Eliminate()
    {
        for (int k = 0; k < size; k++)
        {
            if (!(this[k, k] > 0))
            {
                return false;
            }

            int end = Math.Min(size, k + width);
            for (int row = k + 1; row < end; row++)
            {
                double multiple = this[k, row] / this[k, k];
                Span<double> target = _upper.AsSpan(row * width, end - row);
                ReadOnlySpan<double> source = _upper.AsSpan(k * width + row - k, target.Length);
                for (int column = 0; column < target.Length; column++)
                {
                    target[column] -= multiple * source[column];
                }
            }
        }

        return true;
    }
}
