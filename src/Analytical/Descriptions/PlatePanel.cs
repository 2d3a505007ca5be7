namespace FemPlate.Analytical;

/// <summary>How the two unloaded edges of a plate are held. The loaded edges are simply supported.</summary>
public enum PlateEdges
{
    /// <summary>Both simply supported: an internal element.</summary>
    Supported,

    /// <summary>One simply supported and one free: an outstand.</summary>
    OneFree,

    /// <summary>Both free: a column.</summary>
    Free,
}

/// <summary>A flat rectangular plate compressed along its length. Lengths in mm.</summary>
/// <param name="Width">Length of the loaded edges.</param>
/// <param name="Length">Distance between the loaded edges.</param>
/// <param name="Thickness">Plate thickness.</param>
/// <param name="Steel">Its steel.</param>
public sealed record PlatePanel(double Width, double Length, double Thickness, Steel Steel) : StructuralModel
{
    /// <summary>How the unloaded edges are held.</summary>
    public PlateEdges Edges { get; init; } = PlateEdges.Supported;

    /// <summary>The initial out-of-flatness for the hand methods that take one. By default 1/200 of the shorter side.</summary>
    public double? OutOfFlatness { get; init; }

    internal double UsualOutOfFlatness => Math.Min(Width, Length) / 200;

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Plate(this).Factors(Factors).Found;
}
