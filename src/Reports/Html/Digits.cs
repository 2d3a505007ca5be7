using System.Globalization;

namespace FemPlate.Reports;

/// <summary>Numbers for people to read, the same in every locale.</summary>
internal static class Digits
{
    /// <summary>Stands where there is no finite number.</summary>
    public const string None = "–";

    public static string Whole(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Fixed(double? value, int decimals) => value is { } number && double.IsFinite(number)
        ? (Math.Abs(number) < 0.5 * Math.Pow(10, -decimals) ? 0 : number)
            .ToString("F" + Whole(decimals), CultureInfo.InvariantCulture)
        : None;

    /// <summary>At least this many significant digits, with an exponent only for the very small and the very large.</summary>
    public static string Significant(double? value, int digits = 4) => value switch
    {
        0 => "0",
        { } number when double.IsFinite(number) => Math.Abs(number) is >= 1e-4 and < 1e9
            ? Fixed(number, Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(number)))))
            : number.ToString("0.0#e0", CultureInfo.InvariantCulture),
        _ => None,
    };

    /// <summary>Up to six significant digits without trailing zeros: for input values and round limits.</summary>
    public static string Short(double value) => (value + 0.0).ToString("G6", CultureInfo.InvariantCulture);
}
