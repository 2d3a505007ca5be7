namespace FemPlate.Girders;

/// <summary>How residual stresses vary across the plates. docs/laboratory.md draws them.</summary>
public enum StressPattern
{
    /// <summary>A band of tension beside each weld, of a width that is given.</summary>
    Bands,

    /// <summary>The welded I-section of the draft of EN 1993-1-14.</summary>
    Welded,

    /// <summary>The welded section with flame-cut flanges of Schaper and others (2022).</summary>
    FlameCut,

    /// <summary>The hot-rolled I-section of ECCS (1984).</summary>
    Rolled,

    /// <summary>The values of <see cref="ResidualStress.Readings"/>.</summary>
    Measured,
}

/// <summary>A measured residual stress along the girder.</summary>
/// <param name="Part">"web", "flange" for both, "top flange", "bottom flange" or "plate".</param>
/// <param name="Position">In mm: y on a web or a plate, z on a flange.</param>
/// <param name="Stress">In MPa; tension is positive.</param>
public sealed record StressReading(string Part, double Position, double Stress);

/// <summary>Longitudinal residual stresses. Each pattern is in balance by itself.</summary>
public sealed record ResidualStress
{
    /// <summary>The names of the patterns in a model file.</summary>
    internal static readonly string[] PatternNames = ["bands", "welded", "flame-cut", "rolled", "measured"];

    /// <summary>Their shape.</summary>
    public StressPattern Pattern { get; init; }

    /// <summary>For bands, the tension over the plate's yield stress. It scales any other pattern.</summary>
    public double Tension { get; init; } = 1;

    /// <summary>For bands, their width on each side of a weld, in thicknesses of the plate.</summary>
    public double Width { get; init; } = 2;

    /// <summary>
    /// For flame-cut flanges, the throat of the fillet welds in mm; by default half the web's thickness, at least 3.
    /// </summary>
    public double? Throat { get; init; }

    /// <summary>For a measured pattern.</summary>
    public IReadOnlyList<StressReading> Readings { get; init; } = [];
}
