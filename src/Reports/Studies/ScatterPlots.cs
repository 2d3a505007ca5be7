using OxyPlot.Legends;

namespace FemPlate.Reports;

/// <summary>One test in a plot. Tests of one <paramref name="Group"/> share a marker.</summary>
internal sealed record PlotPoint(string Group, double X, double Y);

/// <summary>The two plots by which a resistance model is judged.</summary>
internal static class ScatterPlots
{
    /// <summary>Test against prediction on equal axes, with a line through the origin for each slope.</summary>
    public static string TestAgainstPrediction(
        IReadOnlyList<PlotPoint> points, string unit, params IEnumerable<(string Title, double Slope)> lines)
    {
        var chart = Scatter($"Prediction{unit}", $"Test{unit}", points);
        (double right, double top) = (1.05 * points.Max(point => point.X), 1.05 * points.Max(point => point.Y));

        // A formula that lacks its constant is far from the diagonal, and equal axes would squeeze it into one edge.
        if (top / right is > 0.25 and < 4)
        {
            right = top = Math.Max(right, top);
            chart.Guide("test = prediction", [0, right], [0, right]);
        }

        (chart.X.Minimum, chart.X.Maximum, chart.Y.Minimum, chart.Y.Maximum) = (0, right, 0, top);
        foreach (var (title, slope) in lines)
        {
            chart.Line(title, [0, right], [0, slope * right]);
        }

        return chart.ToSvg();
    }

    /// <summary>A ratio against a parameter, from zero up, with the level of 1.</summary>
    public static string RatioAgainst(string parameter, string ratio, IReadOnlyList<PlotPoint> points, int height = 400)
    {
        var chart = Scatter(parameter, ratio, points).Level("", 1);
        (chart.Y.Minimum, chart.Y.Maximum) = (0, 1.1 * Math.Max(1, points.Max(point => point.Y)));
        chart.Legend.LegendOrientation = LegendOrientation.Horizontal;
        return chart.ToSvg(height: height);
    }

    /// <summary>A positive quantity against a parameter, from zero up.</summary>
    public static string FromZero(string parameter, string quantity, IReadOnlyList<PlotPoint> points)
    {
        var chart = Scatter(parameter, quantity, points);
        (chart.Y.Minimum, chart.Y.Maximum) = (0, 1.1 * points.Max(point => point.Y));
        chart.LegendOutside(LegendPosition.TopLeft);
        chart.Legend.LegendOrientation = LegendOrientation.Horizontal;
        return chart.ToSvg();
    }

    private static Chart Scatter(string xTitle, string yTitle, IEnumerable<PlotPoint> points)
    {
        var chart = new Chart(xTitle, yTitle);

        // The shorter name first, so that 8 comes before 10.
        var groups = points.GroupBy(point => point.Group).OrderBy(group => group.Key.Length);
        foreach (var group in groups.ThenBy(group => group.Key, StringComparer.Ordinal))
        {
            chart.Points(group.Key, [.. group.Select(point => point.X)], [.. group.Select(point => point.Y)]);
        }

        return chart;
    }
}
