using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Reads measured deviations: a point in each row, or a grid with its coordinates along two sides.</summary>
internal static class ScanFile
{
    private const string Forms =
        "Name three columns x_mm, y_mm and z_mm; or give a grid with x in its first row and y in its first column.";

    private static readonly string[][] Names = [["x"], ["y"], ["z", "w", "deviation"]];

    /// <exception cref="Analytical.ModelException">The table has neither form.</exception>
    public static Xyz[] Read(string path)
    {
        var table = new RecordTable(path);
        RecordColumn?[] named =
            Array.ConvertAll(Names, names => names.Select(name => table.Columns.FirstOrDefault(column => column.Is(name)))
            .FirstOrDefault(column => column is not null));
        return named.All(column => column is not null) ? Listed(table, [.. named.OfType<RecordColumn>()])
            : Grid(table) ?? (!table.HasNames && table.Columns.Count >= Names.Length
                ? Listed(table, [.. table.Columns.Take(Names.Length)])
                : throw table.Error($"{Forms} {table.Offer()}"));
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
