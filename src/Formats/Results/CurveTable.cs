using System.Globalization;
using System.Text;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>A named column of numbers.</summary>
internal sealed record NumberColumn(string Name, double[] Values);

/// <summary>The equilibrium path as columns, which <c>curve.csv</c> and <c>results.h5</c> both hold.</summary>
internal static class CurveTable
{
    public const string FileName = "curve.csv";

    /// <summary>Every column of a run's file.</summary>
    public static NumberColumn[] All(CollapseResult result) =>
        [.. Columns(result), .. ShearLagJson.Columns(result), .. Gauges(result)];

    public static NumberColumn[] Columns(IReadOnlyList<CurveStep> curve) =>
    [
        new("step", Values(curve, step => step.Step)),
        new("load_kn", Values(curve, step => step.LoadKn)),
        new("displacement_mm", Values(curve, step => step.DisplacementMm)),
        new("web_deflection_mm", Values(curve, step => step.WebDeflectionMm)),
        new("reaction_kn", Values(curve, step => step.ReactionKn)),
        new("plastic_strain", Values(curve, step => step.PlasticStrain)),
        new("membrane_strain", Values(curve, step => step.MembraneStrain)),
        new("iterations", Values(curve, step => step.Iterations)),
        new("negative_pivots", Values(curve, step => step.NegativePivots)),
    ];

    /// <summary>With the pass and the shoe's position for a launch, and the load factor for a whole girder.</summary>
    public static NumberColumn[] Columns(CollapseResult result) => result.Launch is { Travel: var travel }
        ?
        [
            .. Columns(result.Curve),
            new("pass", [.. travel.Select(step => (double)step.Pass)]),
            new("shoe_position_mm", [.. travel.Select(step => step.PositionMm)]),
        ]
        : !result.ByFactor ? Columns(result.Curve)
        : [.. Columns(result.Curve), new("load_factor", Values(result.Curve, step => step.LoadFactor))];

    public static IEnumerable<NumberColumn> Gauges(CollapseResult result) =>
        result.Gauges.Select(gauge => new NumberColumn(gauge.Name, [.. gauge.Values]));

    public static double[] Values(IReadOnlyList<CurveStep> curve, Func<CurveStep, double> measure)
    {
        double[] values = new double[curve.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = measure(curve[i]);
        }

        return values;
    }

    /// <summary>CSV whose numbers read back to the same bits. Nothing in it needs quoting.</summary>
    public static string Csv(IReadOnlyList<NumberColumn> columns)
    {
        var text = new StringBuilder().AppendJoin(',', columns.Select(column => column.Name)).Append('\n');
        for (int row = 0; row < columns[0].Values.Length; row++)
        {
            text.AppendJoin(',', columns.Select(column => Cell(column.Values[row]))).Append('\n');
        }

        return text.ToString();
    }

    private static string Cell(double value) =>
        double.IsFinite(value) ? (value + 0.0).ToString(CultureInfo.InvariantCulture) : "";
}
