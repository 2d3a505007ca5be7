namespace FemPlate.Analytical;

/// <summary>A length of beam with one bending stiffness and one weight per unit length.</summary>
internal readonly record struct BeamSegment(double From, double To, double Rigidity, double Weight);

/// <summary>
/// A beam under its own weight on level supports that can only push, by the three-moment equation. Overhangs are allowed, and
/// sagging moments are positive.
/// </summary>
/// <param name="segments">From end to end, in order.</param>
internal sealed class ContinuousBeam(IReadOnlyList<BeamSegment> segments)
{
    /// <summary>The reactions of supports at rising positions; null if the beam tips over.</summary>
    public double[]? Reactions(double[] supports)
    {
        double end = segments[^1].To, weight = Weight(), centre = end - WeightMoment(end) / weight;
        if (supports.Length < 2 || centre < supports[0] || centre > supports[^1])
        {
            return null;
        }

        // Changing the first support at fault, and only that, cannot cycle (Murty's rule).
        var lifted = new bool[supports.Length];
        for (int tries = 0; tries < 1000 * supports.Length; tries++)
        {
            int[] bearing = [.. Enumerable.Range(0, supports.Length).Where(i => !lifted[i])];
            double[] forces = OnAll(Array.ConvertAll(bearing, i => supports[i])), reactions = new double[supports.Length];
            for (int k = 0; k < bearing.Length; k++)
            {
                reactions[bearing[k]] = forces[k];
            }

            bool Sinks(int i) =>
                Rise(supports[i], supports[bearing[0]], supports[bearing[^1]], supports, reactions) < -1e-10 * end;
            int fault = Enumerable.Range(0, supports.Length)
                .FirstOrDefault(i => lifted[i] ? Sinks(i) : reactions[i] < -1e-10 * weight, -1);
            if (fault < 0)
            {
                return Array.ConvertAll(reactions, reaction => Math.Max(reaction, 0));
            }

            if (!lifted[fault] && bearing.Length == 2)
            {
                // The beam turns about its other support until it meets the next one.
                lifted[fault == bearing[0] ? bearing[1] + 1 : bearing[0] - 1] = false;
            }

            lifted[fault] = !lifted[fault];
        }

        throw new InvalidOperationException("The supports that bear were not found.");
    }

    public double Moment(double x, double[] supports, double[] reactions)
    {
        double moment = -WeightMoment(x);
        for (int i = 0; i < supports.Length && supports[i] < x; i++)
        {
            moment += reactions[i] * (x - supports[i]);
        }

        return moment;
    }

    private double Weight() => segments.Sum(segment => segment.Weight * (segment.To - segment.From));

    /// <summary>The moment about x of the weight before x.</summary>
    private double WeightMoment(double x)
    {
        double moment = 0;
        foreach (var (from, to, _, weight) in segments)
        {
            double loaded = Math.Clamp(x, from, to) - from;
            moment += weight * loaded * (x - from - loaded / 2);
        }

        return moment;
    }

    /// <summary>The reactions if every support holds the beam, up or down.</summary>
    private double[] OnAll(double[] x)
    {
        int last = x.Length - 1;
        double[] moments = new double[x.Length], diagonal = new double[x.Length], coupling = new double[x.Length],
            kink = new double[x.Length];
        double[] own = Array.ConvertAll(x, WeightMoment);
        moments[0] = -own[0];
        moments[last] = WeightMoment(segments[^1].To) - Weight() * (segments[^1].To - x[last]) - own[last];
        for (int i = 0; i < last; i++)
        {
            double Far(double at) => (at - x[i]) / (x[i + 1] - x[i]);
            double Free(double at) => own[i] + Far(at) * (own[i + 1] - own[i]) - WeightMoment(at);
            diagonal[i] += Flexure(x[i], x[i + 1], at => (1 - Far(at)) * (1 - Far(at)));
            diagonal[i + 1] += Flexure(x[i], x[i + 1], at => Far(at) * Far(at));
            coupling[i] = Flexure(x[i], x[i + 1], at => Far(at) * (1 - Far(at)));
            kink[i] += Flexure(x[i], x[i + 1], at => (1 - Far(at)) * Free(at));
            kink[i + 1] += Flexure(x[i], x[i + 1], at => Far(at) * Free(at));
        }

        kink[1] += coupling[0] * moments[0];
        for (int i = 2; i < last; i++)
        {
            double factor = coupling[i - 1] / diagonal[i - 1];
            (diagonal[i], kink[i]) = (diagonal[i] - factor * coupling[i - 1], kink[i] - factor * kink[i - 1]);
        }

        for (int i = last - 1; i > 0; i--)
        {
            moments[i] = -(kink[i] + coupling[i] * moments[i + 1]) / diagonal[i];
        }

        // The moment of the reactions alone is a polygon whose slope is their sum so far.
        double Slope(int i) =>
            i < 0 ? 0 : i == last ? Weight() : (moments[i + 1] + own[i + 1] - moments[i] - own[i]) / (x[i + 1] - x[i]);
        return [.. Enumerable.Range(0, x.Length).Select(i => Slope(i) - Slope(i - 1))];
    }

    /// <summary>The height of the beam at x above two supports that it rests on.</summary>
    private double Rise(double x, double first, double second, double[] supports, double[] reactions)
    {
        double[] breaks = [segments[0].From, .. supports, segments[^1].To];
        double Curve(double to) => Enumerable.Range(1, breaks.Length - 1)
            .Sum(i => Flexure(breaks[i - 1], Math.Min(breaks[i], to), at => (to - at) * Moment(at, supports, reactions)));
        return Curve(x) - Curve(first) - (Curve(second) - Curve(first)) * (x - first) / (second - first);
    }

    /// <summary>The integral of a function over the rigidity. Simpson's rule is exact for the cubics that occur.</summary>
    private double Flexure(double from, double to, Func<double, double> function)
    {
        double sum = 0;
        foreach (BeamSegment segment in segments)
        {
            double a = Math.Max(from, segment.From), b = Math.Min(to, segment.To);
            sum += b > a ? (b - a) / 6 * (function(a) + 4 * function((a + b) / 2) + function(b)) / segment.Rigidity : 0;
        }

        return sum;
    }
}
