using System.Globalization;
using System.IO.Enumeration;
using FemPlate.Analytical;
using NCalc;
using Operator = NCalc.BinaryExpressionType;

namespace FemPlate.Formats;

/// <summary>
/// Compiles a syntax tree into arithmetic on doubles. Whatever is not listed here is refused, so a formula cannot run
/// code, and 1/2 is a half.
/// </summary>
internal sealed class FormulaCompiler(FormulaScope scope, string option)
{
    // "x in (1, 2)" compiles x for each entry, so nested lists grow as a power.
    private const int MostTerms = 100_000;
    private int terms;

    public Term Compile(LogicalExpression expression) => expression switch
    {
        _ when ++terms > MostTerms => throw new ModelException(option, $"the formula has more than {MostTerms} terms."),
        ValueExpression { Value: int or long or double or bool } number =>
            Constant(Convert.ToDouble(number.Value, CultureInfo.InvariantCulture)),
        Identifier name => scope.Value(name.Name),
        UnaryExpression { Type: UnaryExpressionType.Positive } sign => Compile(sign.Expression),
        UnaryExpression { Type: UnaryExpressionType.Negate } sign =>
            Apply(Operator.Times, Constant(-1), Compile(sign.Expression)),
        UnaryExpression { Type: UnaryExpressionType.Not } not => Not(Compile(not.Expression)),
        BinaryExpression binary => Compile(binary),
        TernaryExpression choice => FormulaFunctions.Choose(
            Compile(choice.LeftExpression), Compile(choice.MiddleExpression), Compile(choice.RightExpression)),
        Function call => FormulaFunctions.Call(call.Identifier.Name, [.. call.Parameters.Select(Compile)], option),
        LogicalExpressionList => throw new ModelException(option, "a list cannot stand here. Write decimals with a point: 0.5."),
        _ => throw Unsupported(),
    };

    private Term Compile(BinaryExpression binary) => (binary.Type, binary.LeftExpression, binary.RightExpression) switch
    {
        (Operator.Equal, Identifier column, ValueExpression { Value: string text }) =>
            scope.TextTest(column.Name, cell => cell.Equals(text, StringComparison.OrdinalIgnoreCase)),
        (Operator.Like, Identifier column, ValueExpression { Value: string pattern }) =>
            scope.TextTest(column.Name, cell => FileSystemName.MatchesSimpleExpression(pattern.Replace('%', '*'), cell)),
        (Operator.In, var item, LogicalExpressionList { Count: > 0 } list) => list
            .Select(entry => Compile(new BinaryExpression(Operator.Equal, item, entry)))
            .Aggregate((x, y) => Apply(Operator.Or, x, y)),
        (Operator.In, var item, var only) => Compile(new BinaryExpression(Operator.Equal, item, only)),
        (Operator.NotEqual, var left, var right) => Not(Compile(new BinaryExpression(Operator.Equal, left, right))),
        (Operator.NotLike, var left, var right) => Not(Compile(new BinaryExpression(Operator.Like, left, right))),
        (Operator.NotIn, var left, var right) => Not(Compile(new BinaryExpression(Operator.In, left, right))),
        (var type, var left, _) when IsComparison(type) && IsCondition(left) => throw new ModelException(
            option, "a comparison cannot be compared. Write 1 < x and x < 2, and not (x > 1) with its brackets."),
        (var type, var left, var right) => Apply(type, Compile(left), Compile(right)),
    };

    private Term Apply(Operator type, Term x, Term y) => type switch
    {
        Operator.Plus => values => x(values) + y(values),
        Operator.Minus => values => x(values) - y(values),
        Operator.Times => values => x(values) * y(values),
        Operator.Div => values => x(values) / y(values),
        Operator.Exponentiation => values => Math.Pow(x(values), y(values)),
        Operator.Lesser => Compare(x, y, (a, b) => a < b),
        Operator.LesserOrEqual => Compare(x, y, (a, b) => a <= b),
        Operator.Greater => Compare(x, y, (a, b) => a > b),
        Operator.GreaterOrEqual => Compare(x, y, (a, b) => a >= b),
        Operator.Equal => Compare(x, y, (a, b) => a == b),
        Operator.And => Not(Either(Not(x), Not(y))),
        Operator.Or => Either(x, y),
        _ => throw Unsupported(),
    };

    private static Term Constant(double value) => _ => value;

    private static Term Not(Term x) => FormulaFunctions.Choose(x, Constant(0), Constant(1));

    // One true side decides, even if the other reads an empty cell.
    private static Term Either(Term x, Term y) => values => (x(values), y(values)) switch
    {
        (not (0 or double.NaN), _) or (_, not (0 or double.NaN)) => 1,
        (0, 0) => 0,
        _ => double.NaN,
    };

    private static Term Compare(Term x, Term y, Func<double, double, bool> holds) => values => (x(values), y(values)) switch
    {
        (double.NaN, _) or (_, double.NaN) => double.NaN,
        var (a, b) => holds(a, b) ? 1 : 0,
    };

    private static bool IsComparison(Operator type) =>
        type is Operator.Lesser or Operator.LesserOrEqual or Operator.Greater or Operator.GreaterOrEqual or Operator.Equal;

    private static bool IsCondition(LogicalExpression expression) =>
        expression is UnaryExpression { Type: UnaryExpressionType.Not }
        || (expression is BinaryExpression binary && IsComparison(binary.Type));

    private ModelException Unsupported() => new(
        option,
        "only numbers, names, + - * / ^, comparisons, and, or, not and functions can be used; text only as column == 'text'.");
}
