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

    /// <summary>A closed section of two legs and a crown.</summary>
    Trapezoid,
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

    /// <summary>The widths of a trapezoid. Its plate's width then runs from the flange's mid-plane to the crown's.</summary>
    public Trapezoid? Trapezoid { get; init; }

    internal StiffenerProfile Profile => new(Shape, Plate, Flange, Trapezoid);

    internal double Area => Count * Profile.Walls(plateThickness: 0).Sum(wall => wall.Area);
}

/// <summary>A box girder, by default simply supported and with a point load at mid-span.</summary>
/// <param name="Web">Each of the two webs.</param>
/// <param name="Flange">
/// The top flange, and the bottom one unless that is given. Its width lies between the webs.
/// </param>
/// <param name="Span">Its whole length in mm.</param>
public sealed record BoxGirder(Web Web, Flange Flange, double Span) : StructuralModel
{
    // A cross-frame within this share of a bay from a support is that support's diaphragm.
    private const double SameFrame = 0.02;

    /// <summary>The bottom flange, if it differs from the top one.</summary>
    public Flange? BottomFlange { get; init; }

    /// <summary>Stiffeners along the top flange, if any.</summary>
    public FlangeStiffeners? Stiffeners { get; init; }

    /// <summary>Stiffeners along the bottom flange of a closed box, if any.</summary>
    public FlangeStiffeners? BottomStiffeners { get; init; }

    /// <summary>Its supports, each with a diaphragm. Empty for one at each end.</summary>
    public IReadOnlyList<GirderSupport> Supports { get; init; } = [];

    /// <summary>Stiffeners along each of the webs.</summary>
    public IReadOnlyList<LongitudinalStiffener> LongitudinalStiffeners { get; init; } = [];

    /// <summary>The number of equal bays into which cross-frames divide the span.</summary>
    public int Bays { get; init; } = 1;

    /// <summary>
    /// The top flange's strength in uniform compression over its squash load, for the shear-lag methods. By default it is
    /// calculated from the flange's slenderness.
    /// </summary>
    public double? AxialStrength { get; init; }

    /// <summary>The same for the bottom flange, where the box hogs.</summary>
    public double? BottomAxialStrength { get; init; }

    /// <summary>Whether the section is open: each web then stands on a <see cref="BottomFlange"/> of its own.</summary>
    public bool Open { get; init; }

    /// <summary>The point load's distance from the first end. By default at mid-span, or at a cantilever's tip.</summary>
    public double? LoadPosition { get; init; }

    /// <summary>The places of several equal loads, instead of one. Loads are then their sum.</summary>
    public IReadOnlyList<double> LoadPositions { get; init; } = [];

    /// <summary>Whether the load is spread evenly along the span instead. Loads are then totals.</summary>
    public bool Distributed { get; init; }

    /// <summary>Whether a diaphragm stands under each point load, and holds the flanges there.</summary>
    public bool LoadDiaphragm { get; init; }

    /// <summary>The whole bottom flange: both parts of an open section's.</summary>
    internal Flange Bottom => Open && BottomFlange is { } each ? each with { Width = 2 * each.Width } : BottomFlange ?? Flange;

    /// <summary>Between the flanges' mid-surfaces.</summary>
    internal double Height => Web.Depth + (Flange.Thickness + Bottom.Thickness) / 2;

    /// <summary>Where the point loads stand.</summary>
    internal IReadOnlyList<double> Loaded =>
        Distributed ? [] : LoadPositions.Count > 0 ? LoadPositions : [LoadPosition ?? UsualPosition];

    internal IReadOnlyList<GirderSupport> ActualSupports => Supports.Count > 0 ? Supports : [new(0), new(Span)];

    /// <summary>Whether it is one span between two supports that let it turn.</summary>
    internal bool IsSimple =>
        ActualSupports.Count == 2 && ActualSupports.All(each => !each.BuiltIn && (each.At == 0 || each.At == Span));

    /// <summary>Where cross-frames and diaphragms stand between the ends.</summary>
    internal IReadOnlyList<double> Frames => [.. BayEnds[1..^1].Union(LoadDiaphragm ? Loaded.Except([0, Span]) : [])];

    /// <summary>The largest distance between cross-frames and supports.</summary>
    internal double Bay => IsSimple ? Span / Bays : BayEnds.Zip(BayEnds.Skip(1), (from, to) => to - from).Max();

    /// <summary>The stretch that is looked at. It is set in the views of <see cref="BoxStatics"/>, and only there.</summary>
    internal BoxRegion? Viewed { get; init; }

    /// <summary>That stretch, or else the one that is likely to fail.</summary>
    internal BoxRegion Region => Viewed ?? new BoxStatics(this).Governing.Region;

    private double UsualPosition => Supports is [{ BuiltIn: true } root] ? Span - root.At : Span / 2;

    /// <summary>The ends, the supports, and the cross-frames that no support stands in for.</summary>
    private double[] BayEnds
    {
        get
        {
            double[] held = [0, Span, .. ActualSupports.Select(support => support.At)];
            IEnumerable<double> frames = Enumerable.Range(1, Bays - 1).Select(k => k * Span / Bays)
                .Where(x => held.All(support => Math.Abs(x - support) > SameFrame * Span / Bays));
            return [.. held.Union(frames).Order()];
        }
    }

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Box(this).Factors(Factors).Found;
}
