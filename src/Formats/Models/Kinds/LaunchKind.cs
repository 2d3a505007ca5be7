using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "launch"</c>: those of a patch load, and the shoe's force and passes.</summary>
internal static class LaunchKind
{
    private const string Starter = """
        # A girder panel that passes over a launching shoe. Units: mm, MPa, kN, kNm.
        # Commented keys are optional. Calculate it with: femplate check FILE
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
        # force = 600               # on the shoe; without it, only the limits are given
        # passes = 3

        """;

    public static ModelKind Kind { get; } = new("launch", Read, Starter);

    private static LaunchGirder Read(KeyReader keys)
    {
        var launch = new LaunchGirder(PatchKind.Read(keys));
        return launch with { Force = keys.OptionalNumber("load.force"), Passes = keys.Integer("load.passes", launch.Passes) };
    }
}
