using static System.Math;

namespace FemPlate.Analytical;

/// <summary>A rectangle of a cross-section, between two depths below the section's top.</summary>
internal readonly record struct Strip(double Width, double From, double To, double Fy)
{
    public double Area => Width * (To - From);

    public double Middle => (From + To) / 2;

    /// <summary>The same strip, measured from the other face of a section of some depth.</summary>
    public Strip TurnedOver(double depth) => this with { From = depth - To, To = depth - From };

    /// <summary>The integral of the distance from an axis over the strip's area.</summary>
    public double AbsoluteMoment(double axis) => Width / 2 * ((To - axis) * Abs(To - axis) - (From - axis) * Abs(From - axis));

    /// <summary>The compressive force when the stress rises at a gradient above an axis, and stops at yield.</summary>
    public double Force(double axis, double gradient)
    {
        double fy = Fy, elastic = Fy / gradient;
        double UpTo(double height) => Abs(height) <= elastic ? gradient * height * height / 2 : fy * (Abs(height) - elastic / 2);
        return Width * (UpTo(axis - From) - UpTo(axis - To));
    }

    /// <summary>The moment of the same stresses about the axis.</summary>
    public double Moment(double axis, double gradient)
    {
        double fy = Fy, elastic = Fy / gradient;
        double UpTo(double height) => Abs(height) <= elastic
            ? gradient * height * height * height / 3
            : Sign(height) * fy * (height * height / 2 - elastic * elastic / 6);
        return Width * (UpTo(axis - From) - UpTo(axis - To));
    }
}

/// <summary>A cross-section of rectangles, bent about a horizontal axis.</summary>
internal sealed class Section(params Strip[] strips)
{
    public double Area => Sum(strip => strip.Area);

    public double SquashLoad => Sum(strip => strip.Area * strip.Fy);

    public double Centroid => Sum(strip => strip.Area * strip.Middle) / Area;

    /// <summary>The depth at which the squash load acts.</summary>
    public double SquashCentre => Sum(strip => strip.Area * strip.Fy * strip.Middle) / SquashLoad;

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

    public double Depth => strips[^1].To;

    /// <summary>The moment of the fully yielded section if the stress changes sign at this depth.</summary>
    public double YieldMomentAbout(double axis) => Sum(strip => strip.Fy * strip.AbsoluteMoment(axis));

    /// <summary>
    /// The moment at which an outer fibre of the first or the last strip yields. A weaker strip between them yields earlier,
    /// and keeps its yield stress: EN 1993-1-5, 4.3(6).
    /// </summary>
    public double FirstYieldMoment()
    {
        double Gradient(double axis) => Min(strips[0].Fy / axis, strips[^1].Fy / (Depth - axis));
        double NetForce(double axis) => Sum(strip => strip.Force(axis, Gradient(axis)));
        double neutral = Centroid;
        if (strips[1..^1].Any(strip => Gradient(neutral) * Max(neutral - strip.From, strip.To - neutral) > strip.Fy))
        {
            neutral = Search.Largest(Depth, axis => axis == 0 || (axis < Depth && NetForce(axis) < 0));
        }

        return Sum(strip => strip.Moment(neutral, Gradient(neutral)));
    }

    /// <summary>The gross section of an I-girder.</summary>
    public static Section OfGirder(Web web, Flange top, Flange bottom)
    {
        (Strip first, Strip middle, Strip last) = GirderStrips(web, top, bottom);
        return new Section(first, middle, last);
    }

    public static (Strip Top, Strip Web, Strip Bottom) GirderStrips(Web web, Flange top, Flange bottom)
    {
        double webEnd = top.Thickness + web.Depth;
        return (
            new Strip(top.Width, 0, top.Thickness, top.Steel.Fy),
            new Strip(web.Thickness, top.Thickness, webEnd, web.Steel.Fy),
            new Strip(bottom.Width, webEnd, webEnd + bottom.Thickness, bottom.Steel.Fy));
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
