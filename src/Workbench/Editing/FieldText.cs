using System.Globalization;
using System.Text.RegularExpressions;
using FemPlate.Formats;

namespace FemPlate.Workbench;

/// <summary>Between a value and what stands in its field, where text needs no quotes and a list no brackets.</summary>
internal static partial class FieldText
{
    public static string Of(object value) => value as string ?? ResolvedKey.Show(value);

    /// <summary>What cannot be understood becomes text, which the reader then refuses in its own words.</summary>
    public static string ToToml(KeyDescription field, string typed)
    {
        typed = typed.Trim();
        string?[] numbers = [.. Separator().Split(typed).Select(Number)];
        bool areNumbers = Array.TrueForAll(numbers, number => number is not null) && field.Types != KeyTypes.Text;
        return numbers switch
        {
            [var only] when areNumbers && field.Types != KeyTypes.List => only!,
            _ when areNumbers && field.Types.HasFlag(KeyTypes.List) => $"[{string.Join(", ", numbers)}]",
            _ when field.Types != KeyTypes.Text && Literal().IsMatch(typed) && TomlEntries.IsValue(typed) => typed,
            _ => TomlText.Value(typed),
        };
    }

    /// <summary>TOML has no ".5" or "5.", which people type.</summary>
    private static string? Number(string typed) =>
        !double.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) || !double.IsFinite(number)
            ? null
        : TomlEntries.IsValue(typed) ? typed
        : number.ToString(CultureInfo.InvariantCulture);

    // A comma without a blank may be a decimal one, and a blank alone may part thousands.
    [GeneratedRegex(@",\s+|\s*;\s*")]
    private static partial Regex Separator();

    [GeneratedRegex("""^(true$|false$|\[|")""")]
    private static partial Regex Literal();
}
