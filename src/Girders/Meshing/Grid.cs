namespace FemPlate.Girders;

/// <summary>Graded mesh lines along one direction.</summary>
internal static class Grid
{
    private const int Samples = 256;

    /// <summary>Lines on every break, and between them about <paramref name="size"/> apart, divided by the refinement.</summary>
    public static double[] Lines(IReadOnlyList<double> breaks, Func<double, double> size, double refine)
    {
        List<double> lines = [breaks[0]];
        double[] at = new double[Samples + 1], count = new double[Samples + 1];
        for (int b = 1; b < breaks.Count; b++)
        {
            // Samples crowd towards the breaks, where the elements are smallest.
            at[0] = breaks[b - 1];
            for (int i = 1; i <= Samples; i++)
            {
                at[i] = breaks[b - 1] + (breaks[b] - breaks[b - 1]) * 0.5 * (1 - Math.Cos(Math.PI * i / Samples));
                count[i] = count[i - 1] + (at[i] - at[i - 1]) / size(0.5 * (at[i] + at[i - 1]));
            }

            double needed = count[Samples];
            if (lines.Count + needed * refine > MeshLimit.MostElements)
            {
                MeshLimit.Check(lines.Count + needed * refine);
            }

            int parts = needed * refine < 1.05 ? 1 : Divisions(Math.Max(1, (int)Math.Ceiling(needed - 0.25)), refine);
            for (int k = 1, i = 0; k < parts; k++)
            {
                double wanted = needed * k / parts;
                while (count[i + 1] < wanted)
                {
                    i++;
                }

                lines.Add(at[i] + (at[i + 1] - at[i]) * (wanted - count[i]) / (count[i + 1] - count[i]));
            }

            lines.Add(breaks[b]);
        }

        return [.. lines];
    }

    public static int Divisions(int count, double refine) =>
        Math.Max(1, (int)Math.Round(count * refine, MidpointRounding.AwayFromZero));

    /// <summary>Both ends and, in order, the points between that keep a gap from them and from those listed before.</summary>
    public static List<double> Breaks(double from, double to, IEnumerable<double> points, double gap)
    {
        List<double> breaks = [from, to];
        foreach (double point in points)
        {
            if (point > from && point < to && breaks.TrueForAll(other => Math.Abs(other - point) > gap))
            {
                breaks.Add(point);
            }
        }

        breaks.Sort();
        return breaks;
    }

    /// <summary>The lines followed by their mirror image in the last of them.</summary>
    public static double[] Mirrored(double[] half)
    {
        var whole = new double[2 * half.Length - 1];
        for (int i = 0; i < half.Length; i++)
        {
            (whole[^(i + 1)], whole[i]) = (2 * half[^1] - half[i], half[i]);
        }

        return whole;
    }

    public static int Nearest(double[] lines, double position)
    {
        int nearest = 0;
        for (int i = 1; i < lines.Length; i++)
        {
            nearest = Math.Abs(lines[i] - position) < Math.Abs(lines[nearest] - position) ? i : nearest;
        }

        return nearest;
    }

    /// <summary>Adds to each line its share of a total that is spread evenly from one position to another.</summary>
    public static void Spread(double[] lines, double from, double to, double total, double[] shares)
    {
        for (int i = 1; i < lines.Length; i++)
        {
            double start = Math.Max(from, lines[i - 1]), end = Math.Min(to, lines[i]);
            if (end - start > 1e-9 * (to - from))
            {
                double part = total * (end - start) / (to - from);
                double further = (0.5 * (start + end) - lines[i - 1]) / (lines[i] - lines[i - 1]);
                shares[i - 1] += part * (1 - further);
                shares[i] += part * further;
            }
        }
    }
}
