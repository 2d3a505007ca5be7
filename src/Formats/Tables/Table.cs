using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>Rows of text under named columns, each row knowing the line it came from.</summary>
internal sealed class Table
{
    public Table(
        string source, IReadOnlyList<string> columns, IEnumerable<(int Line, string[] Cells)> rows, char decimalMark = '.')
    {
        Source = source;
        Columns = columns;
        DecimalMark = decimalMark;
        Rows = [.. rows.Select(row => new TableRow(this, row.Line, row.Cells))];
    }

    /// <summary>The file or built-in set, as errors name it.</summary>
    public string Source { get; }

    public IReadOnlyList<string> Columns { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    public char DecimalMark { get; }

    /// <summary>The column of that name; failing that, the only one that differs from it in case alone.</summary>
    public string? Find(string name) =>
        Columns.Contains(name) ? name
        : Columns.Where(column => column.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only] ? only
        : null;

    /// <summary>The first of these columns that the table has.</summary>
    public string? FindFirst(params IEnumerable<string> names) => names.Select(Find).FirstOrDefault(column => column is not null);

    public string Require(string name) =>
        Find(name) ?? throw Error(name, $"there is no such column. {Offer(name)}");

    /// <summary>What to tell a user who asked for a column that is not there.</summary>
    public string Offer(string name) =>
        (Spelling.Nearest(name, Columns) is { } nearest ? $"The nearest is {nearest}. " : "")
        + $"The table has {string.Join(", ", Columns)}.";

    public ModelException Error(string column, string message) => new([new ModelProblem(column, message) { File = Source }]);
}
