using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>
/// Finds columns that miss the name of an optional one by a slip. A table may hold any columns, so nothing else would tell that
/// a default took their place.
/// </summary>
internal static class MisnamedColumns
{
    private static readonly string[] OfEveryTable = ["excluded", "series", "laboratory"];

    private static readonly string[] OfSpecimens =
    [
        "ms_knm", "sigma_b_over_fyf", "span_mm", "load_case", "end_distance_mm", "bottom_bf_mm", "bottom_tf_mm", "bottom_fyf_mpa",
        "bottom_ef_mpa", "bearing", "bearing_count", "bearing_length_mm", "plate_length_mm", "shear_span_mm", "n_stiff",
        "end_post", "loading", "bays", "bowed_out", "edges", "paired", "inclined_stress", "imperfection_mm", "welded",
        "ends", "twist", "free_to_warp", "in_plane", "end_stiff_b_mm", "end_stiff_t_mm", "end_length_mm",
    ];

    public static IEnumerable<string> Warnings(TestTable tests, bool forHandMethods) => tests.Sources.SelectMany(source =>
        Of(source.Table, forHandMethods && !ModelKeyRows.KeysOf(source.Table).Any() ? OfSpecimens : []));

    private static IEnumerable<string> Of(Table table, string[] ofSpecimens)
    {
        string[] optional = [.. OfEveryTable, .. ofSpecimens];
        string[] absent = [.. optional.Where(name => table.Find(name) is null)];
        foreach (string column in table.Columns)
        {
            string name = table.OurName(column);
            if (!optional.Contains(name, StringComparer.OrdinalIgnoreCase)
                && absent.FirstOrDefault(meant => Spelling.IsSlipFor(name, meant)) is { } meant
                && table.Rows.Any(row => row.Text(column).Length > 0))
            {
                yield return $"The column {column} of {Path.GetFileName(table.Source)} is not read as {meant}. "
                    + "If that is what it holds, rename it.";
            }
        }
    }
}
