using MathNet.Numerics.LinearAlgebra;

namespace FemPlate.Numerics.Tests;

/// <summary>Dense copies, so that Math.NET can give the expected values.</summary>
internal static class DenseReference
{
    /// <summary>Held rows and columns are zero but for the given diagonal.</summary>
    public static Matrix<double> ToDense(this BlockMatrix matrix, bool[] held, double heldDiagonal = 1)
    {
        Matrix<double> dense = Matrix<double>.Build.Dense(held.Length, held.Length);
        foreach ((int row, int column, int index) in SampleMesh.LowerEntries(matrix))
        {
            dense[row, column] = dense[column, row] =
                !held[row] && !held[column] ? matrix.Values[index] : row == column ? heldDiagonal : 0;
        }

        return dense;
    }

    public static double[] Eigenvalues(this Matrix<double> symmetric) =>
        [.. symmetric.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real)];

    public static double[] RandomVector(int length, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, length).Select(_ => 2 * random.NextDouble() - 1)];
    }

    public static bool[] RandomHeld(int nodes, int seed) => [.. RandomVector(6 * nodes, seed).Select(value => value > 0.7)];

    /// <summary>Adds to an entry and to its mirror image.</summary>
    public static void Add(this BlockMatrix matrix, int row, int column, double value)
    {
        (row, column) = (Math.Max(row, column), Math.Min(row, column));
        int offset = matrix.Offset(row / 6, column / 6);
        matrix.Values[offset + 6 * (column % 6) + row % 6] += value;
        if (row / 6 == column / 6 && row != column)
        {
            matrix.Values[offset + 6 * (row % 6) + column % 6] += value;
        }
    }
}
