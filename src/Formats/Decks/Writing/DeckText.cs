using System.Globalization;

namespace FemPlate.Formats;

/// <summary>Writes lines that both programs read: CalculiX takes 20 characters of a number, Abaqus 16 entries a line.</summary>
internal sealed class DeckText(TextWriter writer)
{
    private const string Format = "G12";

    public static string Number(double value) => (value + 0.0).ToString(Format, CultureInfo.InvariantCulture);

    /// <summary>A name without blanks or punctuation.</summary>
    public static string Name(string text) =>
        string.Concat(text.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToUpperInvariant(letter) : '_'));

    public void Line(string text)
    {
        writer.Write(text);
        writer.Write('\n');
    }

    /// <summary>Whole numbers are written without a point.</summary>
    public void Data(params ReadOnlySpan<double> entries)
    {
        Span<char> text = stackalloc char[32];
        for (int i = 0; i < entries.Length; i++)
        {
            (entries[i] + 0.0).TryFormat(text, out int length, Format, CultureInfo.InvariantCulture);
            writer.Write(text[..length]);
            writer.Write(i + 1 < entries.Length ? "," : "\n");
        }
    }

    /// <param name="name">The set's name.</param>
    /// <param name="nodes">Counted from 0.</param>
    public void NodeSet(string name, IEnumerable<int> nodes)
    {
        Line("*NSET, NSET=" + name);
        foreach (int[] chunk in nodes.Chunk(12))
        {
            Data(Array.ConvertAll(chunk, node => node + 1.0));
        }
    }
}
