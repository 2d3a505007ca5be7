using MathNet.Numerics.LinearAlgebra;

namespace FemPlate.Numerics.Tests;

public class BlockMatrixTests
{
    [Fact]
    public void Product_equals_the_dense_product()
    {
        BlockMatrix matrix = SampleMesh.Irregular(30, 40, seed: 1).RandomMatrix(seed: 2);
        double[] x = DenseReference.RandomVector(180, seed: 3), y = [.. x.Select(_ => double.NaN)];
        matrix.Multiply(x, y);
        Vector<double> expected = matrix.ToDense(new bool[180]) * Vector<double>.Build.Dense(x);
        Assert.InRange((expected - Vector<double>.Build.Dense(y)).L2Norm(), 0, 1e-12);
    }

    [Fact]
    public void Only_connected_nodes_and_the_diagonal_have_blocks()
    {
        var matrix = new BlockMatrix(4, [[2, 0, 2], [0, 2], [], [1, 2]]);
        Assert.Equal(6 * 36, matrix.Values.Length);
        (int Row, int Column)[] blocks = [(0, 0), (1, 1), (2, 0), (2, 1), (2, 2), (3, 3)];
        Assert.Equal([0, 36, 72, 108, 144, 180], blocks.Select(block => matrix.Offset(block.Row, block.Column)));
        Assert.Throws<ArgumentException>(() => matrix.Offset(1, 0));
        Assert.Throws<ArgumentException>(() => matrix.Offset(0, 2));
        Assert.Throws<ArgumentException>(() => new BlockMatrix(2, [[0, 2]]));
    }
}
