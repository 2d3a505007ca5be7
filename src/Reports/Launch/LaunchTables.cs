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
            { Reversible: true } => [new("Reversible", "yes", "no plastic membrane strain in the web")],
            { Reversible: false } => [new("Reversible", "no", "the web's mid-surface yields")],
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
        ["Pass", "Force, kN", "Moment, kNm", "Residual, mm", "Growth, mm", "Buckle, mm", "Plastic mid, %", "Surface, %"],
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
        ["Support", "Largest reaction, kN", "at launch, m", "Largest moment, kNm", "at launch, m"],
        .. BySupport(envelope).Select(support =>
        {
            SupportAction force = support.MaxBy(action => action.ReactionKn)!,
                moment = support.MaxBy(action => action.MomentKnm)!;
            return new[]
            {
                support.Key, Digits.Fixed(force.ReactionKn, 1), Digits.Fixed(force.PositionMm / 1000, 1),
                Digits.Fixed(moment.MomentKnm, 0), Digits.Fixed(moment.PositionMm / 1000, 1),
            };
        }),
    ];

    public static List<string[]> Criteria(LaunchEnvelope envelope) =>
    [
        ["Criterion", "Largest utilisation", "in panel", "Panels above 1"],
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
        $"Panel {Digits.Whole(envelope.Governing.Number)} governs, "
        + $"{Digits.Fixed(envelope.Governing.FromMm / 1000, 1)} m from the front. "
        + $"Its worst pass is over {Name(envelope.Worst.Support)}, with {Digits.Significant(envelope.Worst.ReactionKn)} kN and "
        + $"{Digits.Fixed(envelope.Worst.MomentKnm, 0)} kNm; the hand methods are given for that pass.";

    /// <summary>The supports of the yard count as one.</summary>
    public static IEnumerable<IGrouping<string, SupportAction>> BySupport(LaunchEnvelope envelope) =>
        envelope.Actions.OrderBy(action => Math.Max(action.Support, -1)).GroupBy(action => Name(action.Support));

    private static string Name(int support) => support < 0 ? "yard" : "support " + Digits.Whole(support);
}
