using FemPlate.Analytical;
using static System.Math;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "plate"</c>.</summary>
internal static class PlateKind
{
    private const string Starter = """
        # A flat plate compressed along its length. Units: mm, MPa, kN.
        # Commented keys are optional. Calculate it with: femplate check FILE
        kind = "plate"

        [plate]
        width = 600                 # of the loaded edges
        length = 2400
        thickness = 10
        fy = 355
        # edges = "supported"       # the unloaded ones; or "one-free", "free"

        # [imperfection]
        # amplitude = 3             # by default 1/200 of the shorter side

        """;

    public static ModelKind Kind { get; } = new("plate", Read, Starter);

    private static PlatePanel Read(KeyReader keys)
    {
        var plate = new PlatePanel(
            keys.Number("plate.width"), keys.Number("plate.length"), keys.Number("plate.thickness"), keys.Steel("plate"));
        return plate with
        {
            Edges = (PlateEdges)keys.Choice("plate.edges", (int)plate.Edges, "supported", "one-free", "free"),
            OutOfFlatness = OutOfFlatness(keys, plate),
        };
    }

    /// <summary>The sum of the amplitudes. The analysis options read and check the same keys.</summary>
    private static double? OutOfFlatness(KeyReader keys, PlatePanel plate)
    {
        double Amplitude(string table) =>
            "none".Equals(keys.Given(table + ".shape") as string, StringComparison.OrdinalIgnoreCase)
                ? 0
                : Abs(keys.Given(table + ".amplitude") as double? ?? plate.UsualOutOfFlatness);

        var tables = keys.Tables("imperfection");
        return tables.Count > 0 && tables.Sum(Amplitude) is var sum && double.IsFinite(sum) ? sum : null;
    }
}
