namespace FemPlate.Modelling;

/// <summary>A slice of a bar.</summary>
/// <param name="Height">From the mid-surface of the plate that the bar stiffens.</param>
/// <param name="Area">Its cross-section.</param>
/// <param name="Material">Its material.</param>
public sealed record BarLayer(double Height, double Area, ShellMaterial Material);

/// <summary>A stiffener in finite differences. It bends with its plate, and neither twists nor trips.</summary>
/// <param name="Part">Its name in results.</param>
/// <param name="At">The line of the plate that it stands on.</param>
/// <param name="Layers">Its cross-section.</param>
public sealed record Bar(string Part, double At, IReadOnlyList<BarLayer> Layers);

/// <summary>One plate in finite differences. It runs along x.</summary>
/// <param name="Section">What it is made of.</param>
/// <param name="Lines">The lines across it, rising from 0.</param>
public sealed record DifferenceSheet(PlateSection Section, IReadOnlyList<double> Lines)
{
    /// <summary>Its stiffeners.</summary>
    public IReadOnlyList<Bar> Bars { get; init; } = [];

    /// <summary>Its initial deflection towards the stiffeners, by x and by the distance across it.</summary>
    public Func<double, double, double> Deviation { get; init; } = (_, _) => 0;

    internal int LineAt(double across) => Ruler.Nearest([.. Lines], across);
}

/// <summary>How an edge is held out of its plate's plane.</summary>
public enum EdgeHold
{
    /// <summary>Simply supported.</summary>
    Pinned,

    /// <summary>Clamped.</summary>
    Clamped,

    /// <summary>Not at all.</summary>
    Free,
}

/// <summary>How the long edges of a plate may move across it.</summary>
public enum EdgeGuide
{
    /// <summary>They are free to pull in.</summary>
    Free,

    /// <summary>They stay straight and parallel, without a net force.</summary>
    Straight,

    /// <summary>They cannot move.</summary>
    Held,
}

/// <summary>A plate in the x-y plane that is compressed at its centroid between two straight ends (Lamas 2.5.5).</summary>
/// <param name="Stations">The stations along x, rising from 0.</param>
/// <param name="Sheet">The plate. Its stiffeners stand on the side of positive z.</param>
/// <param name="Force">The force along it at a load factor of 1.</param>
public sealed record DifferencePlate(IReadOnlyList<double> Stations, DifferenceSheet Sheet, double Force)
{
    /// <summary>The edge at y = 0.</summary>
    public EdgeHold FirstEdge { get; init; }

    /// <summary>The other edge.</summary>
    public EdgeHold SecondEdge { get; init; }

    /// <summary>Whether the ends are clamped rather than simply supported.</summary>
    public bool ClampedEnds { get; init; }

    /// <summary>Whether the force acts on the sheet's mid-surface, and not at the centroid of sheet and bars.</summary>
    public bool LoadsSheetAlone { get; init; }

    /// <summary>The compressive force across it at a load factor of 1, even along both edges.</summary>
    public double TransverseForce { get; init; }

    /// <summary>A constant pressure towards positive z, which acts first.</summary>
    public double Pressure { get; init; }

    /// <summary>How the edges may move in the plane.</summary>
    public EdgeGuide InPlane { get; init; }
}

/// <summary>
/// Half the width of a simply supported box (Lamas 2.5). Only the top flange buckles; the other plates stay plane.
/// </summary>
/// <param name="Stations">The stations along x, rising from 0.</param>
/// <param name="Top">The top flange, from the web to the middle. Its stiffeners are inside.</param>
/// <param name="Web">The web, from the top down.</param>
/// <param name="Bottom">The bottom flange, from the web on.</param>
/// <param name="Force">The force on the part that is modelled, at a load factor of 1. It is even over the web's depth.</param>
public sealed record DifferenceBox(
    IReadOnlyList<double> Stations, DifferenceSheet Top, DifferenceSheet Web, DifferenceSheet Bottom, double Force)
{
    /// <summary>Whether the last station is the middle of the span.</summary>
    public bool HalfSpan { get; init; }

    /// <summary>Whether the bottom flange is a bar under the web, without shear lag (Lamas 2.34).</summary>
    public bool Open { get; init; }

    /// <summary>The stations at which cross-frames keep the top flange straight.</summary>
    public IReadOnlyList<double> Frames { get; init; } = [];

    /// <summary>The station of the force. Without one, it is spread evenly along the span.</summary>
    public double? LoadAt { get; init; }
}
