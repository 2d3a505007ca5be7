namespace FemPlate.Formats;

/// <summary>Opens a user's table: a CSV file, a workbook, or one sheet of it as in <c>tests.xlsx#Series 2</c>.</summary>
internal static class TableFile
{
    public const int MostMegabytes = 100;
    private const string Extension = ".xlsx";

    public static bool Exists(string name) => File.Exists(Split(name).Path);

    public static Table Read(string name) =>
        IsWorkbook(name) ? Workbook.Read(Split(name).Path, Split(name).Sheet) : CsvTable.Read(name);

    /// <exception cref="Analytical.ModelException">It is a workbook of a kind that is not read.</exception>
    public static bool IsWorkbook(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".xls" or ".xlsm" or ".xlsb" or ".ods"
            ? throw TableLayout.Error(name, null, "this kind of workbook is not read. Save it as .xlsx or CSV.")
            : Split(name).Path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    public static (string Path, string? Sheet) Split(string name) =>
        name.LastIndexOf(Extension + "#", StringComparison.OrdinalIgnoreCase) is >= 0 and var at
            ? (name[..(at + Extension.Length)], name[(at + Extension.Length + 1)..])
            : (name, null);
}
