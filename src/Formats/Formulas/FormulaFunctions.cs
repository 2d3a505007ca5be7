using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>An expression as a function of the values of all names. NaN is "no value", 1 is yes and 0 is no.</summary>
internal delegate double Term(double[] values);

/// <summary>The only functions that a formula can call.</summary>
internal static class FormulaFunctions
{
    private static readonly Dictionary<string, Func<double, double>> OfOneArgument = new()
    {
        ["sqrt"] = Math.Sqrt,
        ["cbrt"] = Math.Cbrt,
        ["abs"] = Math.Abs,
        ["exp"] = Math.Exp,
        ["ln"] = Math.Log,
        ["log10"] = Math.Log10,
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["asin"] = Math.Asin,
        ["acos"] = Math.Acos,
        ["atan"] = Math.Atan,
        ["tanh"] = Math.Tanh,
    };

    public static Term Call(string name, Term[] arguments, string option) => (name.ToLowerInvariant(), arguments) switch
    {
        (var known, [var x]) when OfOneArgument.TryGetValue(known, out var function) => values => function(x(values)),
        ("pow", [var x, var y]) => values => Math.Pow(x(values), y(values)),
        ("min", [_, _, ..]) => arguments.Aggregate((x, y) => values => Math.Min(x(values), y(values))),
        ("max", [_, _, ..]) => arguments.Aggregate((x, y) => values => Math.Max(x(values), y(values))),
        ("if", [var condition, var then, var otherwise]) => Choose(condition, then, otherwise),
        ("log", _) => throw new ModelException(option, "log is ambiguous. Write ln or log10."),
        _ => throw new ModelException(
            option,
            $"there is no function {name} of {arguments.Length} argument(s). There are {string.Join(", ", OfOneArgument.Keys)} "
            + "of one argument, pow(x, y), min(x, y, ...), max(x, y, ...) and if(condition, x, y)."),
    };

    public static Term Choose(Term condition, Term then, Term otherwise) => values => condition(values) switch
    {
        double.NaN => double.NaN,
        0 => otherwise(values),
        _ => then(values),
    };
}
