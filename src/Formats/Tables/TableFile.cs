namespace FemPlate.Formats;

/// <summary>Opens a user's table: a CSV file, a workbook, or one sheet of it as in <c>tests.xlsx#Series 2</c>.</summary>
internal static class TableFile
{
    public const int MostMegabytes = 100;
    private const string Extension = ".xlsx";

    public static bool Exists(string name) => File.Exists(Split(name).Path);

    public static Table Read(string name) => Split(name) switch
    {
        var (path, sheet) when path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) => Workbook.Read(path, sheet),
        _ when Path.GetExtension(name).ToLowerInvariant() is ".xls" or ".xlsm" or ".xlsb" or ".ods" =>
            throw TableLayout.Error(name, null, "this kind of workbook is not read. Save it as .xlsx or CSV."),
        _ => CsvTable.Read(name),
    };

    private static (string Path, string? Sheet) Split(string name) =>
        name.LastIndexOf(Extension + "#", StringComparison.OrdinalIgnoreCase) is >= 0 and var at
            ? (name[..(at + Extension.Length)], name[(at + Extension.Length + 1)..])
            : (name, null);
}
