using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// The lowest natural modes. They are those of buckling, with minus the mass in the place of the stresses' stiffness.
/// </summary>
internal static class FreeVibration
{
    // A structure may be free or unstable. A multiple of the mass then makes its stiffness definite: at first this share of the
    // stiffness, by their traces, and then ever more.
    private const double FirstShift = 1e-11, Growth = 100;
    private const int Shifts = 6;

    // A pivot is sound above this share of its diagonal.
    private const double SoundPivot = 1e-12;

    /// <summary>The squares of the circular frequencies, lowest first, and their modes with a largest translation of 1.</summary>
    /// <remarks>If given, <c>prestress</c> sets the system's tangent to that of a loaded state.</remarks>
    public static (
        double[] Squares, double[][] Shapes) Solve(EquationSystem system, Stage stage, int count, Action? prestress = null)
    {
        LinearAnalysis.Assemble(system, stage);
        prestress?.Invoke();
        BlockMatrix stiffness = system.Tangent, mass = MassMatrix.Of(system);
        double Trace(BlockMatrix matrix) => Enumerable.Range(0, system.Held.Length)
            .Sum(i => system.Held[i] || i % Freedom.PerNode >= Freedom.AboutX ? 0 : matrix.Diagonal(i));
        double ratio = Trace(mass) > 0
            ? Trace(stiffness) / Trace(mass)
            : throw new ShellModelException("has no mass that can move; give its materials a density.");
        double shift = 0;
        LdltSolver solver = system.Solver;
        for (int tries = 0; !solver.Factorize(stiffness, system.Held) || solver.NegativePivots > 0
            || solver.WeakestPivotRatio < SoundPivot; tries++)
        {
            double added = tries < Shifts
                ? FirstShift * ratio * Math.Pow(Growth, tries)
                : throw new ShellModelException("has neither stiffness nor mass; hold it.") { Freedom = solver.WeakestFreedom };
            Vectors.AddScaled(stiffness.Values, added, mass.Values);
            shift += added;
        }

        Vectors.SetScaled(mass.Values, -1, [.. mass.Values]);
        BucklingModes modes = BucklingEigenSolver.Solve(stiffness, mass, system.Held, solver, count);
        foreach (double[] shape in modes.Shapes)
        {
            system.Constraints.Expand(shape);
            LinearAnalysis.Normalise(shape);
        }

        return (Array.ConvertAll(modes.Factors, factor => factor - shift), modes.Shapes);
    }
}
