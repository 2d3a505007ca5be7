using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>A user's resistance formula over a table's columns: named intermediates, then the result.</summary>
internal sealed class Formula
{
    public const string Option = "--formula";

    private readonly FormulaScope scope;
    private readonly List<(string Name, int Place, Term Term)> intermediates = [];
    private readonly Term result;

    // A fit evaluates the formula a million times, and the intermediates before the first free constant never change.
    private readonly int unchanging;

    /// <param name="text">Statements parted by semicolons or line ends. The last one is the result.</param>
    /// <param name="table">The table whose columns it reads.</param>
    /// <param name="constants">The names of its free constants.</param>
    public Formula(string text, Table table, IReadOnlyList<string> constants)
    {
        // The constants take the first places.
        scope = new FormulaScope(table, Option);
        foreach (string constant in constants)
        {
            scope.Define(constant);
        }

        var compiler = new FormulaCompiler(scope, Option);
        var statements = FormulaSyntax.Statements(text, Option);
        foreach (var (name, expression) in statements.SkipLast(1))
        {
            var term = name is not null
                ? compiler.Compile(expression)
                : throw new ModelException(Option, "only the last statement can go without a name. Write x = ...; 2 * x.");
            intermediates.Add((name, scope.Define(name), term));
            unchanging += constants.Any(scope.IsUsed) ? 0 : 1;
        }

        result = compiler.Compile(statements[^1].Expression);
        if (constants.FirstOrDefault(constant => !scope.IsUsed(constant)) is { } unused)
        {
            throw new ModelException("--fit", $"the formula does not use {unused}. Remove it, or check its spelling.");
        }
    }

    /// <summary>The columns that it reads as numbers.</summary>
    public IReadOnlyCollection<string> Columns => scope.Columns;

    /// <summary>The row's values, read once for many evaluations.</summary>
    public double[] Read(TableRow row)
    {
        double[] values = scope.Read(row);
        Calculate(values, 0, unchanging);
        return values;
    }

    /// <summary>The result; NaN if a cell is empty or a root is negative. The values receive the intermediates.</summary>
    public double Evaluate(double[] values, ReadOnlySpan<double> constants)
    {
        constants.CopyTo(values);
        Calculate(values, unchanging, intermediates.Count);
        return result(values);
    }

    /// <summary>The intermediates of the latest evaluation of these values.</summary>
    public IEnumerable<(string Name, double Value)> Intermediates(double[] values) =>
        intermediates.Select(intermediate => (intermediate.Name, values[intermediate.Place]));

    /// <summary>A single expression as a function of the row.</summary>
    public static Func<TableRow, double> Expression(string text, Table table, string option)
    {
        var scope = new FormulaScope(table, option);
        var term = new FormulaCompiler(scope, option).Compile(FormulaSyntax.Expression(text, option));
        return row => term(scope.Read(row));
    }

    /// <summary>A condition on rows. It fails on a row where it depends on an empty cell.</summary>
    public static Predicate<TableRow> Condition(string text, Table table, string option)
    {
        var expression = Expression(text, table, option);
        return row => expression(row) is not (0 or double.NaN);
    }

    private void Calculate(double[] values, int from, int to)
    {
        for (int i = from; i < to; i++)
        {
            values[intermediates[i].Place] = intermediates[i].Term(values);
        }
    }
}
