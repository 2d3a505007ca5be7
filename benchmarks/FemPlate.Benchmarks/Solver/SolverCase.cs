using FemPlate.Numerics;
using FemPlate.Numerics.Tests;

namespace FemPlate.Benchmarks;

/// <summary>A positive definite matrix on a mesh, and a solver that has been shown to solve it.</summary>
internal sealed class SolverCase : IDisposable
{
    private readonly SampleMesh mesh;
    private readonly BlockMatrix matrix;
    private readonly WorkerTeam team;
    private readonly bool[] held;
    private readonly double[] load;
    private readonly double[] first;
    private readonly double[] second;

    public SolverCase(SampleMesh mesh, BlockMatrix matrix, int threads)
    {
        (this.mesh, this.matrix, team) = (mesh, matrix, new WorkerTeam(threads));
        held = new bool[6 * mesh.Nodes];
        load = [.. held.Select((_, i) => Math.Sin(i))];
        (first, second) = (new double[held.Length], new double[held.Length]);
        Solver = Analyze();
        if (!FactorizeAndSolve() || !(Solver.RelativeResidual(matrix, second, load) < 1e-12))
        {
            throw new InvalidOperationException("The solution is wrong.");
        }
    }

    public LdltSolver Solver { get; }

    public LdltSolver Analyze() => new(matrix, team, mesh.Coordinates);

    public bool Factorize() => Solver.Factorize(matrix, held);

    public bool FactorizeAndSolve() => Solver.FactorizeAndSolve(matrix, held, Loaded(first), Loaded(second));

    public void Solve() => Solver.Solve(Loaded(first), Loaded(second));

    public void Dispose() => team.Dispose();

    private double[] Loaded(double[] vector)
    {
        load.CopyTo(vector, 0);
        return vector;
    }
}
