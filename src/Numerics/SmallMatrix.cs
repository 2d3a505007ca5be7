namespace FemPlate.Numerics;

/// <summary>Dense matrices of a few rows, for tables that are worked out once.</summary>
internal static class SmallMatrix
{
    /// <summary>By Gauss-Jordan elimination with row pivoting. The matrix must be regular.</summary>
    public static double[][] Inverse(IReadOnlyList<double[]> rows)
    {
        int size = rows.Count;
        var both = new double[size][];
        for (int i = 0; i < size; i++)
        {
            both[i] = [.. rows[i], .. new double[size]];
            both[i][size + i] = 1;
        }

        for (int column = 0; column < size; column++)
        {
            int pivot = column;
            for (int i = column + 1; i < size; i++)
            {
                pivot = Math.Abs(both[i][column]) > Math.Abs(both[pivot][column]) ? i : pivot;
            }

            (both[column], both[pivot]) = (both[pivot], both[column]);
            Vectors.SetScaled(both[column], 1 / both[column][column], [.. both[column]]);
            for (int i = 0; i < size; i++)
            {
                Vectors.AddScaled(both[i], i == column ? 0 : -both[i][column], both[column]);
            }
        }

        return Array.ConvertAll(both, row => row[size..]);
    }

    /// <summary>A row times a matrix.</summary>
    public static double[] Product(double[] row, double[][] matrix)
    {
        double[] product = new double[matrix[0].Length];
        for (int i = 0; i < row.Length; i++)
        {
            Vectors.AddScaled(product, row[i], matrix[i]);
        }

        return product;
    }
}
