using System.Globalization;
using CsvHelper;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>Reads the CSV dialects that spreadsheets save, and writes the plain one.</summary>
internal static class CsvTable
{
    private const int MostMegabytes = 100;

    private static readonly char[] Delimiters = ['\t', ';', ','];

    public static Table Read(string path) => Parse(TextFile.Read(path, MostMegabytes), path);

    public static Table Parse(string text, string source)
    {
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        int preamble = lines.TakeWhile(IsPreamble).Count();
        if (preamble == lines.Length)
        {
            throw Error(source, null, "the table is empty. Give a line of column names, then a line for each test.");
        }

        char delimiter = Delimiters.MaxBy(mark => lines[preamble].Count(letter => letter == mark));
        var records = Records(string.Join('\n', lines[preamble..]), delimiter, source, preamble);
        var (headerLine, header) = records[0];
        int[] named = [.. Enumerable.Range(0, header.Length).Where(i => header[i].Length > 0)];
        string[] columns = [.. named.Select(i => header[i])];
        if (columns.CountBy(column => column).FirstOrDefault(count => count.Value > 1).Key is { } twice)
        {
            throw Error(source, headerLine, $"the column {twice} stands twice. Rename or remove one.");
        }

        foreach (var (line, cells) in records.Where(record => record.Cells.Length != header.Length))
        {
            if (cells.Length < header.Length || cells[header.Length..].Any(cell => cell.Length > 0))
            {
                throw Error(
                    source, line, $"{cells.Length} cells under {header.Length} columns. Look for a stray \"{delimiter}\".");
            }
        }

        var rows = records.Skip(1).Select(record => (record.Line, Cells: named.Select(i => record.Cells[i]).ToArray())).ToList();
        return new Table(source, columns, rows, CellNumber.DecimalMark(rows.SelectMany(row => row.Cells), delimiter));
    }

    /// <summary>Commas and decimal points. Null and numbers that are not finite become empty cells.</summary>
    public static string Format(IEnumerable<string> columns, IEnumerable<IEnumerable<object?>> rows)
    {
        using var text = new StringWriter();
        using var writer = CsvWriter.Create(text, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        foreach (var row in rows.Prepend(columns))
        {
            foreach (object? cell in row)
            {
                writer.WriteField(cell switch
                {
                    double number => double.IsFinite(number) ? number.ToString("G10", CultureInfo.InvariantCulture) : "",
                    bool flag => flag ? "true" : "false",
                    _ => Inert(Convert.ToString(cell, CultureInfo.InvariantCulture)),
                });
            }

            writer.EndRecord();
        }

        writer.Flush();
        return text.ToString();
    }

    // A spreadsheet would run such a cell as a formula. After an apostrophe it stays text.
    private static string? Inert(string? text) =>
        text is ['=' or '+' or '-' or '@' or '\t' or '\r', _, ..] && CellNumber.Parse(text) is null ? "'" + text : text;

    private static bool IsPreamble(string line) =>
        line.Trim([.. Delimiters, ' ', '"']).Length == 0 || line.StartsWith("# ", StringComparison.Ordinal)
        || line.StartsWith("sep=", StringComparison.Ordinal);

    private static List<(int Line, string[] Cells)> Records(string text, char delimiter, string source, int linesBefore)
    {
        using var reader = CsvReader.FromText(text, new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            TrimWhitespace = true,
            TrimInsideQuotes = true,
            WhitespaceCharacters = " ",
            TrackLineNumbers = true,
            MalformedData = CsvMalformedDataHandling.Throw,
        });
        List<(int, string[])> records = [];
        try
        {
            while (reader.Read())
            {
                string[] cells = reader.Current.ToArray();
                if (records.Count == 0 || cells.Any(cell => cell.Length > 0))
                {
                    records.Add((linesBefore + (int)reader.LineNumber, cells));
                }
            }
        }
        catch (CsvFormatException error)
        {
            throw Error(
                source,
                linesBefore + (int)error.LineNumber,
                "a quotation mark is out of place. Quote the whole cell and double the marks inside it.");
        }

        return records;
    }

    private static ModelException Error(string source, int? line, string message) =>
        new([new ModelProblem("", message) { File = source, Line = line }]);
}
