using System.Globalization;
using System.Text.RegularExpressions;

namespace FemPlate.Formats;

/// <summary>Numbers as spreadsheets write them, with a decimal point or a decimal comma.</summary>
internal static partial class CellNumber
{
    public static double? Parse(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) ? value : null;

    /// <summary>Whether the text is like "1,200" in a table of decimal points, or like "1.200" among decimal commas.</summary>
    public static bool MayGroupThousands(string text, char decimalMark) =>
        !text.Contains(decimalMark) && ThreeDigitsAfterMark().IsMatch(text);

    /// <summary>The mark that most numbers use, judged first by those that cannot be groups of thousands.</summary>
    public static char DecimalMark(IEnumerable<string> cells, char delimiter)
    {
        var numbers = cells.Where(cell => Parse(cell) is not null).ToList();
        int lead = CommasOverPoints(numbers.Where(number => !ThreeDigitsAfterMark().IsMatch(number)));
        return lead > 0 || (lead == 0 && delimiter == ';') ? ',' : '.';
    }

    private static int CommasOverPoints(IEnumerable<string> numbers) =>
        numbers.Sum(number => number.Contains(',') ? 1 : number.Contains('.') ? -1 : 0);

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex ThreeDigitsAfterMark();
}
