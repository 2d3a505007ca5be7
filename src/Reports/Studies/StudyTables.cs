using FemPlate.Studies;

namespace FemPlate.Reports;

/// <summary>A table for people, shown alike on the terminal and in a report.</summary>
internal sealed record TextTable(string[] Header, IReadOnlyList<string[]> Rows);

/// <summary>What the reports of <c>validate</c> and <c>calibrate</c> have in common.</summary>
internal static class StudyTables
{
    public static HtmlPage Table(this HtmlPage page, TextTable table) =>
        table.Rows.Count == 0 ? page : page.Table(table.Header, table.Rows);

    public static string Scope(TestTable table, int count) =>
        $"{count} {(count == 1 ? "row" : "rows")} of {Path.GetFileName(table.Table.Source)}, column {table.TestColumn}"
        + (table.WithInteraction ? ", with moment interaction" : "");

    public static string[] Cells(RatioStatistics ratios) =>
        [Digits.Whole(ratios.Count), Digits.Fixed(ratios.Mean, 3), Digits.Fixed(ratios.Cov, 3)];

    public static string[] CellsWithRange(RatioStatistics ratios) =>
        [.. Cells(ratios), Digits.Fixed(ratios.Least, 2), Digits.Fixed(ratios.Greatest, 2)];

    public static string Named(string name) => name == "" ? "(blank)" : name;

    public static HtmlPage LeftOutRows(this HtmlPage page, IReadOnlyList<LeftOut> rows, string heading = "Rows left out") =>
        rows.Count == 0 ? page : page.Heading(heading).Table(
            ["Reason", "Rows", "Ids"],
            LeftOut.ByReason(rows).Select(group => new[] { group.Key, Digits.Whole(group.Count()), string.Join(", ", group) }));
}
