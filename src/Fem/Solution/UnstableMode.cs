using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Finds the motion in which a tangent that has just gained a negative pivot has lost its stiffness.</summary>
internal static class UnstableMode
{
    private const int Sweeps = 25;

    /// <summary>Inverse iteration on the factorised tangent; null if it ends on a motion that is stiff.</summary>
    public static double[]? Find(EquationSystem system)
    {
        double[] mode = system.NewVector(), next = system.NewVector(), mass = system.NewVector();
        for (int i = 0; i < mode.Length; i++)
        {
            // Rotations carry no mass, or the soft drilling freedoms would come first.
            mass[i] = i % Freedom.PerNode < Freedom.AboutX && !system.Held[i] ? 1 : 0;
        }

        // If the first round finds a soft but stable motion, the second is shifted by its flexibility.
        double shift = 0;
        for (int round = 1; round <= 2; round++)
        {
            double flexibility = 0;
            for (int i = 0; i < mode.Length; i++)
            {
                mode[i] = Math.Sin(1.0 + (double)i * i);
            }

            for (int sweep = 0; sweep < Sweeps * round; sweep++)
            {
                for (int i = 0; i < mode.Length; i++)
                {
                    next[i] = mass[i] * mode[i];
                }

                system.Solver.Solve(next);
                flexibility = Vectors.Dot(next, mode, mass);
                Vectors.AddScaled(next, -shift, mode);
                Vectors.SetScaled(mode, 1 / Vectors.Norm(next, mass), next);
            }

            if (flexibility < 0)
            {
                system.Constraints.Expand(mode);
                LinearAnalysis.Normalise(mode);
                return mode;
            }

            shift = flexibility;
        }

        return null;
    }
}
