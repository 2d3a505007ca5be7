using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Small elastic displacements, and buckling under their stresses. Both start from rest and commit nothing.</summary>
internal static class LinearAnalysis
{
    // A pivot this small beside its diagonal is rounding, not stiffness.
    private const double NoStiffness = 1e-12;

    /// <summary>Sets up the elastic stiffness.</summary>
    public static void Assemble(EquationSystem system, Stage stage)
    {
        system.Restrain(stage);
        system.Constraints.Align(system.Rest, false);
        system.Elements.Assemble(system.Rest, Kinematics.Elastic, system.Internal, system.Tangent);
        system.Constraints.Fold(system.Tangent);
    }

    /// <summary>Sets up and factorises the elastic stiffness; refuses a model that can move freely.</summary>
    public static void Factorize(EquationSystem system, Stage stage)
    {
        Assemble(system, stage);
        LdltSolver solver = system.Solver;
        if (!solver.Factorize(system.Tangent, system.Held) || solver.NegativePivots > 0 || solver.WeakestPivotRatio < NoStiffness)
        {
            throw new ShellModelException("is not restrained; add a support that stops this motion.")
            {
                Freedom = solver.WeakestFreedom,
            };
        }
    }

    /// <summary>The displacements under the stage's loads at a factor of 1, six a node.</summary>
    /// <remarks>If given, <c>prestress</c> sets the system's tangent to that of the state that the loads are added to.</remarks>
    public static double[] Solve(EquationSystem system, Stage stage, Action? prestress = null)
    {
        Factorize(system, stage);
        prestress?.Invoke();
        return prestress is null || system.Solver.Factorize(system.Tangent, system.Held)
            ? Respond(system, stage).Displacements
            : throw new ShellModelException("has no stiffness left in the state before this step.");
    }

    /// <summary>The lowest positive factors on the scaled loads at which the structure buckles under the constant ones.</summary>
    /// <remarks>If given, <c>prestress</c> sets the system's tangent to that under the constant loads.</remarks>
    public static LinearBuckling Buckle(EquationSystem system, Stage stage, int count, Action? prestress = null)
    {
        Factorize(system, stage);
        BlockMatrix scaled = StressStiffness(system, stage with { Constant = [] });
        bool buckled = false;
        if (prestress is not null || stage.Constant.Length > 0)
        {
            if (prestress is not null)
            {
                prestress();
            }
            else
            {
                Vectors.AddScaled(system.Tangent.Values, 1, StressStiffness(system, stage.Preload()).Values);
            }

            buckled = !system.Solver.Factorize(system.Tangent, system.Held) || system.Solver.NegativePivots > 0;
            if (buckled)
            {
                Factorize(system, stage);
            }
        }

        BucklingModes modes = BucklingEigenSolver.Solve(system.Tangent, scaled, system.Held, system.Solver, count);
        foreach (double[] shape in modes.Shapes)
        {
            system.Constraints.Expand(shape);
            Normalise(shape);
        }

        return new LinearBuckling(system, scaled, modes, buckled);
    }

    /// <summary>The stiffness of the elastic stresses of small displacements, and of the stage's loads as they turn.</summary>
    public static BlockMatrix StressStiffness(EquationSystem system, Stage stage, Configuration displaced)
    {
        BlockMatrix stiffness = system.Tangent.CreateLike();
        system.Heating.Set(stage, 1);
        system.Elements.Assemble(displaced, Kinematics.StressStiffness, system.Internal, stiffness);
        system.Unbalance(stage, 1, system.Rest);
        system.AddLoadStiffness(stage, 1, system.Rest, stiffness);
        system.Constraints.Fold(stiffness);
        return stiffness;
    }

    /// <summary>Scales a mode so that its largest translation is 1, and positive in its largest component.</summary>
    public static void Normalise(double[] shape)
    {
        Vector3D largest = default;
        for (int i = 0; i < shape.Length; i += Freedom.PerNode)
        {
            // The margin keeps rounding from choosing between the equal crests of a symmetric mode.
            Vector3D translation = Vector3D.At(shape, i);
            largest = translation.Length > largest.Length * (1 + 1e-4) ? translation : largest;
        }

        int axis = Math.Abs(largest.Y) > Math.Abs(largest.X) ? 1 : 0;
        axis = Math.Abs(largest.Z) > Math.Abs(largest[axis]) ? 2 : axis;
        if (largest.Length > 0)
        {
            Vectors.SetScaled(shape, Math.Sign(largest[axis]) / largest.Length, [.. shape]);
        }
    }

    private static Configuration Respond(EquationSystem system, Stage stage)
    {
        var response = new Configuration(system.Model.Nodes.Count);
        double[] motion = system.NewVector(), u = response.Displacements;
        foreach (Support support in stage.Supports)
        {
            motion[support.Freedom] = support.Motion;
        }

        system.Heating.Restrained(stage, 1, system.Internal);
        system.Unbalance(stage, 1, system.Rest);
        system.Tangent.Multiply(motion, system.Internal);
        system.Residual.CopyTo(u, 0);
        Vectors.AddScaled(u, -1, system.Internal);
        double[] forces = [.. u];
        system.Solver.Solve(u);
        if (system.Solver.RelativeResidual(system.Tangent, u, forces) > 1e-3)
        {
            throw new ShellModelException("is so weakly held that rounding spoils the solution; support or stiffen it.")
            {
                Freedom = system.Solver.WeakestFreedom,
            };
        }

        Vectors.AddScaled(u, 1, motion);
        system.Constraints.Expand(u);
        return response;
    }

    private static BlockMatrix StressStiffness(EquationSystem system, Stage stage) =>
        StressStiffness(system, stage, Respond(system, stage));
}
