namespace FemPlate.Analytical;

/// <summary>A web plate. Lengths in mm.</summary>
/// <param name="Depth">Clear depth between the flanges.</param>
/// <param name="Thickness">Plate thickness.</param>
/// <param name="Steel">Its steel.</param>
public sealed record Web(double Depth, double Thickness, Steel Steel);

/// <summary>A flange plate. Lengths in mm.</summary>
/// <param name="Width">Whole width.</param>
/// <param name="Thickness">Plate thickness.</param>
/// <param name="Steel">Its steel.</param>
public sealed record Flange(double Width, double Thickness, Steel Steel);

/// <summary>A flat stiffener. Lengths in mm.</summary>
/// <param name="Width">Outstand of one plate.</param>
/// <param name="Thickness">Plate thickness.</param>
/// <param name="Steel">Its steel.</param>
public sealed record Stiffener(double Width, double Thickness, Steel Steel)
{
    /// <summary>One plate of a pair that is cut from the top flange's plate and reaches the narrower flange's edge.</summary>
    internal static Stiffener CutFrom(Flange top, Web web, Flange bottom) =>
        new((Math.Min(top.Width, bottom.Width) - web.Thickness) / 2, top.Thickness, top.Steel);
}

/// <summary>A flat stiffener along the web.</summary>
/// <param name="Position">Distance in mm from the underside of the top flange to the stiffener's mid-plane.</param>
/// <param name="Plate">The plate.</param>
public sealed record LongitudinalStiffener(double Position, Stiffener Plate)
{
    /// <summary>Whether there is a plate on both sides of the web.</summary>
    public bool Paired { get; init; }
}
