namespace FemPlate.Fem;

/// <summary>
/// Lets initial stresses find their equilibrium. They may buckle a slender plate by themselves, and a single step then fails or
/// ends on the unstable side. So they are raised in steps that each start from a stable tangent.
/// </summary>
internal static class InitialStresses
{
    private const double LeastStep = 1.0 / 256, Tolerance = 1e-6;

    /// <summary>Finds the equilibrium without loads, on the supports of a stage.</summary>
    public static PathOutcome Settle(EquationSystem system, Stage stage, bool relax, CancellationToken cancellation)
    {
        List<ShellElement> elements = system.Model.Elements, whole = [.. elements];
        Stage unloaded = stage with { Scaled = [], Constant = [] };
        system.Restrain(unloaded);
        bool IsStableAt(double share)
        {
            for (int e = 0; e < elements.Count; e++)
            {
                elements[e] = whole[e] with { InitialStress = share * whole[e].InitialStress };
            }

            system.Elements.Reshape();
            system.Trial.CopyFrom(system.Committed);
            system.Evaluate(unloaded, 0, true);
            return system.Solver.Factorize(system.Tangent, system.Held) && system.Solver.NegativePivots == 0;
        }

        var settings = new PathSettings(StepControl.Load, 1) { Relax = relax };
        int iterations = 0;
        for (double share = 0, step = 1; ; step *= 2)
        {
            step = Math.Min(step, 1 - share);
            while (!relax && !IsStableAt(share + step))
            {
                if (step <= LeastStep)
                {
                    // A perfect plate stays flat however small the step; the path follower then warns of its instability.
                    step = 1 - share;
                    IsStableAt(1);
                    break;
                }

                step /= 2;
            }

            share += step;
            var outcome = PathFollower.Follow(
                system, unloaded, step < 1 ? settings with { Tolerance = Tolerance } : settings, null, cancellation);
            iterations += outcome.Iterations;
            if (share >= 1 || outcome.End != PathEnd.EndFactor)
            {
                return outcome with { Iterations = iterations };
            }
        }
    }
}
