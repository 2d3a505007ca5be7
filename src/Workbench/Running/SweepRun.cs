using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using FemPlate.Analytical;
using FemPlate.Reports;

namespace FemPlate.Workbench;

/// <summary>A model at several values of one key, one after the other.</summary>
/// <param name="draft">The model.</param>
/// <param name="key">The key.</param>
/// <param name="values">Its values.</param>
/// <param name="at">Gives the model with one of them.</param>
internal sealed class SweepRun(Draft draft, string key, double[] values, Func<double, Draft> at) : Job(draft)
{
    public const int MostValues = 40;

    private const string Usual = "en1993-1-5";
    private readonly string _title = SweepPoint.Title(draft.Model.Model);
    private readonly Draft[] _cases = Array.ConvertAll(values, value => at(value));
    private readonly ConcurrentQueue<SweepPoint> _points = [];

    /// <summary>Evenly spaced, and rounded to the digits that are shown.</summary>
    public static double[] Values(double from, double to, double count)
    {
        if (count is not (>= 2 and <= MostValues) || !double.IsInteger(count) || !double.IsFinite(to - from) || from == to)
        {
            throw new RefusalException(
                HttpStatusCode.UnprocessableContent, $"A sweep takes two different ends, and 2 to {MostValues} values.");
        }

        static double Shown(double value) => double.Parse(Digits.Short(value), CultureInfo.InvariantCulture);
        return [.. Enumerable.Range(0, (int)count).Select(k => Shown(double.Lerp(from, to, k / (count - 1))))];
    }

    public override Reply? File(string name) => null;

    protected override string Describe() => $"{key}: {_points.Count} of {values.Length} values";

    protected override JsonObject Plot(IReadOnlyList<SingleRun> runs, string? method)
    {
        SweepPoint[] points = [.. _points];
        string[] methods = [.. points.SelectMany(point => point.ByHand.Keys).Distinct()];
        method = methods.Contains(method) ? method : methods.Contains(Usual) ? Usual : methods.FirstOrDefault();
        bool isVerdict = _title == SweepPoint.Utilisation;
        List<(string Name, Func<SweepPoint, double> Answer)> series = [];
        if (Array.Exists(points, point => point.ByShells is not null))
        {
            series.Add((isVerdict ? "The verdict" : "Finite elements", point => point.ByShells ?? double.NaN));
        }

        if (method is not null)
        {
            series.Add((method, point => point.ByHand.GetValueOrDefault(method, double.NaN)));
        }

        var chart = new Chart(key, _title);
        chart.LegendOutside();
        series.ForEach(line =>
            chart.Line(line.Name, [.. points.Select(point => point.Value)], [.. points.Select(line.Answer)], true));
        string caption = $"{_title}, against {key}. "
            + (isVerdict ? "It is that of the hand checks and the shells together, with their factors."
                : "No partial factors act.");
        string[] Row(SweepPoint point) =>
            [Digits.Short(point.Value), .. series.Select(line => Digits.Significant(line.Answer(point))), point.Remarks];
        var page = HtmlPage.Part()
            .Figures(new Figure(chart.ToSvg(Comparison.PlotWidth, Comparison.PlotHeight), caption) { Name = "sweep" })
            .Table([key, .. series.Select(line => line.Name), "Remarks"], points.Select(Row));
        return new() { ["plot"] = page.Body, ["methods"] = methods.ToJson(), ["method"] = method };
    }

    protected override void Run(CancellationToken cancellation)
    {
        foreach (var (value, own) in values.Zip(_cases))
        {
            try
            {
                _points.Enqueue(SweepPoint.Of(value, own.Model, cancellation));
            }
            catch (ModelException error)
            {
                _points.Enqueue(new(value, null, [], error.Message));
            }
        }
    }
}
