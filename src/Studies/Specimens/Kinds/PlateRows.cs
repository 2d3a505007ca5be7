using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Plates in compression. The older tests are known only by b/t or by the slenderness (b/t) sqrt(fy/E).</summary>
internal static class PlateRows
{
    // A plate of unknown length is taken as long; at this aspect ratio it buckles in square half-waves.
    private const double LongPlate = 4;
    private const double NominalThickness = 3;

    private static readonly Steel NominalSteel = new(235);

    private enum PlateEnds
    {
        Supported,
        Clamped,
    }

    public static Specimen Plate(SpecimenRow row, double? _)
    {
        double? widthOverThickness = row.OptionalPositive("b_t");
        double? slenderness = row.OptionalPositive("slenderness");
        bool sized = row.OptionalPositive("b_mm") is not null || (widthOverThickness ?? slenderness) is null;
        var steel = sized || widthOverThickness is not null ? row.Steel("") : NominalSteel;
        double thickness = sized ? row.Positive("t_mm") : NominalThickness;
        double width = sized
            ? row.Positive("b_mm")
            : thickness * (widthOverThickness ?? slenderness!.Value * Math.Sqrt(steel.E / steel.Fy));
        double? length = (sized ? row.OptionalPositive("a_mm") : null) ?? row.OptionalPositive("a_b") * width;
        var plate = new PlatePanel(width, length ?? LongPlate * width, thickness, steel)
        {
            Edges = row.Choice<PlateEdges>("edges") ?? Support(row),
            ClampedEnds = row.Choice<PlateEnds>("ends") == PlateEnds.Clamped,
            InPlane = row.Choice<InPlaneEdges>("in_plane") ?? InPlaneEdges.Free,
        };
        return new Specimen(plate) { ToScale = sized, Rig = sized && length is not null ? plate : null };
    }

    private static PlateEdges Support(SpecimenRow row) => row.Cells.Text("support") switch
    {
        "" or "four edges" => PlateEdges.Supported,
        "one free edge" => PlateEdges.OneFree,
        _ => throw row.Cells.Error("support", "write \"four edges\" or \"one free edge\"."),
    };
}
