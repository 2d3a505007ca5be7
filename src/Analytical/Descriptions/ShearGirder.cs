namespace FemPlate.Analytical;

/// <summary>Whether a girder's end can anchor a tension field (EN 1993-1-5, figure 5.1).</summary>
public enum EndPost
{
    /// <summary>It can.</summary>
    Rigid,

    /// <summary>It cannot: a single stiffener at the support.</summary>
    NonRigid,
}

/// <summary>How a shear zone is loaded.</summary>
public enum ShearLoading
{
    /// <summary>Constant shear from a support to a point load: the moment rises from zero to V L.</summary>
    ThreePoint,

    /// <summary>Constant shear with no moment at the middle of the zone, and V L / 2 at its ends.</summary>
    Antisymmetric,

    /// <summary>Half of a span under an even load on the top flange: the shear falls from V at the support to zero.</summary>
    Distributed,

    /// <summary>The same load on a zone that is built in at the support and free at its far end.</summary>
    Cantilever,
}

/// <summary>Transverse stiffeners between the ends of a shear zone.</summary>
/// <param name="Count">How many stiffeners. A pair counts as one.</param>
/// <param name="Plate">One plate.</param>
public sealed record TransverseStiffeners(int Count, Stiffener Plate)
{
    /// <summary>Whether there is a plate on both sides of the web.</summary>
    public bool Paired { get; init; } = true;

    /// <summary>Each stiffener's distance in mm from the support, rising. Empty for even spacing.</summary>
    public IReadOnlyList<double> Positions { get; init; } = [];

    /// <summary>False for a test that records only their area. The plate is then a stand-in, not to be judged.</summary>
    internal bool ShapeKnown { get; init; } = true;

    internal double Area => (Paired ? 2 : 1) * Plate.Width * Plate.Thickness;
}

/// <summary>A constant load on the top flange of a shear zone, which the zone carries to its ends as a simple beam.</summary>
/// <param name="Force">The load in kN.</param>
/// <param name="Length">The length in mm over which it is spread evenly.</param>
public sealed record ZonePatch(double Force, double Length)
{
    /// <summary>The distance in mm from the support to its middle; by default half of the first panel.</summary>
    public double? Position { get; init; }
}

/// <summary>The shear zone of a welded I-girder, with a stiffener at each end.</summary>
/// <param name="Web">The web.</param>
/// <param name="Flange">The top flange, and the bottom one unless that is given.</param>
/// <param name="Length">Length in mm of the whole zone.</param>
public sealed record ShearGirder(Web Web, Flange Flange, double Length) : StructuralModel
{
    /// <summary>The bottom flange, if it differs from the top one.</summary>
    public Flange? BottomFlange { get; init; }

    /// <summary>The intermediate stiffeners, if any.</summary>
    public TransverseStiffeners? Stiffeners { get; init; }

    /// <summary>Stiffeners along the web.</summary>
    public IReadOnlyList<LongitudinalStiffener> LongitudinalStiffeners { get; init; } = [];

    /// <summary>The end at the support.</summary>
    public EndPost EndPost { get; init; } = EndPost.Rigid;

    /// <summary>
    /// One plate of the pair at each end of the zone. By default they are cut from the top flange's plate and reach the
    /// edge of the narrower flange.
    /// </summary>
    public Stiffener? EndStiffener { get; init; }

    /// <summary>
    /// The distance in mm between the two stiffeners of a rigid end post. Without it the finite-element model keeps the end
    /// section plane.
    /// </summary>
    public double? EndPanelLength { get; init; }

    /// <summary>How the zone is loaded.</summary>
    public ShearLoading Loading { get; init; } = ShearLoading.ThreePoint;

    /// <summary>How a distributed or a cantilever's load lies along the zone; by default evenly, on the top flange.</summary>
    public SpreadLoad Spread { get; init; } = SpreadLoad.Even;

    /// <summary>The shear force in kN at which the deflection is wanted, if it is.</summary>
    public double? ServiceForce { get; init; }

    /// <summary>A cover plate on both flanges, or their depth as tubes. Null for plain plates.</summary>
    public FlangeBuildUp? BuildUp { get; init; }

    /// <summary>A constant moment in kNm beside that of the shear force. Positive compresses the top flange.</summary>
    public double Moment { get; init; }

    /// <summary>The shear force in kN to design the stiffeners and the end panel for, if they are to be designed.</summary>
    public double? Force { get; init; }

    /// <summary>A patch load that acts before the shear force, if any. Only the finite-element model takes it.</summary>
    public ZonePatch? Patch { get; init; }

    internal Flange Bottom => BottomFlange ?? Flange;

    /// <summary>Where plain plates stand in for built-up flanges: the zone as it is built.</summary>
    internal ShearGirder? AsBuilt { get; private init; }

    /// <summary>The zone with plain plates in the place of built-up flanges.</summary>
    internal ShearGirder Plain => BuildUp is not { } built ? this
        : this with { Flange = built.AsPlate(Flange), BottomFlange = built.AsPlate(Bottom), BuildUp = null, AsBuilt = this };

    /// <summary>Whether the load lies along the zone, so that the shear force falls to zero.</summary>
    internal bool IsSpread => Loading is ShearLoading.Distributed or ShearLoading.Cantilever;

    internal Stiffener End => AsBuilt?.End ?? EndStiffener ?? Stiffener.CutFrom(Flange, Web, Bottom);

    internal int StiffenerCount => Stiffeners?.Count ?? 0;

    /// <summary>The ends of the panels, from the support on.</summary>
    internal double[] PanelEnds => Stiffeners is { Positions.Count: > 0 }
        ? [0, .. Stiffeners.Positions, Length]
        : [.. Enumerable.Range(0, StiffenerCount + 1).Select(k => k * Length / (StiffenerCount + 1)), Length];

    /// <summary>The length of the longest panel.</summary>
    internal double PanelLength => Stiffeners is { Positions.Count: > 0 } && PanelEnds is var ends
        ? ends.Skip(1).Zip(ends, (to, from) => to - from).Max()
        : Length / (StiffenerCount + 1);

    internal double PatchPosition => Patch?.Position ?? PanelEnds[1] / 2;

    /// <summary>The rectangles of one of its flanges, by their depth below the outer face.</summary>
    internal Strip[] Strips(Flange flange) =>
        BuildUp?.Strips(flange) ?? [new(flange.Width, 0, flange.Thickness, flange.Steel.Fy)];

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Shear(this).Factors(Factors).Found;
}
