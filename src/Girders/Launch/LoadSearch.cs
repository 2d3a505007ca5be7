namespace FemPlate.Girders;

/// <summary>
/// Brackets the largest force that a series of passes survives. The bracket is narrowed on the first pass alone, since a
/// force that fails mostly does so there. Only its lower end then runs the other passes; if that fails, it moves down.
/// </summary>
/// <param name="survives">Whether a force survives the first pass (false) or all of them (true); null if that is unknown.</param>
internal sealed class LoadSearch(Func<double, bool, bool?> survives)
{
    /// <summary>The ratio of the bracket's ends.</summary>
    public const double Precision = 1.02;

    // Forces lie on a ladder of such ratios. It reaches from a fiftieth of the first guess to fifty times it.
    private const int Rungs = 200;

    /// <summary>The largest force that survives all passes. Zero if none does; null if a trial gave no answer.</summary>
    public double? From(double guess)
    {
        double Force(int rung) => guess * Math.Pow(Precision, rung);
        if (Bracket(rung => survives(Force(rung), false), 0, null, 4) is not { } once)
        {
            return null;
        }

        int? always = once < -Rungs ? once : Bracket(rung => survives(Force(rung), true), once, once + 1, 1);
        return always is not { } found ? null : found < -Rungs ? 0 : Force(found);
    }

    /// <summary>The highest rung that holds, by strides that double until they enclose it and then by halving.</summary>
    private static int? Bracket(Func<int, bool?> holds, int rung, int? failed, int stride)
    {
        for (int? held = null; rung <= Rungs;)
        {
            if (rung < -Rungs)
            {
                return rung;
            }

            if (holds(rung) is not { } answer)
            {
                return null;
            }

            (held, failed) = answer ? (rung, failed) : (held, (int?)rung);
            if (failed - held == 1)
            {
                return held;
            }

            rung = held is not { } low ? rung - stride : failed is not { } high ? rung + stride : low + (high - low) / 2;
            stride *= 2;
        }

        return null;
    }
}
