namespace FemPlate.Formats;

/// <summary>A factor that varies with time.</summary>
/// <param name="At">Its value at a time.</param>
/// <param name="Knots">Between two times, those between which it may be taken as linear.</param>
/// <param name="InTotalTime">Whether its time runs on from step to step.</param>
internal sealed record Amplitude(
    Func<double, double> At, Func<double, double, IEnumerable<double>> Knots, bool InTotalTime = false)
{
    // A curve is followed in so many straight pieces between two points, or in each quarter of a wave.
    private const int Pieces = 8;

    public static Amplitude Constant { get; } = new(_ => 1, (_, _) => []);

    public static Amplitude Read(Card card)
    {
        card.Choice("VALUE", "RELATIVE");
        string definition = card.Choice("DEFINITION", "TABULAR", "EQUALLY SPACED", "SMOOTH STEP", "PERIODIC");
        Amplitude read = definition == "PERIODIC" ? Periodic(card) : Table(Points(card, definition), definition == "SMOOTH STEP");
        return read with { InTotalTime = card.Choice("TIME", "STEP TIME", "TOTAL TIME") == "TOTAL TIME" };
    }

    private static (double Time, double Value)[] Points(Card card, string definition)
    {
        double[] numbers = card.Numbers("a time or a value");
        IEnumerable<(double Time, double Value)> given = numbers.Chunk(2).Select(pair => (pair[0], pair[^1]));
        if (definition == "EQUALLY SPACED")
        {
            double interval = card.Number("FIXED INTERVAL") ?? throw card.Fault("needs the parameter FIXED INTERVAL=.");
            given = numbers.Select((value, k) => ((card.Number("BEGIN") ?? 0) + k * interval, value));
        }
        else if (numbers.Length % 2 == 1)
        {
            throw card.Fault("needs pairs of a time and a value.");
        }

        (double Time, double Value)[] points =
        [
            .. given.Select(point => (
                point.Time * (card.Number("SCALEX") ?? 1) + (card.Number("SHIFTX") ?? 0),
                point.Value * (card.Number("SCALEY") ?? 1) + (card.Number("SHIFTY") ?? 0))),
        ];
        return points.Length > 0 && points.Zip(points.Skip(1)).All(pair => pair.Second.Time > pair.First.Time)
            ? points
            : throw card.Fault("needs at least one point, and times that rise.");
    }

    private static Amplitude Table((double Time, double Value)[] points, bool smooth)
    {
        double[] times = Array.ConvertAll(points, point => point.Time);
        double At(double time)
        {
            int next = Array.BinarySearch(times, time);
            if (next >= 0 || ~next == 0 || ~next == times.Length)
            {
                return points[next >= 0 ? next : Math.Max(~next - 1, 0)].Value;
            }

            var (from, to) = (points[~next - 1], points[~next]);
            double s = (time - from.Time) / (to.Time - from.Time);
            return double.Lerp(from.Value, to.Value, smooth ? s * s * s * (10 - 15 * s + 6 * s * s) : s);
        }

        IEnumerable<double> between =
            times.Zip(times.Skip(1)).SelectMany(span =>
                Enumerable.Range(1, Pieces - 1).Select(k => double.Lerp(span.First, span.Second, (double)k / Pieces)));
        return new(At, (from, to) => (smooth ? times.Concat(between) : times).Where(time => time > from && time < to));
    }

    /// <summary>
    /// The first line has the number of waves, the circular frequency, the start and a constant; then come the pairs.
    /// </summary>
    private static Amplitude Periodic(Card card)
    {
        DataLine head = card.Line(0).AtMost(4, "terms, circular frequency, start, constant");
        int terms = head.Whole(0, "the number of terms");
        double frequency = head.Positive(1, "the circular frequency"), start = head.Number(2, "the start", 0);
        double constant = head.Number(3, "the constant", 0);
        double[] c = card.Numbers("a coefficient")[head.Count..];
        if (terms < 1 || c.Length != 2L * terms)
        {
            throw card.Fault($"needs two coefficients for each of its {terms} terms.");
        }

        double piece = Math.PI / (2 * Pieces * frequency * terms);
        double At(double time) => constant + (time < start ? 0 : Enumerable.Range(1, terms).Sum(n =>
            c[2 * n - 2] * Math.Cos(n * frequency * (time - start)) + c[2 * n - 1] * Math.Sin(n * frequency * (time - start))));
        return new(At, (from, to) => Enumerable.Range(0, int.MaxValue)
            .Select(k => start + piece * (k + Math.Max(0, Math.Ceiling((from - start) / piece)))).TakeWhile(time => time < to));
    }
}

/// <summary>When a step begins and how long it lasts.</summary>
internal readonly record struct StepTime(double Start, double Period)
{
    /// <summary>An amplitude's own time at a share of the step.</summary>
    public double Of(Amplitude amplitude, double share) => (amplitude.InTotalTime ? Start : 0) + share * Period;
}

/// <summary>A part of a load or a motion that follows an amplitude.</summary>
internal sealed record Timed(Amplitude Amplitude, double Magnitude)
{
    public double At(StepTime time, double share) => Magnitude * Amplitude.At(time.Of(Amplitude, share));
}
