using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Fillet welds. Three columns give the direction of the force.</summary>
internal static class WeldRows
{
    public static Specimen Weld(SpecimenRow row, double? _)
    {
        // The resistance depends on the throat's area alone, so any split into thickness and length serves.
        double? side = row.OptionalPositive("throat_mm") is null && row.OptionalPositive("throat_area_mm2") is { } area
            ? Math.Sqrt(area)
            : null;
        var direction = new WeldForce(row.NonNegative("normal"), row.NonNegative("transverse"), row.NonNegative("longitudinal"));
        var weld = new FilletWeld(side ?? row.Positive("throat_mm"), side ?? row.Positive("length_mm"), row.Steel(""), direction)
        {
            Paired = row.Flag("paired") ?? true,
            InclinedStress = row.Flag("inclined_stress") ?? true,
        };
        return new Specimen(weld) { Rig = null };
    }
}
