using BenchmarkDotNet.Attributes;
using CSparse.Double;
using CSparse.Double.Factorization;
using FemPlate.Numerics;
using FemPlate.Numerics.Tests;

namespace FemPlate.Benchmarks;

/// <summary>The numerical factorisation of a plate of 100 x 100 nodes, 60,000 unknowns. Orderings are found beforehand.</summary>
[Config(typeof(Workload))]
public class SolverPeers
{
    private static readonly SampleMesh Mesh = SampleMesh.Plate(100, 100);
    private static readonly BlockMatrix Matrix = Mesh.RandomMatrix(seed: 1);

    private SolverCase ours = null!;
    private SparseMatrix upper = null!;
    private int[] order = [];

    [Benchmark(Baseline = true)]
    public bool FemPlate_1_thread() => ours.Factorize();

    [Benchmark]
    public bool FemPlate_2_threads() => ours.Factorize();

    [Benchmark]
    public int Cholmod_1_thread() => NativePeers.CholmodFactorize();

    [Benchmark]
    public int Cholmod_2_threads() => NativePeers.CholmodFactorize();

    /// <summary>This includes the column counts, which CSparse cannot keep from one factorisation to the next.</summary>
    [Benchmark]
    public object CSparse_1_thread() => SparseCholesky.Create(upper, order);

    [GlobalCleanup(Targets = [nameof(Cholmod_1_thread), nameof(Cholmod_2_threads)])]
    public void FreeCholmod() => NativePeers.CholmodFree();

    [GlobalSetup(Target = nameof(Cholmod_1_thread))]
    public void SetUpCholmodOnOne() => SetUpCholmod(nameof(Cholmod_1_thread), 1);

    [GlobalSetup(Target = nameof(Cholmod_2_threads))]
    public void SetUpCholmodOnTwo() => SetUpCholmod(nameof(Cholmod_2_threads), 2);

    [GlobalSetup(Target = nameof(FemPlate_1_thread))]
    public void SetUpOursOnOne() => SetUpOurs(nameof(FemPlate_1_thread), 1);

    [GlobalSetup(Target = nameof(FemPlate_2_threads))]
    public void SetUpOursOnTwo() => SetUpOurs(nameof(FemPlate_2_threads), 2);

    [GlobalCleanup(Targets = [nameof(FemPlate_1_thread), nameof(FemPlate_2_threads)])]
    public void FreeOurs() => ours.Dispose();

    /// <summary>CSparse is given our ordering, which needs fewer operations than its own.</summary>
    [GlobalSetup(Target = nameof(CSparse_1_thread))]
    public void SetUpCSparse()
    {
        var layout = new FactorLayout(Matrix.Connectivity, Mesh.Coordinates);
        upper = UpperTriangle();
        order = [.. layout.Order.SelectMany(node => Enumerable.Range(6 * node, 6))];
        Workload.Note(nameof(CSparse_1_thread), layout.Flops);
    }

    private static void SetUpCholmod(string method, int threads)
    {
        NativePeers.Prepare(threads);
        SparseMatrix a = UpperTriangle();
        Workload.Note(method, NativePeers.CholmodAnalyze(a.RowCount, a.ColumnPointers, a.RowIndices, a.Values));
        if (NativePeers.CholmodFactorize() == 0)
        {
            throw new InvalidOperationException("CHOLMOD failed.");
        }
    }

    /// <summary>The lower triangle by rows is the upper triangle by columns.</summary>
    private static SparseMatrix UpperTriangle()
    {
        (int Row, int Column, int Index)[] entries = [.. SampleMesh.LowerEntries(Matrix)];
        int size = 6 * Mesh.Nodes;
        return new SparseMatrix(
            size,
            size,
            [.. entries.Select(entry => Matrix.Values[entry.Index])],
            [.. entries.Select(entry => entry.Column)],
            IndexLists.Group([.. entries.Select(entry => entry.Row)], size).Start);
    }

    private void SetUpOurs(string method, int threads)
    {
        ours = new SolverCase(Mesh, Matrix, threads);
        Workload.Note(method, ours.Solver.Flops, ours.Solver.FactorBytes);
    }
}
