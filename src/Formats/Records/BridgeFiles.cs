using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>Reads the tables of a launched bridge: its sections, the levels of its supports, and its precamber.</summary>
internal static class BridgeFiles
{
    public const string Level = "level", Settlement = "settlement", Tolerance = "tolerance";

    private const string Support = "support";

    // Columns that only name or place a row.
    private static readonly string[] Labels =
        ["id", "no", "nr", "name", "section", "segment", "point", "note", "notes", "remark", "remarks", "comment", "description"];

    private static readonly string[] OfSection =
    [
        "from_mm", "to_mm", "web_depth_mm", "web_thickness_mm", "flange_width_mm", "flange_thickness_mm",
        "bottom_flange_width_mm", "bottom_flange_thickness_mm", "fy_mpa", "web_fy_mpa", "flange_fy_mpa", "bottom_flange_fy_mpa",
        "panel_length_mm", "extra_weight", "stiffener_position_mm", "stiffener_width_mm", "stiffener_thickness_mm",
    ];

    /// <summary>The numbers of each row by the names of their keys.</summary>
    /// <exception cref="ModelException">A column is missing or unknown, or a cell is faulty.</exception>
    public static List<(int Line, Dictionary<string, double> Values)> Sections(string path) =>
        Rows(TableFile.Read(path), OfSection, required: 1);

    /// <exception cref="ModelException">The same.</exception>
    public static CamberPoint[] Precamber(string path) =>
    [
        .. Rows(TableFile.Read(path), ["station_mm", "height_mm"], required: 2)
            .Select(row => new CamberPoint(row.Values["station"], row.Values["height"])),
    ];

    /// <summary>Those of its three columns that it has, by the number of the support. An empty cell is zero.</summary>
    /// <exception cref="ModelException">The same, or a support is unknown or stands twice.</exception>
    public static Dictionary<string, double[]> Levels(string path, int count)
    {
        Table table = TableFile.Read(path);
        if (table.Find(Support) is { } numbers && table.Rows.FirstOrDefault(row => IsName(row, numbers)) is { } named)
        {
            throw named.Error(numbers, "give a number, from 0 for the abutment. Names may stand in a column \"name\".");
        }

        Dictionary<string, double[]> columns = [];
        HashSet<double> seen = [];
        foreach (var (line, values) in Rows(table, [Support, Level + "_mm", Settlement + "_mm", Tolerance + "_mm"], required: 1))
        {
            double support = values[Support];
            if (!double.IsInteger(support) || support < 0 || support >= count || !seen.Add(support))
            {
                throw TableLayout.Error(table.Source, line, FormattableString.Invariant(
                    $"{Support}: give each once, from 0 for the abutment to {count - 1}."));
            }

            foreach (var (name, value) in values.Where(pair => pair.Key != Support))
            {
                columns.TryAdd(name, new double[count]);
                columns[name][(int)support] = value;
            }
        }

        return seen.Count < count
                ? throw table.Error(
                    Support, FormattableString.Invariant($"has {seen.Count} of the {count} supports. Give each a row."))
            : columns.Count > 0 ? columns
            : throw table.Error(Level + "_mm", "is missing, or has no values.");
    }

    private static bool IsName(TableRow row, string column) =>
        row.Text(column) != "" && !row.HoldsNumber(column) && !RecordTable.IsSummary(row.Written(row.Table.Columns[0]));

    /// <param name="table">The table.</param>
    /// <param name="names">The columns that it may have, with their units.</param>
    /// <param name="required">So many of the first must be filled in every row.</param>
    private static List<(int Line, Dictionary<string, double> Values)> Rows(Table table, string[] names, int required)
    {
        static string Key(string name) =>
            name.EndsWith("_mm", StringComparison.Ordinal) || name.EndsWith("_mpa", StringComparison.Ordinal)
            ? name[..name.LastIndexOf('_')]
            : name;
        static string Stem(string column) => column.Split('(', '[')[0].Trim().Replace(' ', '_').ToLowerInvariant();
        string? Find(string name) => name != Key(name) ? table.FindFirst(name, Key(name))
            : table.Columns.FirstOrDefault(
                column => Stem(column) == name && (column.Trim().Length == name.Length || column.Contains("kN/m")));
        (string Key, string? Column)[] found =
            [.. names.Select((name, k) => (Key(name), Find(name) ?? (k < required ? table.Require(name) : null)))];
        List<TableRow> rows = [.. table.Rows.Where(row => !RecordTable.IsSummary(row.Written(table.Columns[0])))];
        foreach (string column in table.Columns)
        {
            bool isRead = found.Any(each => each.Column is { } own && (own == column || own == table.OurName(column)));
            if (!isRead && !Labels.Contains(Key(Stem(column))) && rows.Exists(row => row.Written(column) != ""))
            {
                throw table.Error(column, Spelling.NotAmong(column, names) + " Name it \"note\" if it is not to be read.");
            }
        }

        Dictionary<string, double> Values(TableRow row) => found
            .Select((each, k) => (each.Key, Value: row.Number(each.Column)
                ?? (k < required ? throw row.Error(each.Column!, "is empty. Give a number.") : (double?)null)))
            .Where(cell => cell.Value is not null).ToDictionary(cell => cell.Key, cell => cell.Value!.Value);
        rows = rows.FindAll(row => found.Any(each => row.Text(each.Column) != ""));
        return rows.Count > 0 ? rows.ConvertAll(row => (row.Line, Values(row))) : throw table.Error(names[0], "has no values.");
    }
}
