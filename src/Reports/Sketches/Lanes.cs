namespace FemPlate.Reports;

/// <summary>Horizontal dimensions in lanes, one below the other. The shortest come first.</summary>
internal sealed class Lanes(KeyedSketch page)
{
    private const double Pitch = 22, Gap = 6, Overrun = 4;
    private const int MostLanes = 7;

    private static readonly Pen Extension = new("#b4bdc7", 0.7);
    private readonly List<Dimension> _dimensions = [];

    /// <summary>Adds the distance between two points, if the key has a value.</summary>
    public Lanes Add(string key, Pixel from, Pixel to)
    {
        if (page.Has(key))
        {
            double half = Math.Max(Math.Abs(to.X - from.X), page.WidthOf(key) + Gap) / 2;
            _dimensions.Add(new(key, from, to, (from.X + to.X) / 2, half));
        }

        return this;
    }

    /// <summary>Draws them from a height on, and returns the height that they reach.</summary>
    public double Draw(double top, int lanes = MostLanes)
    {
        List<(int Lane, Dimension Dimension)> drawn = [];
        Dimension[] rising = [.. _dimensions.OrderBy(each => Math.Abs(each.To.X - each.From.X))];
        foreach (Dimension dimension in rising)
        {
            // The last lane is kept for the longest, which is the whole.
            int room = lanes == 1 || dimension == rising[^1] ? lanes : lanes - 1;
            int lane = Enumerable.Range(0, lanes + 1)
                .First(own => !drawn.Exists(other => other.Lane == own && other.Dimension.Meets(dimension)));
            double y = top + Pitch * (lane + 1);
            if (lane < room && page.Write(dimension.Key, new(dimension.Middle, y - Overrun - 1)))
            {
                drawn.Add((lane, dimension));
                page.Measure(dimension.From with { Y = y }, dimension.To with { Y = y });
                foreach (Pixel end in (Pixel[])[dimension.From, dimension.To])
                {
                    page.Sketch.Line(Extension, end, end with { Y = y + Math.CopySign(Overrun, y - end.Y) });
                }
            }
        }

        return top + Pitch * drawn.Select(each => each.Lane + 1).DefaultIfEmpty(0).Max() + Overrun;
    }

    private sealed record Dimension(string Key, Pixel From, Pixel To, double Middle, double HalfRoom)
    {
        // Dimensions that follow one another share a lane.
        public bool Meets(Dimension other) => Math.Abs(Middle - other.Middle) < HalfRoom + other.HalfRoom - 1;
    }
}
