using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>How the points of a scan lie on their plate. It refuses those that plainly belong elsewhere.</summary>
internal sealed class ScanPlacement
{
    public const int LeastPoints = 6;

    // In shares of the plate's shorter side: how far beyond its edge a point may lie, and the least that a scan must span.
    private const double Margin = 0.03, LeastSpan = 0.15;

    // At most this share of the points may lie off the plate.
    private const double MostOff = 0.25;

    // Cells over the plate's shorter side. One is covered if a point lies within that share of the side.
    private const int Cells = 32;
    private const double Reach = 0.125;

    private readonly Rectangle _plate;
    private readonly double _cell;
    private readonly HashSet<(int Column, int Row)> _occupied;

    /// <exception cref="ModelException">The scan does not lie on the plate.</exception>
    public ScanPlacement(Scan scan, string part, Rectangle plate)
    {
        _plate = plate;
        Rectangle all = Rectangle.Around(scan.Points);
        Points = [.. scan.Points.Where(point => plate.Holds(point, Margin * plate.ShorterSide))];
        if (Objection(scan, all, part) is { } cause)
        {
            throw new ModelException(scan.Table + ".file", $"{scan.Name} has {all}, and the {part} has {plate} mm. {cause}");
        }

        Outline = Rectangle.Around(Points);
        Spacing = Math.Sqrt(Outline.Length * Outline.Width / Points.Count);
        _cell = plate.ShorterSide / Cells;
        _occupied = [.. Points.Select(CellOf)];
    }

    /// <summary>Those on the plate.</summary>
    public List<Xyz> Points { get; }

    public Rectangle Outline { get; }

    /// <summary>The mean distance between neighbours.</summary>
    public double Spacing { get; }

    /// <summary>The share of the plate that lies within their outline, and in no large gap between them.</summary>
    public double Coverage()
    {
        static IEnumerable<double> Middles(double from, double to, double cell)
        {
            int count = (int)Math.Ceiling((to - from) / cell);
            return Enumerable.Range(0, count).Select(k => double.Lerp(from, to, (k + 0.5) / count));
        }

        double reach = Math.Max(Reach * _plate.ShorterSide, Spacing);
        return Middles(_plate.Left, _plate.Right, _cell)
            .SelectMany(_ => Middles(_plate.Bottom, _plate.Top, _cell), (x, y) => new Xyz(x, y, 0))
            .Average(place => Outline.Holds(place, 0) && HasPointWithin(place, reach) ? 1.0 : 0);
    }

    public bool HasPointWithin(Xyz place, double distance)
    {
        var (column, row) = CellOf(place);
        int cells = (int)Math.Ceiling(distance / _cell);
        IEnumerable<int> steps = Enumerable.Range(-cells, 2 * cells + 1);
        return steps.Any(i => steps.Any(j => i * i + j * j <= cells * cells && _occupied.Contains((column + i, row + j))));
    }

    private (int Column, int Row) CellOf(Xyz point) =>
        ((int)((point.X - _plate.Left) / _cell), (int)((point.Y - _plate.Bottom) / _cell));

    private string? Objection(Scan scan, Rectangle all, string part)
    {
        const string Units = "Give the unit in the columns' names, as in x_m.";
        double least = LeastSpan * _plate.ShorterSide;
        bool isOff = Points.Count < Math.Max(LeastPoints, (1 - MostOff) * scan.Points.Count);
        bool isTurned = scan.Points.Count(point => _plate.Holds((point.Y, point.X, 0), Margin * _plate.ShorterSide))
            >= (1 - MostOff) * scan.Points.Count;
        bool isFlange = Parts.Across(part) == Axis.Z;
        return all.Width < least && (all.Length < least || all.Length < LeastSpan * _plate.Length) && all.Width > all.Length / 100
                ? "That looks like metres, centimetres or inches. " + Units
            : all.Width < least && isFlange ? "On a flange, y runs across it and z is its deviation upwards."
            : all.Width < least || all.Length < least || BestPlane.Of(scan.Points) is null
                ? "The points lie along one line. Measure several, or give shape = \"sine\" with their amplitude."
            : !isOff ? null
            : all.Length > _plate.Length / LeastSpan && all.Width > _plate.Width / LeastSpan ? "That is no scan in mm. " + Units
            : isTurned ? "It would fit with x and y exchanged: x runs along the girder."
            : Invariant($"{100 - 100.0 * Points.Count / scan.Points.Count:0} % of the points lie off it. ")
                + "Crop them, or say where the scan's zero lies with origin = [x, y].";
    }
}
