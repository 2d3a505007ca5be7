using System.Globalization;
using System.Text;

namespace FemPlate.Reports;

/// <summary>Draws many small polygons compactly, in whole fifths of a pixel.</summary>
internal sealed class SvgCanvas
{
    /// <summary>The height that <see cref="Legend"/> needs.</summary>
    public const int LegendHeight = 58;

    private const int Fine = 5;
    private readonly StringBuilder _svg = new();
    private readonly int _width, _height;

    // That of the open group, which the next polygons share.
    private (int? Fill, int Stroke)? _style;

    public SvgCanvas(int width, int height)
    {
        (_width, _height) = (width, height);
        _svg.Append("<svg viewBox=\"0 0 ").Append(Fine * width).Append(' ').Append(Fine * height)
            .Append("\" xmlns=\"http://www.w3.org/2000/svg\" stroke-linejoin=\"round\" stroke-width=\"2.5\"")
            .Append(" text-anchor=\"middle\" font-size=\"62\">");
    }

    /// <summary>A colour 0xRRGGBB at a brightness from 0 to 1.</summary>
    public static int Shade(int colour, double brightness) =>
        ((int)((colour >> 16) * brightness) << 16)
        | ((int)((colour >> 8 & 255) * brightness) << 8)
        | (int)((colour & 255) * brightness);

    public void Draw(Polygon polygon, int? fill, int stroke)
    {
        if (_style != (fill, stroke))
        {
            EndStyle();
            _style = (fill, stroke);
            _svg.Append("<g fill=\"").Append(fill is { } colour ? Hex(colour) : "none").Append("\" stroke=\"")
                .Append(Hex(stroke));
            _svg.Append("\">");
        }

        // Each corner counts from the one before.
        _svg.Append("<path d=\"m");
        for (int i = 0, lastX = 0, lastY = 0; i < polygon.Count; i++)
        {
            int x = (int)(Fine * polygon.X[i]), y = (int)(Fine * polygon.Y[i]);
            _svg.Append(i == 0 ? "" : " ").Append(CultureInfo.InvariantCulture, $"{x - lastX} {y - lastY}");
            (lastX, lastY) = (x, y);
        }

        _svg.Append("z\"/>");
    }

    /// <summary>The colour bar, along the bottom.</summary>
    public void Legend(ColourScale scale)
    {
        const int BandWidth = 44, BandHeight = 12;
        int left = (_width - BandWidth * scale.Colours.Length) / 2, top = _height - 32;
        Text(_width / 2, top - 7, scale.Title);
        for (int band = 0; band < scale.Colours.Length; band++, left += BandWidth)
        {
            var box = new Polygon();
            box.Add(left, top, 0);
            box.Add(left + BandWidth, top, 0);
            box.Add(left + BandWidth, top + BandHeight, 0);
            box.Add(left, top + BandHeight, 0);
            Draw(box, scale.Colours[band], 0x6b7785);
            if (band > 0)
            {
                Text(left, top + BandHeight + 15, scale.Labels[band - 1]);
            }
        }
    }

    public override string ToString() => EndStyle() + "</svg>";

    private static string Hex(int colour) => "#" + colour.ToString("x6", CultureInfo.InvariantCulture);

    private StringBuilder EndStyle()
    {
        _svg.Append(_style is null ? "" : "</g>");
        _style = null;
        return _svg;
    }

    private void Text(int x, int y, string text) =>
        EndStyle().Append("<text fill=\"#1d2733\" x=\"").Append(Fine * x).Append("\" y=\"").Append(Fine * y).Append("\">")
            .Append(Markup.Escape(text)).Append("</text>");
}
