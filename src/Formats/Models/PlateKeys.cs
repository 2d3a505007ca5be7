using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of the plates that girders of every kind are made of.</summary>
internal static class PlateKeys
{
    public static Web Web(this KeyReader keys) => new(keys.Number("web.depth"), keys.Number("web.thickness"), keys.Steel("web"));

    /// <summary>Reads a flange. With <paramref name="parent"/>, each key left out is taken from that flange.</summary>
    public static Flange Flange(this KeyReader keys, string table = "flange", Flange? parent = null) => new(
        keys.Number(table + ".width", parent?.Width),
        keys.Number(table + ".thickness", parent?.Thickness),
        keys.Steel(table, parent?.Steel));

    public static Flange? BottomFlange(this KeyReader keys, Flange top) =>
        keys.HasTable("bottom_flange") ? keys.Flange("bottom_flange", top) : null;

    /// <summary>The flange, but with the values of another for the keys that are chosen.</summary>
    public static Flange Except(this Flange flange, Func<string, bool> chosen, Flange other) => new(
        (chosen("width") ? other : flange).Width,
        (chosen("thickness") ? other : flange).Thickness,
        flange.Steel.Except(chosen, other.Steel));

    /// <summary>Reads a stiffener. A size without a default is required.</summary>
    public static Stiffener Stiffener(
        this KeyReader keys, string table, Steel steel, double? width = null, double? thickness = null) =>
        new(keys.Number(table + ".width", width), keys.Number(table + ".thickness", thickness), keys.Steel(table, steel));

    /// <summary>A panel's end stiffeners: by default cut from the top flange, out to the narrower flange's edge.</summary>
    public static Stiffener? EndStiffener(this KeyReader keys, Web web, Flange top, Flange? bottom) =>
        keys.HasTable("end_stiffeners")
            ? keys.Stiffener(
                "end_stiffeners", top.Steel, (Math.Min(top.Width, (bottom ?? top).Width) - web.Thickness) / 2, top.Thickness)
            : null;

    /// <summary>The sum of the amplitudes. The analysis options read and check the same keys.</summary>
    public static double? OutOfFlatness(this KeyReader keys, double usual)
    {
        double Amplitude(string table) =>
            "none".Equals(keys.Given(table + ".shape") as string, StringComparison.OrdinalIgnoreCase)
                ? 0
                : Math.Abs(keys.Given(table + ".amplitude") as double? ?? usual);

        var tables = keys.Tables("imperfection");
        return tables.Count > 0 && tables.Sum(Amplitude) is var sum && double.IsFinite(sum) ? sum : null;
    }
}
