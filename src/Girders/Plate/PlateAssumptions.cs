using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The choices of <see cref="PlatePreset"/>, in words.</summary>
internal static class PlateAssumptions
{
    public static List<Assumption> Of(PlatePanel plate, NodeSet nodes, StiffenedSection section)
    {
        List<Assumption> list =
        [
            new(
                "Mesh",
                Invariant($"{nodes.Rows(Axis.X).Count - 1} x {nodes.Rows(Axis.Y).Count - 1} elements in the plate, ")
                    + "sized by its slenderness."),
            .. Supports(plate),
            .. Loading(plate.Load),
            SteelAssumption.Of("Plate", plate.Steel),
        ];
        if (plate.Stiffeners is { Count: > 0 } row)
        {
            double overlap = row.Count * row.Profile.Roots.Length * row.Plate.Thickness * plate.Thickness / 2 / section.Area;
            list.Add(new("Stiffeners", Invariant($"{row.Count} {WebStiffeners.Describe(row.Profile)}")
                + Invariant($". They start on the plate's mid-surface, which adds {100 * overlap:0.#} % to the area; ")
                + "psi allows for it. Their ends stay plane, and the load acts "
                + (plate.Load.ThroughPlate ? "on the plate's mid-surface." : "at the centroid.")));
            list.Add(new("Bow", "A completed mode has local buckles, and a bow towards the stiffeners if it is positive, "
                + "in the proportion of 1/200 of a bay's side to 1/400 of the span."));
            list.Add(SteelAssumption.Of("Stiffener", row.Plate.Steel));
        }

        return list;
    }

    public static IEnumerable<Assumption> Loading(PlateLoad load)
    {
        string reported = load.Reported() switch
        {
            PlateForce.Axial => "the axial force",
            PlateForce.Shear => "the shear force on an end",
            PlateForce.Bending => "6 M / b",
            _ => "the force on a long edge",
        };
        yield return new("Loading", "Compression, bending, shear and transverse stresses rise as "
            + Invariant($"{load.Compression} : {load.Bending} : {load.Shear} : {load.Transverse}. ")
            + $"The load reported is {reported}.");
        if (load.Pressure != 0)
        {
            yield return new("Pressure", Invariant($"{load.Pressure} MPa towards positive z, applied first and then held."));
        }
    }

    public static List<Assumption> Supports(PlatePanel plate) =>
    [
        new("Ends", $"{(plate.ClampedEnds ? "Clamped" : "Simply supported")}. They stay straight"
            + (plate.Load.Bending == 0 ? " and parallel" : "") + ", and may stretch."),
        new("Edges", Edges(plate.Edges) + plate.InPlane switch
        {
            InPlaneEdges.Free => " They are free to pull in.",
            InPlaneEdges.Straight => " They stay straight and parallel, with no net force but the transverse load.",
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
