namespace FemPlate.Formats;

/// <summary>A unit that a column may be given in.</summary>
/// <param name="Ours">Our unit of the same quantity, as it ends a column's name: <c>mm</c>, <c>mpa</c>, <c>kn</c>.</param>
/// <param name="Factor">How many of ours it is.</param>
internal sealed record Unit(string Ours, double Factor)
{
    private const double Inch = 25.4, Foot = 12 * Inch, Kip = 4.4482216152605, Ksi = 1000 * Kip / (Inch * Inch);

    private static readonly Dictionary<string, Unit> Known = new (string Ours, (string Name, double Factor)[] Units)[]
    {
        ("mm", [("mm", 1), ("cm", 10), ("m", 1e3), ("in", Inch), ("ft", Foot)]),
        ("mm2", [("mm2", 1), ("cm2", 100), ("m2", 1e6), ("in2", Inch * Inch)]),
        ("mpa", [("MPa", 1), ("GPa", 1e3), ("kPa", 1e-3), ("Pa", 1e-6), ("ksi", Ksi), ("psi", Ksi / 1000)]),
        ("mpa", [("N/mm2", 1), ("kN/mm2", 1e3), ("kN/cm2", 10), ("MN/m2", 1), ("kN/m2", 1e-3), ("N/m2", 1e-6)]),
        ("kn", [("kN", 1), ("N", 1e-3), ("MN", 1e3), ("kip", Kip), ("kips", Kip), ("lbf", Kip / 1000)]),
        ("knm", [("kNm", 1), ("Nm", 1e-3), ("Nmm", 1e-6), ("MNm", 1e3), ("kNcm", 1e-2), ("kNmm", 1e-3)]),
        ("knm", [("kipft", Kip * Foot / 1000), ("kipin", Kip * Inch / 1000)]),
    }.SelectMany(quantity => quantity.Units, (quantity, unit) => (unit.Name, new Unit(quantity.Ours, unit.Factor)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The unit however it is spelt (<c>N/mm²</c>, <c>kN·m</c>), or null.</summary>
    public static Unit? Parse(string text) => Known.GetValueOrDefault(
        string.Concat(text.Replace('²', '2').Where(letter => !" ·*.-^".Contains(letter))));

    /// <summary>Whether the text marks a pure number.</summary>
    public static bool IsNone(string text) => text is "" or "-" or "–" or "—" or "1";

    /// <summary>Our unit of a model's key; null for one that is no length, stress, force or moment.</summary>
    public static string? OfKey(string key) => key.ToLowerInvariant().Split('.', '_') switch
    {
        ["residual", ..] => null,
        ["load", "compression" or "bending"] => null,
        [.., "depth" or "width" or "thickness" or "length" or "span" or "throat" or "radius" or "amplitude"] => "mm",
        [.., "position" or "distance" or "spacing" or "eccentricity" or "displacement"] => "mm",
        [.., "fy" or "fu" or "e"] => "mpa",
        [.., "force" or "load" or "shear" or "normal" or "transverse" or "longitudinal"] => "kn",
        [.., "moment"] => "knm",
        _ => null,
    };
}
