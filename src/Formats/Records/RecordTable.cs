using System.Globalization;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>
/// The long columns of numbers that an instrument writes, between any lines about the test. Unlike a <see cref="Table"/>, it may
/// have a million rows and no names.
/// </summary>
internal sealed class RecordTable
{
    // The layout and the way of writing numbers are judged by so many rows.
    private const int SampleSize = 1000;

    private const double PerCent = 0.01;

    private static readonly string[] Summaries = ["total", "sum", "mean", "average", "max", "min", "maximum", "minimum"];

    private readonly List<(int Line, string[] Cells)> _rows;
    private readonly int[] _numeric;
    private readonly NumberStyle _style;

    /// <exception cref="ModelException">The file cannot be read, or holds no columns of numbers.</exception>
    public RecordTable(string name)
    {
        Source = name;
        RecordSheet sheet = RecordSheet.Read(name);
        _numeric = NumericColumns([.. RecordSheet.Sample(sheet.Rows, SampleSize).Select(row => row.Cells)]);
        int first = FirstReadings(sheet.Rows);
        int last = sheet.Rows.FindLastIndex(row => IsReadings(row.Cells));
        _rows = first >= 0
            ? sheet.Rows[first..(last + 1)]
            : throw Error("holds no table of readings. Give at least two columns of numbers, under a line of their names.");
        Columns = Headings([.. sheet.Rows[..first].Select(row => row.Cells)]);
        _style = new NumberStyle(
            [.. Columns.Select(column => column.Label)],
            [.. RecordSheet.Sample(_rows, SampleSize).Select(row => Array.ConvertAll(_numeric, at => Cell(row.Cells, at)))],
            sheet.Delimiter,
            sheet.StoredWith);
        RefuseStrayDelimiters(sheet.Delimiter);
    }

    public string Source { get; }

    /// <summary>Those that hold numbers.</summary>
    public IReadOnlyList<RecordColumn> Columns { get; }

    public bool HasNames => Columns.Any(column => column.Name != "");

    /// <summary>Whether a row that begins with this cell is a spreadsheet's sum or mean of the others.</summary>
    public static bool IsSummary(string cell) => Summaries.Contains(cell.TrimEnd(':', '.'), StringComparer.OrdinalIgnoreCase);

    public ModelException Error(string message, int? line = null) => TableLayout.Error(Source, line, message);

    /// <summary>The column that a key names, with or without its unit, or by its number from 1.</summary>
    public RecordColumn Named(string name, string key) =>
        Columns.FirstOrDefault(column => column.Is(name))
        ?? Columns.FirstOrDefault(column => (column.Index + 1).ToString(CultureInfo.InvariantCulture) == name)
        ?? throw Error($"has no column {name}, which {key} names. {Offer()}");

    /// <summary>The only one of some columns; null if there is none.</summary>
    /// <exception cref="ModelException">There are several, so a key must choose.</exception>
    public RecordColumn? Only(IEnumerable<RecordColumn> candidates, string what, string key) => candidates.ToList() switch
    {
        [] => null,
        [var only] => only,
        var several => throw Error(
            $"{string.Join(" and ", several.Select(column => column.Label))} could each be the {what}. Name one with {key}."),
    };

    public string Offer() =>
        $"Its columns of numbers are {string.Join(", ", Columns.Select(column => column.Label))}." + Unread();

    /// <summary>The numbers of some columns as they are written, from the rows in which none of them is empty.</summary>
    public double[][] Complete(params RecordColumn[] columns)
    {
        double[][] all = Array.ConvertAll(columns, Values);
        int[] complete =
            [.. Enumerable.Range(0, _rows.Count).Where(row => Array.TrueForAll(all, one => !double.IsNaN(one[row])))];
        return complete.Length >= 2
            ? Array.ConvertAll(all, values => Array.ConvertAll(complete, row => values[row]))
            : throw Error($"has fewer than two rows with all of {string.Join(", ", columns.Select(column => column.Label))}.");
    }

    /// <summary>The numbers of a column as they are written; NaN where a cell is empty.</summary>
    public double[] Values(RecordColumn column) =>
        [.. _rows.Select(row => Value(Cell(row.Cells, column.Index), column, row.Line))];

    private static string Cell(string[] cells, int index) => index < cells.Length ? cells[index] : "";

    private static CellNumber? Number(string cell) => RecordSheet.Number(cell);

    private static bool IsEmpty(string cell) => cell.Length == 0 || CellWords.MeansEmpty(cell);

    /// <summary>Those in which most of the fullest rows have a number.</summary>
    private static int[] NumericColumns(string[][] sample)
    {
        List<int[]> rows = [.. sample.Select(cells => cells.Take(TableLayout.MostColumns).Index()
            .Where(cell => Number(cell.Item) is not null).Select(cell => cell.Index).ToArray())
            .Where(numbers => numbers.Length >= 2)];
        return [.. rows.SelectMany(numbers => numbers).CountBy(index => index)
            .Where(column => 4 * column.Value > rows.Count).Select(column => column.Key).Order()];
    }

    /// <summary>A column that is left out although its cells hold digits.</summary>
    private string Unread()
    {
        var (line, cells) = _rows[_rows.Count / 2];
        int odd = Enumerable.Range(0, cells.Length)
            .FirstOrDefault(at => !_numeric.Contains(at) && cells[at].Any(char.IsDigit) && Number(cells[at]) is null, -1);
        return odd < 0 ? "" : FormattableString.Invariant($" Column {odd + 1} is none: line {line} has \"{cells[odd]}\".");
    }

    private bool IsReadings(string[] cells) =>
        _numeric.Count(at => Number(Cell(cells, at)) is not null) >= 2
        && _numeric.All(at => IsEmpty(Cell(cells, at)) || Number(cells[at]) is not null)
        && !IsSummary(cells.First(cell => cell.Length > 0));

    /// <summary>The first of two such rows together, so that a line of sizes above the names is not taken for one.</summary>
    private int FirstReadings(List<(int Line, string[] Cells)> rows)
    {
        for (int row = 0; row + 1 < rows.Count; row++)
        {
            if (IsReadings(rows[row].Cells) && (IsReadings(rows[row + 1].Cells) || IsDamaged(rows[row + 1].Cells)))
            {
                // A damaged row between it and the names is no heading.
                bool followsNames = row > 1 && !TableLayout.HasNumber(rows[row - 2].Cells) && IsDamaged(rows[row - 1].Cells)
                    && _numeric.All(at => Cell(rows[row - 2].Cells, at) != "");
                return followsNames ? row - 1 : row;
            }
        }

        return -1;
    }

    /// <summary>A row of readings with a word among them. It is refused with its line if that column is read.</summary>
    private bool IsDamaged(string[] cells) =>
        2 * _numeric.Count(at => Number(Cell(cells, at)) is not null) >= _numeric.Length;

    private RecordColumn[] Headings(string[][] above)
    {
        string[] Line(int back) => above.Length >= back ? Uncommented(above[^back]) : [];
        bool hasUnits = above.Length > 1 && _numeric.Any(at => Cell(Line(1), at) != "")
            && _numeric.All(at => RecordColumn.IsUnit(Cell(Line(1), at)));
        string[] names = Line(hasUnits ? 2 : 1);

        // A title fills one cell, and names fill them all.
        bool hasNames = _numeric.Count(at => Cell(names, at) != "") >= 2;
        return Array.ConvertAll(_numeric, at => new RecordColumn(
            at, hasNames ? Invisible.Tidied(Cell(names, at)) : "", hasUnits ? Invisible.Tidied(Cell(Line(1), at)) : ""));
    }

    private static string[] Uncommented(string[] cells) => cells switch
    {
        ["#" or "//", .. var rest] when rest.Length > 0 && rest[0] != "" && !cells.Contains("") => rest,
        [var head, .. var rest] => [head.TrimStart('#', '/', ' '), .. rest],
        _ => cells,
    };

    /// <summary>A decimal comma between commas would shift every later cell of its row.</summary>
    private void RefuseStrayDelimiters(char? delimiter)
    {
        static int Width(string[] cells) => Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
        int usual = RecordSheet.Sample(_rows, SampleSize).CountBy(row => row.Cells.Length).MaxBy(count => count.Value).Key;
        int odd =
            _rows.FindIndex(row => Width(row.Cells) > usual && Number(row.Cells[Width(row.Cells) - 1]) is not null);
        if (odd >= 0 && delimiter is not null)
        {
            throw Error(
                $"{Width(_rows[odd].Cells)} cells where the others have {usual}. Look for a stray \"{delimiter}\".",
                _rows[odd].Line);
        }
    }

    private double Value(string cell, RecordColumn column, int line)
    {
        char other = _style.DecimalMark == '.' ? ',' : '.';
        if (!cell.Contains(other) && CellNumber.Parse(cell) is { } plain)
        {
            return plain;
        }

        if (IsEmpty(cell))
        {
            return double.NaN;
        }

        CellNumber written = Number(cell)
            ?? throw Error($"{column.Label}: \"{cell}\" is not a number. Give one, or leave the cell empty.", line);
        CellNumber number = _style.Settle(written, column.Label) ?? throw Error(
            $"{column.Label}: \"{cell}\" is ambiguous. Leave out thousands marks, "
                + $"and write decimals with \"{_style.DecimalMark}\".",
            line);
        return cell.EndsWith('%') && column.Unit is null ? number.Value * (PerCent / (column.StrainUnit ?? 1))
            : number.Unit is null && !cell.EndsWith('%') ? number.Value
            : number.Unit is { } unit && column.Unit?.Ours == unit.Ours ? number.Value * unit.Factor / column.Unit.Factor
            : throw Error($"{column.Label}: \"{cell}\" has a unit that its column has not. Give it in the column's name.", line);
    }
}
