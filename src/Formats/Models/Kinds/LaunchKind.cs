using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "launch"</c>: those of a patch load, the shoe, its passes, and the bridge.</summary>
internal static class LaunchKind
{
    private const string None = "none";

    private const string Starter = """
        # A girder panel that passes over a launching shoe. Units: mm, MPa, kN, kNm.
        # Commented keys are optional. Analyse it with: femplate run FILE
        kind = "launch"

        [web]
        depth = 1200                # clear, between the flanges
        thickness = 12
        fy = 355

        [flange]                    # the flange on the shoe, and the other unless [bottom_flange] overrides it
        width = 450
        thickness = 20
        fy = 355

        [panel]
        length = 2400               # between transverse stiffeners

        [load]
        length = 200                # of the shoe
        moment = 1500               # the constant part; positive compresses the flange on the shoe
        force = 600                 # on the shoe; without it, the largest reversible force is sought
        # passes = 3
        # stationary = false        # true loads and unloads the shoe at mid-panel
        # bearing = "plate"         # or "rollers", with count
        # twist = "restrained"      # "free" lets the shoe rock sideways

        # [shoe]
        # thickness = 40            # a flexible plate; rigid without it
        # radius = 50000            # a curved face; flat without it
        # eccentricity = 0
        # slope = 0                 # across the girder, in radians
        # friction = 0.15

        # [factors]                 # all are 1 without this table
        # gamma_G = 1.35            # on the actions at the ultimate limit state
        # gamma_M1 = 1.1

        # [remaining]
        # resistance = "patch"      # or "bending", "shear": before and after the passes

        # [bridge]                  # a whole launch; it replaces load.force, load.moment and load.passes
        # spans = [30000, 40000, 30000]
        # extra_weight = 5          # kN/m beside the web and flanges
        # cross_frames = 6000       # their spacing; without it, lateral buckling is not checked
        # tolerance = 10            # how far each support may be too high or too low
        # settlement = [0, 15, 15, 0]
        # temperature_difference = [15, -10]
        # precamber = [[0, 0], [50000, 120], [100000, 0]]

        # [nose]
        # length = 20000
        # weight = 1.5              # kN/m

        """;

    public static ModelKind Kind { get; } = new("launch", Read, Starter);

    private static LaunchGirder Read(KeyReader keys)
    {
        var launch = new LaunchGirder(PatchKind.Read(keys));
        bool isBridge = keys.HasTable("bridge") | keys.HasTable("nose") | keys.Tables("sections").Count > 0;
        if (isBridge)
        {
            keys.Forbid("load.passes", "follows from the [bridge]. Remove this key.");
        }

        Resistance remaining = isBridge ? Resistance.Patch : launch.Remaining;
        return launch with
        {
            Force = keys.OptionalNumber("load.force"),
            Passes = isBridge ? launch.Passes : keys.Integer("load.passes", launch.Passes),
            Stationary = keys.Flag("load.stationary", launch.Stationary),
            Shoe = Shoe(keys, launch.Girder.Load),
            Remaining = (Resistance)keys.Choice("remaining.resistance", (int)remaining, "none", "patch", "bending", "shear"),
            ServiceabilityMethod = Method(
                keys, "checks.serviceability", [.. LaunchCriterion.Ids(ultimate: false), None], launch.ServiceabilityMethod!),
            PatchMethod = Method(keys, "checks.patch", LaunchCriterion.Ids(ultimate: true), launch.PatchMethod)!,
            Bridge = isBridge ? BridgeKeys.Read(keys, launch.Girder) : null,
        };
    }

    private static string? Method(KeyReader keys, string key, string[] ids, string usual) =>
        ids[keys.Choice(key, Array.IndexOf(ids, usual), ids)] is var id && id != None ? id : null;

    private static LaunchShoe Shoe(KeyReader keys, PatchLoad load) => new()
    {
        Thickness = keys.OptionalNumber("shoe.thickness"),
        Radius = keys.OptionalNumber("shoe.radius"),
        Width = keys.OptionalNumber("shoe.width"),
        Eccentricity = keys.Number("shoe.eccentricity", 0),
        Slope = keys.Number("shoe.slope", 0),
        Friction = keys.Number("shoe.friction", new LaunchShoe().FrictionUnder(load)),
    };
}
