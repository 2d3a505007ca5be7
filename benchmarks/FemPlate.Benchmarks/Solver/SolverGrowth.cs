using BenchmarkDotNet.Attributes;
using FemPlate.Numerics.Tests;

namespace FemPlate.Benchmarks;

/// <summary>How the time and memory grow from 10,000 to 100,000 nodes, on a square plate and two threads.</summary>
[Config(typeof(Workload))]
public class SolverGrowth
{
    private SolverCase plate = null!;

    [Params(10_000, 31_684, 99_856)]
    public int Nodes { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        int side = (int)Math.Sqrt(Nodes);
        var mesh = SampleMesh.Plate(side, side);
        plate = new SolverCase(mesh, mesh.RandomMatrix(seed: 1), threads: 2);
        Workload.Note(nameof(FactorizeAndSolve), plate.Solver.Flops, plate.Solver.FactorBytes, Nodes);
    }

    [GlobalCleanup]
    public void Free() => plate.Dispose();

    [Benchmark]
    public bool FactorizeAndSolve() => plate.FactorizeAndSolve();
}
