using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>
/// Reads the quantities of a specimen from a row. A missing column or a bad value is an error. An empty cell is only
/// noted, because compilations of tests have gaps and the other rows are still of use.
/// </summary>
internal sealed class SpecimenRow(TableRow row)
{
    private const double Placeholder = 1;

    private readonly List<string> gaps = [];

    /// <summary>The needed columns that are empty. With any, the specimen that was built is meaningless.</summary>
    public IReadOnlyList<string> Gaps => gaps;

    /// <summary>What is wrong with the cells that were read. With any, too, the specimen is meaningless.</summary>
    public RowFaults Faults { get; } = new();

    public TableRow Cells => row;

    public double Positive(string column) => OptionalPositive(column) ?? Gap(column);

    public double NonNegative(string column) => OptionalNonNegative(column) ?? Gap(column);

    public double? OptionalPositive(string column) => Checked(column, value => value > 0, "must be above zero");

    public double? OptionalNonNegative(string column) => Checked(column, value => value >= 0, "must not be negative");

    public int? Count(string column) =>
        (int?)Checked(column, value => value is >= 0 and <= 1000 && value % 1 == 0, "must be a count");

    public bool? Flag(string column) =>
        row.Text(column).Length == 0 ? null : row.Answer(column) ?? throw row.Error(column, "write true or false.");

    /// <summary>An enum member, spelt as in a model file: <c>one-free</c>.</summary>
    public T? Choice<T>(string column)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(choice => JsonNamingPolicy.KebabCaseLower.ConvertName($"{choice}"));
        return row.Text(column) is not { Length: > 0 } text ? null
            : choices.TryGetValue(text.ToLowerInvariant(), out var chosen) ? chosen
            : throw row.Error(column, $"\"{text}\" is not one of {string.Join(", ", choices.Keys)}.");
    }

    /// <summary>The steel of one plate. <paramref name="part"/> is the letter that marks its columns: w in fyw_mpa.</summary>
    public Steel Steel(string part, string prefix = "")
    {
        var steel = new Steel(Positive($"{prefix}fy{part}_mpa")) { Fu = OptionalPositive($"{prefix}fu{part}_mpa") };
        return steel with { E = OptionalPositive($"{prefix}e{part}_mpa") ?? OptionalPositive("e_mpa") ?? steel.E };
    }

    public Web Web() => new(Positive("hw_mm"), Positive("tw_mm"), Steel("w"));

    public Flange Flange() => new(Positive("bf_mm"), Positive("tf_mm"), Steel("f"));

    /// <summary>The bottom flange, if the row gives it. What it does not give is as for the top flange.</summary>
    public Flange? BottomFlange()
    {
        var top = Flange();
        var bottom = new Flange(
            OptionalPositive("bottom_bf_mm") ?? top.Width,
            OptionalPositive("bottom_tf_mm") ?? top.Thickness,
            OptionalPositive("bottom_fyf_mpa") is null ? top.Steel : Steel("f", "bottom_"));
        return bottom == top ? null : bottom;
    }

    /// <summary>One stiffener plate. Given by area alone, it is as slender as stays fully effective: b/t = 14 epsilon.</summary>
    public Stiffener Stiffener()
    {
        var steel = Steel("s");
        if (OptionalPositive("stiff_b_mm") is null && OptionalPositive("stiff_area_mm2") is { } area)
        {
            double thickness = Math.Sqrt(area / (14 * Math.Sqrt(235 / steel.Fy)));
            return new Stiffener(area / thickness, thickness, steel);
        }

        return new Stiffener(Positive("stiff_b_mm"), Positive("stiff_t_mm"), steel);
    }

    /// <summary>The stiffeners over the supports, if the row gives a size of them.</summary>
    public Stiffener? EndStiffener(Stiffener usual) =>
        (OptionalPositive("end_stiff_b_mm"), OptionalPositive("end_stiff_t_mm")) switch
        {
            (null, null) => null,
            var (width, thickness) => usual with { Width = width ?? usual.Width, Thickness = thickness ?? usual.Thickness },
        };

    private double? Checked(string column, Func<double, bool> valid, string rule)
    {
        double? number = Placeholder;
        Faults.Note(() => number = row.Number(column) is not { } value ? Absent(column)
            : valid(value) ? value
            : throw row.Error(column, $"{row.Text(column)} {rule}."));
        return number;
    }

    // A default must not stand in for a value that the user gave under a name that we cannot be sure of.
    private double? Absent(string column) =>
        row.Table.Find(column) is null && row.Table.Resembling(column).FirstOrDefault(name => row.Text(name) != "") is { } like
            ? throw row.Table.Error(
                like, $"its unit is missing or unclear. Give it one unit, as in {column}; or, if it is not that, another name.")
            : null;

    private double Gap(string column)
    {
        Faults.Note(() => gaps.Add(row.Table.Require(column)));
        return Placeholder;
    }
}
