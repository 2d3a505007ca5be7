using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The residual stresses that the elements of a main plate start with, across a section near the middle.</summary>
/// <param name="Part">The plate.</param>
/// <param name="Positions">Both sides of each element, rising.</param>
/// <param name="Stresses">The element's stress at each of them.</param>
internal sealed record PlateStress(string Part, double[] Positions, double[] Stresses)
{
    public static List<PlateStress> Of(ShellPreset preset) => preset.Options.ResidualStress is null ? [] :
    [
        .. from part in new[] { Parts.Plate, Parts.Web, Parts.TopFlange, Parts.BottomFlange }
           let elements = preset.Mesh.ElementsOf(part)
           where elements.Any(element => element.InitialStress != default)
           select Across(part, elements),
    ];

    private static PlateStress Across(string part, IReadOnlyList<Element> elements)
    {
        // Just off the middle, where no line of the mesh is likely to lie.
        const double Near = 0.4987;
        Axis across = Parts.Across(part);
        double x = double.Lerp(elements.Min(each => each.Centre.X), elements.Max(each => each.Centre.X), Near);
        bool IsCut(Element element) =>
            element.Nodes.Any(node => node.Position.X <= x) && element.Nodes.Any(node => node.Position.X > x);
        List<Element> cut =
            [.. elements.Where(each => IsCut(each) && each.InitialStress != default).OrderBy(each => each.Centre[across])];
        double[] Sides(Element element) =>
            [element.Nodes.Min(node => node.Position[across]), element.Nodes.Max(node => node.Position[across])];
        return new(
            part,
            [.. cut.SelectMany(Sides)],
            [.. cut.SelectMany(element => Enumerable.Repeat(element.InitialStress.S11 + element.InitialStress.S22, 2))]);
    }
}
