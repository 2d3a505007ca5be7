using MathNet.Numerics.LinearAlgebra;

namespace FemPlate.Numerics.Tests;

public class BucklingEigenSolverTests
{
    private const int Links = 60;

    [Theory]
    [InlineData(1, 1.0)]
    [InlineData(1, 1e-6)]
    [InlineData(4, 1e6)]
    [InlineData(50, 1.0)]
    [InlineData(500, 1.0)]
    public void Factors_equal_those_of_a_dense_solver_for_any_load_and_count(int count, double load)
    {
        var mesh = SampleMesh.Plate(6, 5);
        BlockMatrix stiffness = mesh.RandomMatrix(seed: 1, dominance: 0.6);
        BlockMatrix geometric = mesh.RandomMatrix(seed: 2, dominance: 0, stiffness);
        Vectors.SetScaled(geometric.Values, load, [.. geometric.Values]);
        bool[] held = DenseReference.RandomHeld(mesh.Nodes, seed: 3);
        Matrix<double> k = stiffness.ToDense(held), g = geometric.ToDense(held, heldDiagonal: 0);
        Matrix<double> root = k.Cholesky().Factor.Inverse();
        double[] values = (root * g * root.Transpose()).Eigenvalues();
        double[] expected = [.. values.Where(v => v < -1e-12 * load).Select(v => -1 / v).Order().Take(count)];

        BucklingModes modes = Solve(stiffness, geometric, held, count);

        AssertFactors(expected, modes);
        foreach ((double factor, double[] shape) in modes.Factors.Zip(modes.Shapes))
        {
            Vector<double> x = Vector<double>.Build.Dense(shape);
            Assert.Equal(1, x.InfinityNorm(), 1e-12);
            Assert.InRange((k * x + factor * (g * x)).L2Norm(), 0, 1e-5 * (k * x).L2Norm());
        }
    }

    /// <summary>A column's axial force is positive in compression.</summary>
    [Theory]
    [InlineData(1, new[] { 1.0, 0, 0, 0, 0, 0 })]
    [InlineData(3, new[] { 1.0, -1, 0.3, -0.3, 0, 0 })] // Pairs of opposite sign, as in shear.
    [InlineData(1, new[] { 1.0, 1, 1, 1, 1, 1 })] // Sixfold factors.
    [InlineData(8, new[] { 1.0, 1, 1, 1, 1, 1 })]
    [InlineData(14, new[] { 2.0, 2, 2, 0.5, 0.5, -3 })]
    [InlineData(1, new[] { 1.0, 1.0001, 1.0002, 1.00001, 0.9999, 1.00021 })] // A cluster.
    [InlineData(4, new[] { 1.0, 1.0001, 1.0002, 1.00001, 0.9999, 1.00021 })]
    [InlineData(1, new[] { 1e-3, -1, -2, -3, -4, -5 })] // Tension dominates.
    [InlineData(3, new[] { 1e-7, -1, -2, -3, -4, -5 })]
    [InlineData(2, new[] { -1.0, -2, 0, 0, 0, 0 })] // Nothing buckles.
    [InlineData(2, new[] { 0.0, 0, 0, 0, 0, 0 })]
    [InlineData(70, new[] { 1.0, -1, 0, 0, 0, 0 })] // Only 59 modes exist.
    public void Pinned_columns_buckle_at_the_loads_of_the_Hencky_chain(int count, double[] forces)
    {
        (BlockMatrix stiffness, BlockMatrix geometric, bool[] held) = Columns(forces);
        double[] expected =
        [
            .. (from force in forces
                where force > 0
                from waves in Enumerable.Range(1, Links - 1)
                select 4 * Math.Pow(Math.Sin(waves * Math.PI / (2 * Links)), 2) / force).Order().Take(count),
        ];

        BucklingModes modes = Solve(stiffness, geometric, held, count);

        AssertFactors(expected, modes);
        Assert.True(modes.Shapes.Length == 0 || Matrix<double>.Build.DenseOfColumnArrays(modes.Shapes).ConditionNumber() < 100);
    }

    [Fact]
    public void The_shape_does_not_depend_on_the_load_the_count_or_the_threads()
    {
        (BlockMatrix stiffness, BlockMatrix geometric, bool[] held) = Columns([1, -1, 0.3, 0, 0, 0]);
        double[] shape = Solve(stiffness, geometric, held, 1, threads: 1).Shapes[0];
        Assert.Equal(shape, Solve(stiffness, geometric, held, 1, threads: 2).Shapes[0]);
        Vectors.SetScaled(geometric.Values, 1e6, [.. geometric.Values]);
        double[] other = Solve(stiffness, geometric, held, 5).Shapes[0];
        for (int i = 0; i < shape.Length; i++)
        {
            double expected = i % 6 == 0 ? Math.Sin(Math.PI * (i / 6) / Links) : 0;
            Assert.Equal(expected, shape[i], 1e-6);
            Assert.Equal(expected, other[i], 1e-6);
        }
    }

    [Fact]
    public void A_stiffness_that_is_not_positive_definite_is_refused()
    {
        (BlockMatrix stiffness, BlockMatrix geometric, bool[] held) = Columns([1, 0, 0, 0, 0, 0]);
        stiffness.Add(60, 60, -100);
        Assert.Throws<ArithmeticException>(() => Solve(stiffness, geometric, held, 1));
    }

    /// <summary>Six columns, one in each freedom, of rigid links of unit length joined by unit rotational springs.</summary>
    private static (BlockMatrix Stiffness, BlockMatrix Geometric, bool[] Held) Columns(double[] forces)
    {
        var stiffness = new BlockMatrix(Links + 1, Enumerable.Range(1, Links - 1).Select(i => new[] { i - 1, i, i + 1 }));
        BlockMatrix geometric = stiffness.CreateLike();
        for (int i = 0; i < 6 * Links; i++)
        {
            AddSquare(geometric, i, [1, -1], -forces[i % 6]);
            if (i >= 6)
            {
                AddSquare(stiffness, i - 6, [1, -2, 1], 1);
            }
        }

        return (stiffness, geometric, [.. Enumerable.Range(0, 6 * Links + 6).Select(i => i is < 6 or >= 6 * Links)]);
    }

    private static void AddSquare(BlockMatrix matrix, int first, double[] difference, double factor)
    {
        for (int i = 0; i < difference.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                matrix.Add(first + 6 * i, first + 6 * j, factor * difference[i] * difference[j]);
            }
        }
    }

    private static BucklingModes Solve(BlockMatrix stiffness, BlockMatrix geometric, bool[] held, int count, int threads = 1)
    {
        using var team = new WorkerTeam(threads);
        var solver = new LdltSolver(stiffness, team);
        Assert.True(solver.Factorize(stiffness, held));
        return BucklingEigenSolver.Solve(stiffness, geometric, held, solver, count);
    }

    private static void AssertFactors(double[] expected, BucklingModes modes)
    {
        Assert.Equal(expected.Length, modes.Factors.Length);
        Assert.All(expected.Zip(modes.Factors), pair => Assert.Equal(1, pair.Second / pair.First, 1e-7));
    }
}
