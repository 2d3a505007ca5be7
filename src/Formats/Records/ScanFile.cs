using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The columns of a scan that the keys of a model file's table name.</summary>
internal sealed record ScanColumns(string Table, string? X, string? Y, string? Z);

/// <summary>Reads measured deviations: a point in each row, or a grid with its coordinates along two sides.</summary>
internal static class ScanFile
{
    private const int Coordinates = 3;

    private static readonly string[] DeviationWords = ["deviation", "abweich", "écart", "avvik"];

    /// <param name="path">The table.</param>
    /// <param name="chosen">The columns that keys name.</param>
    /// <exception cref="Analytical.ModelException">The table has neither form.</exception>
    public static Xyz[] Read(string path, ScanColumns? chosen = null)
    {
        var table = new RecordTable(path);
        ScanColumns given = chosen ?? new("imperfection", null, null, null);
        RecordColumn? Find(string? name, string what, params Func<RecordColumn, bool>[] signs) => name is not null
            ? table.Named(name, given.Table + ".columns." + what)
            : table.Only(
                signs.Select(table.Columns.Where).FirstOrDefault(any => any.Any()) ?? [], what, given.Table + ".columns." + what);

        // Where a deviation stands beside z, that z is the nominal or the actual place of the surface.
        RecordColumn?[] named =
        [
            Find(given.X, "x", one => one.Is("x"), one => one.Is("nominal x")),
            Find(given.Y, "y", one => one.Is("y"), one => one.Is("nominal y")),
            Find(
                given.Z,
                "z",
                one => one.Is("deviation") || one.Is("dev") || one.Is("w") || one.Is("dz"),
                one => one.Mentions(DeviationWords),
                one => one.Is("z")),
        ];
        return named.All(column => column is not null) ? Listed(table, [.. named.OfType<RecordColumn>()])
            : (given.X ?? given.Y ?? given.Z) is null && (Grid(table) ?? Unnamed(table)) is { } points ? points
            : throw table.Error($"Name three columns x_mm, y_mm and z_mm, or choose them with {given.Table}.columns.x, y and z; "
                + $"or give a grid with x in its first row and y in its first column. {table.Offer()}");
    }

    /// <summary>The first three columns, after one that numbers the points.</summary>
    private static Xyz[]? Unnamed(RecordTable table)
    {
        if (table.HasNames || table.Columns.Count < Coordinates)
        {
            return null;
        }

        double[] first = table.Values(table.Columns[0]);
        bool isNumbered =
            table.Columns.Count > Coordinates && first.Zip(first.Skip(1)).All(pair => pair.Second == pair.First + 1);
        return Listed(table, [.. table.Columns.Skip(isNumbered ? 1 : 0).Take(Coordinates)]);
    }

    private static Xyz[] Listed(RecordTable table, RecordColumn[] columns)
    {
        double[] toMm = Array.ConvertAll(columns, column => column.FactorTo("mm", table));
        double[][] values = table.Complete(columns);
        return [.. values[0].Select((x, k) => new Xyz(toMm[0] * x, toMm[1] * values[1][k], toMm[2] * values[2][k]))];
    }

    /// <summary>Null if it is none. With an empty corner, the row of coordinates passes for the first row of readings.</summary>
    private static Xyz[]? Grid(RecordTable table)
    {
        if (table.Columns is not [var side, _, _, ..])
        {
            return null;
        }

        double[] down = table.Values(side);
        bool hasEmptyCorner = double.IsNaN(down[0]);
        List<RecordColumn> body = [.. table.Columns.Skip(1)];
        if (!hasEmptyCorner && !body.TrueForAll(column => CellNumber.Read(column.Name) is not null))
        {
            return null;
        }

        // A corner such as "x \ y" names the rows first.
        bool rowsAreX = !hasEmptyCorner && side.Name.StartsWith("x", StringComparison.OrdinalIgnoreCase);
        return
        [
            .. from column in body
               let heights = table.Values(column)
               let top = hasEmptyCorner ? heights[0] : InMm(CellNumber.Read(column.Name)!)
               from cell in down.Zip(heights)
               where !double.IsNaN(top + cell.First + cell.Second)
               select rowsAreX ? new Xyz(cell.First, top, cell.Second) : new Xyz(top, cell.First, cell.Second),
        ];
    }

    private static double InMm(CellNumber number) => number.Value * (number.Unit?.Factor ?? 1);
}
