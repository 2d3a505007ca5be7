using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Materials;

namespace FemPlate.Girders;

/// <summary>
/// A described structure in finite differences, in N and mm. The load factor is the whole structure's load in kN.
/// </summary>
/// <param name="Model">Its unknowns, strains and load.</param>
/// <param name="Fields">Its plates as they are shown.</param>
internal sealed record DifferenceLayout(DifferenceModel Model, DifferenceFields Fields)
{
    private const int StiffenerLayers = 8;

    /// <summary>The part of the structure that is modelled.</summary>
    public double Share { get; init; } = 1;

    /// <summary>The held unknowns whose reactions oppose the load.</summary>
    public required Difference Supports { get; init; }

    public required double RoughResistanceKn { get; init; }

    public required List<Assumption> Assumptions { get; init; }

    /// <summary>The deflections of the plate that the curve reports on.</summary>
    public Difference[] Deflections { get; init; } = [];

    public Action<FieldFrame>? ReadStep { get; init; }

    public Func<CollapseResult, CollapseResult> Interpret { get; init; } = result => result;

    /// <summary>Lines on every break, and evenly between them at most about a given size apart.</summary>
    public static double[] Lines(IEnumerable<double> breaks, double size, double refine) =>
    [
        0,
        .. from span in breaks.Zip(breaks.Skip(1))
           let parts = Grid.Divisions(Math.Max(1, (int)Math.Ceiling((span.Second - span.First) / size - 0.01)), refine)
           from k in Enumerable.Range(1, parts)
           select double.Lerp(span.First, span.Second, (double)k / parts),
    ];

    /// <summary>A plate that bends, with the plasticity of the options.</summary>
    public static PlatePoints Section(double thickness, Steel steel, AnalysisOptions options) =>
        new(thickness, Sections.MaterialOf(steel, options), options.ThicknessPoints, []);

    /// <summary>The layers of a stiffener, from the plate's mid-surface: two Gauss points in each slice of its web.</summary>
    public static IEnumerable<(double Height, double Area, Material Material)> Layers(FlangeStiffeners row, double plateThickness)
    {
        double depth = row.Plate.Width + plateThickness / 2, slice = 2 * depth / StiffenerLayers;
        Material material = Sections.MaterialOf(row.Plate.Steel);
        for (int k = 0; k < StiffenerLayers; k++)
        {
            yield return (slice * (k / 2 + 0.5 + (k % 2 - 0.5) / Math.Sqrt(3)), slice / 2 * row.Plate.Thickness, material);
        }

        if (row.Flange is { } flange)
        {
            yield return (depth + flange.Thickness / 2, flange.Width * flange.Thickness, Sections.MaterialOf(flange.Steel));
        }
    }
}
