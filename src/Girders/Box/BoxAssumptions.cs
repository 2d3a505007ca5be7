using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The choices of <see cref="BoxPreset"/>, in words.</summary>
internal static class BoxAssumptions
{
    public static List<Assumption> Of(BoxGirder box, Mesh mesh) =>
    [
        new("Mesh", Invariant($"{mesh.Divisions(Parts.Web, Axis.X)} elements along, ")
            + Invariant($"{mesh.Divisions(Parts.TopFlange, Axis.Z)} across the top flange and ")
            + Invariant(
                $"{mesh.Divisions(Parts.Web, Axis.Y)} over each web, finest at the largest moment and at the flange's edges.")),
        new("Completion", "A completed mode has at least 1/200 of the shorter side in each compressed flange "
            + "and web panel, a bow of the stiffeners of 1/400 and a twist of 1/50. All scale together."
            + (box is { IsSimple: true, LongitudinalStiffeners.Count: 0 } ? " A positive one is turned inwards." : "")),
        .. Structure(box),
        .. WebStiffeners.Assumptions(box.LongitudinalStiffeners),
    ];

    /// <summary>What holds for finite elements and finite differences alike.</summary>
    public static IEnumerable<Assumption> Structure(BoxGirder box)
    {
        yield return new("Section", (box.Open ? "Open, with a flange under each web" : "Closed")
            + Invariant($". The plates meet on their mid-surfaces, so the webs are {box.Height:0.#} mm deep and ")
            + Invariant($"{box.Flange.Width:0.#} mm apart. ")
            + "Psi is the flange's force, stiffeners included, over its squash load as meshed.");
        yield return new("Supports", Supports(box)
            + (box.Frames.Count == 0 ? "" : Invariant($" {box.Frames.Count} cross-frame(s) keep the section's shape.")));
        yield return new("Loading", box.Distributed
            ? "Even along the span and over the depth of both webs. The load reported is the total."
            : $"At {Listed(box.Loaded)} mm, even over the depth of both webs."
                + (box.Loaded.Count > 1 ? " The loads are equal, and their sum is reported." : ""));
        yield return SteelAssumption.Of("Flange", box.Flange.Steel);
        yield return SteelAssumption.Of("Web", box.Web.Steel);
        yield return SteelAssumption.Of("Bottom flange", box.Bottom.Steel);
        if (box.Stiffeners is { Count: > 0 } row)
        {
            yield return SteelAssumption.Of("Stiffener", row.Plate.Steel);
        }

        if (box.BottomStiffeners is { Count: > 0 } below)
        {
            yield return SteelAssumption.Of("Bottom stiffener", below.Plate.Steel);
        }
    }

    private static string Supports(BoxGirder box) => box.IsSimple
        ? "End diaphragms that are rigid in their plane and free to warp."
        : $"Diaphragms at {Listed(box.Supports.Select(support => support.At))} mm, which hold both webs up and down"
            + (box.Supports.Any(support => support.BuiltIn) ? ". A built-in end neither turns nor warps" : "")
            + ". A free end has a cross-frame. There is no axial restraint.";

    private static string Listed(IEnumerable<double> places) => string.Join(", ", places.Select(x => Invariant($"{x:0.#}")));
}
