namespace FemPlate.Reports;

/// <summary>The colours of a utilisation: ever darker blue up to 1, and orange and red beyond.</summary>
internal static class UseColours
{
    private static readonly (double UpTo, string Colour)[] Bands =
    [
        (0.2, "#e3eef7"), (0.4, "#bcd7ec"), (0.6, "#84b7db"), (0.8, "#4590c4"), (0.9, "#1a65a8"), (1, "#0a3a70"),
        (1.1, "#f59a23"), (double.PositiveInfinity, "#c4281c"),
    ];

    public static string Of(double use) => Bands.First(band => use <= band.UpTo).Colour;

    /// <summary>Draws the bands in a row that ends at a point.</summary>
    public static void Legend(Sketch sketch, Pixel end)
    {
        const double Width = 40, Height = 10;
        double left = end.X - Bands.Length * Width;
        sketch.Text("Utilisation", new(left - 10, end.Y + Height), Anchor.End);
        foreach (var (k, (upTo, colour)) in Bands.Index())
        {
            sketch.Box(Pen.Solid(colour), new(left + k * Width, end.Y), new(left + (k + 1) * Width, end.Y + Height));
            if (double.IsFinite(upTo))
            {
                sketch.Text(Digits.Short(upTo), new(left + (k + 1) * Width, end.Y + Height + Sketch.FontSize + 2));
            }
        }
    }
}
