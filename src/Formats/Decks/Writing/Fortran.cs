using System.Globalization;

namespace FemPlate.Formats;

/// <summary>Numbers for the fixed columns of CalculiX's result files.</summary>
internal static class Fortran
{
    // Smaller numbers would need a third digit in the exponent.
    private const double Least = 1e-99, Most = 9e99;

    /// <summary>As 1.23450E+02, with so many decimals.</summary>
    public static string Number(double value, int decimals) => (Math.Abs(value) < Least ? 0 : Math.Clamp(value, -Most, Most))
        .ToString(decimals == 5 ? "0.00000E+00" : "0.000000E+00", CultureInfo.InvariantCulture);
}
