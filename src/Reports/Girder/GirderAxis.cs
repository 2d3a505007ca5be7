namespace FemPlate.Reports;

/// <summary>The common horizontal scale of a girder's elevation and the diagrams below it.</summary>
internal sealed class GirderAxis
{
    public const double PageWidth = 1100;

    // Room on each side for end moments, axial forces and the diagrams' titles.
    private const double Margin = 110;

    // A short girder is drawn no deeper than this, and a long one no shallower, in pixels.
    private const double Deepest = 220, Shallowest = 44;

    private readonly double _left;

    public GirderAxis(double length, double depth, double width = PageWidth)
    {
        Scale = width / PageWidth * Math.Min((PageWidth - 2 * Margin) / length, Deepest / depth);
        DepthScale = Math.Max(Scale, Shallowest / depth);
        _left = (width - Scale * length) / 2;
    }

    /// <summary>Pixels for a mm along the girder.</summary>
    public double Scale { get; }

    /// <summary>Pixels for a mm of its depth.</summary>
    public double DepthScale { get; }

    public double this[double x] => _left + Scale * x;
}
