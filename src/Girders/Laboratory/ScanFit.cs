using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The smooth deviation of a whole plate that a scan stands for. docs/laboratory.md describes the steps.</summary>
internal sealed class ScanFit
{
    // Pieces of the splines over the plate's shorter side, and over that of its largest panel.
    private const double OverPlate = 24, OverPanel = 6;

    // In shares of the shorter side: an edge this far beyond the outermost points was not measured, and one this far from any
    // point is out of their reach.
    private const double Unmeasured = 0.05, OutOfReach = 0.25;

    // Among at least so many points, one is a stray if it misses the surface by so many standard deviations of the noise, and by
    // this share of the surface's height.
    private const int Many = 200, MostPasses = 3;
    private const double StrayByNoise = 5, StrayByHeight = 0.2;

    // A deviation beyond these shares of the shorter side is in another unit.
    private const double Largest = 1.0 / 15, Least = 1.0 / 50_000;

    // A plane is suspected of being the instrument's once it is so many times as high as the rest.
    private const double PlaneOverRest = 4;

    // Few plates are as flat as this share of their shorter side.
    private const double Flat = 1.0 / 2000;

    // Points that come within this share of the shorter side of every edge tell its height, and so many of them suffice.
    private const double NearEdges = 0.15;
    private const int Enough = 2000;

    // Shares of the surface's height: edges that far from zero show an offset, and a scatter that large is more than noise.
    private const double EdgeOffset = 0.2, Rough = 0.15;

    private const double GoodCoverage = 0.7, FewOff = 0.05;

    private readonly SmoothSurface _surface;

    /// <param name="scan">The points.</param>
    /// <param name="part">The plate's name.</param>
    /// <param name="plate">Its outline.</param>
    /// <param name="panelSide">The shorter side of the structure's largest panel.</param>
    /// <param name="hasHeldEdges">Whether all four edges are welded or supported.</param>
    /// <param name="isScaled">Whether it gives only the shape, so that its unit does not matter.</param>
    /// <exception cref="ModelException">The scan does not lie on the plate, or is in another unit.</exception>
    public ScanFit(Scan scan, string part, Rectangle plate, double panelSide, bool hasHeldEdges, bool isScaled)
    {
        var placement = new ScanPlacement(scan, part, plate);
        double side = plate.ShorterSide;
        double cell = Math.Min(side / OverPlate, panelSide / OverPanel);
        bool isFromEdges = hasHeldEdges && !scan.RemovePlane;
        bool IsUnmeasured(Xyz place) => !placement.Outline.Holds(place, Unmeasured * side);
        double reach = Math.Max(OutOfReach * side, 1.5 * placement.Spacing);
        List<Xyz> edges = [.. plate.Edges(cell)];
        List<Xyz> anchors =
            edges.FindAll(place => (isFromEdges && IsUnmeasured(place)) || !placement.HasPointWithin(place, reach));
        List<Xyz> all = scan.RemovePlane && BestPlane.Of(placement.Points) is { } plane
            ? placement.Points.ConvertAll(point => point with { Z = point.Z - plane.At(point) })
            : placement.Points;
        List<Xyz> kept = all;
        _surface = new(plate, [.. kept, .. anchors], cell, scan.Smoothing);

        // A stray drags the surface from its neighbours too, so each pass judges all points anew.
        for (int pass = 0; pass < MostPasses && WithoutStrays(all) is var sound && !sound.SequenceEqual(kept); pass++)
        {
            kept = sound;
            _surface = new(plate, [.. kept, .. anchors], cell, scan.Smoothing);
        }

        Plate = plate;
        Points = kept;
        Strays = placement.Points.Count - kept.Count;
        OffPlate = scan.Points.Count - placement.Points.Count;
        Noise = Math.Sqrt(kept.Average(point => Math.Pow(point.Z - At(point), 2)));
        Coverage = placement.Coverage();
        Datum = hasHeldEdges ? BestPlane.Of(edges.ConvertAll(place => place with { Z = At(place) }))! : new(default, 0, 0);
        Bulge = kept.Max(point => Math.Abs(At(point) - Datum.At(point)));
        CheckHeight(scan, part, side, isScaled);
        string?[] warnings =
        [
            Coverage < GoodCoverage
                ? Invariant($"{scan.Name} covers only {100 * Coverage:0} % of the {part}. The rest is taken as smooth and flat.")
                : null,
            OffPlate > FewOff * scan.Points.Count
                ? Invariant($"{OffPlate} points of {scan.Name} lie off the {part}, and are left out. Check {scan.Table}.origin.")
                : null,
            isFromEdges && (IsMainlyPlane(kept) || (anchors.Count > 0 && HasOffset(placement.Outline, edges, cell)))
                ? $"{scan.Name} is not zero at the edges of the {part}. If that offset or tilt is the instrument's, "
                    + $"set {scan.Table}.remove_plane = true."
                : null,
            !isScaled && Bulge < Flat * side
                ? Invariant($"{scan.Name} deviates by only {Bulge:g2} mm, and so flat a {part} carries more than a usual one. ")
                    + "Check which column is the deviation, and its unit."
                : null,
            Noise > Rough * Bulge && Worst() is var worst && Math.Abs(worst.Z - At(worst)) > StrayByNoise * Noise
                ? Invariant($"The point of {scan.Name} at x = {worst.X:0.#}, y = {worst.Y:0.#} misses the surface by ")
                    + Invariant($"{Math.Abs(worst.Z - At(worst)):g3} mm, which makes all of it smoother. Check that reading.")
                : null,
            scan.RemovePlane && hasHeldEdges && edges.Exists(IsUnmeasured)
                ? $"{scan.Name} stops short of the edges of the {part}, so its amplitude is extrapolated."
                : null,
        ];
        Warnings = [.. warnings.OfType<string>()];
    }

    public Rectangle Plate { get; }

    /// <summary>Those that were used, without their plane if that was asked for.</summary>
    public List<Xyz> Points { get; }

    public int Strays { get; }

    public int OffPlate { get; }

    /// <summary>The root mean square of the points' distances from the surface.</summary>
    public double Noise { get; }

    public double Coverage { get; }

    public double Wavelength => _surface.Wavelength;

    /// <summary>From which an amplitude counts: the plane of the edges if they are held, and else zero.</summary>
    public BestPlane Datum { get; }

    public List<string> Warnings { get; }

    private double Bulge { get; }

    public double At(Xyz place) => _surface.At(place);

    private static bool IsMainlyPlane(List<Xyz> points) => BestPlane.Of(points) is { } plane
        && points.Max(point => Math.Abs(plane.At(point)))
            > PlaneOverRest * points.Max(point => Math.Abs(point.Z - plane.At(point)));

    private Xyz Worst() => Points.MaxBy(point => Math.Abs(point.Z - At(point)));

    /// <summary>Whether the points by themselves lead to edges far from the zero to which those are tied.</summary>
    private bool HasOffset(Rectangle outline, List<Xyz> edges, double cell)
    {
        if (!edges.TrueForAll(place => outline.Holds(place, NearEdges * Plate.ShorterSide)))
        {
            return false;
        }

        var free = new SmoothSurface(Plate, [.. Points.Where((_, k) => k % (1 + Points.Count / Enough) == 0)], cell, null);
        BestPlane plane = BestPlane.Of(edges.ConvertAll(place => place with { Z = free.At(place) }))!;
        return edges.Max(place => Math.Abs(plane.At(place))) > Math.Max(EdgeOffset * Bulge, Noise);
    }

    private List<Xyz> WithoutStrays(List<Xyz> points)
    {
        if (points.Count < Many)
        {
            return points;
        }

        List<double> heights = points.ConvertAll(At);
        List<double> misses = [.. points.Zip(heights, (point, height) => Math.Abs(point.Z - height))];
        double middle = Readings.Median(heights);
        double spread = 2 * Readings.Median(heights.Select(height => Math.Abs(height - middle)));
        double limit = Math.Max(StrayByNoise * Readings.Median(misses) / Readings.MedianDeviate, StrayByHeight * spread);
        return [.. points.Where((_, k) => misses[k] <= limit)];
    }

    private void CheckHeight(Scan scan, string part, double side, bool isScaled)
    {
        double height = Points.Max(point => Math.Abs(At(point)));
        bool isTooHigh = !isScaled && height > Largest * side;
        string? cause = isTooHigh && !scan.RemovePlane && IsMainlyPlane(Points)
                ? $"If the instrument has a frame of its own, set {scan.Table}.remove_plane = true."
            : isTooHigh ? "Give z in mm, or its unit in the column's name. Remove points on other plates, and failed readings."
            : isScaled && Bulge <= 1e-9 * height ? "It is plane, so it has no shape to scale. Remove the amplitude."
            : !isScaled && height > 0 && height < Least * side
                ? "That looks like metres. Give the unit in the column's name, as in z_m."
            : null;
        if (cause is not null)
        {
            throw new ModelException(
                scan.Table + ".file", Invariant($"{scan.Name} deviates by {height:g3} mm on a {part} of {side:0} mm. {cause}"));
        }
    }
}
