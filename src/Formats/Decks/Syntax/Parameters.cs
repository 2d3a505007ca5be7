using System.Globalization;
using System.Text.RegularExpressions;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The values of a deck's <c>*PARAMETER</c> cards, which stand for <c>&lt;name&gt;</c> anywhere in it.</summary>
internal sealed partial class Parameters
{
    /// <summary>A parameter's key, in a study or after <c>--set</c>, is its name after this.</summary>
    public const string Prefix = "parameters.";

    /// <param name="cards">All cards of the deck.</param>
    /// <param name="settings">Values that replace those of the deck, by name.</param>
    public Parameters(List<Card> cards, IReadOnlyDictionary<string, object> settings)
    {
        foreach (var (place, text) in cards.Where(card => card.Name == "PARAMETER").SelectMany(card => card.Texts))
        {
            string statement = text.Split('#')[0].Trim();
            if (statement == "")
            {
                continue;
            }

            Match parts = Assignment().Match(statement);
            string name = parts.Success ? parts.Groups[1].Value : throw place.Fault("write name = value, one on a line.");
            string given = parts.Groups[2].Value;
            object own = given is ['"' or '\'', .. var quoted, '"' or '\''] ? quoted : (object)Evaluate(given, place);
            Values[name] = settings.GetValueOrDefault(name, own) is var value && (own is string || value is not string)
                ? value
                : throw place.Fault(
                    $"{name} is a number, but is set to \"{value}\". Write it with a decimal point, and no unit.");
        }
    }

    /// <summary>Numbers and texts, in the deck's order.</summary>
    public OrderedDictionary<string, object> Values { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Puts the values into the cards.</summary>
    /// <remarks>Without any, angle brackets are letters of a name.</remarks>
    public void Apply(List<Card> cards)
    {
        if (Values.Count == 0)
        {
            return;
        }

        foreach (Card card in cards.Where(card => card.Name is not ("PARAMETER" or "HEADING" or "STEP")))
        {
            card.Rewrite(Fill, withLines: true);
        }

        // The lines under a step are its title.
        cards.FindAll(card => card.Name == "STEP").ForEach(card => card.Rewrite(Fill, withLines: false));
    }

    public string NotAmong(string name) => Values.Count == 0
        ? "the deck has no *PARAMETER."
        : Spelling.NotAmong(name, [.. Values.Keys]);

    private static string Written(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;

    [GeneratedRegex(@"^([A-Za-z_]\w*)\s*=\s*(.+)$")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"<\s*(\w+)\s*>")]
    private static partial Regex Use();

    [GeneratedRegex(@"(?<![\w.])\d+\s*/\s*\d+(?![\w.])")]
    private static partial Regex WholeDivision();

    private string Fill(string text, Place place) => !text.Contains('<') ? text : Use().Replace(text, use =>
        Values.TryGetValue(use.Groups[1].Value, out object? value)
            ? Written(value)
            : throw place.Fault($"{use.Value} is not defined: {NotAmong(use.Groups[1].Value)}"));

    private double Evaluate(string expression, Place place)
    {
        if (WholeDivision().Match(expression) is { Success: true } division)
        {
            Warnings.Add($"{division.Value} in line {place.Line} keeps its fraction. Abaqus before 2024 rounds it down; "
                + "write a decimal point to settle it.");
        }

        var table = new Table("the deck", [.. Values.Keys], []);
        double value;
        try
        {
            value = DataLine.ParsePlain(expression)
                ?? Formula.Expression(AsFormula(expression), table, "")(new TableRow(table, 0, Values.Values.Select(Written)));
        }
        catch (ModelException fault)
        {
            throw place.Fault(fault.Problems[0].Message.Replace("column", "parameter", StringComparison.Ordinal));
        }

        return double.IsFinite(value) ? value : throw place.Fault($"{expression} has no finite value.");
    }

    /// <summary>Python's numbers may end in a point, and its natural logarithm has another name.</summary>
    private static string AsFormula(string expression) =>
        BarePoint().Replace(expression, ".0").Replace("log(", "ln(", StringComparison.Ordinal);

    [GeneratedRegex(@"(?<=\d)\.(?!\d)")]
    private static partial Regex BarePoint();
}
