using System.Runtime.CompilerServices;

namespace FemPlate.Analytical;

/// <summary>One panel of a launched girder, or the part of one that has one cross-section.</summary>
/// <param name="Part">Where it lies.</param>
/// <param name="Girder">Its cross-section and the shoe.</param>
/// <param name="Passes">The most severe instant of its passage over each support that bears, in order.</param>
/// <param name="Utilisations">For each hand method, the largest force over the method's limit; infinite if there is none.</param>
internal sealed record PanelCheck(PanelPart Part, PatchGirder Girder, ShoeUse[] Passes, double[] Utilisations)
{
    public int Number => Part.Number;

    public double FromMm => Part.Start;

    /// <summary>The largest use of any check over each support that it passes.</summary>
    public required Dictionary<int, double> BySupport { get; init; }

    /// <summary>The largest use of a check that needs no shoe.</summary>
    public required double AsBeam { get; init; }

    /// <summary>The largest use of the checks of the shoe's force at the ultimate limit state.</summary>
    public required double Ultimate { get; init; }
}

/// <summary>The nose or the girder's front as it reaches a support.</summary>
/// <param name="Support">The support.</param>
/// <param name="DropMm">How far the tip hangs below it as planned; negative if it passes above.</param>
/// <param name="ForceKn">The force that jacks it up.</param>
internal sealed record Landing(int Support, double DropMm, double ForceKn);

/// <summary>A whole launch: what each support carries at each position, and each panel against the hand criteria.</summary>
internal sealed class LaunchEnvelope
{
    // The loads of a pass are found at so many even steps over its part of the panel.
    private const int PassSteps = 16;

    private static readonly ConditionalWeakTable<LaunchGirder, LaunchEnvelope> Known = [];

    private LaunchEnvelope(LaunchGirder launch)
    {
        Layout = new(launch);
        Stages = LaunchStages.Of(Layout);
        Stages.ForEach(stage => Tally.Add(stage.Tally));
    }

    public LaunchLayout Layout { get; }

    public List<LaunchStage> Stages { get; }

    /// <summary>The worst of the whole launch.</summary>
    public Tally Tally { get; } = new();

    /// <summary>
    /// The stages for a table on site: round positions, both sides of each landing, and each support's largest reaction.
    /// </summary>
    public LaunchStage[] Site => field ??= [.. LaunchStages.Round(Layout).Concat(Notable()).DistinctBy(stage => stage.PositionMm)
        .OrderBy(stage => stage.PositionMm)];

    /// <summary>The largest actions at the joint of the nose, as of a <see cref="LaunchStage.Joint"/>.</summary>
    public (double Sagging, double Hogging, double Shear) Joint => (
        Stages.Max(stage => stage.Joint.Sagging),
        Stages.Max(stage => stage.Joint.Hogging),
        Stages.Max(stage => stage.Joint.Shear));

    public IEnumerable<SupportRange> Ranges => Stages.SelectMany(stage => stage.Supports);

    /// <summary>As they are planned.</summary>
    public IEnumerable<SupportAction> Actions => Ranges.Select(range => range.Planned);

    /// <summary>All parts of panels, from the front.</summary>
    public IReadOnlyList<PanelCheck> Panels => field ??= CheckPanels();

    /// <summary>The panel that uses most of Gozzi's criterion.</summary>
    public PanelCheck Governing => field ??= Panels.Where(panel => panel.Passes.Length > 0)
        .MaxBy(panel => (panel.Utilisations[0], panel.Passes.Max(pass => pass.Ratio)))!;

    /// <summary>The pass in which it does so.</summary>
    public ShoeUse Worst => Governing.Passes.MaxBy(pass => (OverLimit(LaunchCriterion.All[0], pass), pass.Ratio))!;

    /// <summary>The governing panel under the loads of its worst pass.</summary>
    public LaunchGirder WorstPass => field ??= Alone(Governing) with
    {
        Force = Worst.Actions.Force / 1e3,
        Girder = Governing.Girder with { Load = Governing.Girder.Load with { Moment = ConstantMoment(Governing, Worst) } },
    };

    /// <summary>
    /// Those that are asked for; else the governing one, and any of another section that governs the ultimate check.
    /// </summary>
    /// <exception cref="ModelException">One that is asked for never bears on a shoe.</exception>
    public IReadOnlyList<PanelCheck> ShellPanels => field ??= Layout.Bridge.ShellPanels.Count > 0
        ? [.. Layout.Bridge.ShellPanels.Distinct().Select(Numbered)]
        : [.. new[] { Governing, Panels.MaxBy(panel => panel.Ultimate)! }.DistinctBy(panel => panel.Part.Section)];

    public IEnumerable<Landing> Landings =>
        from support in Layout.Supports.Reverse()
        let position = support.X - Layout.NoseLength
        where position > LaunchStages.Instant
        let before = new Stance(Layout, position - LaunchStages.Instant, [-Layout.NoseLength])
        let after = new Stance(Layout, position)
        select new Landing(
            support.Number,
            Layout.LevelOf(support.Number).Level - before.Height(before.Rest(Mishap.None), 0, Mishap.None),
            Math.Max(0, after.Rest(Mishap.None).Reaction(0)) / 1e3);

    /// <summary>Null for a single panel.</summary>
    /// <exception cref="ModelException">The girder tips over.</exception>
    public static LaunchEnvelope? Of(StructuralModel model) =>
        model is LaunchGirder { Bridge: not null } launch ? Known.GetValue(launch, key => new(key)) : null;

    /// <summary>A panel without loads.</summary>
    public LaunchGirder Alone(PanelCheck panel) => Layout.Launch with { Bridge = null, Girder = panel.Girder };

    /// <summary>A panel's passes in service, each on the levels and at the temperature of its worst instant.</summary>
    public List<ShoePass> PassesOf(PanelCheck panel)
    {
        List<ShoePass> passes = [];
        double left = 0;
        foreach (ShoeUse worst in panel.Passes)
        {
            var (position, station, support, _) = worst.Occasion;
            double x = position - station;
            double arrival = x + panel.Part.Along.From;
            passes.Add(new ShoePass(worst.Actions.Force / 1e3, ConstantMoment(panel, worst))
            {
                History = [.. History(panel, worst.Occasion, support!.Value, x)],
                SaggingBeforeKnm = LargestSagging(panel.Part.Along.Middle, left, arrival, worst.Occasion.Mishap) / 1e6,
            }.Times(Layout.Launch.Factors.GammaGSer));
            left = x + panel.Part.Along.To;
        }

        return passes;
    }

    /// <summary>The panel's own span adds F a / 4 under the shoe, so that much less is applied at its ends.</summary>
    private static double ConstantMoment(PanelCheck panel, ShoeUse pass) =>
        (pass.Actions.Hogging - pass.Actions.Force * panel.Girder.PanelLength / 4) / 1e6;

    private IEnumerable<LaunchStage> Notable()
    {
        HashSet<double> peaks = [.. Ranges.GroupBy(range => Math.Max(range.Planned.Support, -1)).Select(
            own => own.MaxBy(range => range.MostKn)!.Planned.PositionMm)];
        bool IsLanding(double position) => Layout.Supports.Any(
            support => Math.Abs(position + Layout.NoseLength - support.X) is > 0 and < 2 * LaunchStages.Instant);
        return Stages.Where(stage => peaks.Contains(stage.PositionMm) || IsLanding(stage.PositionMm));
    }

    private IEnumerable<PassPoint> History(PanelCheck panel, Occasion worst, int support, double x)
    {
        double from = Math.Max(0, x + panel.Part.Along.From);
        double to = Math.Min(Layout.Travel, x + panel.Part.Along.To);
        IEnumerable<double> jumps =
            from other in Layout.Supports
            from station in new[] { -Layout.NoseLength, Layout.Length }
            from side in new[] { -LaunchStages.Instant, LaunchStages.Instant }
            select other.X + station + side;
        IEnumerable<double> even = Enumerable.Range(0, PassSteps + 1).Select(k => double.Lerp(from, to, (double)k / PassSteps));
        foreach (double position in even.Concat(jumps.Where(at => at > from && at < to)).Append(worst.PositionMm).Distinct()
            .Order())
        {
            var stance = new Stance(Layout, position);
            Actions actions = stance.Over(stance.Rest(worst.Mishap), Array.IndexOf(stance.Numbers, support));
            yield return PassPoint.Of(position - x - panel.FromMm, panel.Girder.PanelLength, actions);
        }
    }

    private double LargestSagging(double station, double from, double to, Mishap mishap) => to <= from ? 0
        : Layout.Bridge.WebShare * Enumerable.Range(0, 2 * PassSteps + 1)
            .Select(k => new Stance(Layout, double.Lerp(from, to, k / (2.0 * PassSteps))).Rest(mishap).Moment(station))
            .Append(0).Max();

    private PanelCheck Numbered(int number) =>
        Panels.Where(panel => panel.Number == number && panel.Passes.Length > 0).MaxBy(panel => panel.Utilisations[0])
        ?? throw new ModelException("bridge.shell_panels", FormattableString.Invariant(
            $"panel {number} never bears on a shoe. The panels are numbered from 1 at the front to {Panels[^1].Number}."));

    private double OverLimit(LaunchCriterion criterion, ShoeUse use) =>
        Layout.Sections[Layout.Parts[use.Part].Section].ForceOverLimit(criterion, use.Actions);

    private PanelCheck[] CheckPanels()
    {
        // The worst of each passage of a part over a support.
        ILookup<int, ShoeUse> Worst(Func<SupportRange, ShoeUse?[]> uses) => Ranges.SelectMany(uses).OfType<ShoeUse>()
            .GroupBy(use => use.Occasion.Support).OrderBy(support => support.Key)
            .SelectMany(support => support.GroupBy(use => use.Part).Select(pass => pass.MaxBy(use => use.Ratio)!))
            .ToLookup(use => use.Part);
        var (service, ultimate) = (Worst(range => range.Service), Worst(range => range.Ultimate));
        return
        [
            .. from part in Enumerable.Range(0, Layout.Parts.Length)
               let both = service[part].Concat(ultimate[part]).ToList()
               let utilisations = LaunchCriterion.All.Select(each => both.Select(use => OverLimit(each, use)).Append(0).Max())
               select new PanelCheck(
                   Layout.Parts[part], Layout.Sections[Layout.Parts[part].Section].Girder, [.. service[part]], [.. utilisations])
               {
                   BySupport = both.GroupBy(use => use.Occasion.Support!.Value)
                       .ToDictionary(own => own.Key, own => own.Max(use => use.Ratio)),
                   AsBeam = Stages.Max(stage => stage.SpanUses[part]),
                   Ultimate = ultimate[part].Select(use => use.Ratio).Append(0).Max(),
               },
        ];
    }
}
