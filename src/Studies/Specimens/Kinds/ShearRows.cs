using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Shear tests. A row gives the shear zone, the panel length and the number of stiffeners, or enough of them.</summary>
internal static class ShearRows
{
    public static Specimen Shear(SpecimenRow row, double? _)
    {
        int? given = row.Count("n_stiff");
        double zone = row.OptionalPositive("shear_span_mm") ?? row.Positive("a_mm") * ((given ?? 0) + 1);
        int count = given ?? Math.Max(0, (int)Math.Round(zone / (row.OptionalPositive("a_mm") ?? zone)) - 1);
        if (row.OptionalPositive("a_mm") is { } panel && Math.Abs(panel * (count + 1) / zone - 1) > 0.02)
        {
            throw row.Cells.Error(
                "a_mm", $"{count + 1} panel(s) of this length do not fill shear_span_mm. Check it and n_stiff.");
        }

        return new Specimen(new ShearGirder(row.Web(), row.Flange(), zone)
        {
            BottomFlange = row.BottomFlange(),
            Stiffeners = count == 0 ? null : new TransverseStiffeners(count, row.Stiffener())
            {
                ShapeKnown = row.OptionalPositive("stiff_b_mm") is not null,
            },
            BuildUp = row.OptionalPositive("cover_t_mm") is { } cover ? new CoverPlate(row.Positive("cover_b_mm"), cover) : null,
            EndPost = row.Choice<EndPost>("end_post") ?? EndPost.Rigid,
            Loading = row.Cells.Text("loading") == "constant shear"
                ? ShearLoading.ThreePoint
                : row.Choice<ShearLoading>("loading") ?? ShearLoading.ThreePoint,
        });
    }
}
