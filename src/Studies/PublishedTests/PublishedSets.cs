using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>The published tests that ship inside the assembly.</summary>
internal static class PublishedSets
{
    private const string HansenPatch = "patch-hansen", YieldLength = "yield-length";

    public static IReadOnlyList<string> Names { get; } =
        ["patch", HansenPatch, YieldLength, "shear", "plate", "launch", "box", "weld"];

    public static Table Read(string name)
    {
        if (name == HansenPatch)
        {
            return AsHansenRead(Read("patch"));
        }

        using var reader = new StreamReader(typeof(PublishedSets).Assembly.GetManifestResourceStream($"{name}.csv")!);
        return CsvTable.Parse(reader.ReadToEnd(), name);
    }

    public static TestKind KindOf(string name) => TestKind.Named(name is HansenPatch or YieldLength ? "patch" : name);

    /// <summary>Hansen's 68 tests are rows of the patch set, but his sources give some of their values differently.</summary>
    private static Table AsHansenRead(Table patch)
    {
        // He takes every girder as one panel under its load alone.
        string[] columns = [.. patch.Columns.Except(["span_mm", "ms_knm", "excluded", "hansen_reading"])];
        var rows = patch.Rows.Where(row => row.Text("hansen_panel").Length > 0).Select(row => row.Text("hansen_reading")
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(reading => reading.Split('='))
            .Aggregate(row, (changed, reading) => changed.With(reading[0], reading[1])));
        return new Table(HansenPatch, columns, rows.Select(row => (row.Line, columns.Select(row.Text).ToArray())));
    }
}
