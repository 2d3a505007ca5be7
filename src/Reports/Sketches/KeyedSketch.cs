using FemPlate.Formats;

namespace FemPlate.Reports;

/// <summary>
/// A sketch in which the keys of a model stand at what they measure. Those that find no place are listed below it.
/// </summary>
internal sealed class KeyedSketch(IReadOnlyList<ResolvedKey> keys)
{
    public const double Width = 760, Line = Sketch.FontSize + 4;

    private const int LongestValue = 32, MostListed = 60;

    private readonly Dictionary<string, ResolvedKey> _keys =
        keys.Where(key => key.Value is not null).DistinctBy(key => key.Key).ToDictionary(key => key.Key);

    private readonly HashSet<string> _placed = ["kind", "format"];

    public Sketch Sketch { get; } = new(Width);

    /// <summary>Whether a key has a value, if only by default.</summary>
    public bool Has(string key) => _keys.ContainsKey(key);

    public bool IsGiven(string key) => _keys.GetValueOrDefault(key) is { IsDefault: false };

    /// <summary>A key's number, or the first of its list.</summary>
    public double? Number(string key) => _keys.GetValueOrDefault(key)?.Value switch
    {
        double number => number,
        object[] and [double first, ..] => first,
        _ => null,
    };

    /// <summary>The tables of an array as they are written: <c>loads</c>, or <c>loads.1</c>, <c>loads.2</c> and so on.</summary>
    public List<string> Tables(string array) =>
    [
        .. keys.Select(key => key.Key.Split('.')).Where(path => path.Length > 1 && path[0] == array)
            .Select(path => char.IsAsciiDigit(path[1][0]) ? $"{array}.{path[1]}" : array).Distinct(),
    ];

    public double WidthOf(string key) => Sketch.WidthOfKey(key, Value(key));

    /// <summary>Returns false if the key has no value, or there is no room.</summary>
    public bool Write(string key, Pixel at, Anchor anchor = Anchor.Middle)
    {
        bool fits = Has(key) && Sketch.Key(key, Value(key), at, anchor);
        _placed.UnionWith(fits ? [key] : []);
        return fits;
    }

    /// <summary>A dimension's line, with a slash at each end.</summary>
    public void Measure(Pixel from, Pixel to)
    {
        const double Slash = 3;
        Sketch.Line(Pen.Thin, from, to);
        foreach (var (x, y) in (Pixel[])[from, to])
        {
            Sketch.Line(new Pen(Pen.Ink), new(x - Slash, y + Slash), new(x + Slash, y - Slash));
        }
    }

    /// <summary>Lists the other keys that are given, from a height on, and ends the sketch.</summary>
    public string Finish(double top)
    {
        const double Gap = 22, Left = 6;
        string[] rest = [.. _keys.Keys.Where(key => IsGiven(key) && !_placed.Contains(key))];
        double x = Left, y = top + Line;
        foreach (string key in rest.Take(MostListed))
        {
            bool wraps = x > Left && x + WidthOf(key) > Width;
            y += wraps ? Line : 0;
            x = wraps ? Left : x;
            Write(key, new(x, y), Anchor.Start);
            x += WidthOf(key) + Gap;
        }

        string more = rest.Length > MostListed ? $"And {rest.Length - MostListed} more. " : "";
        Sketch.Text(more + "In mm, MPa, kN and kNm", new(Left, y + Line), Anchor.Start, Pen.Grey);
        return Sketch.ToSvg(y + 1.5 * Line);
    }

    private string Value(string key)
    {
        string text = _keys[key].Value is double number ? Digits.Short(number) : _keys[key].Text;
        return text.Length > LongestValue ? text[..LongestValue] + "…" : text;
    }
}
