using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The choices of <see cref="PlatePreset"/>, in words.</summary>
internal static class PlateAssumptions
{
    public static List<Assumption> Of(PlatePanel plate, NodeSet nodes, StiffenedSection section)
    {
        var (compression, bending, shear) = plate.Load;
        List<Assumption> list =
        [
            new(
                "Mesh",
                Invariant($"{nodes.Rows(Axis.X).Count - 1} x {nodes.Rows(Axis.Y).Count - 1} elements in the plate, ")
                    + "sized by its slenderness."),
            .. Supports(plate),
            new("Loading", Invariant($"Compression, bending and shear stresses rise as {compression} : {bending} : {shear}. ")
                + "The load reported is "
                + (compression > 0 ? "the axial force." : shear != 0 ? "the shear force on an end." : "6 M / b.")),
            SteelAssumption.Of("Plate", plate.Steel),
        ];
        if (plate.Stiffeners is { Count: > 0 } row)
        {
            double overlap = row.Count * row.Profile.Roots.Length * row.Plate.Thickness * plate.Thickness / 2 / section.Area;
            list.Add(new("Stiffeners", Invariant($"{row.Count} {WebStiffeners.Describe(row.Profile)}")
                + Invariant($". They start on the plate's mid-surface, which adds {100 * overlap:0.#} % to the area; ")
                + "psi allows for it. Their ends stay plane, and the load acts at the centroid."));
            list.Add(new("Bow", "A completed mode has local buckles, and a bow towards the stiffeners if it is positive, "
                + "in the proportion of 1/200 of a bay's side to 1/400 of the span."));
            list.Add(SteelAssumption.Of("Stiffener", row.Plate.Steel));
        }

        return list;
    }

    public static List<Assumption> Supports(PlatePanel plate) =>
    [
        new("Ends", $"{(plate.ClampedEnds ? "Clamped" : "Simply supported")}. They stay straight"
            + (plate.Load.Bending == 0 ? " and parallel" : "") + ", and may stretch."),
        new("Edges", Edges(plate.Edges) + plate.InPlane switch
        {
            InPlaneEdges.Free => " They are free to pull in.",
            InPlaneEdges.Straight => " They stay straight and parallel, without a net force across the plate.",
            _ => " They cannot move across the plate.",
        }),
    ];

    private static string Edges(PlateEdges edges) => edges switch
    {
        PlateEdges.Supported => "Both simply supported.",
        PlateEdges.OneFree => "Simply supported at y = 0, and free.",
        PlateEdges.Clamped => "Both clamped.",
        PlateEdges.ClampedSupported => "Clamped at y = 0, and simply supported.",
        PlateEdges.ClampedFree => "Clamped at y = 0, and free.",
        _ => "Both free.",
    };
}
