using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>What a gauge reads.</summary>
public enum GaugeType
{
    /// <summary>The movement along its direction, in mm.</summary>
    Displacement,

    /// <summary>The rotation about its direction, in radians.</summary>
    Rotation,

    /// <summary>The strain along its direction, as a ratio. Tension is positive.</summary>
    Strain,

    /// <summary>The strains at 0, 45 and 90 degrees from its direction, and the two principal ones.</summary>
    Rosette,
}

/// <summary>An instrument on the structure. It is zeroed in step 0.</summary>
/// <param name="Name">That of its column.</param>
/// <param name="Type">What it reads.</param>
/// <param name="At">Its point on the perfect structure, in mm.</param>
public sealed record Gauge(string Name, GaugeType Type, Xyz At)
{
    /// <summary>A displacement or a rotation needs one. A strain gauge lies along the girder without it.</summary>
    public Xyz? Direction { get; init; }

    /// <summary>Turns a strain gauge in its plate, in degrees: from x towards y or z, or from y towards z.</summary>
    public double Angle { get; init; }

    /// <summary>For a strain, a vector out of the face that is read; null for the mid-surface.</summary>
    public Xyz? Face { get; init; }

    /// <summary>The plate that it is on, by its name in the results; by default the nearest.</summary>
    public string? Part { get; init; }

    /// <summary>For a displacement or a rotation, a second point, whose reading is subtracted.</summary>
    public Xyz? RelativeTo { get; init; }

    internal bool ReadsStrain => Type is GaugeType.Strain or GaugeType.Rosette;

    internal string[] Columns =>
        Type == GaugeType.Rosette ? [Name + "_0", Name + "_45", Name + "_90", Name + "_max", Name + "_min"] : [Name];
}

/// <summary>One column of a gauge.</summary>
/// <param name="Name">The gauge's name; for a rosette with _0, _45, _90, _max or _min.</param>
/// <param name="Type">What it reads.</param>
/// <param name="Values">One for each step of the curve.</param>
public sealed record GaugeReadings(string Name, GaugeType Type, IReadOnlyList<double> Values);
