using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>A keyword line with its data lines. Names are compared in capitals and without blanks, as the manuals say.</summary>
internal sealed class Card
{
    private readonly Dictionary<string, (string Written, string Value)> _parameters = [];
    private readonly List<(string File, int Line, string Text)> _lines = [];

    public Card(string file, int line, string text)
    {
        string[] entries = DataLine.Split(text);
        Place = new Place(file, line, entries[0].ToUpperInvariant());
        (Name, Checksum) = (Normal(entries[0][1..]), Crc.Of(text, 0));
        foreach (string entry in entries.AsSpan(1))
        {
            string[] sides = entry.Split('=', 2, StringSplitOptions.TrimEntries);
            if (entry != ""
                && !_parameters.TryAdd(Normal(sides[0]), (sides[0].ToUpperInvariant(), sides.Length > 1 ? sides[1] : "")))
            {
                throw Fault($"has the parameter {sides[0]} twice; keep one.");
            }
        }
    }

    public Place Place { get; }

    public string Name { get; }

    /// <summary>Of the keyword line and the data lines.</summary>
    public uint Checksum { get; private set; }

    /// <summary>The cards of a material, part, instance or step.</summary>
    public List<Card> Children { get; } = [];

    public IEnumerable<string> Parameters => _parameters.Values.Select(parameter => parameter.Written);

    public int LineCount => _lines.Count;

    /// <summary>The entries of all data lines, counted without reading them.</summary>
    public long EntryCount => _lines.Sum(line => line.Text.AsSpan().TrimEnd(", \t").Count(',') + 1L);

    public IEnumerable<DataLine> Lines => Enumerable.Range(0, _lines.Count).Select(Line);

    /// <summary>The data lines as they are written.</summary>
    public IEnumerable<(Place Place, string Text)> Texts =>
        _lines.Select(line => (new Place(line.File, line.Line, Place.Keyword), line.Text));

    /// <summary>Whether something has been read from a definition that acts only where it is named.</summary>
    public bool IsUsed { get; set; }

    public static string Normal(string name) =>
        name.Replace(" ", "", StringComparison.Ordinal).Replace("\t", "", StringComparison.Ordinal).ToUpperInvariant();

    public void Add(string file, int line, string text)
    {
        _lines.Add((file, line, text));
        Checksum = Crc.Of(text, Checksum + 1);
    }

    /// <summary>Changes the values of its parameters and, if asked, its data lines.</summary>
    public void Rewrite(Func<string, Place, string> change, bool withLines)
    {
        foreach (var (name, (written, value)) in _parameters.ToList())
        {
            _parameters[name] = (written, Changed(value, Place));
        }

        for (int i = 0; withLines && i < _lines.Count; i++)
        {
            var (file, line, text) = _lines[i];
            _lines[i] = (file, line, Changed(text, new Place(file, line, Place.Keyword)));
        }

        string Changed(string text, Place place)
        {
            string changed = change(text, place);
            Checksum = changed == text ? Checksum : Crc.Of(changed, Checksum);
            return changed;
        }
    }

    /// <summary>The numbers of all data lines, one after another.</summary>
    public double[] Numbers(string what) =>
        [.. Lines.SelectMany(line => Enumerable.Range(0, line.Count).Select(i => line.Number(i, what, 0)))];

    /// <summary>A data line; an empty one if the card has too few.</summary>
    public DataLine Line(int index) => index < _lines.Count
        ? new(new Place(_lines[index].File, _lines[index].Line, Place.Keyword), DataLine.Split(_lines[index].Text))
        : new(Place, []);

    /// <summary>The card's one data line.</summary>
    public DataLine Only(string otherwise) => _lines.Count <= 1 ? Line(0) : throw Line(1).Fault(otherwise);

    public bool Has(string parameter) => _parameters.ContainsKey(Normal(parameter));

    /// <summary>A parameter's value as it is written, or null without the parameter.</summary>
    public string? Text(string parameter) => _parameters.TryGetValue(Normal(parameter), out var found)
        ? found.Value != "" ? found.Value : throw Fault($"{parameter} needs a value.")
        : null;

    public string Required(string parameter) => Text(parameter) ?? throw Fault($"needs the parameter {parameter}=.");

    /// <summary>One of the choices; the first is the default.</summary>
    public string Choice(string parameter, params string[] choices) => Text(parameter) is not { } value
        ? choices[0]
        : Array.Find(choices, choice => Normal(choice) == Normal(value))
            ?? throw Fault($"{parameter}={value} is not supported; use {string.Join(" or ", choices)}.");

    /// <summary>A parameter that stands alone or takes YES or NO; null without it.</summary>
    public bool? Switch(string parameter) => _parameters.TryGetValue(Normal(parameter), out var found)
        ? found.Value == "" || Choice(parameter, "YES", "NO", "ON", "OFF") is "YES" or "ON"
        : null;

    public int? Whole(string parameter, int least) => Text(parameter) is not { } value ? null
        : DataLine.ParseWhole(value) is { } whole && whole >= least ? whole
        : throw Fault($"{parameter} must be a whole number of at least {least}, but is {value}.");

    public double? Number(string parameter) => Text(parameter) is not { } value ? null
        : DataLine.Parse(value) ?? throw Fault($"{parameter} must be a number, but is {value}.");

    /// <summary>Whether a parameter has a value, in any letter case.</summary>
    public bool Is(string parameter, string value) => value.Equals(Text(parameter), StringComparison.OrdinalIgnoreCase);

    /// <summary>The one of its children that has a name; null without it.</summary>
    public Card? Child(string name) => Children.FindAll(child => child.Name == name) switch
    {
        [] => null,
        [var only] => only,
        var several => throw several[^1].Fault($"stands twice under the {Place.Keyword} of line {Place.Line}; keep one."),
    };

    public ModelException Fault(string message) => Place.Fault(message);
}
