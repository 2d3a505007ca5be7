using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>[stiffeners]</c>, a row of equal stiffeners, and of <c>[[longitudinal_stiffeners]]</c>.</summary>
internal static class StiffenerKeys
{
    /// <summary>
    /// The row, or null without one. A count of 0 switches the table off whatever else it holds, as in a sweep.
    /// </summary>
    public static (int Count, Stiffener Plate)? StiffenerRow(
        this KeyReader keys, Steel parent, int? listed = null, string table = "stiffeners")
    {
        if (!keys.HasTable(table))
        {
            return null;
        }

        int count = keys.Integer(table + ".count", listed);
        double? unused = keys.Given(table + ".count") is 0.0 ? 0 : null;
        Stiffener plate = keys.Stiffener(table, parent, unused, unused);
        return unused is null ? (count, plate) : null;
    }

    /// <summary>Stiffeners of any shape along a plate, or null without any.</summary>
    public static FlangeStiffeners? FlangeStiffeners(this KeyReader keys, Steel parent, string table = "stiffeners")
    {
        var row = keys.StiffenerRow(parent, table: table);
        if (!keys.HasTable(table))
        {
            return null;
        }

        var (shape, plate, flange, trapezoid) = Profile(keys, table, row?.Plate ?? new(0, 0, parent));
        return row is var (count, _) ? new(count, plate) { Shape = shape, Flange = flange, Trapezoid = trapezoid } : null;
    }

    /// <summary>The stiffeners along a web. If they <paramref name="mayStop"/>, they take <c>from</c> and <c>to</c>.</summary>
    public static IReadOnlyList<LongitudinalStiffener> LongitudinalStiffeners(
        this KeyReader keys, Web web, bool mayStop = false, string name = "longitudinal_stiffeners") =>
        [.. keys.Tables(name).Select(table => Longitudinal(keys, table, web, mayStop))];

    private static LongitudinalStiffener Longitudinal(KeyReader keys, string table, Web web, bool mayStop)
    {
        double? End(string key)
        {
            if (mayStop)
            {
                return keys.OptionalNumber(key);
            }

            keys.Forbid(key, "needs kind = \"girder\". Here a stiffener runs along the whole web.");
            return null;
        }

        double position = keys.Number(table + ".position");
        var (shape, plate, flange, trapezoid) = Profile(keys, table, keys.Stiffener(table, web.Steel));
        return new(position, plate)
        {
            Paired = keys.Flag(table + ".paired", false),
            Shape = shape,
            Flange = flange,
            Trapezoid = trapezoid,
            From = End(table + ".from"),
            To = End(table + ".to"),
        };
    }

    private static StiffenerProfile Profile(KeyReader keys, string table, Stiffener plate)
    {
        string widthKey = table + ".flange_width", thicknessKey = table + ".flange_thickness";
        var shape = (StiffenerShape)keys.Choice(table + ".shape", (int)StiffenerShape.Flat, "flat", "angle", "tee", "trapezoid");
        double? width = keys.OptionalNumber(widthKey);
        double? thickness = keys.OptionalNumber(thicknessKey, width is null ? null : plate.Thickness);
        if (width is null && thickness is not null)
        {
            keys.Refuse(thicknessKey, $"needs {widthKey}.");
        }

        Flange? flange = width is null ? null : new(width.Value, thickness ?? 0, plate.Steel);
        if (shape == StiffenerShape.Trapezoid)
        {
            return new(shape, plate, flange, new(keys.Number(table + ".base"), keys.Number(table + ".crown")));
        }

        keys.Forbid(table + ".base", "needs shape = \"trapezoid\".");
        keys.Forbid(table + ".crown", "needs shape = \"trapezoid\".");
        return new(shape, plate, flange, null);
    }
}
