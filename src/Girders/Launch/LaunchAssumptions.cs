using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The choices of <see cref="LaunchPreset"/>, in words.</summary>
internal static class LaunchAssumptions
{
    public static List<Assumption> Of(LaunchGirder launch, Mesh mesh, double step) =>
    [
        .. PatchAssumptions.Of(launch.Girder, mesh).Where(choice => choice.Topic is not ("Mesh" or "Bearing")),
        new("Mesh", Invariant($"Drawn with the shoe on top: {mesh.Divisions(Parts.Web, Axis.X)} even columns, ")
            + $"{PatchAssumptions.Counts(mesh)} across a flange."),
        new("Ends", "Both end sections stay plane."),
        new("Shoe", Shape(launch)
            + Invariant($" It is {mesh.Shoe!.Pads[0].Width:0.#} mm wide, {launch.Shoe.Eccentricity:0.#} mm off the web, and ")
            + (launch.Girder.Load.FreeToTwist ? "rocks sideways about its centre."
                : launch.Shoe.Slope == 0 ? "stays level across the girder."
                : Invariant($"keeps a slope of {launch.Shoe.Slope} across the girder."))),
        new("Contact", Invariant(
            $"One-sided, on the flange's outer face, at {mesh.Shoe.Modulus:0} MPa for each mm of overlap; slopes are small. ")
            + Invariant(
                $"Coulomb friction of {mesh.Shoe.Friction:0.###} after an elastic slip of {mesh.Shoe.ElasticSlip:0.##} mm. ")
            + "The end at which the shoe starts takes the friction force, at mid-depth."),
        new("Passes", launch.Stationary
            ? "The shoe is loaded and unloaded at mid-panel."
            : Invariant(
                $"The shoe is loaded beside one stiffener, travels to the other in steps of {step:0.#} mm, and is unloaded.")
                + " Steps are divided where the web yields."),
    ];

    private static string Shape(LaunchGirder launch)
    {
        PatchLoad load = launch.Girder.Load;
        return LaunchShoe.Rolls(load)
            ? Invariant($"{load.Count} equally loaded roller(s) over {load.Length:0.#} mm.")
            : Invariant($"{load.Count} equally loaded tilting plate(s) over {load.Length:0.#} mm, ")
                + (launch.Shoe.Thickness is { } thickness
                    ? Invariant($"{thickness:0.#} mm thick, elastic and loaded on the mid-line")
                    : "rigid")
                + (launch.Shoe.Radius is { } radius ? Invariant($", curved to a radius of {radius:0} mm.") : ", flat.");
    }
}
