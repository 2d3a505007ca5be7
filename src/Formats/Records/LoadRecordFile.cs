using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>Reads a test's record of load against displacement, and of any gauges.</summary>
internal static class LoadRecordFile
{
    private static readonly string[] LoadWords = ["load", "force", "kraft", "last", "charge"];
    private static readonly string[] DisplacementWords = ["disp", "deflection", "stroke", "travel", "weg", "lvdt"];

    /// <param name="path">The table.</param>
    /// <param name="loadName">The column of the load, if a key names it.</param>
    /// <param name="displacementName">The same for the displacement.</param>
    /// <param name="gauges">Those of the model.</param>
    /// <exception cref="ModelException">The columns cannot be told, or a cell is faulty.</exception>
    public static LoadRecord Read(string path, string? loadName, string? displacementName, IReadOnlyList<Gauge> gauges)
    {
        var table = new RecordTable(path);
        Gauge? GaugeOf(RecordColumn column) => gauges.FirstOrDefault(gauge => gauge.Columns.Any(column.Is));
        RecordColumn Find(string? name, string what, params Func<RecordColumn, bool>[] signs) => name is not null
            ? table.Named(name, "test." + what)
            : table.Only(signs.Select(table.Columns.Where).FirstOrDefault(found => found.Any()) ?? [], what, "test." + what)
                ?? throw table.Error($"has no column of {what}. Name it with test.{what}. {table.Offer()}");

        RecordColumn load = Find(
            loadName,
            "load",
            one => one.Is("load_kn"),
            one => one.Unit?.Ours == "kn",
            one => one.Unit is null && one.Mentions(LoadWords));
        bool IsLength(RecordColumn one) =>
            one != load && (one.Unit?.Ours == "mm" || (one.Unit is null && one.Mentions(DisplacementWords)));
        RecordColumn displacement = Find(
            displacementName,
            "displacement",
            one => one.Is("displacement"),
            one => IsLength(one) && GaugeOf(one) is null,
            one => GaugeOf(one)?.Type == GaugeType.Displacement);

        double toKn = load.FactorTo("kn", table);
        double[][] main = table.Complete(load, displacement);
        toKn *= Readings.AreNegative(main[0]) ? -1 : 1;
        (string Name, double[] Loads, double[] Values) OfGauge(RecordColumn column)
        {
            Gauge gauge = GaugeOf(column)!;
            double[][] both = table.Complete(load, column);
            return (gauge.Columns.First(column.Is), Times(toKn, both[0]), Times(ToOurs(column, gauge, both[1], table), both[1]));
        }

        return new(Times(toKn, main[0]), Times(displacement.FactorTo("mm", table), main[1]))
        {
            Name = Path.GetFileName(path),
            Gauge = GaugeOf(displacement) is { Type: GaugeType.Displacement } own ? own.Name : null,
            IsLateral = displacement.Is("web_deflection"),
            Gauges = [.. table.Columns.Where(column => GaugeOf(column) is not null).Select(OfGauge)],
        };
    }

    public static double[] Times(double factor, double[] values) => Array.ConvertAll(values, value => factor * value);

    /// <summary>Without a unit, a strain above 1 can only be in millionths.</summary>
    private static double ToOurs(RecordColumn column, Gauge gauge, double[] values, RecordTable table) => gauge.Type switch
    {
        GaugeType.Displacement => column.FactorTo("mm", table),
        GaugeType.Rotation => column.UnitText.ToLowerInvariant() switch
        {
            "" or "rad" => 1,
            "mrad" => 1e-3,
            "deg" or "°" => Math.PI / 180,
            _ => throw table.Error($"{column.Label}: give a rotation in rad, mrad or deg."),
        },
        _ => column.StrainUnit ?? (!Unit.IsNone(column.UnitText)
            ? throw table.Error($"{column.Label}: give a strain as a ratio, in % or in µm/m.")
            : values.Max(Math.Abs) > 1 ? 1e-6 : 1),
    };
}
