using FemPlate.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace FemPlate.Fem.Tests;

/// <summary>What every element owes: a true tangent, no force from a rigid motion, and no other free motion.</summary>
internal static class Tangents
{
    public static void AssertRigidMotionIsFree(EquationSystem system, double tolerance)
    {
        double[] motion = system.NewVector();
        var rotation = new Vector3D(1.1, -2.3, 0.7);
        for (int node = 0; node < system.Model.Nodes.Count; node++)
        {
            Vector3D x = system.Model.Nodes[node], axis = rotation.Unit;
            Vector3D turn =
                Math.Sin(rotation.Length) * axis.Cross(x) + (1 - Math.Cos(rotation.Length)) * axis.Cross(axis.Cross(x));
            (turn + new Vector3D(30, 40, -50)).AddTo(motion, 6 * node);
            rotation.AddTo(motion, 6 * node + 3);
        }

        system.Trial.Advance(motion, 1);
        system.Evaluate(new([], []), 0, false);
        Assert.All(system.Internal, force => Assert.Equal(0, force, tolerance));
    }

    public static void AssertSixZeroModes(EquationSystem system, double least)
    {
        system.Evaluate(new([], []), 0, true);
        double[] eigenvalues = [.. Dense(system).Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).Order()];
        Assert.All(eigenvalues[..6], value => Assert.Equal(0, value, 1e-13 * eigenvalues[^1]));
        Assert.True(eigenvalues[6] > least * eigenvalues[^1]);
    }

    private static Matrix<double> Dense(EquationSystem system) =>
        Matrix<double>.Build.DenseOfColumnArrays(system.Held.Select((_, j) =>
        {
            double[] unit = system.NewVector(), column = system.NewVector();
            unit[j] = 1;
            system.Tangent.Multiply(unit, column);
            return column;
        }));

    /// <summary>Compares with central differences at the committed configuration, each entry beside its own diagonals.</summary>
    public static void AssertConsistent(EquationSystem system, Stage stage, Func<int, bool> independent)
    {
        double[] ResidualAt(int j, double step)
        {
            double[] motion = system.NewVector();
            motion[j] = 1;
            system.Constraints.Align(system.Committed, true);
            system.Constraints.Expand(motion);
            system.Trial.CopyFrom(system.Committed);
            system.Trial.Advance(motion, step);
            system.Evaluate(stage, 1, true);
            return [.. system.Residual];
        }

        var differences = Matrix<double>.Build.DenseOfColumnArrays(system.Held.Select((_, j) =>
        {
            double step = j % 6 < 3 ? 1e-6 : 1e-7;
            return ResidualAt(j, -step).Zip(ResidualAt(j, step), (before, after) => (before - after) / (2 * step)).ToArray();
        }));
        ResidualAt(0, 0);
        Matrix<double> tangent = Dense(system);

        // Moments that are out of balance add a skew part, which vanishes in equilibrium.
        foreach (var (i, j, value) in (0.5 * (differences + differences.Transpose())).EnumerateIndexed())
        {
            if (independent(i) && independent(j))
            {
                Assert.Equal(value, tangent[i, j], 1e-5 * Math.Sqrt(Math.Abs(tangent[i, i] * tangent[j, j])));
            }
        }
    }
}
