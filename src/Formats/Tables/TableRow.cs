using System.Globalization;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>One row of a table. A column that the table lacks reads as an empty cell.</summary>
internal sealed class TableRow
{
    private readonly Dictionary<string, string> cells;

    public TableRow(Table table, int line, IEnumerable<string> cells)
    {
        Table = table;
        Line = line;
        this.cells = table.Columns.Zip(cells).ToDictionary();
    }

    public Table Table { get; }

    public int Line { get; }

    public string Text(string? column) => column is not null && Table.Find(column) is { } name
        ? cells.GetValueOrDefault(name) ?? InOurUnit(Table.Behind(name))
        : "";

    /// <summary>The cell's number, or null if it is empty.</summary>
    public double? Number(string? column)
    {
        string text = Text(column);
        return text.Length == 0 ? null
            : CellNumber.MayGroupThousands(text, Table.DecimalMark) ? throw Error(
                column!, $"\"{text}\" is ambiguous where the decimal mark is \"{Table.DecimalMark}\". Leave out thousands marks.")
            : CellNumber.Parse(text) ?? throw Error(column!, $"\"{text}\" is not a number. Give one, or leave the cell empty.");
    }

    /// <summary>The cell's number, or null if it holds anything else.</summary>
    public double? NumberIfAny(string column) =>
        CellNumber.MayGroupThousands(Text(column), Table.DecimalMark) ? null : CellNumber.Parse(Text(column));

    /// <summary>The cell's text, with a decimal point if it is a number.</summary>
    public string Plain(string column) => NumberIfAny(column) is null ? Text(column) : Text(column).Replace(',', '.');

    /// <summary>The cell as yes or no, or null if it holds anything else.</summary>
    public bool? Flag(string column) => Text(column).ToLowerInvariant() switch
    {
        "true" or "yes" => true,
        "false" or "no" => false,
        _ => null,
    };

    /// <summary>A copy with one cell replaced.</summary>
    public TableRow With(string column, string text) =>
        new(Table, Line, Table.Columns.Select(name => name == column ? text : cells[name]));

    public ModelProblem Problem(string column, string message) => new(column, message) { File = Table.Source, Line = Line };

    public ModelException Error(string column, string message) => new([Problem(column, message)]);

    // Fifteen digits drop the rounding of the product, so 0.0059 m is exactly 5.9 mm.
    private string InOurUnit(Heading heading) =>
        heading.Unit is { Factor: not 1 } unit && NumberIfAny(heading.Written) is { } value
            ? (value * unit.Factor).ToString("G15", CultureInfo.InvariantCulture).Replace('.', Table.DecimalMark)
            : cells[heading.Written];
}
