namespace FemPlate.Analytical;

/// <summary>How the two longitudinal edges of a plate are held out of its plane.</summary>
public enum PlateEdges
{
    /// <summary>Both simply supported: an internal element.</summary>
    Supported,

    /// <summary>One simply supported and one free: an outstand.</summary>
    OneFree,

    /// <summary>Both free: a column.</summary>
    Free,

    /// <summary>Both clamped.</summary>
    Clamped,

    /// <summary>One clamped and one simply supported.</summary>
    ClampedSupported,

    /// <summary>One clamped and one free.</summary>
    ClampedFree,
}

/// <summary>How the two longitudinal edges of a plate may move across it, in its plane.</summary>
public enum InPlaneEdges
{
    /// <summary>They are free to pull in: a plate by itself.</summary>
    Free,

    /// <summary>They stay straight and parallel, without a net force: one panel among many.</summary>
    Straight,

    /// <summary>They cannot move.</summary>
    Held,
}

/// <summary>The stresses on a plate, which rise together. Only their proportions count.</summary>
/// <param name="Compression">The mean compressive stress along the plate.</param>
/// <param name="Bending">The edge stress from bending in its plane. Positive compresses the second (or free) edge.</param>
/// <param name="Shear">The shear stress.</param>
public sealed record PlateLoad(double Compression, double Bending = 0, double Shear = 0)
{
    /// <summary>The mean compressive stress across the plate, in proportion with the others. Negative is tension.</summary>
    public double Transverse { get; init; }

    /// <summary>A constant pressure in MPa that acts first. Positive pushes the plate towards its stiffeners.</summary>
    public double Pressure { get; init; }

    /// <summary>Whether the force acts on the plate's mid-surface, and not at the centroid of plate and stiffeners.</summary>
    public bool ThroughPlate { get; init; }

    /// <summary>Whether the only load is compression along the plate.</summary>
    internal bool IsUniaxial => this is { Bending: 0, Shear: 0, Transverse: 0, Pressure: 0 };
}

/// <summary>A flat rectangular plate loaded in its plane. Lengths in mm.</summary>
/// <param name="Width">Length of the loaded edges.</param>
/// <param name="Length">Distance between the loaded edges.</param>
/// <param name="Thickness">Plate thickness.</param>
/// <param name="Steel">Its steel.</param>
public sealed record PlatePanel(double Width, double Length, double Thickness, Steel Steel) : StructuralModel
{
    /// <summary>How the unloaded edges are held.</summary>
    public PlateEdges Edges { get; init; } = PlateEdges.Supported;

    /// <summary>How those edges may move in the plate's plane.</summary>
    public InPlaneEdges InPlane { get; init; } = InPlaneEdges.Free;

    /// <summary>Whether the loaded ends are clamped rather than simply supported.</summary>
    public bool ClampedEnds { get; init; }

    /// <summary>The stresses; by default uniform compression.</summary>
    public PlateLoad Load { get; init; } = new(1);

    /// <summary>Stiffeners along the plate, if any.</summary>
    public FlangeStiffeners? Stiffeners { get; init; }

    /// <summary>The initial out-of-flatness for the hand methods that take one. By default 1/200 of the shorter side.</summary>
    public double? OutOfFlatness { get; init; }

    internal int StiffenerCount => Stiffeners?.Count ?? 0;

    /// <summary>The edges with any clamping left out.</summary>
    internal PlateEdges PinnedEdges => Edges switch
    {
        PlateEdges.Clamped or PlateEdges.ClampedSupported => PlateEdges.Supported,
        PlateEdges.ClampedFree => PlateEdges.OneFree,
        _ => Edges,
    };

    internal double UsualOutOfFlatness => Math.Min(Width, Length) / 200;

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Plate(this).Factors(Factors).Found;
}
