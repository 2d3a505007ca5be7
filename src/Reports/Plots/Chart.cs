using System.Globalization;
using System.Text;
using FemPlate.Formats;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace FemPlate.Reports;

/// <summary>An x-y plot in the reports' common style. A series with an empty title stays out of the legend.</summary>
internal sealed class Chart
{
    private static readonly OxyColor Ink = OxyColor.FromRgb(0x1d, 0x27, 0x33), Grey = OxyColor.FromRgb(0x6b, 0x77, 0x85);

    private static readonly OxyColor Pale = OxyColor.FromRgb(0x9a, 0xa5, 0xb1);

    // Okabe and Ito's colours, which stay distinct for colour-blind readers.
    private static readonly uint[] Colours = [0xff0072b2, 0xffd55e00, 0xff009e73, 0xffcc79a7, 0xffe69f00, 0xff56b4e9, 0xff333333];
    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
    private readonly PlotModel _model;
    private readonly StringBuilder _data = new();
    private int _coloured;

    public Chart(string xTitle, string yTitle)
    {
        _model = new PlotModel
        {
            DefaultFontSize = 13,
            TextColor = Ink,
            PlotAreaBorderColor = Grey,
            Padding = new OxyThickness(4, 8, 14, 4),
        };
        _model.Axes.Add(X = Axis(AxisPosition.Bottom, xTitle));
        _model.Axes.Add(Y = Axis(AxisPosition.Left, yTitle));
        _model.Legends.Add(Legend);
        _data.Append(OwnFiles.PlotHeader + Cell(xTitle) + "," + Cell(yTitle) + "\n");
    }

    /// <summary>The horizontal axis, for setting its limits.</summary>
    public LinearAxis X { get; }

    public LinearAxis Y { get; }

    /// <summary>The legend, for moving it out of the data's way.</summary>
    public Legend Legend { get; } = new()
    {
        LegendPosition = LegendPosition.BottomRight,
        LegendBackground = OxyColor.FromArgb(220, 255, 255, 255),
        LegendFontSize = 12,
        LegendLineSpacing = 3,
    };

    /// <summary>Moves the legend out of the plot's area.</summary>
    public void LegendOutside(LegendPosition position = LegendPosition.RightTop) =>
        (Legend.LegendPlacement, Legend.LegendPosition) = (LegendPlacement.Outside, position);

    /// <summary>A line in the next colour, optionally with a dot at each point.</summary>
    public Chart Line(string title, IReadOnlyList<double> x, IReadOnlyList<double> y, bool dots = false) =>
        Add(title, x, y, NextColour(), LineStyle.Solid, dots ? MarkerType.Circle : MarkerType.None, 2.2);

    /// <summary>A thin grey line behind the others, for a machine's readings. Of very many, only every nth is drawn.</summary>
    public Chart Trace(string title, IReadOnlyList<double> x, IReadOnlyList<double> y)
    {
        int[] kept = Thinned(x.Count);
        return Add(title, [.. kept.Select(i => x[i])], [.. kept.Select(i => y[i])], Pale, LineStyle.Solid, MarkerType.None, 0);
    }

    /// <summary>A dashed grey line for comparison, such as the diagonal of test against prediction.</summary>
    public Chart Guide(string title, IReadOnlyList<double> x, IReadOnlyList<double> y) =>
        Add(title, x, y, Grey, LineStyle.Dash, MarkerType.None, 0);

    /// <summary>Markers in the next colour and shape.</summary>
    public Chart Points(string title, IReadOnlyList<double> x, IReadOnlyList<double> y, double size = 3)
    {
        var marker = Markers[_coloured % Markers.Length];
        return Add(title, x, y, OxyColor.FromAColor(200, NextColour()), LineStyle.None, marker, size);
    }

    /// <summary>A labelled level across the plot. It does not widen the axis.</summary>
    public Chart Level(string label, double y, bool below = false)
    {
        _model.Annotations.Add(new LineAnnotation
        {
            Type = LineAnnotationType.Horizontal,
            Y = y,
            Text = label,
            Color = Grey,
            TextColor = Grey,
            TextVerticalAlignment = below ? VerticalAlignment.Top : VerticalAlignment.Bottom,
            TextPadding = 2,
            LineStyle = LineStyle.Dash,
        });
        return this;
    }

    /// <summary>The plot as SVG for a page. The default size suits two abreast; a whole width is 1100.</summary>
    public string ToSvg(int width = 540, int height = 400) => InlineSvg.Draw(_model, width, height, _data.ToString());

    private static int[] Thinned(int count)
    {
        const int Most = 3000;
        return [.. Enumerable.Range(0, count).Where(i => i % (1 + count / Most) == 0 || i == count - 1)];
    }

    // A spreadsheet would run a cell that begins like a formula.
    private static string Cell(string title) =>
        "\"" + title.Replace("\"", "\"\"", StringComparison.Ordinal).TrimStart('=', '+', '-', '@') + "\"";

    private static string Cell(double value) => (value + 0.0).ToString("G8", CultureInfo.InvariantCulture);

    private static LinearAxis Axis(AxisPosition position, string title) => new()
    {
        Position = position,
        Title = title,
        LabelFormatter = Digits.Short,
        AxisTitleDistance = 8,
        IntervalLength = position == AxisPosition.Left ? 40 : 60,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColor.FromRgb(0xe4, 0xe8, 0xed),
        TicklineColor = Grey,
        MinorTickSize = 0,
        MajorTickSize = 4,
        MinimumPadding = 0.04,
        MaximumPadding = 0.06,
    };

    private OxyColor NextColour() => OxyColor.FromUInt32(Colours[_coloured++ % Colours.Length]);

    private Chart Add(
        string title, IReadOnlyList<double> x, IReadOnlyList<double> y,
        OxyColor colour, LineStyle line, MarkerType marker, double size)
    {
        var series = new LineSeries
        {
            Title = title == "" ? null : title,
            Color = colour,
            LineStyle = line,
            StrokeThickness = line == LineStyle.Solid ? 1.8 : 1.2,
            MarkerType = marker,
            MarkerSize = size,
            MarkerFill = colour,
            MinimumSegmentLength = 0,
        };
        string name = Cell(title == "" ? "line " + Digits.Whole(_model.Series.Count + 1) : title);
        bool isData = title != "" || line != LineStyle.Dash;
        for (int i = 0; i < x.Count; i++)
        {
            if (double.IsFinite(x[i]) && double.IsFinite(y[i]))
            {
                series.Points.Add(new DataPoint(x[i], y[i]));
                _data.Append(isData ? name + "," + Cell(x[i]) + "," + Cell(y[i]) + "\n" : "");
            }
        }

        _model.Series.Add(series);
        return this;
    }
}
