using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>The test beside the analysis, and the gauges.</summary>
internal static class TestSection
{
    /// <summary>The ratios in one line.</summary>
    public static string Ratios(TestComparison test) =>
        $"{Digits.Significant(test.Test.LoadKn)} kN; over the analysis, load {Digits.Fixed(test.LoadRatio, 3)}"
        + (test.Measured.Length == 0 ? ""
            : $", stiffness {Digits.Fixed(test.StiffnessRatio, 3)}, "
                + $"displacement at the peak {Digits.Fixed(test.DisplacementRatio, 3)}");

    public static HtmlPage Test(this HtmlPage page, CollapseResult result)
    {
        if (result.Test is not { } test)
        {
            return page;
        }

        static string[] Row(string what, double? measured, double? analysed) =>
            [what, Digits.Significant(measured), Digits.Significant(analysed), Digits.Fixed(measured / analysed, 3)];
        List<string[]> rows = [Row("Highest load, kN", test.Test.LoadKn, test.Analysis.LoadKn)];
        page.Heading("Test and analysis");
        if (test.Measured.Length > 0)
        {
            page.Figures(Curves(result, test));
            rows.Add(Row("Stiffness, kN/mm", test.Test.Stiffness, test.Analysis.Stiffness));
            rows.Add(Row("Displacement at the highest load, mm", test.Test.DisplacementMm, test.Analysis.DisplacementMm));
        }

        return page.Table(["", "Test", "Analysis", "Test over analysis"], rows);
    }

    public static HtmlPage Gauges(this HtmlPage page, CollapseResult result, IReadOnlyList<Gauge> gauges) =>
        result.Gauges.Count == 0
            ? page
            : page.Heading("Gauges").Figures([.. gauges.Select(gauge => Of(gauge, result, gauges.Count))]);

    private static double[] Loads(CollapseResult result) =>
        CurveTable.Values(
            result.Curve, step => result.KnPerFactor == 0 ? step.LoadFactor : Math.Sign(result.KnPerFactor) * step.LoadKn);

    private static Figure Curves(CollapseResult result, TestComparison test)
    {
        string measure = test.Record.Gauge ?? (test.Record.IsLateral ? "Lateral deflection" : "Displacement of the load");
        var chart = new Chart(measure + ", mm", "Load, kN")
            .Trace("Test", test.Measured, test.Record.Loads)
            .Line("Analysis", test.Analysed, Loads(result), dots: true);
        chart.Y.MinimumPadding = 0;
        return new Figure(
            chart.ToSvg(800, 440),
            $"The record {test.Record.Name} over the analysis. It is moved by {Digits.Significant(-test.SlackMm, 2)} mm "
            + $"for the slack of the rig. The stiffness is that from {Digits.Short(100 * TestComparison.StiffFrom)} to "
            + $"{Digits.Short(100 * TestComparison.StiffTo)} % of the lesser peak.")
        {
            Name = "test",
        };
    }

    private static Figure Of(Gauge gauge, CollapseResult result, int count)
    {
        var (title, scale) = gauge.Type switch
        {
            GaugeType.Displacement => ("Displacement, mm", 1),
            GaugeType.Rotation => ("Rotation, rad", 1),
            _ => ("Strain, µm/m", 1e6),
        };
        double[] Scaled(IEnumerable<double> values) => [.. values.Select(value => scale * value)];
        var chart = new Chart(title, result.KnPerFactor == 0 ? "Load factor" : "Load, kN");
        foreach (var (name, loads, values) in result.Test?.Record.Gauges.Where(each => gauge.Columns.Contains(each.Name)) ?? [])
        {
            chart.Trace(name + ", test", Scaled(values), loads);
        }

        foreach (GaugeReadings column in result.Gauges.Where(each => gauge.Columns.Contains(each.Name)))
        {
            chart.Line(column.Name, Scaled(column.Values), Loads(result), dots: true);
        }

        chart.LegendOutside();
        string where =
            !gauge.ReadsStrain ? "" : gauge.Face is { } face ? $", on the face towards {face}" : ", on the mid-surface";
        string relative = gauge.RelativeTo is { } other ? $", less that at {other}" : "";
        return new Figure(chart.ToSvg(count == 1 ? 1100 : 540, 360), $"Gauge {gauge.Name}: at {gauge.At}{where}{relative}.");
    }
}
