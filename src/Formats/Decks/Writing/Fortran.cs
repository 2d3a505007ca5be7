using System.Globalization;

namespace FemPlate.Formats;

/// <summary>Numbers for the fixed columns of CalculiX's result files, as 1.23450E+02.</summary>
internal static class Fortran
{
    /// <summary>The columns that a number takes beside its decimals.</summary>
    public const int Frame = 7;

    // Smaller numbers would need a third digit in the exponent.
    private const double Least = 1e-99, Most = 9e99;

    public static string Number(double value, int decimals) =>
        string.Create(Frame + decimals, value, static (text, number) => Write(number, text));

    /// <summary>Fills a field, which sets the number of decimals. A positive number begins with a blank.</summary>
    public static void Write(double value, Span<char> field)
    {
        Span<char> text = stackalloc char[field.Length];
        double size = Math.Abs(value) < Least ? 0 : Math.Min(Math.Abs(value), Most);
        size.TryFormat(text, out _, ['E', (char)('0' + field.Length - Frame)], CultureInfo.InvariantCulture);

        // The runtime gives the exponent three digits, of which the first is zero.
        field[0] = value < 0 && size > 0 ? '-' : ' ';
        text[..^3].CopyTo(field[1..]);
        text[^2..].CopyTo(field[^2..]);
    }
}
