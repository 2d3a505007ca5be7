using System.Text.RegularExpressions;

namespace FemPlate.Formats;

/// <summary>The cells of an instrument's file, however they are parted.</summary>
/// <param name="Rows">The lines that are not empty.</param>
/// <param name="Delimiter">What parted the cells; null in a workbook.</param>
/// <param name="StoredWith">In a workbook, the decimal mark that its stored numbers were given.</param>
internal sealed partial record RecordSheet(List<(int Line, string[] Cells)> Rows, char? Delimiter, char? StoredWith)
{
    private const char Blank = ' ';
    private const int SampleSize = 200;

    // Of two that serve equally, the first is taken.
    private static readonly char[] Delimiters = ['\t', ';', ',', Blank];

    public static RecordSheet Read(string name)
    {
        if (TableFile.IsWorkbook(name))
        {
            var (path, sheet) = TableFile.Split(name);
            var (cells, mark) = Workbook.Cells(path, sheet);
            return new(Filled(cells.ConvertAll(row => (row.Line, Array.ConvertAll(row.Cells, Invisible.Tidied)))), null, mark);
        }

        string text = Invisible.Removed(TextFile.Read(name, TableFile.MostMegabytes));
        string[] lines = text.Split('\n');
        string[] sample = [.. Sample(lines, SampleSize)];
        char delimiter = Delimiters.MaxBy(mark => sample.Count(line => IsReadings(line, mark)));

        // A line is parsed by itself, so that a stray quotation mark in a title does no harm.
        return new(Filled([.. lines.Select((line, index) => (index + 1, Cells(line, delimiter, name, index)))]), delimiter, null);
    }

    /// <summary>At most about so many items, evenly spread.</summary>
    public static IEnumerable<T> Sample<T>(IReadOnlyList<T> items, int count)
    {
        for (int index = 0; index < items.Count; index += 1 + items.Count / count)
        {
            yield return items[index];
        }
    }

    /// <summary>A spreadsheet saves a cell that is formatted as per cent with its sign.</summary>
    public static CellNumber? Number(string cell) => CellNumber.Read(cell.EndsWith('%') ? cell[..^1].TrimEnd() : cell);

    private static List<(int Line, string[] Cells)> Filled(List<(int Line, string[] Cells)> rows) =>
        rows.FindAll(row => Array.Exists(row.Cells, cell => cell.Length > 0));

    /// <summary>Whether a mark parts a line into several numbers, and tears none apart.</summary>
    private static bool IsReadings(string line, char mark)
    {
        string[] cells = Cells(line, mark, "", 0);
        return cells.Count(cell => Number(cell) is not null) >= 2
            && !cells.Any(cell => cell.AsSpan().ContainsAny(';', '\t') || (mark == ',' && TwoNumbers().IsMatch(cell)));
    }

    private static string[] Cells(string line, char delimiter, string source, int linesBefore)
    {
        if (delimiter == Blank)
        {
            return line.AsSpan().ContainsAny('(', '[', '"')
                ? [.. Word().Matches(line).Select(word => word.Value.Trim('"'))]
                : line.Split([Blank, '\t'], StringSplitOptions.RemoveEmptyEntries);
        }

        try
        {
            return line.Contains('"') && CsvTable.Records(line, delimiter, source, linesBefore) is [var only]
                ? only.Cells
                : line.Split(delimiter, StringSplitOptions.TrimEntries);
        }
        catch (Analytical.ModelException)
        {
            return line.Split(delimiter, StringSplitOptions.TrimEntries);
        }
    }

    [GeneratedRegex(@"^\d+ +-?\d+$")]
    private static partial Regex TwoNumbers();

    // Between blanks: a quoted name, a unit by itself, or a word with the unit that follows it.
    [GeneratedRegex(@"""[^""]*""|[(\[][^)\]]*[)\]]|[^\s(\[]+( ?[(\[][^)\]]*[)\]])?")]
    private static partial Regex Word();
}
