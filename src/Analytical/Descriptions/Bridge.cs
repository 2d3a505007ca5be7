namespace FemPlate.Analytical;

/// <summary>One girder of a bridge that is pushed out from an abutment over level supports. Lengths in mm.</summary>
/// <param name="Spans">From the abutment onwards.</param>
public sealed record Bridge(IReadOnlyList<double> Spans)
{
    /// <summary>
    /// The girder's length without the nose; by default that of the spans. More is a tail that stays in the yard.
    /// </summary>
    public double? Length { get; init; }

    /// <summary>The weight in kN/m that the girder carries beside that of its web and flanges.</summary>
    public double ExtraWeight { get; init; }

    /// <summary>The distance between the supports behind the abutment; by default half of the first span.</summary>
    public double? YardSpacing { get; init; }

    /// <summary>The launching nose, if any.</summary>
    public Nose? Nose { get; init; }

    /// <summary>Changes of the cross-section, from the front backwards.</summary>
    public IReadOnlyList<SectionChange> Sections { get; init; } = [];
}

/// <summary>A light beam ahead of a launched girder.</summary>
/// <param name="Length">Its length in mm.</param>
/// <param name="Weight">Its weight in kN/m.</param>
public sealed record Nose(double Length, double Weight)
{
    /// <summary>Its bending stiffness over that of the girder's front section.</summary>
    public double Stiffness { get; init; } = 0.25;
}

/// <summary>A cross-section that holds from one point of a girder backwards, up to the next change.</summary>
/// <param name="From">The distance in mm from the girder's front, without the nose.</param>
/// <param name="Web">The web.</param>
/// <param name="Flange">The flange on the shoe.</param>
/// <param name="OtherFlange">The other flange.</param>
public sealed record SectionChange(double From, Web Web, Flange Flange, Flange OtherFlange);
