using System.Globalization;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>Something that differs between cases: a key of the model, or a variable of the study's own.</summary>
/// <param name="Name">Dotted if it is a key.</param>
/// <param name="Origin">Where it is given, for placing faults.</param>
internal sealed record Variable(string Name, ModelProblem Origin)
{
    /// <summary>Whether it may be there only to label the results.</summary>
    public bool MayBeLabel { get; init; }

    public bool IsKey => NamesKey(Name);

    public static bool NamesKey(string name) =>
        Heading.IsDottedKey(name) || name.Equals("kind", StringComparison.OrdinalIgnoreCase);

    /// <summary>Rounds to significant digits, so that a table holds exactly the value that was analysed.</summary>
    public static double Rounded(double value, int digits = 10) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>A value as the text of a cell.</summary>
    public static string Cell(object? value) => value as string ?? (value is null ? "" : ResolvedKey.Show(value));

    public ModelProblem Problem(string message) => Origin with { Message = message };
}

/// <summary>Variables that change together. The cases of a study are all combinations of its axes' points.</summary>
/// <param name="Variables">What changes.</param>
/// <param name="Count">The number of points. It is known before any of them takes memory.</param>
/// <param name="Columns">Makes each variable's value at every point; null leaves a key as the model has it.</param>
internal sealed record Axis(IReadOnlyList<Variable> Variables, double Count, Func<IReadOnlyList<object?[]>> Columns)
{
    /// <summary>The rows of a table. Columns that are not keys are carried along as text.</summary>
    public static Axis Of(Table table)
    {
        static object? Value(TableRow row, string column) =>
            row.Text(column).Length == 0 ? null
            : Variable.NamesKey(column) ? ModelKeyRows.ValueOf(row, column)
            : row.Plain(column);

        string[] names = [.. table.Columns.Select(name => table.OurName(name) is var key && Variable.NamesKey(key) ? key : name)];
        return table.Rows.Count == 0
            ? throw table.Error("", "the table has no rows. Give a line for each case under the column names.")
            : new Axis(
                [.. names.Select(name => new Variable(name, table.Error(name, "").Problems[0]) { MayBeLabel = true })],
                table.Rows.Count,
                () => [.. names.Select(column => table.Rows.Select(row => Value(row, column)).ToArray())]);
    }
}
