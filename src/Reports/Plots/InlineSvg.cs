using System.Globalization;
using System.Text;
using OxyPlot;

namespace FemPlate.Reports;

/// <summary>
/// Draws a plot as SVG that can stand in a page beside others. OxyPlot's own exporter gives every plot the same ids, and
/// loading its XML writer and PDF fonts takes longer than all the rest of a report.
/// </summary>
internal sealed class InlineSvg : RenderContextBase
{
    private readonly StringBuilder _svg = new();
    private int _clips;

    public override int ClipCount => _clips;

    public static string Draw(IPlotModel plot, int width, int height, string data)
    {
        var context = new InlineSvg { RendersToScreen = false };
        plot.Update(updateData: true);
        plot.Render(context, new OxyRect(0, 0, width, height));
        return $"<svg viewBox=\"0 0 {Text(width)} {Text(height)}\""
            + " xmlns=\"http://www.w3.org/2000/svg\" stroke-linejoin=\"round\">"
            + Figure.Holding(data) + context._svg + "</svg>";
    }

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin) =>
        Shape("polyline" + Points(points), OxyColors.Transparent, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
        Shape("polygon" + Points(points), fill, stroke, thickness, dashArray);

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Shape(
            $"ellipse cx=\"{Text(rect.Center.X)}\" cy=\"{Text(rect.Center.Y)}\" rx=\"{Text(rect.Width / 2)}\" "
            + $"ry=\"{Text(rect.Height / 2)}\"",
            fill, stroke, thickness, null);

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        string anchor = halign switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Right => "end", _ => "middle" };
        double baseline = valign switch { VerticalAlignment.Top => 0.93, VerticalAlignment.Bottom => -0.22, _ => 0.35 };
        _svg.Append("<text transform=\"translate(" + Text(p.X) + " " + Text(p.Y) + ") rotate(" + Text(rotate) + ")\"")
            .Append(" y=\"" + Text(baseline * fontSize) + "\" text-anchor=\"" + anchor + "\"")
            .Append(" font-size=\"" + Text(fontSize) + "\"")
            .Append(Paint("fill", fill) + ">" + Markup.Escape(text ?? "") + "</text>");
    }

    /// <summary>An estimate for Helvetica and Arial, on the wide side.</summary>
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        double width = 0;
        foreach (char letter in text ?? "")
        {
            width += letter switch
            {
                ' ' or '.' or ',' or '-' or '/' or '(' or ')' or 'f' or 'i' or 'j' or 'l' or 'r' or 't' => 0.31,
                'm' or 'w' or 'M' or 'W' or '%' => 0.86,
                >= 'A' and <= 'Z' => 0.71,
                _ => 0.56,
            };
        }

        return new OxySize(width * fontSize, width > 0 ? 1.15 * fontSize : 0);
    }

    /// <summary>A nested viewport clips what it holds, and needs no id.</summary>
    public override void PushClip(OxyRect clippingRectangle)
    {
        // OxyPlot clips legends to a rectangle of infinite size.
        var box = clippingRectangle.Intersect(new OxyRect(-1e4, -1e4, 2e4, 2e4));
        string x = Text(box.Left), y = Text(box.Top), width = Text(box.Width), height = Text(box.Height);
        _svg.Append("<svg x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height + "\"")
            .Append(" viewBox=\"").AppendJoin(' ', x, y, width, height).Append("\">");
        _clips++;
    }

    public override void PopClip()
    {
        _svg.Append("</svg>");
        _clips--;
    }

    private static string Text(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>Programs that set papers do not all read a colour with its opacity in it.</summary>
    private static string Paint(string what, OxyColor colour) => !colour.IsVisible() ? $" {what}=\"none\""
        : $" {what}=\"#{(colour.ToUint() & 0xffffff).ToString("x6", CultureInfo.InvariantCulture)}\""
            + (colour.A < byte.MaxValue ? $" {what}-opacity=\"{Text((double)colour.A / byte.MaxValue)}\"" : "");

    private static string Points(IList<ScreenPoint> points)
    {
        var text = new StringBuilder(" points=\"");
        for (int i = 0; i < points.Count; i++)
        {
            text.Append(Text(points[i].X)).Append(',').Append(Text(points[i].Y)).Append(' ');
        }

        return text.Append('"').ToString();
    }

    private void Shape(string element, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        _svg.Append("<" + element + Paint("fill", fill));
        if (stroke.IsVisible() && thickness > 0)
        {
            _svg.Append(Paint("stroke", stroke) + " stroke-width=\"" + Text(thickness) + "\"");
            _svg.Append(dashes is null ? "" : " stroke-dasharray=\"6 3\"");
        }

        _svg.Append("/>");
    }
}
