namespace FemPlate.Analytical;

/// <summary>The two lengths in mm that place the yield lines of Shimizu et al. (1989): Gozzi (2007), figure 2.11.</summary>
/// <param name="Alpha">The depth of the fold.</param>
/// <param name="Gamma">The length that widens it along the girder, by eq. 2.82.</param>
public sealed record WebFold(double Alpha, double Gamma);

/// <summary>One panel of a welded I-girder under a patch load.</summary>
/// <param name="Web">The web.</param>
/// <param name="Flange">The loaded top flange, and the bottom one unless that is given.</param>
/// <param name="PanelLength">Distance in mm between the transverse stiffeners.</param>
/// <param name="Load">The load.</param>
public sealed record PatchGirder(Web Web, Flange Flange, double PanelLength, PatchLoad Load) : StructuralModel
{
    /// <summary>The bottom flange, if it differs from the top one.</summary>
    public Flange? BottomFlange { get; init; }

    /// <summary>
    /// The simply supported span in mm, if longer than the panel at its middle. The panel's ends then carry the moment
    /// F (span - panel length) / 4.
    /// </summary>
    public double? Span { get; init; }

    /// <summary>
    /// One plate of the pair at each end of the panel. By default they are cut from the top flange's plate and reach
    /// the edge of the narrower flange.
    /// </summary>
    public Stiffener? EndStiffener { get; init; }

    /// <summary>Stiffeners along the web.</summary>
    public IReadOnlyList<LongitudinalStiffener> LongitudinalStiffeners { get; init; } = [];

    /// <summary>Whether the web's sides are simply supported, with no stiffener plates.</summary>
    public bool SupportedEnds { get; init; }

    /// <summary>Whether the web is held in its plane, so that it yields without buckling.</summary>
    public bool WebHeld { get; init; }

    /// <summary>The web's initial deflection for the hand method that takes one. By default 1/200 of its shorter side.</summary>
    public double? OutOfFlatness { get; init; }

    /// <summary>The fold that Shimizu's mechanism needs from a test, if it is known.</summary>
    public WebFold? Fold { get; init; }

    internal double UsualOutOfFlatness => Math.Min(Web.Depth, PanelLength) / 200;

    /// <summary>False where the flanges may not be held laterally at the panel's ends, as in a table of tests.</summary>
    internal bool BracingKnown { get; init; } = true;

    /// <summary>True for a panel of a whole girder: <see cref="PatchLoad.Moment"/> then includes the load's own.</summary>
    internal bool MomentIsWhole { get; init; }

    internal Flange Bottom => BottomFlange ?? Flange;

    internal Stiffener End => EndStiffener ?? Stiffener.CutFrom(Flange, Web, Bottom);

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Patch(this).Factors(Factors).Found;
}
