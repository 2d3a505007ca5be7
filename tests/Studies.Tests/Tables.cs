using System.Globalization;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies.Tests;

/// <summary>Short ways to make tables and to see them refused.</summary>
internal static class Tables
{
    public static Table Csv(string text) => CsvTable.Parse(text, "tests.csv");

    public static TestTable TestsOf(string text) => new(Csv(text));

    public static TestTable TestsOf(string[] columns, IEnumerable<double[]> rows) =>
        TestsOf(string.Join('\n', rows.Select(Line).Prepend(string.Join(',', columns))));

    public static string Refusal(Func<object?> action) => Assert.Throws<ModelException>(action).Message;

    private static string Line(double[] row) =>
        string.Join(',', row.Select(value => value.ToString("E15", CultureInfo.InvariantCulture)));
}
