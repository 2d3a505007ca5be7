namespace FemPlate.Analytical;

/// <summary>How a patch load is resisted: types (a), (b) and (c) of EN 1993-1-5, figure 6.1.</summary>
public enum PatchCase
{
    /// <summary>On the top flange at mid-panel, carried by shear to both ends.</summary>
    Patch,

    /// <summary>Equal and opposite loads on both flanges.</summary>
    Opposite,

    /// <summary>On the top flange beside an unstiffened end, carried by shear to the other end.</summary>
    End,
}

/// <summary>What presses on the flange.</summary>
public enum Bearing
{
    /// <summary>Rigid plates, each free to tilt along the girder.</summary>
    Plate,

    /// <summary>Rollers across the flange.</summary>
    Rollers,

    /// <summary>A load spread evenly over the bearing length.</summary>
    Pressure,
}

/// <summary>A concentrated load on a flange. Lengths in mm.</summary>
/// <param name="Length">Bearing length, over the outer edges of all plates or rollers. Zero is a knife edge.</param>
public sealed record PatchLoad(double Length)
{
    /// <summary>How the load is resisted.</summary>
    public PatchCase Case { get; init; } = PatchCase.Patch;

    /// <summary>What presses on the flange.</summary>
    public Bearing Bearing { get; init; } = Bearing.Plate;

    /// <summary>The number of plates or rollers, evenly spaced and equally loaded.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The length of each of several plates. By default they fill the bearing length.</summary>
    public double? PlateLength { get; init; }

    /// <summary>For an end load, the distance from the girder's end to the near edge of the bearing.</summary>
    public double EndDistance { get; init; }

    /// <summary>Whether the bearing lets the flange twist about the girder's axis.</summary>
    public bool FreeToTwist { get; init; }

    /// <summary>A constant moment in kNm that acts before the patch load. Positive compresses the loaded flange.</summary>
    public double Moment { get; init; }

    /// <summary>A shear force in kN from other loads. Only the interaction rules of the hand methods take it.</summary>
    public double Shear { get; init; }
}
