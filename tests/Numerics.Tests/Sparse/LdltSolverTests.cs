using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace FemPlate.Numerics.Tests;

public class LdltSolverTests
{
    private static readonly SampleMesh Girder = SampleMesh.Girder(24, 14, 3);

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Solution_and_inertia_of_any_pattern_equal_those_of_a_dense_solver(int vectorBits)
    {
        using var team = new WorkerTeam(2);
        var cases = Gen.Select(Gen.Int[1, 28], Gen.Int[0, 90], Gen.Int[0, 9999]);
        var random = new PCG(1, 2);
        for (int trial = 0; trial < 25; trial++)
        {
            (int nodes, int elements, int seed) = cases.Generate(random, null, out _);
            var mesh = SampleMesh.Irregular(nodes, elements, seed);
            BlockMatrix matrix = Indefinite(mesh, seed);
            bool[] held = DenseReference.RandomHeld(nodes, seed);
            double[] x = DenseReference.RandomVector(held.Length, seed + 1);
            Matrix<double> dense = matrix.ToDense(held);
            Vector<double> expected = dense.Solve(Vector<double>.Build.Dense(held.Length, i => held[i] ? 0 : x[i]));

            var solver = new LdltSolver(matrix, team, seed % 2 == 0 ? mesh.Coordinates : null, vectorBits);
            Assert.True(solver.Factorize(matrix, held));
            solver.Solve(x);

            Assert.InRange((expected - Vector<double>.Build.Dense(x)).L2Norm(), 0, 1e-12 * expected.L2Norm());
            Assert.Equal(dense.Eigenvalues().Count(value => value < 0), solver.NegativePivots);
        }
    }

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Two_loads_on_an_indefinite_girder_are_both_balanced(int vectorBits)
    {
        using var team = new WorkerTeam(2);
        BlockMatrix matrix = Indefinite(Girder, seed: 1);
        bool[] held = DenseReference.RandomHeld(Girder.Nodes, seed: 2);
        var solver = new LdltSolver(matrix, team, Girder.Coordinates, vectorBits);
        double[] b1 = DenseReference.RandomVector(held.Length, 3), b2 = DenseReference.RandomVector(held.Length, 4);
        double[] x1 = [.. b1], x2 = [.. b2];

        Assert.True(solver.Factorize(matrix, held));
        solver.Solve(x1, x2);

        Assert.InRange(solver.RelativeResidual(matrix, x1, b1), 0, 1e-14);
        Assert.InRange(solver.RelativeResidual(matrix, x2, b2), 0, 1e-14);
        Assert.InRange(solver.RelativeResidual(matrix, x1, b2), 1, 2);
        Assert.DoesNotContain(Enumerable.Range(0, held.Length), i => held[i] && (x1[i] != 0 || x2[i] != 0));

        // By Gershgorin's theorem, a dominant diagonal has the signs of the eigenvalues.
        Assert.Equal(Enumerable.Range(0, held.Length).Count(i => !held[i] && matrix.Diagonal(i) < 0), solver.NegativePivots);
    }

    [Fact]
    public void The_bits_do_not_depend_on_the_thread_count_or_on_solving_while_factorising()
    {
        BlockMatrix matrix = Indefinite(Girder, seed: 5);
        bool[] held = DenseReference.RandomHeld(Girder.Nodes, seed: 6);
        long[]? expected = null;
        foreach (int threads in new[] { 1, 2, 3, 8 })
        {
            using var team = new WorkerTeam(threads);
            var solver = new LdltSolver(matrix, team, Girder.Coordinates);
            for (int repeat = 0; repeat < 10; repeat++)
            {
                double[] x = DenseReference.RandomVector(held.Length, 7);
                if (repeat % 2 == 0)
                {
                    solver.Factorize(matrix, held);
                    solver.Solve(x);
                }
                else
                {
                    solver.FactorizeAndSolve(matrix, held, new double[x.Length], x);
                }

                long[] bits = [.. x.Select(BitConverter.DoubleToInt64Bits)];
                Assert.True(bits.SequenceEqual(expected ??= bits));
            }
        }
    }

    [Fact]
    public void A_failure_is_reported_and_leaves_no_trace()
    {
        using var team = new WorkerTeam(2);
        BlockMatrix matrix = Girder.RandomMatrix(seed: 8);
        bool[] held = new bool[6 * Girder.Nodes];
        var solver = new LdltSolver(matrix, team, Girder.Coordinates);
        double[] b = DenseReference.RandomVector(held.Length, 9), x = [.. b];
        matrix.Add(601, 603, double.NaN);

        Assert.False(solver.Factorize(matrix, held));
        Assert.Equal((603, 0), (solver.WeakestFreedom, solver.WeakestPivotRatio));
        Assert.Throws<InvalidOperationException>(() => solver.Solve(x));

        // Whatever a held row holds is ignored.
        (held[603], x[603]) = (true, double.NaN);
        double[] before = [.. matrix.Values];
        Assert.True(solver.Factorize(matrix, held));
        solver.Solve(x);
        Assert.True(before.SequenceEqual(matrix.Values));
        Assert.InRange(solver.RelativeResidual(Girder.RandomMatrix(seed: 8), x, b), 0, 1e-14);
    }

    [Fact]
    public void The_weakest_pivot_names_the_freedom_that_is_unrestrained()
    {
        // Six nets of springs, one for each freedom. All but the fifth are held at one node.
        var mesh = SampleMesh.Plate(9, 7);
        var matrix = new BlockMatrix(mesh.Nodes, mesh.Elements);
        foreach ((int[] element, int k) in from element in mesh.Elements from k in Enumerable.Range(0, 24) select (element, k))
        {
            (int side, int i) = Math.DivRem(k, 6);
            (int a, int b, double spring) = (6 * element[side] + i, 6 * element[(side + 1) % 4] + i, Math.Pow(7.3, 3 * i));
            matrix.Add(a, a, spring);
            matrix.Add(b, b, spring);
            matrix.Add(a, b, -spring);
        }

        bool[] held = [.. Enumerable.Range(0, 6 * mesh.Nodes).Select(i => i < 6 && i != 4)];
        using var team = new WorkerTeam(1);
        var solver = new LdltSolver(matrix, team);
        solver.Factorize(matrix, held);
        Assert.Equal(4, solver.WeakestFreedom % 6);
        Assert.InRange(solver.WeakestPivotRatio, 0, 1e-12);

        held[4] = true;
        Assert.True(solver.Factorize(matrix, held));
        Assert.InRange(solver.WeakestPivotRatio, 0.01, 1);
    }

    [Fact]
    public void Factorising_and_solving_allocate_nothing()
    {
        LdltSolver.WarmUp();
        using var team = new WorkerTeam(1);
        BlockMatrix matrix = Indefinite(Girder, seed: 10);
        bool[] held = DenseReference.RandomHeld(Girder.Nodes, seed: 11);
        var solver = new LdltSolver(matrix, team, Girder.Coordinates);
        double[] x = DenseReference.RandomVector(held.Length, 12);
        solver.FactorizeAndSolve(matrix, held, x, x);
        solver.Solve(x);
        solver.Factorize(matrix, held);

        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.Factorize(matrix, held);
        solver.Solve(x);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    /// <summary>An n x n grid takes 829/84 n^3 multiplications and as many additions (George); a block, 6^3.</summary>
    [Theory]
    [InlineData(false, true)]
    [InlineData(true, true)]
    [InlineData(true, false)]
    public void A_grid_needs_no_more_work_than_classical_nested_dissection(bool scrambled, bool withCoordinates)
    {
        SampleMesh mesh = scrambled ? SampleMesh.Plate(64, 64).Scrambled(seed: 13) : SampleMesh.Plate(64, 64);
        var layout = new FactorLayout(new Connectivity(mesh.Nodes, mesh.Elements), withCoordinates ? mesh.Coordinates : null);
        Assert.InRange(layout.Flops, 0, 216 * 2 * 829.0 / 84 * 64 * 64 * 64);
    }

    [Fact]
    public void Links_to_a_reference_node_add_one_row_to_the_fronts_and_no_more()
    {
        // The fronts that matter have about 40 nodes, and their work goes with the square of that.
        var plate = SampleMesh.Plate(40, 40);
        List<int[]> linked = [.. plate.Elements, .. Enumerable.Range(400, 200).Select(node => new[] { plate.Nodes, node })];
        double free = new FactorLayout(new Connectivity(plate.Nodes, plate.Elements), plate.Coordinates).Flops;
        double tied = new FactorLayout(new Connectivity(plate.Nodes + 1, linked), [.. plate.Coordinates, 12, 20, 50]).Flops;
        Assert.InRange(tied / free, 0.95, Math.Pow(41.0 / 40, 2));
    }

    private static BlockMatrix Indefinite(SampleMesh mesh, int seed)
    {
        BlockMatrix matrix = mesh.RandomMatrix(seed);
        for (int i = seed % 11; i < 6 * mesh.Nodes; i += 11)
        {
            matrix.Add(i, i, -2 * matrix.Diagonal(i));
        }

        return matrix;
    }
}
