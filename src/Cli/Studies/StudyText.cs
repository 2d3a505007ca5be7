using FemPlate.Reports;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary>The results of <c>validate</c>, <c>sweep</c> and <c>calibrate</c> on the terminal.</summary>
internal static class StudyText
{
    public static string Of(ValidationResult result) =>
        $"Test over prediction for {StudyTables.Scope(result.Table, result.Tests.Count)}\n\n"
        + Aligned(ValidationTables.Methods(result.Predictions))
        + Aligned(ValidationTables.Methods(result.Bounds))
        + LeftOutLines(result.LeftOut)
        + (result.Fe is { } fe
            ? $"Analyses       {ValidationTables.Analyses(fe)}\n{LeftOutLines(fe.Unpredicted, "Without FE")}"
            : "");

    public static string Of(CalibrationResult result) =>
        $"EN 1990 Annex D for {CalibrationTables.Subject(result)} on {StudyTables.Scope(result.Table, result.Tests.Count)}\n\n"
        + Aligned(CalibrationTables.Quantities(result))
        + MeanAndScatter(RatioStatistics.Of(result.Tests.Select(test => test.Ratio)))
        + (result.Intervals is null ? "" : CalibrationTables.Basis(result).Replace(". ", ".\n") + "\n\n")
        + Aligned(CalibrationTables.Subsets(result))
        + Aligned(CalibrationTables.Candidates(result))
        + LeftOutLines(result.LeftOut);

    public static string Of(Reliability result) =>
        $"{ReliabilityReport.Title(result)}\n\n{Aligned(ReliabilityReport.Designs(result))}{ReliabilityReport.Outcome(result)}\n"
        + LeftOutLines(result.LeftOut);

    public static string Of(SweepResult result) =>
        Aligned(SweepReport.Methods(result))
        + $"Cases          {result.Rows.Count}: {string.Join(", ", result.Statuses.Select(n => $"{n.Value} {n.Key}"))}\n"
        + (result.Count.Total == 0 ? "" : $"Analyses       {result.Count.Analysed} new, {result.Count.Reused} reused\n");

    public static void Warn(this Terminal terminal, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            terminal.Error.WriteLine("warning: " + warning);
        }
    }

    private static string MeanAndScatter(RatioStatistics ratios) =>
        $"Result over prediction has a mean of {Digits.Fixed(ratios.Mean, 3)} and a CoV of {Digits.Fixed(ratios.Cov, 3)}.\n\n";

    private static string LeftOutLines(IEnumerable<LeftOut> rows, string label = "Left out") =>
        string.Concat(LeftOut.ByReason(rows).Select(group => $"{label,-15}{group.Count()} ({group.Key})\n"));

    private static string Aligned(TextTable table)
    {
        string[][] lines = [table.Header, .. table.Rows];
        int[] widths = [.. table.Header.Select((_, column) => lines.Max(line => line[column].Length))];
        string Line(string[] cells) =>
            string.Join("  ", cells.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd() + "\n";
        return table.Rows.Count == 0 ? "" : string.Concat(lines.Select(Line)) + "\n";
    }
}
