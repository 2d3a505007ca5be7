using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>An elevation with dimensions. Each kind with a web is drawn as the whole girder that looks like it.</summary>
internal sealed class SideSketch
{
    private readonly KeyedSketch _page;
    private readonly PlateGirder _girder;
    private readonly Elevation _elevation;
    private readonly Lanes _above, _below;
    private readonly double _bottom;

    public SideSketch(KeyedSketch page, PlateGirder girder)
    {
        _page = page;
        _girder = girder;
        _above = new(page);
        _below = new(page);
        _elevation = new(girder, new(girder.Length, girder.Web.Depth, KeyedSketch.Width), page.Sketch) { IsLabelled = false };
        _bottom = _elevation.Draw(null);
    }

    public Pixel At(double x, double height) => _elevation.At(x, height);

    /// <summary>A distance along the girder, drawn below it from a height on.</summary>
    public SideSketch Below(string key, double from, double to, double height = 0)
    {
        _below.Add(key, At(from, 0), At(to, height));
        return this;
    }

    /// <summary>A key that is a distance from a place.</summary>
    public SideSketch From(string key, double origin = 0, double height = 0) =>
        _page.Number(key) is { } distance && distance != 0 ? Below(key, origin, origin + distance, height) : this;

    /// <summary>A bearing on the top flange with its length and its force.</summary>
    public SideSketch Bearing(string table, double at, double length)
    {
        const double Aside = 8, Above = 22;
        Pixel end = At(at + length / 2, _girder.Web.Depth);
        _above.Add(table + ".length", At(at - length / 2, _girder.Web.Depth), end);
        _page.Write(table + ".force", new(end.X + Aside, end.Y - Above), Anchor.Start);
        return this;
    }

    /// <summary>Returns the height that it reaches.</summary>
    public double Finish()
    {
        _above.Draw(0, 1);
        return _below.Draw(_bottom);
    }
}
