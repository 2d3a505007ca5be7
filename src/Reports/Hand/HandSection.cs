using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Reports;

/// <summary>The hand methods in the report of a run.</summary>
internal static class HandSection
{
    public static HtmlPage HandMethods(this HtmlPage page, IReadOnlyList<HandResult> results, FeLoads fe)
    {
        if (results.Count == 0)
        {
            return page;
        }

        var table = new HandTable(results, fe);
        page.Heading("Hand methods").Paragraph(
            "Many of these formulas are design rules, fitted below the tests, so a ratio above 1 is to be expected. "
            + string.Join(' ', table.Legend));
        if (table.Verdict is { Length: > 0 } verdict)
        {
            page.Paragraph(verdict);
        }

        return page.HandLoads(table, withSources: true).Worksheets(results);
    }

    /// <summary>The loads without their sources, and the legend below them.</summary>
    public static HtmlPage BriefHandLoads(this HtmlPage page, HandTable table) =>
        page.HandLoads(table, withSources: false).Paragraph(string.Join(' ', table.Legend));

    private static HtmlPage HandLoads(this HtmlPage page, HandTable table, bool withSources)
    {
        string[] Source(string text) => withSources ? [text] : [];
        foreach (var group in table.Groups)
        {
            page.Table(
                [group.Heading, .. table.Titles, "remarks", .. Source("source")],
                group.Rows.Select(row => (string[])[row.Result.Id, .. row.Cells, row.Remarks, .. Source(row.Result.Source)]));
        }

        for (int i = 0; i < table.Remarks.Count; i++)
        {
            page.Paragraph($"({Digits.Whole(i + 1)}) {table.Remarks[i]}");
        }

        return page;
    }

    public static HtmlPage Worksheets(this HtmlPage page, IReadOnlyList<HandResult> results) =>
        page.Folded("The worksheet of each method: intermediate values and conditions", folded =>
        {
            foreach (var result in results.Where(result => result.Values.Count > 0))
            {
                Working(folded, result);
            }
        });

    private static void Working(HtmlPage page, HandResult result)
    {
        page.Subheading(HandTable.Name(result)).Table(
            ["Symbol", "Value", "Unit", "Meaning"],
            result.Values.Select(value => new[] { value.Name, HandTable.Number(value.Value), value.Unit, value.Meaning }));
        page.Table(
            ["Condition", "Clause", "Status", "Detail"],
            HandTable.Conditions(result).Select(one => new[] { one.Statement, one.Clause, HandTable.Status(one), one.Detail }));
        foreach (string comment in HandTable.Comments(result))
        {
            page.Paragraph(comment);
        }
    }
}
