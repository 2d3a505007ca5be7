namespace FemPlate.Analytical;

/// <summary>The make of a launching shoe. Lengths in mm.</summary>
public sealed record LaunchShoe
{
    /// <summary>The thickness of a steel plate that is loaded along its mid-line. Without it the shoe is rigid.</summary>
    public double? Thickness { get; init; }

    /// <summary>The radius of its convex face, along the girder. Without it the shoe is flat.</summary>
    public double? Radius { get; init; }

    /// <summary>Its width; by default the flange's.</summary>
    public double? Width { get; init; }

    /// <summary>The lateral distance from the web to its centre, positive towards a positive imperfection.</summary>
    public double Eccentricity { get; init; }

    /// <summary>
    /// The angle in radians between its face and the flange, across the girder. If positive, it touches first on the side of a
    /// positive eccentricity.
    /// </summary>
    public double Slope { get; init; }

    /// <summary>Coulomb's coefficient; by default 0.15 for plates, as in Gozzi (2007), and 0 for rollers.</summary>
    public double? Friction { get; init; }

    internal static bool Rolls(PatchLoad load) => load.Bearing == Bearing.Rollers || load.Length == 0;

    internal double FrictionUnder(PatchLoad load) => Friction ?? (Rolls(load) ? 0 : 0.15);
}
