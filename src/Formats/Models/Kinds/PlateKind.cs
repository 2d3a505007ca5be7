using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "plate"</c>.</summary>
internal static class PlateKind
{
    private const string Starter = """
        # A flat plate loaded in its plane. Units: mm, MPa, kN.
        # Commented keys are optional. Analyse it with: femplate run FILE
        kind = "plate"

        [plate]
        width = 600                 # of the loaded edges
        length = 2400
        thickness = 10
        fy = 355
        # edges = "supported"       # the long ones; or "one-free", "free", "clamped", "clamped-supported", "clamped-free"
        # ends = "supported"        # the loaded ones; or "clamped"
        # in_plane = "free"         # the long edges pull in; or they stay "straight", or are "held"

        # [load]                    # proportions of the stresses; uniform compression without this table
        # compression = 1
        # bending = 0.5
        # shear = 0.3
        # transverse = 0.2          # compression across the plate
        # pressure = 0.05           # MPa; constant, and applied first

        # [stiffeners]              # evenly spaced, along one face
        # count = 2
        # shape = "tee"             # or "flat", "angle", or "trapezoid" with base and crown
        # width = 80                # the clear height
        # thickness = 8
        # flange_width = 50

        # [residual_stress]         # welding stresses
        # width = 2                 # of the band at yield beside a weld, in plate thicknesses

        # [imperfection]            # without it, the worst of five modes and both signs
        # amplitude = 3             # of the first mode

        """;

    private static readonly string[] EdgeNames =
        ["supported", "one-free", "free", "clamped", "clamped-supported", "clamped-free"];

    public static ModelKind Kind { get; } = new("plate", Read, Starter);

    private static PlatePanel Read(KeyReader keys)
    {
        var plate = new PlatePanel(
            keys.Number("plate.width"), keys.Number("plate.length"), keys.Number("plate.thickness"), keys.Steel("plate"));
        return plate with
        {
            Edges = (PlateEdges)keys.Choice("plate.edges", (int)plate.Edges, EdgeNames),
            ClampedEnds = keys.Choice("plate.ends", 0, "supported", "clamped") == 1,
            InPlane = (InPlaneEdges)keys.Choice("plate.in_plane", (int)plate.InPlane, "free", "straight", "held"),
            Load = Load(keys),
            Stiffeners = keys.FlangeStiffeners(plate.Steel),
            OutOfFlatness = keys.OutOfFlatness(plate.UsualOutOfFlatness),
        };
    }

    private static PlateLoad Load(KeyReader keys)
    {
        bool other = (keys.Given("load.bending") ?? keys.Given("load.shear") ?? keys.Given("load.transverse")) is not null;
        return new(keys.Number("load.compression", other ? 0 : 1), keys.Number("load.bending", 0), keys.Number("load.shear", 0))
        {
            Transverse = keys.Number("load.transverse", 0),
            Pressure = keys.Number("load.pressure", 0),
            ThroughPlate = keys.Choice("load.through", 0, "centroid", "plate") == 1,
        };
    }
}
