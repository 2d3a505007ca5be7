using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Box girders under a point load at mid-span.</summary>
internal static class BoxRows
{
    public static Specimen Box(SpecimenRow row, double? _) => new(new BoxGirder(row.Web(), row.Flange(), row.Positive("span_mm"))
    {
        BottomFlange = row.BottomFlange(),
        Stiffeners = row.Count("n_stiff") is > 0 and var count ? new FlangeStiffeners(count, row.Stiffener()) : null,
        Bays = row.Count("bays") ?? 1,
    });
}
