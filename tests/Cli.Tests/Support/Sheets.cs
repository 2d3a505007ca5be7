using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace FemPlate.Cli.Tests;

/// <summary>Writes the least that makes an .xlsx workbook.</summary>
internal static class Sheets
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>Each sheet is given as CSV without quotes. A cell that begins with # is an error, with = a formula.</summary>
    public static byte[] Workbook(params (string Name, string Csv)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, XElement content)
            {
                using var stream = archive.CreateEntry(name).Open();
                content.Save(stream);
            }

            Add("_rels/.rels", new(Package + "Relationships", Link("book", "officeDocument", "xl/workbook.xml")));
            Add("xl/workbook.xml", new(Main + "workbook", new XElement(Main + "sheets", sheets.Select((sheet, i) => new XElement(
                Main + "sheet",
                new XAttribute("name", sheet.Name),
                new XAttribute("sheetId", i + 1),
                new XAttribute(Office + "id", $"s{i}"))))));
            Add("xl/_rels/workbook.xml.rels", new(
                Package + "Relationships", sheets.Select((_, i) => Link($"s{i}", "worksheet", $"worksheets/s{i}.xml"))));
            foreach (var (i, sheet) in sheets.Index())
            {
                Add($"xl/worksheets/s{i}.xml", new(Main + "worksheet", new XElement(
                    Main + "sheetData",
                    sheet.Csv.Split('\n').Select(row => new XElement(Main + "row", row.Split(',').Select(Cell))))));
            }
        }

        return bytes.ToArray();
    }

    private static XElement Link(string id, string type, string target) => new(
        Package + "Relationship",
        new XAttribute("Id", id),
        new XAttribute("Type", $"{Office.NamespaceName}/{type}"),
        new XAttribute("Target", target));

    private static XElement Cell(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out _) ? new(Main + "c", new XElement(Main + "v", text))
        : text.StartsWith('=') ? new(Main + "c", new XElement(Main + "f", text[1..]))
        : new(Main + "c", new XAttribute("t", text.StartsWith('#') ? "e" : "str"), new XElement(Main + "v", text));
}
