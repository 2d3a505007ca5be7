using System.Text.RegularExpressions;

namespace FemPlate.Formats;

/// <summary>A column of a <see cref="RecordTable"/>.</summary>
internal sealed partial class RecordColumn
{
    private const string Microns = "um";

    // What one of each unit is as a ratio.
    private static readonly Dictionary<string, double> Strains = new (double Ratio, string[] Names)[]
    {
        (1, ["mm/mm", "m/m", "in/in", "ratio"]),
        (1e-2, ["%", "pct", "percent", "per cent"]),
        (1e-3, ["‰", "mm/m", "permille"]),
        (1e-6, ["uε", "ue", "um/m", "microstrain", "ustrain"]),
    }.SelectMany(unit => unit.Names, (unit, name) => (name, unit.Ratio)).ToDictionary(StringComparer.OrdinalIgnoreCase);

    private static readonly string[] Others = ["s", "sec", "min", "ms", "°c", "rad", "mrad", "deg", "°", "v", "mv"];

    /// <param name="index">Its place in the file, from 0.</param>
    /// <param name="name">As it is written; empty if the file has no names.</param>
    /// <param name="unitCell">What a row of units has for it.</param>
    public RecordColumn(int index, string name, string unitCell)
    {
        (Index, Name) = (index, name);
        Match match = NameAndUnit().Match(name);
        bool hasUnit = match.Success && (match.Groups["bracket"].Success || IsKnown(match.Groups["unit"].Value));
        Stem = hasUnit ? match.Groups["stem"].Value.Trim() : name;
        UnitText = Bare(unitCell) is { Length: > 0 } below ? below : hasUnit ? match.Groups["unit"].Value.Trim() : "";
        Label = name == "" ? FormattableString.Invariant($"column {index + 1}") : name;
    }

    public int Index { get; }

    public string Name { get; }

    /// <summary>What a message calls it.</summary>
    public string Label { get; }

    /// <summary>The name without its unit.</summary>
    public string Stem { get; }

    /// <summary>Its unit as it is written; empty if it has none.</summary>
    public string UnitText { get; }

    /// <summary>Its unit, if that is one of length, force or stress.</summary>
    public Unit? Unit => Plain(UnitText) == Microns ? new("mm", 1e-3) : Unit.Parse(UnitText);

    /// <summary>What its unit is as a ratio, if that is one of strain.</summary>
    public double? StrainUnit => Strains.TryGetValue(Plain(UnitText), out double ratio) ? ratio : null;

    /// <summary>Whether a cell may stand in a row of units.</summary>
    public static bool IsUnit(string cell) =>
        Unit.IsNone(cell) || cell is ['(' or '[', .., ')' or ']'] || IsKnown(cell)
            || cell.StartsWith("unit", StringComparison.OrdinalIgnoreCase);

    public bool Is(string name) => new[] { Name, Stem }.Contains(Invisible.Tidied(name), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether its name holds one of some words.</summary>
    public bool Mentions(params string[] words) => words.Any(word => Name.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>How many of our units one of its own is. A column without a unit has ours.</summary>
    /// <param name="ours">As it ends a column's name: <c>mm</c>.</param>
    /// <param name="table">The table, which takes the blame for another unit.</param>
    public double FactorTo(string ours, RecordTable table) => Unit.IsNone(UnitText) ? 1
        : Unit?.Ours == ours ? Unit.Factor
        : throw table.Error($"{Label}: \"{UnitText}\" cannot be converted to {Spelt(ours)}. Give the column in that unit.");

    /// <summary>With u for the micro sign and for the Greek letter that looks the same.</summary>
    private static string Plain(string unit) => unit.Replace('\u00b5', 'u').Replace('\u03bc', 'u');

    private static string Spelt(string ours) => ours switch { "kn" => "kN", "mpa" => "MPa", _ => ours };

    private static bool IsKnown(string unit) =>
        Unit.Parse(unit) is not null || Strains.ContainsKey(Plain(unit)) || Plain(unit) == Microns
        || Others.Contains(unit, StringComparer.OrdinalIgnoreCase);

    private static string Bare(string cell) =>
        Unit.IsNone(cell) || cell.StartsWith("unit", StringComparison.OrdinalIgnoreCase)
            ? ""
            : cell.Trim('(', ')', '[', ']', ' ');

    [GeneratedRegex(
        @"^(?<stem>.*)(?<bracket>[(\[])(?<unit>[^(\[]*)[)\]]$|^(?<stem>.*?[^\s,/])( in |, | / |[ _]|(?=%))(?<unit>[^\s_]+)$")]
    private static partial Regex NameAndUnit();
}
