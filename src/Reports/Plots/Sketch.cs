using System.Text;
using static System.FormattableString;

namespace FemPlate.Reports;

/// <summary>Which part of a text lies at its point.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>How an outline is drawn and filled. Colours are those of CSS.</summary>
internal sealed record Pen(string Stroke, double Width = 1, string Fill = "none", bool Dashed = false)
{
    public const string Ink = "#1d2733", Grey = "#6b7785", Blue = "#0072b2", Red = "#c43c3c", Green = "#00805e";

    public static Pen Thin { get; } = new(Grey, 0.8);

    public static Pen Solid(string colour) => new(colour, 0.6, colour);
}

/// <summary>A point of a sketch, in pixels to the right and downwards.</summary>
internal sealed record Pixel(double X, double Y);

/// <summary>A line drawing as SVG.</summary>
internal sealed class Sketch(double width)
{
    public const double FontSize = 13;

    // Digits are wider than the lower case of a key.
    private const double LetterWidth = 0.56 * FontSize, KeyLetterWidth = 0.48 * FontSize;
    private const double HeadLength = 9, HeadHalfWidth = 3.5;

    private readonly StringBuilder _svg = new(), _front = new();
    private readonly List<Label> _labels = [];

    public static double WidthOf(string text) => LetterWidth * text.Length;

    public static double WidthOfKey(string key, string value) => KeyLetterWidth * key.Length + WidthOf(" " + value);

    public void Line(Pen pen, params IEnumerable<Pixel> points) => Add(pen, $"polyline points=\"{List(points)}\"");

    public void Polygon(Pen pen, params IEnumerable<Pixel> points) => Add(pen, $"polygon points=\"{List(points)}\"");

    /// <summary>A rectangle between two opposite corners.</summary>
    public void Box(Pen pen, Pixel from, Pixel to, double radiusX = 0, double? radiusY = null) => Add(
        pen,
        Invariant($"rect x=\"{Math.Min(from.X, to.X):0.#}\" y=\"{Math.Min(from.Y, to.Y):0.#}\" ")
        + Invariant($"width=\"{Math.Abs(to.X - from.X):0.#}\" height=\"{Math.Abs(to.Y - from.Y):0.#}\" ")
        + Invariant($"rx=\"{radiusX:0.#}\" ry=\"{radiusY ?? radiusX:0.#}\""));

    public void Circle(Pen pen, Pixel centre, double radius) =>
        Add(pen, Invariant($"circle cx=\"{centre.X:0.#}\" cy=\"{centre.Y:0.#}\" r=\"{radius:0.#}\""));

    public void Arrow(string colour, Pixel tail, Pixel tip, double weight = 1.8)
    {
        double length = double.Hypot(tip.X - tail.X, tip.Y - tail.Y);
        double alongX = (tip.X - tail.X) / length;
        double alongY = (tip.Y - tail.Y) / length;
        Pixel Barb(double side) =>
            new(tip.X - HeadLength * alongX - side * alongY, tip.Y - HeadLength * alongY + side * alongX);
        Line(new Pen(colour, weight), tail, Barb(0));
        Polygon(Pen.Solid(colour), tip, Barb(HeadHalfWidth), Barb(-HeadHalfWidth));
    }

    /// <summary>
    /// Writes a text on its baseline, moved inside the sketch if need be. Returns false if it would cover another.
    /// </summary>
    public bool Text(string text, Pixel at, Anchor anchor = Anchor.Middle, string colour = Pen.Ink)
    {
        if (Place(WidthOf(text), at, anchor) is not { } place)
        {
            return false;
        }

        _svg.Append(Invariant($"<text {place} fill=\"{colour}\">{Markup.Escape(text)}</text>"));
        return true;
    }

    /// <summary>The same for a key of the model with its value. It stands in front of all lines.</summary>
    public bool Key(string key, string value, Pixel at, Anchor anchor)
    {
        if (Place(WidthOfKey(key, value), at, anchor) is not { } place)
        {
            return false;
        }

        _front.Append(Invariant($"<text {place} data-key=\"{Markup.Escape(key)}\">{Markup.Escape(key)} "))
            .Append(Invariant($"<tspan font-weight=\"bold\">{Markup.Escape(value)}</tspan></text>"));
        return true;
    }

    public string ToSvg(double height) =>
        Invariant($"<svg viewBox=\"0 0 {width:0} {height:0}\" xmlns=\"http://www.w3.org/2000/svg\" font-size=\"{FontSize}\" ")
        + $"font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">{_svg}"
        + (_front.Length == 0 ? ""
            : $"<g fill=\"{Pen.Ink}\" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\">{_front}</g>")
        + "</svg>";

    private static string List(IEnumerable<Pixel> points) =>
        string.Join(' ', points.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}")));

    /// <summary>Takes the room for a text, and gives the attributes that put it there; null if it is taken.</summary>
    private string? Place(double size, Pixel at, Anchor anchor)
    {
        double left = at.X - size * anchor switch { Anchor.Start => 0, Anchor.Middle => 0.5, _ => 1 };
        double shift = Math.Clamp(left, 0, Math.Max(0, width - size)) - left;
        var label = new Label(left + shift, left + shift + size, at.Y);
        if (_labels.Exists(label.Covers))
        {
            return null;
        }

        _labels.Add(label);
        return Invariant($"x=\"{at.X + shift:0.#}\" y=\"{at.Y:0.#}\" text-anchor=\"{anchor.ToString().ToLowerInvariant()}\"");
    }

    private void Add(Pen pen, string shape) =>
        _svg.Append(Invariant($"<{shape} fill=\"{pen.Fill}\" stroke=\"{pen.Stroke}\" stroke-width=\"{pen.Width:0.#}\""))
            .Append(pen.Dashed ? " stroke-dasharray=\"6 3\"/>" : "/>");

    private sealed record Label(double Left, double Right, double Baseline)
    {
        public bool Covers(Label other) =>
            Left < other.Right && other.Left < Right && Math.Abs(Baseline - other.Baseline) < FontSize;
    }
}
