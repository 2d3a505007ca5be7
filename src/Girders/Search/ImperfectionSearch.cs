using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>Finds the imperfection that gives the lowest load. docs/trust.md describes the method.</summary>
internal sealed class ImperfectionSearch
{
    public const string StiffenerTopic = "What the stiffeners cost";

    // An imperfection bows a stiffener if it has this share of the tolerance.
    private const double Bowed = 0.6;

    // The coarse mesh errs by a few per cent more for some candidates than for others. So those within this multiple of the
    // weakest one's load follow it to the full mesh, as long as each proves weaker, and up to so many in all.
    private const double Rival = 1.025;
    private const int MostFullRuns = 4;

    // So does any whose coarse load is below this share of the lowest full one: the two meshes then disagree on how it fails.
    private const double FarBelow = 0.975;

    private readonly Idealisation _idealisation;
    private readonly AnalysisOptions _options;
    private readonly ShellPreset _perfect;
    private readonly Buckling _buckling;
    private readonly Likeness _likeness;
    private readonly List<Candidate> _distinct;
    private readonly List<Candidate> _candidates;

    public ImperfectionSearch(Idealisation idealisation, AnalysisOptions options)
    {
        _idealisation = idealisation;
        _options = options;
        bool half = options.Symmetry == true;
        _perfect = idealisation.Shells(options, half);
        using (Simulation simulation = _perfect.Simulate())
        {
            _buckling = simulation.Buckle(_perfect.Step, Candidate.Modes);
        }

        _likeness = new Likeness(_perfect.Mesh, _perfect.Symmetries.Where(plane => !half || plane.Normal != Axis.X));
        _distinct = _likeness.Distinct(Candidate.Of(_perfect, _buckling.Modes));
        _candidates = _likeness.WithoutTwins(_distinct, _buckling.Factors);
    }

    /// <summary>What the last result started from.</summary>
    public Start? Governing { get; private set; }

    /// <summary>The candidate that comes closest to one of another mesh.</summary>
    public Shape Like(Shape other) => _likeness.Closest(_distinct, other.On(_perfect.Mesh)).Shape;

    public CollapseResult Run(IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        Screened[] screened = new Screening(_idealisation, _options, _buckling).Run(_candidates, cancellation);
        ImperfectionTrial[] trials =
            [.. _candidates.Select((candidate, k) => new ImperfectionTrial(candidate.Name) { Coarse = screened[k].Load })];
        List<string> warnings = [];

        // Of those that all reach a load that was asked for, the softest governs. Single precision makes such loads equal.
        int[] ranked =
        [
            .. Enumerable.Range(0, screened.Length)
                .OrderBy(k => (float)screened[k].Load.Factor).ThenByDescending(k => screened[k].Displacement),
        ];
        double close = Rival * screened[ranked[0]].Load.Factor;
        int[] rivals = [.. ranked.Take(MostFullRuns).Where(k => screened[k].Load.Factor <= close)];
        CollapseResult Try(int k, AnalysisOptions options, double limit)
        {
            CollapseResult result = Follow(_candidates[k], options, screened[k].Half, limit, progress, cancellation);
            double reached = result.PeakLoadFactor ?? result.Curve[result.PeakStep].LoadFactor;
            trials[k] = trials[k] with { Full = new(reached, result.PeakLoadFactor is null || reached > limit) };
            return result;
        }

        // The default mesh is fine enough to decide among them.
        AnalysisOptions deciding = rivals.Length > 1 && _options.Refine > 1 ? _options with { Refine = 1 } : _options;
        int index = rivals[0];
        CollapseResult governing = Try(index, deciding, double.PositiveInfinity);
        bool gaining = true;
        foreach (int k in ranked[1..].Take(MostFullRuns - 1))
        {
            double limit = governing.PeakLoadFactor ?? 0;
            bool isDue = (gaining && rivals.Contains(k)) || screened[k].Load.Factor < FarBelow * limit;
            if (!isDue || limit == 0 || cancellation.IsCancellationRequested)
            {
                break;
            }

            CollapseResult result = Try(k, deciding, limit);
            gaining = result.PeakLoadFactor < limit || cancellation.IsCancellationRequested;
            (index, governing) = gaining ? (k, result) : (index, governing);
            warnings.AddRange(!gaining && result.PeakLoadFactor is null ? [StoppedShort(trials[k])] : []);
        }

        if (deciding.Refine != _options.Refine && !cancellation.IsCancellationRequested)
        {
            governing = Try(index, _options, double.PositiveInfinity);
        }

        Governing = StartOf(_candidates[index]);
        trials[index] = trials[index] with { Governs = true };
        return governing with
        {
            Imperfections = trials,
            Assumptions = [.. governing.Assumptions, .. StiffenerCost(_candidates[index])],
            Warnings = [.. governing.Warnings, .. warnings],
        };
    }

    /// <summary>For checks on the search: the name of every candidate, twins included.</summary>
    public IEnumerable<string> Names => _distinct.Select(candidate => candidate.Name);

    /// <summary>For checks on the search: the highest load of one candidate on the full mesh, followed up to a limit.</summary>
    public double LoadOf(string name, double limit)
    {
        Candidate candidate = _distinct.First(each => each.Name == name);
        bool half = _idealisation.IsSymmetric && candidate.IsSymmetric;
        CollapseResult result = Follow(candidate, _options, half, limit, null, default);
        return result.PeakLoadFactor ?? result.Curve[result.PeakStep].LoadFactor;
    }

    private CollapseResult Follow(
        Candidate candidate, AnalysisOptions options, bool half, double limit, IProgress<CurveStep>? progress,
        CancellationToken cancellation)
    {
        Start start = StartOf(candidate) with { Limit = limit };
        CollapseResult? Attempt(bool halved)
        {
            ShellPreset preset = _idealisation.Shells(options, halved);
            using Simulation simulation = preset.Simulate();
            preset.Prepare(simulation);
            return preset.Follow(simulation, start, progress, cancellation);
        }

        return Attempt(half) ?? Attempt(halved: false)!;
    }

    private string StoppedShort(ImperfectionTrial trial) =>
        $"With {trial.Name} the analysis stopped short at {_perfect.Wording.Load(trial.Full!.Value.Factor)}. "
        + "That imperfection may give a lower load.";

    private Assumption[] StiffenerCost(Candidate governing) =>
        _perfect.Tolerances.Lacks(governing.Shape, Flaw.StiffenerBow, Bowed) ? [] :
        [
            new(StiffenerTopic, "The governing imperfection bows the longitudinal stiffeners, and the plate with them. "
                + "A plate without them has no such bow, so a stiffener that is weak, "
                + "or far from where the plate fails, can lower the load."),
        ];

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
