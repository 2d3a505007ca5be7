using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>Reads a table from an <c>.xlsx</c> file. Cells give the values that were saved with them.</summary>
internal static class Workbook
{
    private const long MostCells = 50_000_000;

    /// <param name="path">The file.</param>
    /// <param name="sheet">The sheet's name; null for the only visible one that holds numbers.</param>
    public static Table Read(string path, string? sheet)
    {
        Sheet only = Chosen(path, sheet);
        return TableLayout.Find(only.Rows, sheet is null ? path : $"{path}#{sheet}", null, only.Merged, only.Mark);
    }

    /// <summary>The same sheet as lines of cells, with the decimal mark that its stored numbers were given.</summary>
    public static (List<(int Line, string[] Cells)> Rows, char Mark) Cells(string path, string? sheet)
    {
        Sheet only = Chosen(path, sheet);
        return (only.Rows, only.Mark);
    }

    private static Sheet Chosen(string path, string? sheet)
    {
        var sheets = Sheets(path, sheet);
        var numeric = sheets.FindAll(one => one.Rows.Exists(row => TableLayout.HasNumber(row.Cells)));
        return (numeric.Count > 0 ? numeric : sheets.FindAll(one => one.Rows.Count > 0)) switch
        {
            [] => throw TableLayout.Error(path, null, sheet is null ? "the workbook is empty." : $"has no table on \"{sheet}\"."),
            [var only] => only,
            var several => throw TableLayout.Error(
                path,
                null,
                $"the sheets {string.Join(", ", several.Select(one => one.Name))} could each hold the table. "
                + $"Name one, as in \"{path}#{several[0].Name}\"."),
        };
    }

    private static List<Sheet> Sheets(string path, string? wanted)
    {
        using var file = TextFile.Bytes(path, TableFile.MostMegabytes);
        try
        {
            using (var archive = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
            {
                if (archive.Entries.Sum(entry => entry.Length) > (long)TableFile.MostMegabytes << 20)
                {
                    throw TableLayout.Error(path, null, $"unpacks to more than the limit of {TableFile.MostMegabytes} MB.");
                }

                foreach (var entry in archive.Entries.Where(IsSheet))
                {
                    ShowFaultyCells(entry);
                }
            }

            // The reader asks for a Windows code page even where it needs none.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            file.Position = 0;
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(file);
            List<Sheet> sheets = [];
            do
            {
                if (wanted?.Equals(reader.Name, StringComparison.OrdinalIgnoreCase) ?? reader.VisibleState == "visible")
                {
                    sheets.Add(Current(reader, path));
                }
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not (ModelException or OutOfMemoryException))
        {
            // A damaged archive raises whatever its zip, XML or number parser does.
            throw TableLayout.Error(path, null, "is damaged, has a password or is no .xlsx workbook. Save it as .xlsx or CSV.");
        }
    }

    private static bool IsSheet(ZipArchiveEntry entry) =>
        entry.FullName.Contains("worksheets/", StringComparison.Ordinal) && entry.Name.EndsWith(".xml", StringComparison.Ordinal);

    /// <summary>
    /// Turns errors such as #DIV/0!, and formulas saved without a value, into text. The reader would give both as empty
    /// cells, for which a default may then stand in.
    /// </summary>
    private static void ShowFaultyCells(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var sheet = XElement.Load(stream);
        XNamespace names = sheet.Name.Namespace;
        foreach (var cell in sheet.Descendants(names + "c").ToList())
        {
            string? type = cell.Attribute("t")?.Value, value = cell.Element(names + "v")?.Value;
            if (type == "e" || (type != "str" && cell.Element(names + "f") is not null && string.IsNullOrEmpty(value)))
            {
                cell.SetAttributeValue("t", "str");
                cell.SetElementValue(names + "v", type == "e" ? value : "a formula that was never calculated");
            }
        }

        stream.SetLength(0);
        sheet.Save(stream, SaveOptions.DisableFormatting);
    }

    private static Sheet Current(IExcelDataReader reader, string path)
    {
        if ((long)reader.RowCount * reader.FieldCount > MostCells)
        {
            throw TableLayout.Error(path, null, $"the sheet {reader.Name} spans more than the limit of {MostCells} cells.");
        }

        List<(int Line, object?[] Values)> rows = [];
        for (int line = 1; reader.Read(); line++)
        {
            object?[] values = [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)];
            if (values.Any(value => value is not (null or "")))
            {
                rows.Add((line, values));
            }
        }

        char mark = MarkOfTyped(rows.SelectMany(row => row.Values).OfType<string>());
        var lines = rows.ConvertAll(row => (row.Line, Array.ConvertAll(row.Values, value => Text(value, mark))));
        return new Sheet(reader.Name, lines, Merged(reader, lines.ToDictionary()), mark);
    }

    // Stored numbers have no decimal mark. They take the comma where numbers typed as text have it, and "1.008" is among those.
    private static char MarkOfTyped(IEnumerable<string> texts)
    {
        var typed = texts.Select(text => CellNumber.Read(Invisible.Tidied(text))).OfType<CellNumber>().ToList();
        return typed.Exists(number => number is { Mark: ',', MayBeGrouped: false })
            && typed.Exists(number => number is { Mark: '.', MayBeGrouped: true }) ? ',' : '.';
    }

    private static List<MergedCell> Merged(IExcelDataReader reader, Dictionary<int, string[]> lines) =>
    [
        .. from range in reader.MergeCells ?? []
           where lines.ContainsKey(range.FromRow + 1) && range.FromColumn < reader.FieldCount
           select new MergedCell(
               range.FromRow + 1,
               Math.Min(range.ToRow + 1, reader.RowCount),
               range.FromColumn,
               Math.Min(range.ToColumn, reader.FieldCount - 1),
               Invisible.Tidied(lines[range.FromRow + 1][range.FromColumn])),
    ];

    // A spreadsheet may have taken 5.9 for a date. It must not come back as the count of days.
    private static string Text(object? value, char decimalMark) => value switch
    {
        double number => number.ToString("G15", CultureInfo.InvariantCulture).Replace('.', decimalMark),
        bool flag => flag ? "true" : "false",
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private sealed record Sheet(string Name, List<(int Line, string[] Cells)> Rows, List<MergedCell> Merged, char Mark);
}
