using FemPlate.Analytical;
using MathNet.Numerics.Statistics;

namespace FemPlate.Studies;

/// <summary>How test over prediction runs with one parameter. A sound model shows no trend.</summary>
internal sealed record Bias(string Parameter, IReadOnlyList<(double Value, CalibratedTest Test)> Points)
{
    private const int FewestPoints = 4;

    private static readonly string[] Bookkeeping =
    [
        "id", "case", "specimen", "format", "elements", "equations", "steps", "iterations", "seconds", "psi_max",
        "displacement_at_ultimate_mm",
    ];

    private static readonly (string Name, string Over, string Under)[] Proportions =
    [
        ("hw/tw", "hw_mm", "tw_mm"), ("a/hw", "a_mm", "hw_mm"), ("ss/hw", "ss_mm", "hw_mm"), ("tf/tw", "tf_mm", "tw_mm"),
        ("hw/tw", "web.depth", "web.thickness"), ("a/hw", "panel.length", "web.depth"),
        ("ss/hw", "load.length", "web.depth"), ("tf/tw", "flange.thickness", "web.thickness"),
    ];

    /// <summary>Spearman's coefficient, which a few extreme specimens cannot sway.</summary>
    public double RankCorrelation { get; } =
        Correlation.Spearman(Points.Select(point => point.Value), Points.Select(point => Math.Round(point.Test.Ratio, 10)))
            is var rho && double.IsFinite(rho) ? rho : 0;

    /// <summary>
    /// By what share the ratio grows from the parameter's least value to its greatest, along the straight line through its
    /// logarithm. A parameter that is positive throughout is taken by its logarithm too.
    /// </summary>
    public double Trend
    {
        get
        {
            bool isPositive = Points.All(point => point.Value > 0);
            List<(double X, double Y)> line =
                [.. Points.Select(at => (isPositive ? Math.Log(at.Value) : at.Value, Math.Log(at.Test.Ratio)))];
            return Math.Exp((FittedLine.Through(line)?.Slope ?? 0) * (line.Max(at => at.X) - line.Min(at => at.X))) - 1;
        }
    }

    /// <summary>
    /// Against the intermediates, the girder's proportions and every numeric column that varies, used by the model or not.
    /// Loads are passed over, since they hold the test's own result.
    /// </summary>
    public static IReadOnlyList<Bias> Of(TestTable table, IReadOnlyList<CalibratedTest> tests)
    {
        Bias Against(string parameter, Func<CalibratedTest, double?> value) => new(
            parameter,
            [.. tests.Select(test => (Value: value(test) ?? double.NaN, test)).Where(point => double.IsFinite(point.Value))]);

        var intermediates = tests.SelectMany(test => test.Intermediates).Select(value => value.Name).Distinct()
            .Select(name => Against(name, test => test.Intermediate(name)));
        var proportions = Proportions.Select(
            ratio => Against(ratio.Name, test => test.Test.Row.NumberIfAny(ratio.Over) / test.Test.Row.NumberIfAny(ratio.Under)));
        var columns = table.Table.Columns.Except(Bookkeeping, StringComparer.OrdinalIgnoreCase)
            .Where(column => column != table.TestColumn && !IsResult(table.Table.OurName(column)))
            .Select(column => Against(column, test => test.Test.Row.NumberIfAny(column)));
        return
        [
            .. intermediates.Concat(proportions).Concat(columns)
                .Where(bias => bias.Points.Count >= Math.Max(FewestPoints, tests.Count / 4))
                .Where(bias => bias.Points.DistinctBy(point => point.Value).Count() > 1)
                .DistinctBy(bias => bias.Parameter),
        ];
    }

    private static bool IsResult(string column) => column.Split('_')[^1].ToLowerInvariant() is "kn" or "psi" or "ratio";
}
