using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>
/// Finds the imperfection that gives the lowest load, on a mesh no finer than the default. docs/trust.md describes the method.
/// </summary>
internal sealed class ImperfectionSearch
{
    public const string BowTopic = "What the stiffeners cost", PanelsTopic = "Panels and the imperfection";

    /// <summary>A finer mesh that gives this multiple of the load has taken another branch, so others may be weaker.</summary>
    public const double OtherBranch = 1.01;

    // An imperfection bows a stiffener if it has this share of the tolerance.
    private const double Bowed = 0.6;

    // The coarse mesh errs by a few per cent more for some candidates than for others. So those within this multiple of the
    // weakest one's load follow it to the full mesh, as long as each proves weaker, and up to so many in all.
    private const double Rival = 1.025;
    private const int MostFullRuns = 4;

    // So does any whose coarse load is below this share of the lowest full one: the two meshes then disagree on how it fails.
    private const double FarBelow = 0.975;

    // A coarse mesh that gives this multiple of the full one's load cannot tell rivals apart, so all of them follow.
    private const double Blurred = 1.07;

    private readonly Idealisation _idealisation;
    private readonly AnalysisOptions _options;
    private readonly ShellPreset _perfect;
    private readonly Buckling _buckling;
    private readonly List<Candidate> _distinct;
    private readonly List<Candidate> _candidates;
    private Screened[] _screened = [];
    private Contest? _searched;

    public ImperfectionSearch(Idealisation idealisation, AnalysisOptions options)
    {
        _idealisation = idealisation;
        _options = options with { Refine = Math.Min(1, options.Refine) };
        if (options.Refine > 1)
        {
            // A mesh that is too large is refused now, and not after the search.
            _ = idealisation.Shells(options, IsHalved).Mesh;
        }

        (_perfect, _buckling) = Buckle(_options, Candidate.Modes);
        var likeness = new Likeness(_perfect.Mesh, _perfect.Symmetries.Where(plane => !IsHalved || plane.Normal != Axis.X));
        _distinct = likeness.Distinct(Candidate.Of(_perfect, _buckling.Modes));
        _candidates = likeness.WithoutTwins(_distinct, _buckling.Factors);
    }

    /// <summary>What the governing path started from, once there has been a run.</summary>
    public Start Governing => StartOf(_candidates[_searched!.Weakest]);

    /// <summary>For checks on the search: every candidate, twins included.</summary>
    public IReadOnlyList<Candidate> Candidates => _distinct;

    private bool IsHalved => _options.Symmetry == true;

    /// <summary>The path with the governing imperfection on any mesh. The first call searches for it.</summary>
    public CollapseResult Run(double refine, IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        _searched ??= Search(progress, cancellation);
        Contest found = refine == _options.Refine || cancellation.IsCancellationRequested
            ? _searched
            : Carry(_searched, refine, progress, cancellation);
        return found.Result with
        {
            Imperfections = [.. found.Trials.Select((trial, k) => trial with { Governs = k == found.Weakest })],
            Assumptions = [.. found.Result.Assumptions, .. StiffenerCosts(_candidates[found.Weakest])],
            Warnings = [.. found.Result.Warnings, .. _searched.StoppedShort.Union(found.StoppedShort).Select(StoppedShort)],
        };
    }

    /// <summary>For checks on the search: the highest load with an imperfection, followed up to a limit.</summary>
    public double LoadOf(Candidate candidate, double refine, double limit = double.PositiveInfinity)
    {
        bool half = _idealisation.IsSymmetric && candidate.IsSymmetric;
        Start start = StartOf(candidate) with { Buckling = BucklingAt(refine), Limit = limit };
        return Contest.Highest(Follow(start, refine, half, null, default));
    }

    private Contest Search(IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        _screened = new Screening(_idealisation, _options, _buckling).Run(_candidates, cancellation);
        double Coarse(int k) => _screened[k].Load.Factor;

        // Of those that all reach a load that was asked for, the softest governs. Single precision makes such loads equal.
        int[] ranked =
        [
            .. Enumerable.Range(0, _screened.Length)
                .OrderBy(k => (float)Coarse(k)).ThenByDescending(k => _screened[k].Displacement),
        ];
        var contest = new Contest(
            [.. _candidates.Select((candidate, k) => new ImperfectionTrial(candidate.Name) { Coarse = _screened[k].Load })],
            ranked[0],
            Paths(_options.Refine, progress, cancellation),
            cancellation);
        bool gaining = true;
        foreach (var (rank, k) in ranked.Index().Skip(1))
        {
            bool isRival = Coarse(k) <= Rival * Coarse(ranked[0]);
            bool isLikely = (isRival && gaining) || Coarse(k) < FarBelow * contest.Load;
            bool isDue = (isLikely && rank < MostFullRuns) || (isRival && Coarse(contest.Weakest) > Blurred * contest.Load);
            if (!isDue || contest.IsOver)
            {
                break;
            }

            gaining = contest.Try(k);
        }

        return contest;
    }

    /// <summary>Takes the weakest to another mesh. If it gains there, those follow that may now be weaker.</summary>
    private Contest Carry(Contest searched, double refine, IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        var contest = new Contest([.. searched.Trials], searched.Weakest, Paths(refine, progress, cancellation), cancellation);
        bool isOpen = refine > _options.Refine && contest.Load > OtherBranch * searched.Load;
        double Known(int k) => (searched.Trials[k].Full ?? _screened[k].Load).Factor;
        IEnumerable<int> others = Enumerable.Range(0, _screened.Length).Where(k => k != searched.Weakest).OrderBy(Known);
        foreach (int k in others.Take(isOpen ? MostFullRuns - 1 : 0).TakeWhile(k => Known(k) < contest.Load && !contest.IsOver))
        {
            contest.Try(k);
        }

        return contest;
    }

    /// <summary>The path of each candidate on a mesh, up to a limit.</summary>
    private Func<int, double, CollapseResult> Paths(double refine, IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        Buckling buckling = BucklingAt(refine);
        Start From(int k, double limit) => StartOf(_candidates[k]) with { Buckling = buckling, Limit = limit };
        return (k, limit) => Follow(From(k, limit), refine, _screened[k].Half, progress, cancellation);
    }

    /// <summary>Another mesh takes the same imperfections, but has a critical load of its own.</summary>
    private Buckling BucklingAt(double refine) =>
        refine == _options.Refine ? _buckling : Buckle(_options with { Refine = refine }, modes: 1).Buckling;

    private (ShellPreset Perfect, Buckling Buckling) Buckle(AnalysisOptions options, int modes)
    {
        ShellPreset perfect = _idealisation.Shells(options, IsHalved);
        using Simulation simulation = perfect.Simulate();
        return (perfect, simulation.Buckle(perfect.Step, modes));
    }

    private CollapseResult Follow(
        Start start, double refine, bool half, IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        CollapseResult? Attempt(bool halved)
        {
            ShellPreset preset = _idealisation.Shells(_options with { Refine = refine }, halved);
            using Simulation simulation = preset.Simulate();
            preset.Prepare(simulation);
            return preset.Follow(simulation, start, progress, cancellation);
        }

        return Attempt(half) ?? Attempt(halved: false)!;
    }

    private string StoppedShort(ImperfectionTrial trial) =>
        $"With {trial.Name} the analysis stopped short at {_perfect.Wording.Load(trial.Full!.Value.Factor)}. "
        + "That imperfection may give a lower load.";

    private IEnumerable<Assumption> StiffenerCosts(Candidate governing)
    {
        if (!_perfect.Tolerances.Lacks(governing.Shape, Flaw.StiffenerBow, Bowed))
        {
            yield return new(BowTopic, "The governing imperfection bows the longitudinal stiffeners, and the plate with them. "
                + "A plate without them has no such bow, so a stiffener that is weak, "
                + "or far from where the plate fails, can lower the load.");
        }
        else if (_perfect.Tolerances.Panels > 1)
        {
            yield return new(PanelsTopic, "The imperfection follows the panels and their modes. One more stiffener gives it "
                + "other and shorter buckles, which can lower the load by a few per cent where the stiffener adds little.");
        }
    }

    private Start StartOf(Candidate candidate) => new(_buckling, candidate.Shape, Describe(candidate));

    private Assumption Describe(Candidate candidate) => new(
        "Imperfection",
        Invariant($"{candidate.Name}, free of stress. It gives the lowest load of {_candidates.Count} that were tried: ")
            + (_options.ByEurocode
                ? "each type of EN 1993-1-5, annex C, leading in turn [M] beside 70 % of the others [S], "
                : "the first mode with what it lacks, " + (_perfect.LacksTwist ? "a bow with 70 % of buckles and twist, " : ""))
            + Invariant($"and each of the first {_buckling.Modes.Count} modes alone, with both signs. ")
            + "Mirror images are left out, and so are modes that repeat the buckles of another with other signs. "
            + "A mode is scaled to the first of these that it reaches: 1/200 of a panel's shorter side between stiffeners [S], "
            + "a stiffener's bow of 1/400 [M], an outstand's twist of 1/50 [M], and a bow of "
            + Invariant($"1/{1 / _perfect.MemberBow:0} of an unbraced length [M]. ")
            + "[S]: confirmed by a second source, [M]: from memory; the standard's text was not read.");
}
