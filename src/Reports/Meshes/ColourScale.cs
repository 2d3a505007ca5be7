namespace FemPlate.Reports;

/// <summary>Bands of colour for a field.</summary>
/// <param name="Title">What is shown, with its unit.</param>
/// <param name="Limits">The rising values between the bands: one fewer than the colours.</param>
/// <param name="Colours">0xRRGGBB for each band.</param>
/// <param name="Labels">The legend's text for each limit.</param>
internal sealed record ColourScale(string Title, double[] Limits, int[] Colours, string[] Labels)
{
    private const int Steel = 0xc9d3dd;
    private static readonly int[] Heat = [0xfff3a8, 0xfed976, 0xfeb24c, 0xfd8d3c, 0xf4532a, 0xd0181f, 0x8a0026];
    private static readonly int[] BlueToRed =
        [0x1b4f8f, 0x2f79b5, 0x5ba3cc, 0x97c7df, 0xcbe2ee, 0xf2f2f0, 0xfbd9c4, 0xf5ab8a, 0xe17860, 0xc43c3c, 0x8f1526];

    /// <summary>Grey where the steel is elastic, then bands that rise as 1, 2, 5, since yielding is very local.</summary>
    public static ColourScale PlasticStrain(string title, double largest)
    {
        double[] limits = new double[Heat.Length];
        string[] labels = new string[Heat.Length];
        double limit = Math.Max(largest, 1e-3);
        for (int i = limits.Length - 1; i > 0; i--)
        {
            limits[i] = limit = RoundDown(limit * 0.999);
            labels[i] = Digits.Short(100 * limit);
        }

        (limits[0], labels[0]) = (1e-12, "0");
        return new ColourScale(title + ", %", limits, [Steel, .. Heat], labels);
    }

    /// <summary>Equal bands from blue to red, with a neutral one about zero.</summary>
    public static ColourScale Signed(string title, double largest)
    {
        double least = (largest > 0 ? largest : 1) / BlueToRed.Length, decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double half = decade * (least > 3 * decade ? Math.Ceiling(least / decade) : Math.Ceiling(2 * least / decade) / 2);
        double[] limits = new double[BlueToRed.Length - 1];
        string[] labels = new string[limits.Length];
        for (int i = 0; i < limits.Length; i++)
        {
            limits[i] = half * (2 * i + 1 - limits.Length);
            labels[i] = Digits.Short(limits[i]);
        }

        return new ColourScale(title, limits, BlueToRed, labels);
    }

    /// <summary>The largest of 1, 2 and 5 times a power of ten that does not exceed a positive value.</summary>
    public static double RoundDown(double value)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
    }

    public int BandOf(double value)
    {
        int band = 0;
        while (band < Limits.Length && value > Limits[band])
        {
            band++;
        }

        return band;
    }
}
