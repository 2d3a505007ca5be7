using System.Net;
using FemPlate.Formats;

namespace FemPlate.Reports;

/// <summary>A picture with its caption.</summary>
/// <param name="Svg">Markup from <see cref="Chart"/> or <see cref="MeshPicture"/>. It alone is not escaped.</param>
/// <param name="Caption">Plain text.</param>
internal sealed record Figure(string Svg, string Caption)
{
    private const string Opening = "<metadata>", Closing = "</metadata>";
    private const int WordsInName = 8;

    /// <summary>That of its files; by default the first words of its caption.</summary>
    public string Name { get; init; } = NameOf(Caption);

    /// <summary>The numbers behind a plot as CSV; null for a picture without any.</summary>
    public string? Data => DataRange is var (start, end) ? WebUtility.HtmlDecode(Svg[(start + Opening.Length)..end]) : null;

    /// <summary>For a page, which holds the numbers in its links.</summary>
    public string Inline => DataRange is var (start, end) ? Svg[..start] + Svg[(end + Closing.Length)..] : Svg;

    /// <summary>A file by itself, with its caption and its numbers.</summary>
    public string Standalone
    {
        get
        {
            int end = Svg.IndexOf('>');
            return $"{Svg[..end]} style=\"background:#fff;font-family:Helvetica,Arial,sans-serif\">"
                + $"<desc>{Product.Name} {Product.Version}</desc><title>{Markup.Escape(Caption)}</title>{Svg[(end + 1)..]}\n";
        }
    }

    private (int Start, int End)? DataRange => Svg.IndexOf('>') + 1 is var start && Svg.AsSpan(start).StartsWith(Opening)
        ? (start, Svg.IndexOf(Closing, start, StringComparison.Ordinal))
        : null;

    /// <summary>The markup that puts a table at the start of a picture.</summary>
    public static string Holding(string csv) => Opening + Markup.Escape(csv) + Closing;

    public static string NameOf(string caption)
    {
        char[] letters =
            caption.Split(['.', ':', '(', ','], 2)[0].ToLowerInvariant().Replace("'", "", StringComparison.Ordinal).ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] = char.IsAsciiLetterOrDigit(letters[i]) ? letters[i] : ' ';
        }

        string[] words = new string(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 0 ? "figure" : string.Join('-', words, 0, Math.Min(words.Length, WordsInName));
    }
}
