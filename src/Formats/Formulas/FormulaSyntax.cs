using System.Globalization;
using System.Text.RegularExpressions;
using FemPlate.Analytical;
using NCalc;
using NCalc.Exceptions;

namespace FemPlate.Formats;

/// <summary>One statement of a formula: <c>name = expression</c>, or a bare expression.</summary>
internal sealed record Statement(string? Name, LogicalExpression Expression);

/// <summary>Turns an engineer's notation into NCalc's syntax tree. Only NCalc's parser is used, never its evaluator.</summary>
internal static partial class FormulaSyntax
{
    // The parser and the compiler recurse, and a stack overflow cannot be caught.
    private const int LongestStatement = 1000;
    private const int DeepestNesting = 40;

    private const string Verbatim = """'[^']*'|"[^"]*"|\[[^\]]*\]""";
    private const string Name = @"[\p{L}_]\w*";

    public static IReadOnlyList<Statement> Statements(string text, string option)
    {
        List<Statement> statements = [];
        text = Invisible.Tidied(text);
        foreach (string part in StatementText().Matches(text).Select(match => match.Value.Trim()).Where(part => part.Length > 0))
        {
            var assignment = Assignment().Match(part);
            string? name = assignment.Success ? assignment.Groups[1].Value : null;
            statements.Add(new Statement(name, Expression(part[assignment.Length..], option)));
        }

        return statements.Count > 0 ? statements : throw new ModelException(option, "give an expression in the table's columns.");
    }

    public static LogicalExpression Expression(string text, string option)
    {
        int depth = 0;
        if (text.Length > LongestStatement
            || VerbatimText().Replace(text, "")
                .Any(letter => (depth += letter == '(' ? 1 : letter == ')' ? -1 : 0) > DeepestNesting))
        {
            throw new ModelException(
                option, "the expression is too long or too deeply nested. Split it: x = ...; y = ...; x * y.");
        }

        try
        {
            return LogicalExpressionParser.Parse(
                Translate(Invisible.Tidied(text)), new(), CultureInfo.InvariantCulture, CancellationToken.None);
        }
        catch (Exception error)
            when (error is NCalcParserException or InvalidOperationException or FormatException or OverflowException)
        {
            throw new ModelException(
                option,
                $"cannot read \"{text.Trim()}\". Check that brackets pair up, products have their *, decimals have a point, "
                + "and a signed exponent stands in brackets.");
        }
    }

    // In NCalc ^ is exclusive or, a name with a dot needs square brackets, and an exponent cannot be a negated name.
    private static string Translate(string text) => Foreign().Replace(text, match =>
        match.Groups["dotted"].Success ? $"[{match.Value}]"
        : match.Groups["negated"].Success ? $"**(-[{match.Groups["negated"].Value}])"
        : match.Value == "^" ? "**"
        : match.Value);

    [GeneratedRegex(
        $@"{Verbatim}|(?<![\w.])(?<dotted>{Name}(\.\w+)+)|\^\s*-\s*(?<negated>(?>{Name}(\.\w+)*))(?!\s*(\(|\^|\*\*))|\^")]
    private static partial Regex Foreign();

    [GeneratedRegex(Verbatim)]
    private static partial Regex VerbatimText();

    [GeneratedRegex($@"({Verbatim}|[^;\n])+")]
    private static partial Regex StatementText();

    [GeneratedRegex($@"^({Name})\s*=(?!=)")]
    private static partial Regex Assignment();
}
