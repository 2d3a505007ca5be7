using MathNet.Numerics.Interpolation;

namespace FemPlate.Analytical;

/// <summary>Tables D1 and D2 of EN 1990:2002, interpolated in 1/n.</summary>
internal static class FractileFactors
{
    public const double CharacteristicLimit = 1.64;
    public const double DesignLimit = 3.04;

    /// <summary>Table D2 has no entry below this number of tests when the scatter comes from the sample.</summary>
    public const int FewestTests = 4;

    // D.8.2.2.7 lets the limits stand for a sample of this size.
    private const int LargeSample = 100;

    private static readonly double[] Counts = [1, 2, 3, 4, 5, 6, 8, 10, 20, 30, double.PositiveInfinity];
    private static readonly double[] CharacteristicKnown = [2.31, 2.01, 1.89, 1.83, 1.80, 1.77, 1.74, 1.72, 1.68, 1.67, 1.64];
    private static readonly double[] CharacteristicUnknown = [3.37, 2.63, 2.33, 2.18, 2.00, 1.92, 1.76, 1.73, 1.64];
    private static readonly double[] DesignKnown = [4.36, 3.77, 3.56, 3.44, 3.37, 3.33, 3.27, 3.23, 3.16, 3.13, 3.04];
    private static readonly double[] DesignUnknown = [11.40, 7.85, 6.36, 5.07, 4.51, 3.64, 3.44, 3.04];

    public static double Characteristic(int count, bool scatterKnown) =>
        LookUp(scatterKnown ? CharacteristicKnown : CharacteristicUnknown, count);

    public static double Design(int count, bool scatterKnown) => LookUp(scatterKnown ? DesignKnown : DesignUnknown, count);

    private static double LookUp(double[] row, int count) =>
        count >= LargeSample
            ? row[^1]
            : LinearSpline.Interpolate(Counts[^row.Length..].Select(n => 1 / n), row).Interpolate(1.0 / count);
}
