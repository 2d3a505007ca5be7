using FemPlate.Analytical;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary>A launch on the terminal.</summary>
internal static class LaunchText
{
    public static string Of(LaunchResult launch) =>
        Of(launch.Envelope) + Table(LaunchTables.Trials(launch)) + Table(LaunchTables.Passes(launch))
        + string.Join('\n', LaunchTables.Verdicts(launch).Select(fact => $"{fact.Label,-13}  {fact.Value}: {fact.Note}"));

    public static string Of(LaunchEnvelope? envelope) => envelope is null
        ? ""
        : Table(LaunchTables.Supports(envelope)) + Table(LaunchTables.Criteria(envelope)) + LaunchTables.Governing(envelope)
            + "\n\n";

    /// <summary>Nothing if there is only a header.</summary>
    private static string Table(List<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Line(string[] row) =>
            string.Join("  ", row.Select((cell, k) => k == 0 ? cell.PadRight(widths[k]) : cell.PadLeft(widths[k])));
        return rows.Count == 1 ? "" : string.Join('\n', rows.Select(Line)) + "\n\n";
    }
}
