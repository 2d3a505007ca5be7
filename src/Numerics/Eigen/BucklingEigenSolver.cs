namespace FemPlate.Numerics;

/// <summary>
/// The lowest positive factors of (K + factor G) x = 0. The negative pivots of K + shift G count the factors between 0 and
/// the shift, and no answer is given until that count agrees with the modes found.
/// </summary>
internal static class BucklingEigenSolver
{
    /// <summary>Factors beyond this multiple of the smallest in size, of either sign, are taken for rounding in G.</summary>
    private const double Range = 1e9;

    /// <summary>The count is taken this fraction below the last factor, or further where rounding blurs it.</summary>
    private const double NarrowestGap = 1e-6, WidestGap = 2e-3;

    /// <summary>The solver must hold the factorisation of the stiffness, and is left with another.</summary>
    /// <returns>Fewer modes than asked for if fewer exist.</returns>
    /// <exception cref="ArithmeticException">K is not positive definite, or too ill-conditioned for the count.</exception>
    public static BucklingModes Solve(BlockMatrix stiffness, BlockMatrix geometric, bool[] held, LdltSolver solver, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        if (solver.NegativePivots > 0)
        {
            throw new ArithmeticException("The stiffness is not positive definite, so the model is unstable without load.");
        }

        var lanczos = new Lanczos(stiffness, geometric, held, solver);
        var pencil = new ShiftedPencil(stiffness, geometric, held, solver, lanczos.Factors);
        List<double> factors = lanczos.Factors;

        // Every factor below the shift has been found.
        double shift = 0, gap = NarrowestGap, doubted = 0;
        for (int run = 0, wanted = count; run < 100 + 2L * factors.Count && gap < WidestGap; run++)
        {
            int known = factors.Count, knownBelow = pencil.FoundBelow(doubted);
            pencil.Factorize(shift);
            lanczos.Run(shift, wanted, Range);
            double limit = Range * lanczos.SmallestSize;
            if (factors.Count < count || factors.Count == known)
            {
                shift = double.IsFinite(limit) ? Advance(pencil, shift, lanczos, limit) : limit;
                wanted = Math.Max(1, count - factors.Count);
                if (shift >= limit || pencil.FoundBelow(shift) >= count)
                {
                    return Modes(lanczos, Math.Min(count, factors.Count));
                }

                continue;
            }

            gap *= doubted > 0 && pencil.FoundBelow(doubted) == knownBelow ? 10 : 1;
            doubted = factors[count - 1] * (1 - gap);
            int missing = pencil.Missing(doubted);
            if (missing == 0)
            {
                return Modes(lanczos, count);
            }

            wanted = Math.Clamp(missing, 1, count);
        }

        throw new ArithmeticException("The pivot count does not confirm the buckling modes: the stiffness is ill-conditioned.");
    }

    /// <summary>Moves the shift towards the lowest factor not yet found, but not past it.</summary>
    private static double Advance(ShiftedPencil pencil, double shift, Lanczos lanczos, double limit)
    {
        double trial = double.IsFinite(lanczos.NextFactor) ? shift + 0.95 * (lanczos.NextFactor - shift) : limit;
        for (int attempt = 0; attempt < 20; attempt++)
        {
            if (pencil.Missing(trial) == 0)
            {
                return trial;
            }

            double floor = Math.Max(shift, lanczos.SmallestSize / 2);
            trial = trial > 4 * floor ? Math.Sqrt(floor) * Math.Sqrt(trial) : (shift + trial) / 2;
        }

        return shift;
    }

    private static BucklingModes Modes(Lanczos lanczos, int count)
    {
        var modes = new BucklingModes(new double[count], new double[count][]);
        for (int mode = 0; mode < count; mode++)
        {
            double[] shape = lanczos.Shapes[mode];
            double largest = 0;
            foreach (double entry in shape)
            {
                largest = Math.Max(largest, Math.Abs(entry));
            }

            // The first large entry sets the sign. The largest would not do: in an antisymmetric mode rounding picks it.
            int first = 0;
            while (Math.Abs(shape[first]) < 0.9 * largest)
            {
                first++;
            }

            modes.Factors[mode] = lanczos.Factors[mode];
            Vectors.AddScaled(modes.Shapes[mode] = new double[shape.Length], Math.CopySign(1 / largest, shape[first]), shape);
        }

        return modes;
    }
}
