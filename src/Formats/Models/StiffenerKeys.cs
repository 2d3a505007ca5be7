using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>[stiffeners]</c>: a row of equal stiffeners.</summary>
internal static class StiffenerKeys
{
    /// <summary>
    /// The row, or null without one. A count of 0 switches the table off whatever else it holds, as in a sweep.
    /// </summary>
    public static (int Count, Stiffener Plate)? StiffenerRow(this KeyReader keys, Steel parent, int? listed = null)
    {
        if (!keys.HasTable("stiffeners"))
        {
            return null;
        }

        int count = keys.Integer("stiffeners.count", listed);
        double? unused = keys.Given("stiffeners.count") is 0.0 ? 0 : null;
        Stiffener plate = keys.Stiffener("stiffeners", parent, unused, unused);
        return unused is null ? (count, plate) : null;
    }

    /// <summary>Flats, angles or tees along a plate, or null without any.</summary>
    public static FlangeStiffeners? FlangeStiffeners(this KeyReader keys, Steel parent)
    {
        const string Width = "stiffeners.flange_width", Thickness = "stiffeners.flange_thickness";
        var row = keys.StiffenerRow(parent);
        if (!keys.HasTable("stiffeners"))
        {
            return null;
        }

        var shape = (StiffenerShape)keys.Choice("stiffeners.shape", (int)StiffenerShape.Flat, "flat", "angle", "tee");
        double? width = keys.OptionalNumber(Width);
        double? thickness = keys.OptionalNumber(Thickness, width is null ? null : row?.Plate.Thickness);
        if (width is null && thickness is not null)
        {
            keys.Refuse(Thickness, "needs stiffeners.flange_width.");
        }

        return row is var (count, plate)
            ? new(count, plate) { Shape = shape, Flange = width is null ? null : new(width.Value, thickness ?? 0, plate.Steel) }
            : null;
    }
}
