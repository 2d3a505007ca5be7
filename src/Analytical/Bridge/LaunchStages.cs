using System.Runtime.ExceptionServices;

namespace FemPlate.Analytical;

/// <summary>Chooses the positions of a launch at which the girder is checked, so that none of its extremes is missed.</summary>
internal static class LaunchStages
{
    /// <summary>In mm: the actions jump when an end meets or leaves a support, so both sides of that are looked at.</summary>
    public const double Instant = 0.01;

    // The usual step is at most these shares of a panel and of the launch.
    private const double OfPanel = 0.25, OfLaunch = 0.005;

    // Of each check, so many peaks within this share of its highest are sought between their neighbours, to within so many mm.
    private const int MostPeaks = 2;
    private const double Rival = 0.97, Close = 10;

    // A precamber of more points is a smooth curve.
    private const int MostKinks = 100;

    /// <summary>In the order of the launch.</summary>
    /// <exception cref="ModelException">The girder tips over.</exception>
    public static List<LaunchStage> Of(LaunchLayout layout)
    {
        BracedBay[] bays = BracedBay.Of(layout);
        LaunchStage At(double position) => new(layout, bays, position);
        LaunchStage[] stages = InParallel(Positions(layout), At);
        var stretches =
            from check in Enum.GetValues<LaunchCheck>()
            from peak in Peaks(Array.ConvertAll(stages, stage => stage.Tally.RatioOf(check)))
            from neighbour in new[] { peak - 1, peak + 1 }
            where neighbour >= 0 && neighbour < stages.Length
            select (Check: check, Peak: stages[peak], Neighbour: stages[neighbour].PositionMm);
        LaunchStage[] higher = InParallel([.. stretches], each => Climb(each.Check, each.Peak, each.Neighbour, At));
        return [.. stages.Concat(higher).DistinctBy(stage => stage.PositionMm).OrderBy(stage => stage.PositionMm)];
    }

    /// <summary>At a round number of metres apart, and at the end.</summary>
    public static LaunchStage[] Round(LaunchLayout layout)
    {
        const double MostRows = 160, Shortest = 500;
        double step = RoundStep(Math.Max(Shortest, layout.Travel / MostRows));
        BracedBay[] bays = BracedBay.Of(layout);
        double[] positions =
            [.. Enumerable.Range(0, (int)Math.Ceiling(layout.Travel / step)).Select(k => k * step), layout.Travel];
        return InParallel(positions, position => new LaunchStage(layout, bays, position));
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is no shorter than a length.</summary>
    public static double RoundStep(double length) => ((double[])[1, 2, 5, 10])
        .Select(digit => digit * Math.Pow(10, Math.Floor(Math.Log10(length)))).First(step => step >= length);

    /// <summary>
    /// At even steps, where a splice, a kink or a panel's end meets a support, and where an end lands or leaves.
    /// </summary>
    private static double[] Positions(LaunchLayout layout)
    {
        double step = layout.Bridge.Step
            ?? Math.Min(OfPanel * layout.Sections.Min(section => section.Girder.PanelLength), OfLaunch * layout.Travel);
        int steps = (int)Math.Ceiling(layout.Travel / step);
        double[] stations =
        [
            -layout.NoseLength - Instant, -layout.NoseLength + Instant, layout.Length, layout.Length + Instant,
            .. layout.Parts.Select(part => part.Along.From),
            .. layout.Bridge.Precamber.Count > MostKinks ? [] : layout.Bridge.Precamber.Select(point => point.Station),
        ];
        return
        [
            .. Enumerable.Range(0, steps + 1).Select(k => layout.Travel * k / steps)
                .Concat(layout.Supports.SelectMany(support => stations.Select(station => support.X + station)))
                .Where(position => position >= 0 && position <= layout.Travel)
                .Order().DistinctBy(position => Math.Round(position, 6)),
        ];
    }

    private static IEnumerable<int> Peaks(double[] ratios)
    {
        double least = Rival * ratios.Max();
        return Enumerable.Range(0, ratios.Length)
            .Where(k => ratios[k] > least && ratios[k] >= ratios[Math.Max(0, k - 1)]
                && ratios[k] >= ratios[Math.Min(ratios.Length - 1, k + 1)])
            .OrderByDescending(k => ratios[k]).Take(MostPeaks);
    }

    /// <summary>The worst stage between a peak and its neighbour, by golden section.</summary>
    private static LaunchStage Climb(LaunchCheck check, LaunchStage peak, double neighbour, Func<double, LaunchStage> at)
    {
        const double Golden = 0.381966;
        var (near, far) = (peak.PositionMm, neighbour);
        bool Exceeds(LaunchStage one, LaunchStage other) => one.Tally.RatioOf(check) > other.Tally.RatioOf(check);
        if (Math.Abs(far - near) < 2 * Close || !Exceeds(at(near + Math.CopySign(Close, far - near)), peak))
        {
            return peak;
        }

        LaunchStage best = at(double.Lerp(near, far, Golden));
        while (Math.Abs(far - near) > Close)
        {
            // The next position lies in the longer part, which is kept on the far side.
            (near, far) = Math.Abs(far - best.PositionMm) < Math.Abs(near - best.PositionMm) ? (far, near) : (near, far);
            LaunchStage next = at(double.Lerp(best.PositionMm, far, Golden));
            (near, far, best) = Exceeds(next, best) ? (best.PositionMm, far, next) : (near, next.PositionMm, best);
        }

        return Exceeds(best, peak) ? best : peak;
    }

    /// <summary>Of several faults, that of the first item is thrown.</summary>
    private static LaunchStage[] InParallel<T>(T[] items, Func<T, LaunchStage> work)
    {
        var stages = new LaunchStage[items.Length];
        var faults = new ModelException?[items.Length];
        Parallel.For(0, items.Length, k =>
        {
            try
            {
                stages[k] = work(items[k]);
            }
            catch (ModelException fault)
            {
                faults[k] = fault;
            }
        });
        if (Array.Find(faults, fault => fault is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }

        return stages;
    }
}
