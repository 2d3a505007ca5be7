using FemPlate.Modelling;

namespace FemPlate.Reports;

/// <summary>A shell mesh with a field on it as SVG, painted from back to front and lit from over the viewer's shoulder.</summary>
/// <param name="Mesh">The mesh.</param>
/// <param name="Camera">The view.</param>
internal sealed record MeshPicture(ResultMesh Mesh, Camera Camera)
{
    private const int Margin = 4;
    private const double HalfLine = 1.8;

    /// <summary>Beyond this many elements their edges would darken the picture.</summary>
    private const int MostOutlined = 20_000;

    public int Width { get; init; } = 540;

    /// <summary>The greatest height: a long structure takes less.</summary>
    public int Height { get; init; } = 420;

    /// <summary>Three translations a node, or null for the undeformed shape.</summary>
    public float[]? Displacements { get; init; }

    public double Magnification { get; init; } = 1;

    /// <summary>Which parts to draw, by name.</summary>
    public Func<string, bool> Shows { get; init; } = _ => true;

    /// <summary>A round factor that brings the largest displacement to about an eighth of the middle dimension.</summary>
    public static double MagnificationFor(ResultMesh mesh, float[] displacements)
    {
        double a = Extent(mesh.Coordinates, 0).Size, b = Extent(mesh.Coordinates, 1).Size, c = Extent(mesh.Coordinates, 2).Size;
        double middle = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c)), largest = Largest(displacements);
        return largest > 0 && middle > 0 ? ColourScale.RoundDown(0.12 * middle / largest) : 1;
    }

    /// <summary>A structure's length along x over its depth along y.</summary>
    public static double Aspect(ResultMesh mesh) => Extent(mesh.Coordinates, 0).Size / Extent(mesh.Coordinates, 1).Size;

    public static double Largest(float[] values)
    {
        double largest = 0;
        foreach (float value in values)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest;
    }

    /// <summary>One colour for each element.</summary>
    public string ByElement(float[] values, ColourScale scale) => Draw(scale, (element, _) => values[element]);

    /// <summary>Filled contours of a value at the nodes.</summary>
    public string ByNode(float[] values, ColourScale scale) => Draw(scale, (_, node) => values[node]);

    private static Interval Extent(double[] points, int axis)
    {
        double least = double.MaxValue, most = double.MinValue;
        for (int i = axis; i < points.Length; i += 3)
        {
            least = Math.Min(least, points[i]);
            most = Math.Max(most, points[i]);
        }

        return new Interval(least, Math.Max(most - least, 1e-30));
    }

    private string Draw(ColourScale scale, CornerValue valueAt)
    {
        double[] seen = Camera.Project(Mesh.Coordinates, Displacements, Magnification);
        Interval across = Extent(seen, 0), up = Extent(seen, 1);
        double zoom = Math.Min((Width - 2 * Margin) / across.Size, (Height - 2 * Margin - SvgCanvas.LegendHeight) / up.Size);
        double left = (Width - zoom * across.Size) / 2, bottom = Margin + zoom * up.Size;
        var canvas = new SvgCanvas(Width, (int)bottom + Margin + SvgCanvas.LegendHeight);
        Polygon outline = new(), above = new(), band = new();
        foreach (int element in BackToFront(seen))
        {
            outline.Count = 0;
            int lowest = int.MaxValue, highest = 0;
            for (int corner = 0; corner < 4; corner++)
            {
                int node = Mesh.Connectivity[4 * element + corner];
                double value = valueAt(element, node);
                var (x, y) = Widening(seen, element, corner);
                outline.Add(
                    x + left
                        + zoom * (seen[3 * node] - across.Least), bottom - y - zoom * (seen[3 * node + 1] - up.Least), value);
                lowest = Math.Min(lowest, scale.BandOf(value));
                highest = Math.Max(highest, scale.BandOf(value));
            }

            double light = Camera.IsOblique ? Brightness(seen, element) : 1;
            int Fill(int index) => SvgCanvas.Shade(scale.Colours[index], light);
            for (int index = lowest; index <= highest && lowest < highest; index++)
            {
                above.Cut(outline, index == lowest ? double.MinValue : scale.Limits[index - 1], +1);
                band.Cut(above, index == highest ? double.MaxValue : scale.Limits[index], -1);
                canvas.Draw(band, Fill(index), Fill(index));
            }

            int edge = SvgCanvas.Shade(Fill((lowest + highest) / 2), Mesh.Parts.Length > MostOutlined ? 1 : 0.78);
            canvas.Draw(outline, lowest == highest ? Fill(lowest) : null, edge);
        }

        canvas.Legend(scale);
        return canvas.ToString();
    }

    /// <summary>In pixels, what makes a strip of an element that is a line; otherwise nothing.</summary>
    private (double X, double Y) Widening(double[] seen, int element, int corner)
    {
        int start = Mesh.Connectivity[4 * element], end = Mesh.Connectivity[4 * element + 1];
        double x = seen[3 * end] - seen[3 * start], y = seen[3 * end + 1] - seen[3 * start + 1];
        if (start != Mesh.Connectivity[4 * element + 3] || (x == 0 && y == 0))
        {
            return default;
        }

        double scale = (corner < 2 ? HalfLine : -HalfLine) / double.Hypot(x, y);
        return (scale * y, -scale * x);
    }

    private int[] BackToFront(double[] seen)
    {
        // Depth in the upper half of a key and the element in the lower half make one plain sort.
        var depths = Extent(seen, 2);
        long[] keys = new long[Mesh.Parts.Length];
        int count = 0;
        for (int element = 0; element < keys.Length; element++)
        {
            double depth = 0;
            for (int corner = 0; corner < 4; corner++)
            {
                depth += (seen[3 * Mesh.Connectivity[4 * element + corner] + 2] - depths.Least) / depths.Size;
            }

            if (Shows(Mesh.PartNames[Mesh.Parts[element]]))
            {
                keys[count++] = (long)(depth * (1 << 28)) << 32 | (uint)element;
            }
        }

        Array.Sort(keys, 0, count);
        int[] order = new int[count];
        for (int i = 0; i < count; i++)
        {
            order[i] = (int)keys[i];
        }

        return order;
    }

    private double Brightness(double[] seen, int element)
    {
        double Diagonal(int from, int axis) =>
            seen[3 * Mesh.Connectivity[4 * element + from + 2] + axis] - seen[3 * Mesh.Connectivity[4 * element + from] + axis];
        double Normal(int axis) =>
            Diagonal(0, (axis + 1) % 3) * Diagonal(1, (axis + 2) % 3) - Diagonal(0, (axis + 2) % 3) * Diagonal(1, (axis + 1) % 3);

        double x = Normal(0), y = Normal(1), z = Normal(2), size = Math.Sqrt(x * x + y * y + z * z);
        double facing = size > 0 ? (z < 0 ? -1 : 1) * (-0.15 * x + 0.74 * y + 0.66 * z) / size : 0;
        return Math.Clamp(0.6 + 0.48 * facing, 0.4, 1);
    }

    private delegate double CornerValue(int element, int node);

    private sealed record Interval(double Least, double Size);
}
