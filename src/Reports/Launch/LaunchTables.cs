using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>
/// The findings of a launch in words and tables, for the terminal and the report alike. A table's first row is its header.
/// </summary>
internal static class LaunchTables
{
    public static List<Fact> Verdicts(LaunchResult launch)
    {
        List<Fact> facts = launch switch
        {
            { ReversibleLoadKn: { } load } => [new("Reversible to", Digits.Significant(load) + " kN", "found to within 2 %")],
            { Trials.Count: > 0 } => [new("Reversible to", "not found", "the search stopped short")],
            { Reversible: true } => [new("Reversible", "yes", "no plastic membrane strain in the web" + OfPanel(launch))],
            { Reversible: false } => [new("Reversible", "no", "the web's mid-surface yields" + OfPanel(launch))],
            _ => [new("Reversible", "unknown", "the analysis stopped short")],
        };
        if (launch.Passes is [.., var last])
        {
            facts.Add(new(
                "Buckle",
                launch.Ratchets switch { true => "ratchets", false => "settles", null => "has grown" },
                $"residual {Digits.Fixed(last.ResidualDeflectionMm, 2)} mm, "
                + $"{Digits.Fixed(last.GrowthMm, 2)} mm from the last pass"));
        }

        if (launch.Remaining is var (kind, fresh, after))
        {
            string unit = kind == Resistance.Bending ? " kNm" : " kN";
            facts.Add(new(
                "Remaining",
                after is null ? "not found" : Digits.Significant(after) + unit,
                $"{Digits.Fixed(100 * after / fresh, 1)} % of the fresh panel's {Digits.Significant(fresh)}{unit} "
                + $"({kind.ToString().ToLowerInvariant()})"));
        }

        return facts;
    }

    public static List<string[]> Passes(LaunchResult launch) =>
    [
        ["Pass", "Force, kN", "End moments, kNm", "Residual, mm", "Growth, mm", "Buckle, mm", "Plastic mid, %", "Surface, %"],
        .. launch.Passes.Select((pass, k) => new[]
        {
            Digits.Whole(k + 1), Digits.Fixed(pass.ForceKn, 1), Digits.Fixed(pass.MomentKnm, 0),
            Digits.Fixed(pass.ResidualDeflectionMm, 3), Digits.Fixed(pass.GrowthMm, 3), Digits.Fixed(pass.BuckleMm, 2),
            Digits.Fixed(100 * pass.PlasticMembraneStrain, 4), Digits.Fixed(100 * pass.PlasticSurfaceStrain, 4),
        }),
    ];

    public static List<string[]> Trials(LaunchResult launch) =>
    [
        ["Force tried, kN", "Passes completed", "Web's mid-surface"],
        .. launch.Trials.Select(trial =>
            new[] { Digits.Fixed(trial.ForceKn, 1), Digits.Whole(trial.Passes), trial.Yielded ? "yields" : "elastic" }),
    ];

    public static List<string[]> Supports(LaunchEnvelope envelope) =>
    [
        ["Support", "Largest reaction, kN", "at launch, m", "Largest moment, kNm", "at launch, m", "Utilisation", "Lifts off"],
        .. BySupport(envelope).Select(support =>
        {
            SupportRange force = support.MaxBy(range => range.MostKn)!;
            SupportRange moment = support.MaxBy(range => range.MostKnm)!;
            return new[]
            {
                support.Key, Digits.Fixed(force.MostKn, 1), Digits.Fixed(force.Planned.PositionMm / 1000, 1),
                Digits.Fixed(moment.MostKnm, 0), Digits.Fixed(moment.Planned.PositionMm / 1000, 1),
                VerdictWords.Ratio(support.Max(range => range.Utilisation)),
                support.Any(range => range.Planned.ReactionKn == 0) ? "yes" : support.Any(range => range.LeastKn == 0) ? "may"
                    : "no",
            };
        }),
    ];

    public static List<string[]> Landings(LaunchEnvelope envelope) =>
    [
        ["Landing on", "Tip below it, mm", "Force to lift it, kN"],
        .. envelope.Landings.Select(
            each => new[] { Name(each.Support), Digits.Fixed(each.DropMm, 0), Digits.Fixed(each.ForceKn, 1) }),
    ];

    /// <summary>Empty without a nose.</summary>
    public static string Joint(LaunchEnvelope envelope) => envelope.Layout.Bridge.Nose is null ? ""
        : $"The nose's joint carries up to {Digits.Fixed(envelope.Joint.Sagging / 1e6, 0)} kNm sagging, "
            + $"{Digits.Fixed(envelope.Joint.Hogging / 1e6, 0)} kNm hogging and {Digits.Fixed(envelope.Joint.Shear / 1e3, 0)} kN "
            + "of shear, without factors.";

    /// <summary>The planned reactions, each with its range if it has one.</summary>
    public static List<string[]> Site(LaunchEnvelope envelope)
    {
        int[] supports = [.. Enumerable.Range(0, envelope.Layout.Bridge.Spans.Count + 1)];
        static string Cell(SupportRange? range) => range is null ? ""
            : Digits.Fixed(range.Planned.ReactionKn, 0)
                + (range.MostKn > range.LeastKn
                + 1 ? $" ({Digits.Fixed(range.LeastKn, 0)} to {Digits.Fixed(range.MostKn, 0)})" : "");
        string[] Row(LaunchStage stage) =>
        [
            VerdictWords.Metres(stage.PositionMm), Digits.Fixed(stage.LargestInYardKn, 0),
            .. supports.Select(support => Cell(stage.Over(support))),
        ];
        return [["Launch, m", "Yard, largest", .. supports.Select(support => "Support "
            + Digits.Whole(support))], .. envelope.Site.Select(Row)];
    }

    /// <summary>Only a header for a single one.</summary>
    public static List<string[]> ShellPanels(LaunchResult launch) =>
    [
        ["Panel by shells", "Station, m", "Web, mm", "Passes", "Reversible", "Residual, mm", "Fresh", "Remaining"],
        .. launch.ShellPanels.Where(_ => launch.Further.Count > 0).Select(each => new[]
        {
            Digits.Whole(each.Panel.Number), VerdictWords.Metres(each.Panel.Part.Along.From),
            Digits.Short(each.Panel.Girder.Web.Thickness), Digits.Whole(each.Result.Passes.Count),
            each.Result.Reversible switch { true => "yes", false => "no", null => "unknown" },
            Digits.Fixed(each.Result.Passes is [.., var last] ? last.ResidualDeflectionMm : null, 3),
            Digits.Significant(each.Result.Remaining?.Fresh), Digits.Significant(each.Result.Remaining?.After),
        }),
    ];

    public static List<string[]> Criteria(LaunchEnvelope envelope) =>
    [
        ["Criterion", "Largest force over its limit", "in panel", "Panels above 1"],
        .. LaunchMethods.All.Select((method, k) =>
        {
            PanelCheck worst = envelope.Panels.MaxBy(panel => panel.Utilisations[k])!;
            return new[]
            {
                method.Id, double.IsFinite(worst.Utilisations[k]) ? Digits.Fixed(worst.Utilisations[k], 2) : "fails in bending",
                Digits.Whole(worst.Number),
                Digits.Whole(envelope.Panels.Where(panel => panel.Utilisations[k] > 1).DistinctBy(panel => panel.Number).Count()),
            };
        }),
    ];

    public static string Governing(LaunchEnvelope envelope) =>
        $"Panel {Digits.Whole(envelope.Governing.Number)}, {Digits.Fixed(envelope.Governing.FromMm / 1000, 1)} m from the front, "
        + $"comes nearest to yielding. Its worst pass is over {VerdictWords.SupportName(envelope.Worst.Occasion.Support!.Value)}"
        + $", with {Digits.Significant(envelope.Worst.Actions.Force / 1e3)} kN "
        + $"and {Digits.Fixed(envelope.Worst.Actions.Hogging / 1e6, 0)} kNm; "
        + "the hand methods are given for that pass.";

    /// <summary>The supports of the yard count as one.</summary>
    public static IEnumerable<IGrouping<string, SupportRange>> BySupport(LaunchEnvelope envelope) =>
        envelope.Ranges.OrderBy(range => Math.Max(range.Planned.Support, -1)).GroupBy(range => Name(range.Planned.Support));

    private static string OfPanel(LaunchResult launch) =>
        launch.Panel is { } panel ? $" (panel {Digits.Whole(panel.Number)})" : "";

    public static string Name(int support) => support < 0 ? "yard" : "support " + Digits.Whole(support);
}
