using System.Globalization;

namespace FemPlate.Formats;

/// <summary>The value that a key ended up with.</summary>
/// <param name="Key">The dotted name.</param>
/// <param name="Value">A double, a bool, a string, an array of those, or null where the key is unset.</param>
/// <param name="IsDefault">Whether the user left the key out.</param>
internal sealed record ResolvedKey(string Key, object? Value, bool IsDefault)
{
    /// <summary>The value as it would be written in TOML.</summary>
    public string Text => Show(Value);

    public static string Show(object? value) => value switch
    {
        null => "not set",
        double number => number.ToString(CultureInfo.InvariantCulture),
        bool flag => flag ? "true" : "false",
        string text => $"\"{text}\"",
        object[] items => $"[{string.Join(", ", items.Select(Show))}]",
        _ => "a table",
    };
}

/// <summary>
/// Reads typed values from a <see cref="KeyFile"/>. Asking for a key makes it known. A fault is noted and a stand-in
/// returned (NaN for a required number), so that reading goes on and <see cref="Finish"/> reports everything at once.
/// </summary>
internal sealed partial class KeyReader
{
    private readonly Dictionary<string, KeyEntry> _given = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _known = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _tables = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _knownTables = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<ResolvedKey> _resolved = [];
    private readonly KeyFile _file;

    public KeyReader(KeyFile file)
    {
        _file = file;
        foreach (var entry in file.Entries)
        {
            if (!_given.TryAdd(entry.Key, entry))
            {
                Repeated(entry);
            }

            string own = entry.Value == KeyFile.Table ? entry.Key : TableOf(entry.Key);
            for (string table = own; table != ""; table = TableOf(table))
            {
                _tables.Add(table);
            }
        }
    }

    /// <summary>Every key that was asked for, in that order.</summary>
    public IReadOnlyList<ResolvedKey> Resolved => _resolved;

    /// <summary>Every steel that was read, in that order.</summary>
    public List<NamedSteel> Steels { get; } = [];

    /// <summary>The name of one table of an array, from 1.</summary>
    public static string Numbered(string array, int number) => array + "." + number.ToString(CultureInfo.InvariantCulture);

    /// <summary>What the user wrote for a key, or null. Does not make the key known.</summary>
    public object? Given(string key) => _given.GetValueOrDefault(key)?.Value;

    /// <summary>Whether an optional table is there, if only as a header.</summary>
    public bool HasTable(string table)
    {
        _knownTables.Add(table);
        return _tables.Contains(table);
    }

    /// <summary>The names of the tables in <c>[[name]]</c>, or of the single <c>[name]</c>.</summary>
    public IReadOnlyList<string> Tables(string name)
    {
        List<string> tables = [];
        while (_tables.Contains(Numbered(name, tables.Count + 1)))
        {
            tables.Add(Numbered(name, tables.Count + 1));
        }

        // Checks see only a list, so they cannot tell which of the two forms held a single table.
        if (tables.Count == 1)
        {
            _aliases[name] = tables[0];
        }

        if (HasTable(name) && tables.Count == 0)
        {
            tables.Add(_aliases[Numbered(name, 1)] = name);
        }

        return tables;
    }

    /// <summary>The names of a table's keys as they are written, where the user chooses them.</summary>
    public List<string> NamesIn(string table) =>
    [
        .. _file.Entries.Where(entry => TableOf(entry.Key).Equals(table, StringComparison.OrdinalIgnoreCase))
            .Select(entry => entry.Key[(table.Length + 1)..]),
    ];

    /// <summary>A number that is required unless it has a default.</summary>
    public double Number(string key, double? otherwise = null)
    {
        if (otherwise is null && Given(key) is null)
        {
            Missing(key);
        }

        return OptionalNumber(key, otherwise) ?? double.NaN;
    }

    public double? OptionalNumber(string key, double? otherwise = null) =>
        (double?)Take(key, otherwise, value => value is double, "a number");

    /// <summary>A whole number that is required unless it has a default.</summary>
    public int Integer(string key, int? otherwise = null)
    {
        if (otherwise is null && Given(key) is null)
        {
            Missing(key);
        }

        static bool IsWhole(object value) =>
            value is double number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue;
        return (int)((double?)Take(key, (double?)otherwise, IsWhole, "a whole number") ?? 0);
    }

    /// <summary>A list of numbers. A single one needs no brackets.</summary>
    public double[] Numbers(string key, bool required)
    {
        if (required)
        {
            Require(key);
        }

        static bool Fits(object value) => value is double || (value is object[] items && Array.TrueForAll(items, Single));
        static bool Single(object item) => item is double;
        object? given = Take(key, null, Fits, "a number or a list of numbers");
        return given is double one ? [one] : [.. (given as object[] ?? []).Cast<double>()];
    }

    /// <summary>A list that may be left out, but not be empty.</summary>
    public double[] SomeNumbers(string key)
    {
        if (Given(key) is object[] { Length: 0 })
        {
            Refuse(key, "the list is empty. Give at least one number, or remove the key.");
        }

        return Numbers(key, required: false);
    }

    /// <summary>Refuses the absence of a key.</summary>
    public void Require(string key)
    {
        if (Given(key) is null)
        {
            Missing(key);
        }
    }

    public bool Flag(string key, bool otherwise) => OptionalFlag(key, otherwise) ?? otherwise;

    /// <summary>True or false, which a table may also give as 1 or 0.</summary>
    public bool? OptionalFlag(string key, bool? otherwise = null)
    {
        if (Given(key) is double number and (0 or 1))
        {
            Resolve(key, number == 1);
            return number == 1;
        }

        return (bool?)Take(key, otherwise, value => value is bool, "true or false");
    }

    public string? Text(string key, string? otherwise = null) =>
        (string?)Take(key, otherwise, value => value is string, "text in quotes");

    /// <summary>One of <paramref name="names"/>, as its index.</summary>
    public int Choice(string key, int otherwise, params string[] names)
    {
        int index = otherwise;
        if (Given(key) is { } given)
        {
            index = Array.FindIndex(names, name => name.Equals(given as string, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
            {
                Refuse(key, Spelling.NotAmong(given as string ?? ResolvedKey.Show(given), names));
                index = otherwise;
            }
        }

        Resolve(key, names[index]);
        return index;
    }

    /// <summary>The value of a key if <paramref name="fits"/> accepts it, else the default.</summary>
    public object? Take(string key, object? otherwise, Func<object, bool> fits, string expected)
    {
        object? value = Given(key);
        if (value is not null && !fits(value))
        {
            string ofList = expected.Contains("list") ? " A list is written as [1000, 3000]." : "";
            string hint = value is string text && text.Contains(',') && CellNumber.Read(text) is not null
                ? " Write a decimal point, not a comma." + ofList
                : "";
            Refuse(key, $"must be {expected}, but is {ResolvedKey.Show(value)}.{hint}");
            value = null;
        }

        Resolve(key, value ?? otherwise);
        return value ?? otherwise;
    }

    /// <summary>Refuses a key, if it is given, that other values leave without effect.</summary>
    public void Forbid(string key, string reason)
    {
        _known.Add(key);
        if (Given(key) is not null)
        {
            Refuse(key, reason);
        }
    }

    /// <summary>Passes over a key of a table that is switched off.</summary>
    public void Allow(string key) => _known.Add(key);

    /// <summary>Refuses keys of a table that belong to another choice. Unless they are given, no message lists them.</summary>
    public void ForbidGiven(string table, IEnumerable<string> names, string reason)
    {
        foreach (string name in names.Where(name => Given($"{table}.{name}") is not null))
        {
            Forbid($"{table}.{name}", reason);
        }
    }

    private void Resolve(string key, object? value)
    {
        _known.Add(key);
        _resolved.Add(new ResolvedKey(key, value, Given(key) is null));
    }

    private static string TableOf(string key) => key[..Math.Max(key.LastIndexOf('.'), 0)];
}
