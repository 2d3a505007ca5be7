namespace FemPlate.Analytical;

/// <summary>What a steel must satisfy.</summary>
internal static class SteelChecks
{
    // A coupon whose proof stress differs from fy by more than this factor is of another steel, or in another unit.
    private const double OtherSteel = 1.8;

    private const int MostBackStresses = 8;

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

        problems
            .AddIf(
                steel.Hardening == Hardening.RambergOsgood != steel.RambergOsgood is not null,
                hardening,
                $"Ramberg-Osgood hardening and its exponents go together. Give both or neither.")
            .AddIf(
                steel.Hardening == Hardening.Chaboche != steel.Cyclic is not null,
                hardening,
                $"Chaboche hardening and its constants go together. Give both or neither.");
        Rounded(problems, table, steel);
        Cyclic(problems, table, steel);
        if (steel.Coupon is { } coupon)
        {
            return problems.AddIf(
                problems.Sound(fy) && coupon.ProofStress / steel.Fy is < 1 / OtherSteel or > OtherSteel,
                hardening,
                $"{coupon.Name} yields at {coupon.ProofStress:g4} MPa, far from fy = {steel.Fy}. Check fy and the units.");
        }

        if (steel.Hardening != Hardening.Measured)
        {
            return problems.AddIf(steel.Curve.Count > 0, hardening, $"a curve is given, but the hardening is not Measured.");
        }

        Points(problems, hardening, steel.Curve);
        return problems.Sound(fy, modulus, hardening) ? BeyondYield(problems, hardening, steel) : problems;
    }

    private static void Rounded(ProblemList problems, string table, Steel steel)
    {
        if (steel.RambergOsgood is { } curve)
        {
            problems
                .AddIf(steel.Fu is null, table + ".fu", $"is missing: a Ramberg-Osgood curve needs the tensile strength.")
                .AddIf(steel.Fu == steel.Fy, table + ".fu", $"must exceed fy for a Ramberg-Osgood curve.")
                .Within(table + ".n", curve.N, 2, 200)
                .Within(table + ".m", curve.M, 1, 50)
                .Within(table + ".ultimate_strain", curve.UltimateStrain, 0.001, 1, "(0.4 is 40 %)");
        }
    }

    private static void Cyclic(ProblemList problems, string table, Steel steel)
    {
        if (steel.Cyclic is not { } law || !problems.SoundIn(table, "fy", "E"))
        {
            return;
        }

        string Key(string name) => $"{table}.chaboche.{name}";
        problems
            .Within(Key("Q"), law.Q, -steel.Fy, 10 * steel.Fy, "MPa").Within(Key("b"), law.B, 0, 1e4)
            .Within(Key("D"), law.D, 0, steel.Fy, "MPa").Within(Key("a"), law.A, 0, 1e4)
            .AddIf(steel.Fy + Math.Min(law.Q, 0) - law.D <= 0, Key("Q"), $"and D leave no yield stress. Reduce the softening.")
            .AddIf(law.C.Count is 0 or > MostBackStresses, Key("C"), $"must list 1 to {MostBackStresses} back stresses.")
            .AddIf(law.Gamma.Count != law.C.Count, Key("gamma"), $"must list one number for each of the {law.C.Count} in C.")
            .AddIf(steel.KinematicShare != 0, table + ".hardening_rule", $"Chaboche hardening has its own. Remove this key.")
            .AddIf(
                law.D * law.A - law.Q * law.B - law.C.Sum() > steel.E / 4,
                Key(law.D > 0 ? "a" : "b"),
                $"makes the steel soften faster than it can be followed. Reduce it.");
        foreach (var (c, gamma) in law.C.Zip(law.Gamma))
        {
            problems.Within(Key("C"), c, 0, 100 * steel.E, "MPa").Within(Key("gamma"), gamma, 0, 1e6);
        }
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
