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
            + table.Legend);
        page.Table(["Method", .. table.Titles, "Remarks", "Source"], table.Groups.SelectMany(Rows));
        if (table.Remarks.Count > 0)
        {
            page.Table(["Remark", ""], table.Remarks.Select((remark, index) => new[] { Digits.Whole(index + 1), remark }));
        }

        return page.Folded("The intermediate values of each method", folded =>
        {
            foreach (var result in results.Where(result => result.Values.Count > 0))
            {
                Working(folded, result);
            }
        });
    }

    private static IEnumerable<string[]> Rows(HandTable.Group group, int index) =>
    [
        .. index == 0 ? [] : new[] { new[] { group.Heading + ":" } },
        .. group.Rows.Select(row => (string[])[row.Result.Id, .. row.Cells, row.Remarks, row.Result.Source]),
    ];

    private static void Working(HtmlPage page, HandResult result)
    {
        page.Subheading(result.Id).Table(
            ["Symbol", "Value", "Unit", "Meaning"],
            result.Values.Select(value => new[] { value.Name, HandTable.Number(value.Value), value.Unit, value.Meaning }));
        foreach (string comment in HandTable.Comments(result))
        {
            page.Paragraph(comment);
        }
    }
}
