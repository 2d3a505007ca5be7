namespace FemPlate.Analytical;

/// <summary>One girder of a bridge that is pushed out from an abutment. Lengths in mm.</summary>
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

    /// <summary>The weightless girder's underside as a polygon, from the front backwards. It is level beyond its ends.</summary>
    public IReadOnlyList<CamberPoint> Precamber { get; init; } = [];

    /// <summary>The supports from the abutment onwards: none, or one more than the spans.</summary>
    public IReadOnlyList<SupportLevel> Levels { get; init; } = [];

    /// <summary>By how many kelvin the top may be warmer than the flange on the shoes. Negative if it is colder.</summary>
    public IReadOnlyList<double> TemperatureDifferences { get; init; } = [];

    /// <summary>What the most loaded web carries, over the mean of the webs.</summary>
    public double WebShare { get; init; } = 1;

    /// <summary>
    /// The distances from the front at which both flanges are held. Without any, lateral buckling is not checked.
    /// </summary>
    public IReadOnlyList<double> CrossFrames { get; init; } = [];

    /// <summary>The advance from one position that is looked at to the next; by default a quarter of a panel.</summary>
    public double? Step { get; init; }

    /// <summary>The panels to analyse by shells, from 1 at the front; by default those that govern.</summary>
    public IReadOnlyList<int> ShellPanels { get; init; } = [];

    internal double GirderLength => Length ?? Spans.Sum();

    /// <summary>Cross-frames at both ends, and at one distance from the front on.</summary>
    internal double[] EvenCrossFrames(double spacing) =>
        [.. Enumerable.Range(0, (int)Math.Ceiling(GirderLength / spacing - 1e-9)).Select(k => k * spacing), GirderLength];
}

/// <summary>A point of a precamber.</summary>
/// <param name="Station">The distance in mm from the girder's front.</param>
/// <param name="Height">In mm, upwards.</param>
public sealed record CamberPoint(double Station, double Height);

/// <summary>The height of a support over the line of the launch, in mm.</summary>
/// <param name="Level">As it is planned.</param>
/// <param name="Settlement">How far it may sink.</param>
/// <param name="Tolerance">How far it may be set too high or too low.</param>
public sealed record SupportLevel(double Level = 0, double Settlement = 0, double Tolerance = 0);

/// <summary>A light beam ahead of a launched girder.</summary>
/// <param name="Length">Its length in mm.</param>
/// <param name="Weight">Its weight in kN/m.</param>
public sealed record Nose(double Length, double Weight)
{
    /// <summary>Its bending stiffness over that of the girder's front section.</summary>
    public double Stiffness { get; init; } = 0.25;

    /// <summary>The design resistance of its joint to a moment of either sign, in kNm, if that is to be checked.</summary>
    public double? JointMoment { get; init; }

    /// <summary>The same for a shear force, in kN.</summary>
    public double? JointShear { get; init; }
}

/// <summary>A cross-section that holds from one point of a girder backwards, up to the next change.</summary>
/// <param name="From">The distance in mm from the girder's front, without the nose.</param>
/// <param name="Web">The web.</param>
/// <param name="Flange">The flange on the shoe.</param>
/// <param name="OtherFlange">The other flange.</param>
public sealed record SectionChange(double From, Web Web, Flange Flange, Flange OtherFlange)
{
    /// <summary>Its panels' length, if they start afresh here. Without it they go on as at the front.</summary>
    public double? PanelLength { get; init; }

    /// <summary>Its stiffeners along the web; by default those at the front.</summary>
    public IReadOnlyList<LongitudinalStiffener>? LongitudinalStiffeners { get; init; }

    /// <summary>In kN/m; by default that of the bridge.</summary>
    public double? ExtraWeight { get; init; }

    internal PatchGirder Of(PatchGirder front) => front with
    {
        Web = Web,
        Flange = Flange,
        BottomFlange = OtherFlange,
        PanelLength = PanelLength ?? front.PanelLength,
        LongitudinalStiffeners = LongitudinalStiffeners ?? front.LongitudinalStiffeners,
    };
}
