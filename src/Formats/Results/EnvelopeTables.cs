using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>A whole launch as <c>supports.csv</c>, <c>panels.csv</c> and <c>reactions.csv</c>.</summary>
internal static class EnvelopeTables
{
    public const string Supports = "supports.csv", Panels = "panels.csv", Reactions = "reactions.csv";

    public static string[] NamesFor(LaunchEnvelope? envelope) => envelope is null ? [] : [Supports, Panels, Reactions];

    public static void Write(OutputFolder folder, LaunchEnvelope? envelope)
    {
        if (envelope is not { Actions: var actions, Panels: var panels })
        {
            return;
        }

        folder.Write(Supports, CurveTable.Csv(
        [
            Column("position_mm", actions, action => action.PositionMm),
            Column("support", actions, action => action.Support),
            Column("station_mm", actions, action => action.StationMm),
            Column("reaction_kn", actions, action => action.ReactionKn),
            Column("moment_knm", actions, action => action.MomentKnm),
            Column("least_reaction_kn", envelope.Ranges, range => range.LeastKn),
            Column("largest_reaction_kn", envelope.Ranges, range => range.MostKn),
            Column("largest_moment_knm", envelope.Ranges, range => range.MostKnm),
            Column("utilisation", envelope.Ranges, range => range.Utilisation),
        ]));
        folder.Write(Panels, CurveTable.Csv(
        [
            Column("panel", panels, panel => panel.Number),
            Column("from_mm", panels, panel => panel.FromMm),
            Column("web_thickness_mm", panels, panel => panel.Girder.Web.Thickness),
            Column("passes", panels, panel => panel.Passes.Length),
            .. LaunchMethods.All.Select((method, k) => Column(method.Id, panels, panel => panel.Utilisations[k])),
            Column("section_from_mm", panels, panel => panel.Part.Along.From),
            Column("utilisation_in_span", panels, panel => panel.AsBeam),
            Column("utilisation", panels, panel => panel.BySupport.Values.Append(panel.AsBeam).Max()),
        ]));
        folder.Write(Reactions, SiteCsv(envelope));
    }

    public static string SiteCsv(LaunchEnvelope envelope) => CurveTable.Csv([.. OfSite(envelope)]);

    /// <summary>A cell is empty while the girder is not over its support.</summary>
    private static IEnumerable<NumberColumn> OfSite(LaunchEnvelope envelope)
    {
        LaunchStage[] stages = envelope.Site;
        yield return Column("position_mm", stages, stage => stage.PositionMm);
        yield return Column("yard_largest_kn", stages, stage => Rounded(stage.LargestInYardKn));
        for (int support = 0; support <= envelope.Layout.Bridge.Spans.Count; support++)
        {
            string name = FormattableString.Invariant($"support_{support}_");
            SupportRange?[] ranges = Array.ConvertAll(stages, stage => stage.Over(support));
            yield return Column(name + "kn", ranges, range => Rounded(range?.Planned.ReactionKn));
            yield return Column(name + "least_kn", ranges, range => Rounded(range?.LeastKn));
            yield return Column(name + "largest_kn", ranges, range => Rounded(range?.MostKn));
        }
    }

    private static double Rounded(double? force) => Math.Round(force ?? double.NaN, 1);

    private static NumberColumn Column<T>(string name, IEnumerable<T> rows, Func<T, double> value) =>
        new(name, [.. rows.Select(value)]);
}
