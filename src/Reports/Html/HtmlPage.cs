using System.Text;
using FemPlate.Formats;

namespace FemPlate.Reports;

/// <summary>A headline value of a report.</summary>
internal sealed record Fact(string Label, string Value, string Note = "");

/// <summary>Pictures of which a slider shows one.</summary>
/// <param name="Svgs">Markup from <see cref="Sketch"/>.</param>
/// <param name="Shown">The one that is shown at first, in print, and without scripts.</param>
/// <param name="Label">What the slider is called.</param>
/// <param name="Caption">Plain text.</param>
internal sealed record Slides(string[] Svgs, int Shown, string Label, string Caption);

/// <summary>A self-contained page that fetches nothing. All text is given plain and escaped here.</summary>
internal sealed class HtmlPage(string title, string subtitle)
{
    public const string FileName = "report.html";
    private readonly StringBuilder _body = new();
    private readonly OrderedDictionary<string, Figure> _figures = [];
    private bool _hasView;

    /// <summary>Its markup so far, for a part of another page.</summary>
    public string Body => _body.ToString();

    /// <summary>One of which only the <see cref="Body"/> is used.</summary>
    public static HtmlPage Part() => new("", "");

    public HtmlPage Heading(string text) => Element("h2", text);

    public HtmlPage Subheading(string text) => Element("h3", text);

    public HtmlPage Paragraph(string text) => Element("p", text);

    public HtmlPage Code(string text) => Element("pre", text);

    public HtmlPage Warning(string text) => Element("p", text, "warning");

    public HtmlPage Warnings(IEnumerable<string> texts) => texts.Aggregate(this, (page, text) => page.Warning(text));

    public HtmlPage Facts(params IEnumerable<Fact> facts)
    {
        Raw("<div class=\"facts\">");
        foreach (var fact in facts)
        {
            Raw("<div>").Element("span", fact.Label).Element("strong", fact.Value).Element("small", fact.Note).Raw("</div>");
        }

        return Raw("</div>\n");
    }

    /// <summary>One figure takes the page's width; several stand two abreast.</summary>
    public HtmlPage Figures(params IReadOnlyList<Figure> figures)
    {
        Raw(figures.Count == 1 ? "<div>" : "<div class=\"pair\">");
        foreach (var figure in figures)
        {
            string name = figure.Name;
            for (int number = 2; !_figures.TryAdd(name, figure); number++)
            {
                name = $"{figure.Name}-{Digits.Whole(number)}";
            }

            Raw("<figure>").Raw(figure.Inline).Element("figcaption", figure.Caption);
            if (figure.Data is { } data)
            {
                Raw("<div class=\"save\">Save: ").Download("SVG", name + ".svg", "image/svg+xml", figure.Standalone);
                Raw(" ").Download("CSV", name + ".csv", "text/csv", data).Raw("</div>");
            }

            Raw("</figure>");
        }

        return Raw("</div>\n");
    }

    /// <summary>The 3D view. On paper, and without WebGL or scripts, any still pictures stand in its place.</summary>
    public HtmlPage View(Scene scene, params IReadOnlyList<Figure> stills)
    {
        _hasView |= !scene.IsEmpty;
        Raw("<div class=\"view\">").Raw(scene.IsEmpty ? "" : $"<script type=\"application/json\">{scene.ToJson()}</script>");
        return Raw("<div class=\"still\">").Figures(stills).Raw("</div></div>\n");
    }

    public HtmlPage Slider(Slides slides)
    {
        const string Show = "this.parentNode.querySelectorAll('.slide').forEach((slide, k) => slide.hidden = k != this.value)";
        _figures.TryAdd(Figure.NameOf(slides.Label), new(slides.Svgs[slides.Shown], slides.Caption));
        Raw("<figure>");
        foreach (var (k, svg) in slides.Svgs.Index())
        {
            Raw(k == slides.Shown ? "<div class=\"slide\">" : "<div class=\"slide\" hidden>").Raw(svg).Raw("</div>\n");
        }

        Raw($"<input type=\"range\" max=\"{Digits.Whole(slides.Svgs.Length - 1)}\" value=\"{Digits.Whole(slides.Shown)}\" ");
        Raw($"autocomplete=\"off\" aria-label=\"{Markup.Escape(slides.Label)}\" oninput=\"{Show}\">");
        return Element("figcaption", slides.Caption).Raw("</figure>\n");
    }

    /// <summary>The outcome of a design check, with what it is of.</summary>
    public HtmlPage Verdict(bool passed, string headline, string text) =>
        Raw($"<div class=\"verdict {(passed ? "passed" : "failed")}\">").Element("strong", headline).Element("span", text)
            .Raw("</div>\n");

    /// <summary>Labels with their texts.</summary>
    public HtmlPage Statements(IEnumerable<(string Label, string Text)> statements) =>
        statements.Aggregate(Raw("<dl>"), (page, each) => page.Element("dt", each.Label).Element("dd", each.Text)).Raw("</dl>\n");

    /// <summary>A link that holds a table.</summary>
    public HtmlPage Csv(string name, string content) =>
        Raw("<div class=\"save\">Save: ").Download("CSV", name, "text/csv", content).Raw("</div>\n");

    /// <summary>A table. A column that holds only numbers is aligned to the right.</summary>
    public HtmlPage Table(IReadOnlyList<string> header, IEnumerable<IReadOnlyList<string>> rows)
    {
        List<IReadOnlyList<string>> body = [.. rows];
        string?[] styles = new string?[header.Count];
        for (int column = 0; column < styles.Length; column++)
        {
            styles[column] = body.TrueForAll(row => column >= row.Count || IsNumber(row[column])) ? "number" : null;
        }

        Raw("<div class=\"table\"><table>").Row("th", header, styles);
        body.ForEach(row => Row("td", row, styles));
        return Raw("</table></div>\n");
    }

    /// <summary>Content that stays folded until the reader opens it.</summary>
    public HtmlPage Folded(string label, Action<HtmlPage> content)
    {
        content(Raw("<details>").Element("summary", label));
        return Raw("</details>\n");
    }

    /// <summary>Writes each figure as SVG, and the numbers of each plot as CSV.</summary>
    public void SaveFigures(OutputFolder folder)
    {
        foreach (var (name, figure) in _figures)
        {
            folder.Write(name + ".svg", figure.Standalone);
            if (figure.Data is { } data)
            {
                folder.Write(name + ".csv", data);
            }
        }
    }

    /// <summary>The footer comes last, where <see cref="OwnFiles"/> looks for it.</summary>
    public override string ToString() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Markup.Escape(title)}</title>
        <style>{PageStyle.Css}{(_hasView ? ViewerFiles.Style : "")}</style>
        </head>
        <body>
        <h1>{Markup.Escape(title)}</h1>
        <p class="subtitle">{Markup.Escape(subtitle)}</p>
        {_body}{(_hasView ? $"<script>{ViewerFiles.Script}showViews();</script>" : "")}
        <footer>{Product.Name} {Product.Version}</footer>
        </body>
        </html>

        """;

    private static bool IsNumber(string cell) =>
        cell is "" or "-" or Digits.None
            || double.TryParse(cell.Trim('>', '%', ' '), System.Globalization.CultureInfo.InvariantCulture, out _);

    /// <summary>A link that holds its file.</summary>
    private HtmlPage Download(string label, string name, string type, string content)
    {
        Raw($"<a download=\"{name}\" href=\"data:{type};charset=utf-8,");
        foreach (char letter in content)
        {
            _ = letter is '%' or '#' or '"' or '&' or '<' or '>' or '\n'
                ? _body.Append('%').Append(((int)letter).ToString("X2", System.Globalization.CultureInfo.InvariantCulture))
                : _body.Append(letter);
        }

        return Raw($"\">{label}</a>");
    }

    private void Row(string tag, IReadOnlyList<string> cells, string?[] styles)
    {
        Raw("<tr>");
        for (int column = 0; column < cells.Count; column++)
        {
            Element(tag, cells[column], column < styles.Length ? styles[column] : null);
        }

        Raw("</tr>\n");
    }

    private HtmlPage Element(string tag, string text, string? style = null) =>
        Raw(style is null ? $"<{tag}>" : $"<{tag} class=\"{style}\">").Raw(Markup.Escape(text)).Raw($"</{tag}>");

    private HtmlPage Raw(string markup)
    {
        _body.Append(markup);
        return this;
    }
}
