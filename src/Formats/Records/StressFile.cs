using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>Reads measured residual stresses.</summary>
internal static class StressFile
{
    /// <param name="path">A table with position_mm, stress_mpa and part.</param>
    /// <param name="onlyPart">The part that needs no naming, if the model has one.</param>
    /// <exception cref="Analytical.ModelException">A column is missing, or a cell is faulty.</exception>
    public static StressReading[] Read(string path, string? onlyPart)
    {
        Table table = TableFile.Read(path);
        string position = table.Require("position_mm");
        string stress = table.Require("stress_mpa");
        string? part = onlyPart is null ? table.Require("part") : table.Find("part");
        string PartOf(TableRow row) =>
            (row.Text(part) is { Length: > 0 } name ? name.ToLowerInvariant().Replace('_', ' ') : onlyPart) switch
            {
                { } known when MeasuredStresses.PartNames.Contains(known) => known,
                _ => throw row.Error(part!, Spelling.NotAmong(row.Text(part), MeasuredStresses.PartNames)),
            };
        StressReading[] readings =
        [
            .. from row in table.Rows
               where !RecordTable.IsSummary(row.Written(table.Columns[0])) && row.Number(stress) is not null
               let at = row.Number(position) ?? throw row.Error(position, "is empty. Give the place of this stress.")
               select new StressReading(PartOf(row), at, row.Number(stress)!.Value),
        ];
        return readings.Length > 0 ? readings : throw table.Error(stress, "has no values.");
    }
}
