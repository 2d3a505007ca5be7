namespace FemPlate.Analytical;

/// <summary>What a steel must satisfy.</summary>
internal static class SteelChecks
{
    /// <summary>Checks the steel whose keys stand in <paramref name="table"/>.</summary>
    public static ProblemList Steel(this ProblemList problems, string table, Steel steel)
    {
        string fy = table + ".fy", fu = table + ".fu", modulus = table + ".E", hardening = table + ".hardening";
        problems
            .Positive(fy, steel.Fy).Within(fy, steel.Fy, 10, 1e5, "MPa")
            .Positive(modulus, steel.E)
            .AddIf(steel.E < 1000, modulus, $"{steel.E} looks like GPa. Give the modulus in MPa: {steel.E * 1000:G10}.")
            .Within(modulus, steel.E, 1e4, 1e6, "MPa")
            .Within(table + ".nu", steel.Nu, 0, 0.49)
            .Positive(fu, steel.Fu).Within(fu, steel.Fu, 10, 1e5, "MPa")
            .Within(table + ".kinematic_share", steel.KinematicShare, 0, 1)
            .AddIf(problems.Sound(fy) && steel.Fu < steel.Fy, fu, $"{steel.Fu} MPa is below the yield stress of {steel.Fy} MPa.");

        if (steel.Hardening == Hardening.QuadLinear)
        {
            problems
                .AddIf(steel.Fu is null, fu, $"is missing: quad-linear hardening needs the tensile strength.")
                .AddIf(steel.Fu == steel.Fy, fu, $"must exceed fy for quad-linear hardening; or set hardening = \"none\".");
        }

        if (steel.Hardening != Hardening.Measured)
        {
            return problems.AddIf(steel.Curve.Count > 0, hardening, $"a curve is given, but the hardening is not Measured.");
        }

        Points(problems, hardening, steel.Curve);
        return problems.Sound(fy, modulus, hardening) ? BeyondYield(problems, hardening, steel) : problems;
    }

    private static void Points(ProblemList problems, string key, IReadOnlyList<CurvePoint> curve)
    {
        for (int i = 0; i < curve.Count && problems.Sound(key); i++)
        {
            var (strain, stress) = curve[i];
            var before = i > 0 ? curve[i - 1] : new CurvePoint(-1, 0);
            problems
                .Finite(key, strain).Finite(key, stress)
                .AddIf(strain < 0 || stress < 0, key, $"point {i + 1} is negative. Give the curve of a tensile test.")
                .AddIf(strain > 1, key, $"point {i + 1} has a strain of {strain}. Write [strain, stress], with 0.02 for 2 %.")
                .AddIf(strain <= before.Strain, key, $"the strain must rise from point to point, but does not at point {i + 1}.")
                .AddIf(stress < before.Stress, key, $"the stress falls at point {i + 1}. Leave out upper yield and necking.");
        }
    }

    private static ProblemList BeyondYield(ProblemList problems, string key, Steel steel)
    {
        double plasticStrain = 0;
        bool yielded = false;
        foreach (var (strain, stress) in steel.Curve)
        {
            // A yield point written with a rounded strain may lie on either side of the elastic line.
            double next = strain - stress / steel.E;
            if (stress > steel.Fy && next <= plasticStrain)
            {
                return problems.Add(key, $"the curve is steeper than E on its way to [{strain}, {stress}]. Give total strains.");
            }

            if (stress >= steel.Fy && next > 0)
            {
                (plasticStrain, yielded) = (next, true);
            }
        }

        return problems.AddIf(
            !yielded, key, $"the curve needs a point beyond yield, with a stress of at least fy = {steel.Fy} MPa.");
    }
}
