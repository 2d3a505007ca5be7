using BenchmarkDotNet.Attributes;
using FemPlate.Numerics.Tests;

namespace FemPlate.Benchmarks;

/// <summary>Each step of the solver on an I-girder of the size of an everyday model.</summary>
[Config(typeof(Workload))]
public class SolverSteps
{
    private SolverCase girder = null!;

    [Params(800, 1700)]
    public int Nodes { get; set; }

    [Params(1, 2)]
    public int Threads { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        SampleMesh mesh = Nodes == 800 ? SampleMesh.Girder(24, 18, 2) : SampleMesh.Girder(40, 22, 3);
        girder = new SolverCase(mesh, mesh.RandomMatrix(seed: 1), Threads);
        Workload.Note(nameof(Factorize), girder.Solver.Flops, girder.Solver.FactorBytes, Nodes, Threads);
    }

    [GlobalCleanup]
    public void Free() => girder.Dispose();

    [Benchmark]
    public object Order() => girder.Analyze();

    [Benchmark]
    public bool Factorize() => girder.Factorize();

    [Benchmark]
    public void Solve() => girder.Solve();

    [Benchmark]
    public bool FactorizeAndSolve() => girder.FactorizeAndSolve();
}
