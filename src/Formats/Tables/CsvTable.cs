using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace FemPlate.Formats;

/// <summary>Reads the CSV dialects that spreadsheets save, and writes the plain one.</summary>
internal static partial class CsvTable
{
    private static readonly char[] Delimiters = ['\t', ';', ','];

    public static Table Read(string path) => Parse(TextFile.Read(path, TableFile.MostMegabytes), path);

    public static Table Parse(string text, string source)
    {
        string[] lines = Invisible.Removed(text).ReplaceLineEndings("\n").Split('\n');
        int preamble = lines.TakeWhile(IsPreamble).Count();
        string[] top = [.. lines.Skip(preamble).Where(line => !IsPreamble(line)).Take(TableLayout.MostTitleRows + 2)
            .Select(line => Quoted().Replace(line, "x"))];
        char delimiter = Delimiters.MaxBy(mark => Evidence(top, mark));
        return TableLayout.Find(Records(string.Join('\n', lines[preamble..]), delimiter, source, preamble), source, delimiter);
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

    /// <summary>
    /// Puts a byte-order mark before a table that has letters beyond ASCII, without which Excel takes it for the local code page.
    /// Other tables get none, because some readers take the mark for a part of the first name.
    /// </summary>
    public static void WriteMarked(Stream file, Action<Stream> writeUtf8)
    {
        using var table = new MemoryStream();
        writeUtf8(table);
        var bytes = table.GetBuffer().AsSpan(0, (int)table.Length);
        file.Write(Ascii.IsValid(bytes) ? [] : Encoding.UTF8.Preamble);
        file.Write(bytes);
    }

    /// <summary>A user's text as one cell, for a writer that joins its cells itself.</summary>
    public static string Cell(string text) => Inert(text) is var inert && inert.AsSpan().ContainsAny(",\"\r\n")
        ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : inert;

    // A spreadsheet would run such a cell as a formula. After an apostrophe it stays text.
    private static string Inert(string? text) =>
        CellNumber.Parse(text ??= "") is null ? FormulaStart().Replace(text, "'") : text;

    // The true delimiter parts a line of names, and the next line as often. A decimal comma has a digit after it.
    private static (int Both, int First) Evidence(string[] lines, char mark)
    {
        int Count(string line) => line.Count(letter => letter == mark);
        bool AreNames(string line) =>
            !line.Split(mark, StringSplitOptions.TrimEntries).Any(cell => cell is [>= '0' and <= '9', ..]);
        return (
            lines.Zip(lines.Skip(1)).Where(pair => AreNames(pair.First))
                .Select(pair => Math.Min(Count(pair.First), Count(pair.Second))).DefaultIfEmpty().Max(),
            lines.Take(1).Sum(Count));
    }

    private static bool IsPreamble(string line) =>
        line.Trim([.. Delimiters, ' ', '"']).Length == 0 || line.StartsWith("# ", StringComparison.Ordinal)
        || line.StartsWith("sep=", StringComparison.Ordinal);

    public static List<(int Line, string[] Cells)> Records(string text, char delimiter, string source, int linesBefore)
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
                records.Add((linesBefore + (int)reader.LineNumber, reader.Current.ToArray()));
            }
        }
        catch (CsvFormatException error)
        {
            throw TableLayout.Error(
                source,
                linesBefore + (int)error.LineNumber,
                "a quotation mark is out of place. Quote the whole cell and double the marks inside it.");
        }

        return records;
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    // Where the decimal mark is a comma, a spreadsheet also begins a cell after a semicolon, and then after a line end.
    [GeneratedRegex(@"(?<=^|[;\t\r\n])(?= *[=+@-].)|^(?=[\t\r])", RegexOptions.Singleline)]
    private static partial Regex FormulaStart();
}
