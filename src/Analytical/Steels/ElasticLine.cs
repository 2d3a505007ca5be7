namespace FemPlate.Analytical;

/// <summary>Finds the straight part of a tensile test, between a slack start and first yield.</summary>
internal static class ElasticLine
{
    // The line is sought in ranges of stress that begin and end at tenths of the yield stress, and span at least two.
    private const int Tenths = 10, LastStart = 5, LastEnd = 9, Narrowest = 2;

    private const int LeastPoints = 3;

    // A range is judged by its slope less so many standard errors, so that noise does not make a short one the steepest.
    private const double Caution = 3;

    /// <summary>The strain against the stress, in the steepest range. Null if too few points lie below yield.</summary>
    /// <param name="record">The readings in their order, with strains in any unit.</param>
    /// <param name="fy">About the yield stress.</param>
    public static FittedLine? Of(IReadOnlyList<CurvePoint> record, double fy)
    {
        double tenth = Math.Min(fy, record.Max(point => point.Stress)) / Tenths;
        var rising = FirstLoading(record, LastEnd * tenth, tenth).ConvertAll(point => (X: point.Stress, Y: point.Strain));
        IEnumerable<FittedLine?> lines =
            from start in Enumerable.Range(0, LastStart + 1)
            from end in Enumerable.Range(start + Narrowest, LastEnd - start - Narrowest + 1)
            let points = rising.FindAll(point => point.X >= start * tenth && point.X <= end * tenth)
            where points.Count >= LeastPoints && points.Max(point => point.X) - points.Min(point => point.X) > tenth
            select FittedLine.Through(points) is { } line ? WithLeastScatter(line, rising, points.Count) : null;
        return lines.Where(line => line?.Slope > 0).MinBy(line => line!.Slope + Caution * line.SlopeError);
    }

    /// <summary>The readings below a stress until it is first passed, without the cycles that seat the grips.</summary>
    private static List<CurvePoint> FirstLoading(IReadOnlyList<CurvePoint> record, double limit, double unloading)
    {
        List<CurvePoint> rising = [];
        double highest = double.NegativeInfinity;
        foreach (CurvePoint point in record.TakeWhile(point => point.Stress <= limit))
        {
            if (point.Stress < highest - 2 * unloading)
            {
                rising.Clear();
                highest = point.Stress;
            }

            highest = Math.Max(highest, point.Stress);
            rising.Add(point);
        }

        return rising;
    }

    /// <summary>A few points may lie on a line by chance, so they are given at least the noise of all.</summary>
    private static FittedLine WithLeastScatter(FittedLine line, List<(double X, double Y)> all, int count)
    {
        const int Enough = 12;
        if (all.Count < Enough || count >= all.Count || line.Scatter == 0)
        {
            return line;
        }

        double[] offLine = [.. all.Select(point => point.Y - line.Slope * point.X)];
        double noise = Readings.Median(offLine.Zip(offLine.Skip(1), (one, next) => Math.Abs(next - one)))
            / (Readings.MedianDeviate * Math.Sqrt(2));
        return noise > line.Scatter ? line with { Scatter = noise, SlopeError = line.SlopeError * noise / line.Scatter } : line;
    }
}
