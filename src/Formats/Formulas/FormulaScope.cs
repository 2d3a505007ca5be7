using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The names that a formula can use, each with its place in an array of values.</summary>
internal sealed class FormulaScope(Table table, string option)
{
    private readonly Dictionary<string, int> defined = [];
    private readonly Dictionary<string, int> columns = [];
    private readonly HashSet<string> used = [];
    private readonly List<Func<TableRow, double>> readers = [];

    /// <summary>The columns that are read as numbers.</summary>
    public IReadOnlyCollection<string> Columns => columns.Keys;

    /// <summary>Gives a free constant or an intermediate value its place.</summary>
    public int Define(string name)
    {
        if (table.Columns.Contains(name) || defined.ContainsKey(name) || used.Contains(name))
        {
            throw new ModelException(option, $"{name} is already a column, a constant or an intermediate. Choose another name.");
        }

        return defined[name] = Add(_ => double.NaN);
    }

    public bool IsUsed(string name) => used.Contains(name);

    public Term Value(string name)
    {
        used.Add(name);
        if (defined.TryGetValue(name, out int place))
        {
            return At(place);
        }

        if (name == "pi" && !table.Columns.Contains(name))
        {
            return _ => Math.PI;
        }

        string column = Column(name);
        if (!columns.TryGetValue(column, out place))
        {
            place = columns[column] =
                Add(row => row.Flag(column) is { } flag ? (flag ? 1 : 0) : row.Number(column) ?? double.NaN);
        }

        return At(place);
    }

    public Term TextTest(string name, Func<string, bool> holds)
    {
        string column = Column(name);
        return At(Add(row => holds(row.Text(column)) || holds(row.Written(column)) ? 1 : 0));
    }

    /// <summary>The values that the row gives. Constants and intermediates are yet to be filled in.</summary>
    public double[] Read(TableRow row) => [.. readers.Select(read => read(row))];

    private static Term At(int place) => values => values[place];

    private int Add(Func<TableRow, double> reader)
    {
        readers.Add(reader);
        return readers.Count - 1;
    }

    // Case matters here, because a and A, or e and E, are different things to an engineer.
    private string Column(string name) => table.Has(name) ? name : throw new ModelException(
        option,
        $"{name} is not a column of {table.Source}. {table.Offer(name)}"
        + (option == Formula.Option ? $" Define it first ({name} = ...;) or fit it (--fit {name}=1)." : ""));
}
