using static System.FormattableString;

namespace FemPlate.Analytical;

/// <summary>One change that mends failed checks.</summary>
/// <param name="Key">The key of a model file that it changes.</param>
/// <param name="Text">What is changed, or why that does not help.</param>
internal sealed record Remedy(string Key, string Text)
{
    /// <summary>In mm: the length, the largest thickness, the change of level or the spacing. Null if none helps.</summary>
    public double? Mm { get; init; }

    /// <summary>The launch with the change.</summary>
    public LaunchGirder? Changed { get; init; }

    /// <summary>Its utilisation, which is above 1 if other checks still fail.</summary>
    public double? Utilisation { get; init; }
}

/// <summary>
/// Seeks the least single change that passes. Trials look only at the positions that have proved critical. What they find is
/// then checked over the whole launch, and if that shows another critical position, they begin again.
/// </summary>
internal sealed class LaunchRemedies
{
    // In mm: the steps of a shoe's length, a web's thickness, a level and a spacing of cross-frames.
    private const double ShoeStep = 10, WebStep = 1, LevelStep = 5, FrameStep = 100;

    // A support is moved by at most this share of the longest span, and a web is at most so many times as thick.
    private const double MostLevel = 0.01, MostThickness = 2;

    private const int MostRounds = 6;

    private static readonly LaunchCheck[] All = Enum.GetValues<LaunchCheck>();
    private static readonly LaunchCheck[] OfShoe =
        [LaunchCheck.Reversible, LaunchCheck.Patch, LaunchCheck.PatchAndBending, LaunchCheck.PatchAndShear];
    private static readonly LaunchCheck[] OfWeb = [.. OfShoe, LaunchCheck.Shear, LaunchCheck.BendingAndShear];

    private readonly LaunchGirder _launch;
    private readonly IReadOnlyList<CheckUse> _checks;
    private readonly HashSet<double> _critical;

    private LaunchRemedies(LaunchGirder launch, IReadOnlyList<CheckUse> checks)
    {
        _launch = launch;
        _checks = checks;
        _critical = [.. checks.Select(check => check.Occasion.PositionMm)];
    }

    public static List<Remedy> Of(LaunchGirder launch, IReadOnlyList<CheckUse> checks)
    {
        var search = new LaunchRemedies(launch, checks);
        Remedy?[] found =
        [
            search.Fails(OfShoe)
                ? search.Confirmed(OfShoe, search.Bearing) ?? new("load.length", "No longer shoe is enough.")
                : null,
            search.Confirmed(All, search.Webs) ?? (search.Fails(OfWeb) ? search.Confirmed(OfWeb, search.Webs) : null)
                ?? new("web.thickness", "No web of up to twice the thickness is enough."),
            launch.Bridge is null
                ? null
                : search.Confirmed(All, search.Level) ?? new("bridge.levels", "No change of one support's level is enough."),
            search.Fails([LaunchCheck.LateralBuckling]) ? search.Confirmed([LaunchCheck.LateralBuckling], search.Frames) : null,
        ];
        List<Remedy> single = [.. found.OfType<Remedy>()];
        if (found[^1] is not { Changed: { } braced } frames || single.Exists(remedy => remedy.Utilisation <= 1))
        {
            return single;
        }

        // Cross-frames mend nothing else, so they are tried together with each other change.
        IEnumerable<Remedy> together = Of(braced, [.. LaunchVerdict.TallyOf(braced).Worst])
            .Where(remedy => remedy.Utilisation <= 1)
            .Select(remedy => remedy with { Text = $"{remedy.Text} With it: {frames.Text.ToLowerInvariant()}" });
        return [.. single, .. together];
    }

    private static CheckUse? Worst(Tally tally, LaunchCheck[] checks) =>
        tally.Worst.Where(use => checks.Contains(use.Check)).MaxBy(use => use.Ratio);

    /// <summary>The least count of steps up to a limit that passes, if more steps never do harm.</summary>
    private static int? Least(int most, Func<int, bool> passes)
    {
        if (most < 1 || !passes(most))
        {
            return null;
        }

        int failing = 0;
        while (most - failing > 1)
        {
            int middle = (failing + most) / 2;
            (failing, most) = passes(middle) ? (failing, middle) : (middle, most);
        }

        return most;
    }

    private bool Fails(LaunchCheck[] checks) => _checks.Any(use => use.Ratio > 1 && checks.Contains(use.Check));

    private Remedy? Confirmed(LaunchCheck[] checks, Func<LaunchCheck[], Remedy?> seek)
    {
        for (int round = 0; round < MostRounds && seek(checks) is { Changed: { } changed } remedy; round++)
        {
            Tally whole = LaunchVerdict.TallyOf(changed);
            if (!(Worst(whole, checks)?.Ratio > 1))
            {
                return remedy with { Utilisation = Worst(whole, All)!.Ratio };
            }

            _critical.UnionWith(whole.Worst.Where(use => use.Ratio > 1).Select(use => use.Occasion.PositionMm));
        }

        return null;
    }

    /// <summary>The worst of some checks at the critical positions; null if they pass.</summary>
    private CheckUse? Fault(LaunchGirder changed, LaunchCheck[] checks)
    {
        Tally tally = changed.Bridge is null ? LaunchVerdict.TallyOf(changed) : new();
        if (changed.Bridge is not null)
        {
            var layout = new LaunchLayout(changed);
            BracedBay[] bays = BracedBay.Of(layout);
            foreach (double position in _critical)
            {
                tally.Add(new LaunchStage(layout, bays, position).Tally);
            }
        }

        return Worst(tally, checks) is { Ratio: > 1 } worst ? worst : null;
    }

    private Remedy? Bearing(LaunchCheck[] checks)
    {
        PatchLoad load = _launch.Girder.Load;
        double panel = _launch.Bridge?.Sections.Select(section => section.PanelLength).Append(_launch.Girder.PanelLength).Min()
            ?? _launch.Girder.PanelLength;
        double Length(int steps) => ShoeStep * (Math.Floor(load.Length / ShoeStep) + steps);
        LaunchGirder With(int steps) =>
            _launch with { Girder = _launch.Girder with { Load = load with { Length = Length(steps) } } };
        return Least((int)((panel - Length(0)) / ShoeStep), steps => Fault(With(steps), checks) is null) is { } least
            ? new("load.length", Invariant($"A shoe of {Length(least)} mm.")) { Mm = Length(least), Changed = With(least) }
            : null;
    }

    /// <summary>Each step thickens the web of the section that is worst.</summary>
    private Remedy? Webs(LaunchCheck[] checks)
    {
        IReadOnlyList<SectionChange> sections = _launch.Bridge?.Sections ?? [];
        double[] given = [_launch.Girder.Web.Thickness, .. sections.Select(section => section.Web.Thickness)];
        double[] webs = [.. given];
        SectionChange Thickened(SectionChange own, int k) => own with { Web = own.Web with { Thickness = webs[k + 1] } };
        LaunchGirder With() => _launch with
        {
            Girder = _launch.Girder with { Web = _launch.Girder.Web with { Thickness = webs[0] } },
            Bridge = _launch.Bridge is not { } bridge ? null
                : bridge with { Sections = [.. sections.Select(Thickened)] },
        };
        while (Fault(With(), checks) is { Section: var worst })
        {
            webs[worst] = WebStep * (Math.Floor(webs[worst] / WebStep) + 1);
            if (webs[worst] > MostThickness * given[worst])
            {
                return null;
            }
        }

        int[] changed = [.. Enumerable.Range(0, webs.Length).Where(k => webs[k] != given[k])];
        string Named(int k) => Invariant($"{webs[k]} mm")
            + (sections.Count == 0 ? "" : k == 0 ? " at the front" : Invariant(
                $" in section {k}, from {sections[k - 1].From / 1000:0.###} m"));
        return changed.Length == 0 ? null
            : new("web.thickness", $"A web of {string.Join("; ", changed.Select(Named))}.")
            {
                Mm = changed.Max(k => webs[k]),
                Changed = With(),
            };
    }

    private Remedy? Level(LaunchCheck[] checks)
    {
        Bridge bridge = _launch.Bridge!;
        SupportLevel[] levels =
            bridge.Levels.Count > 0 ? [.. bridge.Levels] : [.. Enumerable.Repeat(new SupportLevel(), bridge.Spans.Count + 1)];
        LaunchGirder With(int support, double mm) => _launch with
        {
            Bridge = bridge with
            {
                Levels = [.. levels.Select((level, k) => k == support ? level with { Level = level.Level + mm } : level)],
            },
        };

        // The worst ratio is convex in a level, so the search goes on as long as it falls.
        double? Change(int support, int sense)
        {
            double Ratio(int steps) => Fault(With(support, sense * steps * LevelStep), checks)?.Ratio ?? 0;
            bool HasEnded(int steps) => Ratio(steps) is var own && (own == 0 || Ratio(steps + 1) >= own);
            int most = (int)(MostLevel * bridge.Spans.Max() / LevelStep);
            return !HasEnded(0) && Least(most, HasEnded) is { } least && Ratio(least) == 0 ? sense * least * LevelStep : null;
        }

        var (best, change) = Enumerable.Range(0, levels.Length)
            .SelectMany(
                support => new[] { (Support: support, Mm: Change(support, -1)), (Support: support, Mm: Change(support, 1)) })
            .MinBy(each => Math.Abs(each.Mm ?? double.PositiveInfinity));
        return change is not { } found ? null
            : new("bridge.levels", Invariant($"Support {best} set {Math.Abs(found)} mm {(found < 0 ? "lower" : "higher")}."))
            {
                Mm = found,
                Changed = With(best, found),
            };
    }

    private Remedy? Frames(LaunchCheck[] checks)
    {
        Bridge bridge = _launch.Bridge!;
        double[] ends = [0, .. bridge.CrossFrames, bridge.GirderLength];
        double longest = FrameStep * Math.Ceiling(ends.Zip(ends.Skip(1), (from, to) => to - from).Max() / FrameStep);
        double Spacing(int steps) => longest - FrameStep * (steps - 1);
        LaunchGirder With(int steps) =>
            _launch with { Bridge = bridge with { CrossFrames = bridge.EvenCrossFrames(Spacing(steps)) } };
        int most = 1 + (int)((longest - _launch.Girder.Web.Depth) / FrameStep);
        return Least(most, steps => Fault(With(steps), checks) is null) is { } least
            ? new("bridge.cross_frames", Invariant($"Cross-frames every {Spacing(least)} mm."))
            {
                Mm = Spacing(least),
                Changed = With(least),
            }
            : null;
    }
}
