using System.Text;
using FemPlate.Analytical;
using FemPlate.Girders;
using static System.FormattableString;

namespace FemPlate.Reports;

/// <summary>The principal membrane stresses of a web in shear, and its tension field beside the hand methods'.</summary>
internal static class TensionFieldSection
{
    private const double Width = 1100, MostHeight = 440, Margin = 16, LongestZone = 6;
    private const int Rows = 14;

    public static HtmlPage TensionField(
        this HtmlPage page, ShearGirder girder, TensionField field, IReadOnlyList<HandResult> hand)
    {
        double? Value(string id, string name) =>
            hand.FirstOrDefault(method => method.Id == id)?.Values.FirstOrDefault(value => value.Name == name)?.Value;
        string[] Row(string name, double? angle, double? top, double? bottom) =>
            [name, Digits.Fixed(angle, 1), Digits.Fixed(top, 0), Digits.Fixed(bottom, 0)];

        const string Rockey = "rockey-skaloud-1971", Hansen = "hansen-2006", Code = "en1993-1-5";
        return page.Heading("Tension field")
            .Figures(new Figure(
                Picture(girder, field),
                "Principal membrane stresses at the highest load: tension red, compression blue. A stroke as long as the "
                + $"spacing of the crosses is {Digits.Short(girder.Web.Steel.Fy)} MPa. Circles are the flange hinges of "
                + "a beam mechanism: filled once they have yielded, open while they form."))
            .Paragraph(
                $"Panel {field.Panel}, from {Digits.Fixed(field.From, 0)} to {Digits.Fixed(field.To, 0)} mm, has yielded most. "
                + $"Over its middle the mean principal stresses are {Digits.Fixed(field.Stress.Major, 0)} and "
                + $"{Digits.Fixed(field.Stress.Minor, 0)} MPa. {Mechanism(field)}")
            .Table(
                ["Source", "Angle of the tension, degrees", "Top hinge, mm", "Bottom hinge, mm"],
                [
                    Row("Finite elements", field.Stress.Degrees, field.TopHinge?.Distance, field.BottomHinge?.Distance),
                    Row(Rockey, Value(Rockey, "theta"), Value(Rockey, "c/a") * girder.PanelLength,
                        Value(Rockey, "c/a_bottom") * girder.PanelLength),
                    Row(Hansen, Value(Hansen, "beta"), Value(Hansen, "c"), Value(Hansen, "c")),
                    Row(Code, null, Value(Code, "c"), Value(Code, "c")),
                ]);
    }

    private static string Mechanism(TensionField field) => field.Mechanism switch
    {
        "frame" => "It is a frame mechanism: the field hinges neither flange within its half of the panel, so the analysis has "
            + "no hinges to set beside those of the hand methods.",
        "beam" => "It is a beam mechanism. A hinge is measured from the corner that anchors the field: the near one at the top, "
            + "the far one at the bottom. Hansen's hinges belong to a mechanism over the whole zone."
            + (field.TopHinge is { Yielded: true } || field.BottomHinge is { Yielded: true } ? "" : Unfinished("had yielded")),
        _ => Unfinished("showed").TrimStart(),
    };

    private static string Unfinished(string verb) =>
        $" The run ended before a hinge {verb}; a larger analysis.load_drop follows the flanges further.";

    /// <summary>The web in elevation; of a long zone, only the panel that failed.</summary>
    private static string Picture(ShearGirder girder, TensionField field)
    {
        double depth = girder.Web.Depth;
        (double from, double to) = girder.Length <= LongestZone * depth ? (0, girder.Length) : (field.From, field.To);
        double scale = Math.Min((Width - 2 * Margin) / (to - from), MostHeight / depth), height = scale * depth;
        double left = (Width - scale * (to - from)) / 2, pitch = Math.Max(depth / Rows, 12 / scale);
        double X(double x) => left + scale * (x - from);
        StringBuilder tension = new(), compression = new(), frame = new();
        void Stroke(double x, double y, double stress, double angle)
        {
            // The picture's y runs down, so a falling stroke has a positive slope.
            double half = scale * pitch * Math.Abs(stress) / girder.Web.Steel.Fy / 2;
            (double dx, double dy) = (half * Math.Cos(angle), half * Math.Sin(angle));
            (stress > 0 ? tension : compression)
                .Append(Invariant($"M{X(x) - dx:0.#} {Margin + height - scale * y - dy:0.#}l{2 * dx:0.#} {2 * dy:0.#}"));
        }

        int columns = (int)Math.Ceiling((to - from) / pitch), rows = (int)Math.Ceiling(depth / pitch - 1e-9);
        for (int k = 0; k < columns * rows; k++)
        {
            double x = from + (k / rows + 0.5) * (to - from) / columns, y = (k % rows + 0.5) * depth / rows;
            PrincipalStress stress = field.At(x, y);
            Stroke(x, y, stress.Major, stress.Angle);
            Stroke(x, y, stress.Minor, stress.Angle + Math.PI / 2);
        }

        foreach (double post in girder.PanelEnds.Where(post => post >= from && post <= to))
        {
            frame.Append(Invariant($"M{X(post):0.#} {Margin}v{height:0.#}"));
        }

        frame.Append(Invariant($"M{left:0.#} {Margin}H{X(to):0.#}m0 {height:0.#}H{left:0.#}"));
        string Hinge(FlangeHinge? hinge, double anchor, int way, double y) => hinge is null ? "" :
            Invariant($"<circle cx=\"{X(anchor + way * hinge.Distance):0.#}\" cy=\"{y:0.#}\" r=\"7\" stroke=\"#1d2733\" ")
            + $"fill=\"{(hinge.Yielded ? "#1d2733" : "#fff")}\"/>";
        return Invariant($"<svg viewBox=\"0 0 {Width} {height + 2 * Margin:0}\" xmlns=\"http://www.w3.org/2000/svg\" ")
            + $"fill=\"none\" stroke-width=\"2\"><path stroke=\"#2f79b5\" d=\"{compression}\"/>"
            + $"<path stroke=\"#c43c3c\" d=\"{tension}\"/>"
            + $"<path stroke=\"#1d2733\" stroke-width=\"3\" d=\"{frame}\"/>"
            + Hinge(field.TopHinge, field.From, 1, Margin) + Hinge(field.BottomHinge, field.To, -1, Margin + height) + "</svg>";
    }
}
