namespace FemPlate.Reports;

/// <summary>An element's outline on the page with a value at each corner, which can be cut to one contour band.</summary>
internal sealed class Polygon
{
    // Each of two cuts can add a corner for every edge of a saddle-shaped quadrilateral.
    private const int MostCorners = 16;

    public double[] X { get; } = new double[MostCorners];

    public double[] Y { get; } = new double[MostCorners];

    public double[] Values { get; } = new double[MostCorners];

    public int Count { get; set; }

    public void Add(double x, double y, double value)
    {
        X[Count] = x;
        Y[Count] = y;
        Values[Count++] = value;
    }

    /// <summary>Becomes the part of <paramref name="whole"/> above the limit (side +1) or below it (side -1).</summary>
    public void Cut(Polygon whole, double limit, int side)
    {
        Count = 0;
        for (int i = 0; i < whole.Count; i++)
        {
            int next = (i + 1) % whole.Count;
            double here = side * (whole.Values[i] - limit), there = side * (whole.Values[next] - limit);
            if (here >= 0)
            {
                Add(whole.X[i], whole.Y[i], whole.Values[i]);
            }

            if ((here >= 0) != (there >= 0))
            {
                double along = here / (here - there);
                Add(whole.X[i] + along * (whole.X[next] - whole.X[i]), whole.Y[i] + along * (whole.Y[next] - whole.Y[i]), limit);
            }
        }
    }
}
