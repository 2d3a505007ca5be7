using static System.Math;

namespace FemPlate.Analytical;

/// <summary>A rectangle of a cross-section, between two depths below the section's top.</summary>
internal readonly record struct Strip(double Width, double From, double To, double Fy)
{
    public double Area => Width * (To - From);

    public double Middle => (From + To) / 2;

    /// <summary>The integral of the distance from an axis over the strip's area.</summary>
    public double AbsoluteMoment(double axis) => Width / 2 * ((To - axis) * Abs(To - axis) - (From - axis) * Abs(From - axis));
}

/// <summary>A cross-section of rectangles, bent about a horizontal axis.</summary>
internal sealed class Section(params Strip[] strips)
{
    public double Area => Sum(strip => strip.Area);

    public double SquashLoad => Sum(strip => strip.Area * strip.Fy);

    public double Centroid => Sum(strip => strip.Area * strip.Middle) / Area;

    public double Inertia
    {
        get
        {
            double axis = Centroid;
            return Sum(strip => strip.Width * (Pow(strip.To - axis, 3) - Pow(strip.From - axis, 3)) / 3);
        }
    }

    /// <summary>The depth of the axis with as much yield force above as below.</summary>
    public double PlasticAxis
    {
        get
        {
            double half = SquashLoad / 2;
            return Search.Largest(Depth, axis => Sum(s => s.Width * s.Fy * (Clamp(axis, s.From, s.To) - s.From)) < half);
        }
    }

    public double PlasticMoment => YieldMomentAbout(PlasticAxis);

    private double Depth => strips[^1].To;

    /// <summary>The moment of the fully yielded section if the stress changes sign at this depth.</summary>
    public double YieldMomentAbout(double axis) => Sum(strip => strip.Fy * strip.AbsoluteMoment(axis));

    /// <summary>The moment at which an outer fibre of the first or the last strip yields.</summary>
    public double FirstYieldMoment()
    {
        double axis = Centroid;
        return Inertia * Min(strips[0].Fy / axis, strips[^1].Fy / (Depth - axis));
    }

    /// <summary>A flat bar with a plate standing under it.</summary>
    public static Section Tee(Flange table, double stemDepth, double stemThickness, double stemFy) => new(
        new Strip(table.Width, 0, table.Thickness, table.Steel.Fy),
        new Strip(stemThickness, table.Thickness, table.Thickness + stemDepth, stemFy));

    private double Sum(Func<Strip, double> term)
    {
        double sum = 0;
        foreach (Strip strip in strips)
        {
            sum += term(strip);
        }

        return sum;
    }
}
