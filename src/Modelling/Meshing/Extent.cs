namespace FemPlate.Modelling;

/// <summary>The smallest box along the axes that holds some points.</summary>
internal sealed class Extent
{
    // Points closer than this share of a structure's size are the same.
    private const double Coincident = 1e-8;

    private Xyz _least = new(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity);
    private Xyz _most = new(double.NegativeInfinity, double.NegativeInfinity, double.NegativeInfinity);

    public double Diagonal => (_most - _least).Length;

    public double Tolerance => Coincident * Diagonal;

    public Axis LongestAxis => (_most - _least).MainAxis();

    /// <summary>Zero for a point inside.</summary>
    public double DistanceTo(Xyz point)
    {
        double Beyond(Axis axis) => Math.Max(0, Math.Max(_least[axis] - point[axis], point[axis] - _most[axis]));
        return new Xyz(Beyond(Axis.X), Beyond(Axis.Y), Beyond(Axis.Z)).Length;
    }

    public Extent Add(params ReadOnlySpan<Xyz> points)
    {
        foreach (var (x, y, z) in points)
        {
            _least = new(Math.Min(_least.X, x), Math.Min(_least.Y, y), Math.Min(_least.Z, z));
            _most = new(Math.Max(_most.X, x), Math.Max(_most.Y, y), Math.Max(_most.Z, z));
        }

        return this;
    }

    public bool Touches(Extent other, double tolerance) => Reaches(other, tolerance) && other.Reaches(this, tolerance);

    private bool Reaches(Extent other, double tolerance)
    {
        Xyz gap = other._least - _most;
        return gap.X <= tolerance && gap.Y <= tolerance && gap.Z <= tolerance;
    }
}
