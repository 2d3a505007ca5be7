using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The measured out-of-flatness of one plate.</summary>
/// <param name="Points">
/// In mm and in any order: X along the girder, Y across the plate, and Z its deviation. On a flange, Y is the girder's z and the
/// deviation is upwards.
/// </param>
public sealed record Scan(IReadOnlyList<Xyz> Points)
{
    /// <summary>"web", "top flange", "bottom flange", "second web" or "plate"; by default the web, or the plate.</summary>
    public string? Part { get; init; }

    /// <summary>Whether the plane that fits the points best is taken away, as for a scanner with a frame of its own.</summary>
    public bool RemovePlane { get; init; }

    /// <summary>In mm, the wavelength that keeps half of its height. By default it follows from the noise.</summary>
    public double? Smoothing { get; init; }

    /// <summary>What reports call it.</summary>
    internal string Name { get; init; } = "a scan";

    /// <summary>The table of a model file that is to blame for its faults.</summary>
    internal string Table { get; init; } = "imperfection";
}
