using System.Text.Json;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>What the result files of <c>validate</c> and <c>calibrate</c> have in common.</summary>
internal static class TestFiles
{
    public const string RowsFile = "predictions.csv";

    /// <summary>The tests' rows as plain CSV with further columns, which replace any of the same name.</summary>
    public static string Extend(
        Table table, IReadOnlyList<string> added, IEnumerable<(TestRecord Test, IEnumerable<object?> Cells)> rows)
    {
        string[] kept = [.. table.Columns.Except(added)];
        return CsvTable.Format(
            [.. kept, .. added], rows.Select(row => kept.Select(row.Test.Row.Plain).Concat(row.Cells)));
    }

    public static void WriteTable(this Utf8JsonWriter json, TestTable table, int count)
    {
        json.WriteString("table", table.Table.Source);
        json.WriteString("test_column", table.TestColumn);
        json.WriteBoolean("interaction", table.WithInteraction);
        json.WriteNumber("tests", count);
    }

    public static void WriteRatios(this Utf8JsonWriter json, RatioStatistics ratios)
    {
        json.WriteNumber("n", ratios.Count);
        json.WriteFinite("mean", ratios.Mean);
        json.WriteFinite("cov", ratios.Cov);
        json.WriteFinite("min", ratios.Least);
        json.WriteFinite("max", ratios.Greatest);
    }

    public static void WriteLeftOut(this Utf8JsonWriter json, IEnumerable<LeftOut> rows, string name = "left_out") =>
        json.WriteObjects(name, LeftOut.ByReason(rows), group =>
        {
            json.WriteString("reason", group.Key);
            json.WriteValues("ids", group);
        });
}
