namespace FemPlate.Analytical;

/// <summary>The cross-section of a longitudinal stiffener.</summary>
public enum StiffenerShape
{
    /// <summary>One plate.</summary>
    Flat,

    /// <summary>A web with a flange to one side of its tip.</summary>
    Angle,

    /// <summary>A web with a flange centred on its tip.</summary>
    Tee,
}

/// <summary>Evenly spaced stiffeners along one face of a flange.</summary>
/// <param name="Count">How many stand between the webs.</param>
/// <param name="Plate">One flat, or the web of an angle or tee with its clear height.</param>
public sealed record FlangeStiffeners(int Count, Stiffener Plate)
{
    /// <summary>Their cross-section.</summary>
    public StiffenerShape Shape { get; init; } = StiffenerShape.Flat;

    /// <summary>The flange of an angle or a tee.</summary>
    public Flange? Flange { get; init; }

    internal double Area => Count * (Plate.Width * Plate.Thickness + (Flange?.Width * Flange?.Thickness ?? 0));
}

/// <summary>A simply supported box girder with a point load at mid-span.</summary>
/// <param name="Web">Each of the two webs.</param>
/// <param name="Flange">
/// The compression flange, and the tension flange unless that is given. Its width lies between the webs.
/// </param>
/// <param name="Span">The span in mm.</param>
public sealed record BoxGirder(Web Web, Flange Flange, double Span) : StructuralModel
{
    /// <summary>The tension flange, if it differs from the compression flange.</summary>
    public Flange? BottomFlange { get; init; }

    /// <summary>Stiffeners along the compression flange, if any.</summary>
    public FlangeStiffeners? Stiffeners { get; init; }

    /// <summary>The number of equal bays into which cross-frames divide the span.</summary>
    public int Bays { get; init; } = 1;

    /// <summary>
    /// The flange's strength in uniform compression over its squash load, for the shear-lag methods. By default it is
    /// calculated from the flange's slenderness.
    /// </summary>
    public double? AxialStrength { get; init; }

    internal Flange Bottom => BottomFlange ?? Flange;

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Box(this).Factors(Factors).Found;
}
