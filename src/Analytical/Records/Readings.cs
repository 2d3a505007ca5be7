namespace FemPlate.Analytical;

/// <summary>A straight line by least squares.</summary>
/// <param name="Slope">Its slope.</param>
/// <param name="Intercept">Its value at zero.</param>
/// <param name="Scatter">The standard deviation of the points about it.</param>
/// <param name="SlopeError">The standard error of its slope.</param>
internal sealed record FittedLine(double Slope, double Intercept, double Scatter, double SlopeError)
{
    /// <summary>Null if the points do not tell a slope.</summary>
    public static FittedLine? Through(IReadOnlyList<(double X, double Y)> points)
    {
        if (points.Count < 2)
        {
            return null;
        }

        double x = points.Average(point => point.X);
        double y = points.Average(point => point.Y);
        double spread = points.Sum(point => (point.X - x) * (point.X - x));
        double slope = points.Sum(point => (point.X - x) * (point.Y - y)) / spread;
        double squares = points.Sum(point => Math.Pow(point.Y - y - slope * (point.X - x), 2));
        double scatter = Math.Sqrt(squares / Math.Max(1, points.Count - 2));
        return spread > 0 ? new(slope, y - slope * x, scatter, scatter / Math.Sqrt(spread)) : null;
    }
}

/// <summary>What any column of a laboratory's readings needs.</summary>
internal static class Readings
{
    /// <summary>The median size of a normal deviate, in standard deviations.</summary>
    public const double MedianDeviate = 0.6745;

    // With fewer readings than this, each was chosen by someone, and none is noise.
    private const int Dense = 100;

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted[sorted.Length / 2];
    }

    /// <summary>The standard deviation of the noise, from how far readings lie off the line between their neighbours.</summary>
    public static double Noise(double[] values) => values.Length < Dense ? 0
        : Median(Enumerable.Range(1, values.Length - 2).Select(i => Math.Abs(values[i] - (values[i - 1] + values[i + 1]) / 2)))
            / (MedianDeviate * Math.Sqrt(1.5));

    /// <summary>Each as the median of three, which takes out single spikes and leaves a steady rise as it is.</summary>
    public static double[] WithoutSpikes(double[] values)
    {
        double[] calm = [.. values];
        for (int i = 1; values.Length >= Dense && i < values.Length - 1; i++)
        {
            calm[i] = Math.Clamp(values[i], Math.Min(values[i - 1], values[i + 1]), Math.Max(values[i - 1], values[i + 1]));
        }

        return calm;
    }

    /// <summary>Whether most of their size lies below zero, as where a machine counts compression as negative.</summary>
    public static bool AreNegative(double[] values) => -values.Min() > values.Max();

    /// <summary>
    /// The rising sequence that is nearest to some weighted values. Neighbours that fall are pooled into their mean.
    /// </summary>
    public static double[] Rising(IReadOnlyList<double> values, IReadOnlyList<double> weights)
    {
        List<(double Mean, double Weight, int Count)> pools = [];
        foreach (var (value, weight) in values.Zip(weights))
        {
            (double Mean, double Weight, int Count) pool = (value, weight, 1);
            while (pools is [.., var last] && last.Mean > pool.Mean)
            {
                double both = last.Weight + pool.Weight;
                pool = (double.Lerp(last.Mean, pool.Mean, pool.Weight / both), both, last.Count + pool.Count);
                pools.RemoveAt(pools.Count - 1);
            }

            pools.Add(pool);
        }

        return [.. pools.SelectMany(pool => Enumerable.Repeat(pool.Mean, pool.Count))];
    }
}
