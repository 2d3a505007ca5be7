namespace FemPlate.Reports;

/// <summary>A column of keys beside a drawing, each with a line to what it describes.</summary>
/// <param name="page">The sketch.</param>
/// <param name="edge">The x of the column's side that faces the drawing.</param>
/// <param name="side">1 if the column stands to the right of it, and -1 to the left.</param>
internal sealed class Callouts(KeyedSketch page, double edge, int side)
{
    private const double Gap = 5, Dot = 1.6, DimensionPitch = 11;
    private static readonly Pen Leader = new("#8894a1", 0.6);
    private readonly List<(Pixel Point, string[] Keys)> _groups = [];
    private int _uprights;

    /// <summary>Adds those of the keys that have a value.</summary>
    public Callouts Add(Pixel point, params IEnumerable<string> keys)
    {
        _groups.Add((point, [.. keys.Where(page.Has)]));
        return this;
    }

    /// <summary>Adds a vertical dimension between two points. Each stands further out than the one before.</summary>
    public Callouts Upright(string key, Pixel first, Pixel second, double nearest)
    {
        if (!page.Has(key))
        {
            return this;
        }

        double x = nearest + side * DimensionPitch * _uprights++;
        page.Measure(first with { X = x }, second with { X = x });
        page.Sketch.Line(Leader, first, first with { X = x });
        page.Sketch.Line(Leader, second, second with { X = x });
        return Add(new(x, (first.Y + second.Y) / 2), key);
    }

    /// <summary>Returns the height that they reach.</summary>
    public double Draw()
    {
        double next = 0;
        foreach (var (point, keys) in _groups.Where(group => group.Keys.Length > 0).OrderBy(group => group.Point.Y))
        {
            next = Math.Max(next, point.Y);
            page.Sketch.Line(Leader, point, new(edge - side * 2 * Gap, next), new(edge, next));
            page.Sketch.Circle(Pen.Solid(Pen.Grey), point, Dot);
            foreach (string key in keys)
            {
                page.Write(key, new(edge + side * Gap, next + Sketch.FontSize / 3), side > 0 ? Anchor.Start : Anchor.End);
                next += Sketch.FontSize + 2;
            }
        }

        return next;
    }
}
