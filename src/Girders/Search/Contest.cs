namespace FemPlate.Girders;

/// <summary>Candidates on one mesh, one after another. Each is followed only as far as the weakest so far got.</summary>
internal sealed class Contest
{
    private readonly ImperfectionTrial[] _trials;
    private readonly Func<int, double, CollapseResult> _path;
    private readonly CancellationToken _cancellation;

    /// <param name="trials">What is known of each candidate. The contest fills in the loads that it finds.</param>
    /// <param name="first">The candidate that is likely to be the weakest. It is followed at once.</param>
    /// <param name="path">Follows a candidate up to a limit.</param>
    /// <param name="cancellation">Ends the contest with the path that it interrupts.</param>
    public Contest(ImperfectionTrial[] trials, int first, Func<int, double, CollapseResult> path, CancellationToken cancellation)
    {
        _trials = trials;
        _path = path;
        _cancellation = cancellation;
        Weakest = first;
        Result = Follow(first, double.PositiveInfinity);
    }

    public IReadOnlyList<ImperfectionTrial> Trials => _trials;

    public int Weakest { get; private set; }

    /// <summary>The path of the weakest.</summary>
    public CollapseResult Result { get; private set; }

    /// <summary>Its peak, or 0 if it has none.</summary>
    public double Load => Result.PeakLoadFactor ?? 0;

    public bool IsOver => Load == 0 || _cancellation.IsCancellationRequested;

    /// <summary>The others that ended without a peak, and so may be weaker.</summary>
    public List<ImperfectionTrial> StoppedShort { get; } = [];

    public static double Highest(CollapseResult result) => result.PeakLoadFactor ?? result.Curve[result.PeakStep].LoadFactor;

    /// <summary>Returns whether the candidate proves the weakest so far.</summary>
    public bool Try(int candidate)
    {
        CollapseResult result = Follow(candidate, Load);
        if (result.PeakLoadFactor < Load || _cancellation.IsCancellationRequested)
        {
            (Weakest, Result) = (candidate, result);
        }
        else if (result.PeakLoadFactor is null)
        {
            StoppedShort.Add(_trials[candidate]);
        }

        return Weakest == candidate;
    }

    private CollapseResult Follow(int candidate, double limit)
    {
        CollapseResult result = _path(candidate, limit);
        double reached = Highest(result);
        _trials[candidate] = _trials[candidate] with { Full = new(reached, result.PeakLoadFactor is null || reached > limit) };
        return result;
    }
}
