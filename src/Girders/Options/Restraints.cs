namespace FemPlate.Girders;

/// <summary>
/// The restraints that a model assumes: true for held, false for free, and null for the choice of its kind. docs/models.md says
/// which kind has which.
/// </summary>
public sealed record Restraints
{
    /// <summary>Whether longitudinal stiffeners are built in at their ends, rather than free to turn there.</summary>
    public bool? StiffenerEnds { get; init; }

    /// <summary>Whether the stiffeners of a plate or a box are kept upright at its ends and cross-frames.</summary>
    public bool? StiffenerTwist { get; init; }

    /// <summary>Whether the end sections are kept from warping.</summary>
    public bool? Warping { get; init; }

    /// <summary>Whether the bearing of a load holds the structure laterally.</summary>
    public bool? Bearing { get; init; }

    /// <summary>Whether that bearing keeps the flange from twisting.</summary>
    public bool? FlangeTwist { get; init; }

    /// <summary>Whether the flanges of a shear zone are held laterally all along, rather than at its ends.</summary>
    public bool? Flanges { get; init; }
}
