using FemPlate.Analytical;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary>A launch on the terminal.</summary>
internal static class LaunchText
{
    private const int LabelWidth = 15, LineWidth = 120;

    public static string Of(LaunchResult launch) =>
        Table(LaunchTables.ShellPanels(launch)) + Table(LaunchTables.Trials(launch)) + Table(LaunchTables.Passes(launch))
        + string.Join('\n', LaunchTables.Verdicts(launch).Select(fact => $"{fact.Label,-13}  {fact.Value}: {fact.Note}"));

    /// <summary>What comes before all else: the verdict, its checks, and the whole launch.</summary>
    public static string Opening(LaunchVerdict? verdict) => verdict is null ? ""
        : Closing(verdict) + string.Concat(VerdictWords.Statements(verdict).Select(each => Labelled(each.Label, each.Text)))
            + "\n"
            + Table(VerdictWords.Terms(verdict)) + Table(VerdictWords.Actions(verdict)) + Of(LaunchEnvelope.Of(verdict.Launch));

    /// <summary>The verdict alone. It also comes last, since that is what stays on the screen.</summary>
    public static string Closing(LaunchVerdict? verdict) => verdict is null ? ""
        : Labelled("Verdict", VerdictWords.Headline(verdict)) + Labelled("Governing", VerdictWords.Governing(verdict));

    private static string Of(LaunchEnvelope? envelope) => envelope is null ? ""
        : Table(BridgeTables.Sections(envelope.Layout))
            + Table(LaunchTables.Supports(envelope)) + Table(LaunchTables.Landings(envelope))
            + Table(LaunchTables.Criteria(envelope))
            + $"{LaunchTables.Joint(envelope)}\n{LaunchTables.Governing(envelope)}\n\n".TrimStart();

    private static string Labelled(string label, string text)
    {
        List<string> lines = [label.PadRight(LabelWidth - 1)];
        foreach (string word in text.Split(' '))
        {
            if (lines[^1].Length + word.Length >= LineWidth)
            {
                lines.Add(new(' ', LabelWidth - 1));
            }

            lines[^1] += " " + word;
        }

        return string.Join('\n', lines) + "\n";
    }

    /// <summary>Nothing if there is only a header.</summary>
    private static string Table(List<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Line(string[] row) =>
            string.Join("  ", row.Select((cell, k) => k == 0
                || rows[0][k] == "Rule" ? cell.PadRight(widths[k]) : cell.PadLeft(widths[k]))).TrimEnd();
        return rows.Count == 1 ? "" : string.Join('\n', rows.Select(Line)) + "\n\n";
    }
}
