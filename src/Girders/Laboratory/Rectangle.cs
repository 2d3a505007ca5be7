using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The outline of a plate or of its scan: x along it, and y across.</summary>
internal sealed record Rectangle(double Left, double Right, double Bottom, double Top)
{
    public double Length => Right - Left;

    public double Width => Top - Bottom;

    public double ShorterSide => Math.Min(Length, Width);

    public static Rectangle Around(IReadOnlyList<Xyz> points) => new(
        points.Min(point => point.X), points.Max(point => point.X), points.Min(point => point.Y), points.Max(point => point.Y));

    public bool Holds(Xyz point, double margin) =>
        point.X >= Left - margin && point.X <= Right + margin && point.Y >= Bottom - margin && point.Y <= Top + margin;

    /// <summary>Points along its edges, no further apart than a distance.</summary>
    public IEnumerable<Xyz> Edges(double distance)
    {
        Xyz[] corners = [(Left, Bottom, 0), (Right, Bottom, 0), (Right, Top, 0), (Left, Top, 0), (Left, Bottom, 0)];
        return from side in corners.Zip(corners.Skip(1))
               let count = (int)Math.Ceiling((side.Second - side.First).Length / distance)
               from k in Enumerable.Range(0, count)
               select side.First + (double)k / count * (side.Second - side.First);
    }

    public override string ToString() => Invariant($"x from {Left:g5} to {Right:g5} and y from {Bottom:g5} to {Top:g5}");
}

/// <summary>The plane that fits the heights Z of some points best.</summary>
internal sealed record BestPlane(Xyz Centre, double SlopeX, double SlopeY)
{
    /// <summary>Null if the points lie on a line.</summary>
    public static BestPlane? Of(IReadOnlyList<Xyz> points)
    {
        const double Collinear = 1e-4;
        Xyz centre = 1.0 / points.Count * points.Aggregate((sum, point) => sum + point);
        Xyz byX = default;
        Xyz byY = default;
        foreach (Xyz point in points)
        {
            Xyz arm = point - centre;
            byX += arm.X * arm;
            byY += arm.Y * arm;
        }

        double determinant = byX.X * byY.Y - byX.Y * byX.Y;
        return determinant > Collinear * byX.X * byY.Y
            ? new(centre, (byY.Y * byX.Z - byX.Y * byY.Z) / determinant, (byX.X * byY.Z - byX.Y * byX.Z) / determinant)
            : null;
    }

    public double At(Xyz point) => Centre.Z + SlopeX * (point.X - Centre.X) + SlopeY * (point.Y - Centre.Y);
}
