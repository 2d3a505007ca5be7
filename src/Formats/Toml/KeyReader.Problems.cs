using FemPlate.Analytical;

namespace FemPlate.Formats;

// The faults of a file: each placed on its line, and each slip reported once.
internal sealed partial class KeyReader
{
    private const int MostUnknownKeys = 50;
    private readonly List<ModelProblem> _problems = [];
    private readonly List<string> _missing = [];
    private readonly Dictionary<string, string> _aliases = new(StringComparer.OrdinalIgnoreCase);

    public void Refuse(string key, string message) => _problems.Add(Locate(new ModelProblem(key, message)));

    /// <summary>Adds the file, and the line of the key or else of its table.</summary>
    public ModelProblem Locate(ModelProblem problem)
    {
        string key = AsWritten(problem.Key);
        var entry = _given.GetValueOrDefault(key);
        return entry is { Line: null }
            ? problem with { Key = key, File = "--set" }
            : problem with { Key = key, File = _file.Path, Line = LineOf(key) };
    }

    /// <summary>Says in which table of the file an item was written, where one table gives the checks several.</summary>
    public void Alias(string item, string table) => _aliases[item] = table;

    /// <summary>Says that other values follow from a required key. If it is missing, their faults say nothing more.</summary>
    public void StandsFor(string key, IEnumerable<string> others) => _missing.AddRange(Given(key) is null ? others : []);

    /// <summary>Ends the reading.</summary>
    /// <param name="checks">What is wrong with the values that were read.</param>
    /// <exception cref="ModelException">There is any fault, or a key that nothing asked for.</exception>
    public void Finish(IEnumerable<ModelProblem> checks)
    {
        RefuseUnknownKeys();
        var faulty = _problems.Select(problem => problem.Key).Concat(_missing).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var problem in checks)
        {
            string key = AsWritten(problem.Key);
            if (faulty.Add(key) && !IsInherited(key, problem.Message))
            {
                _problems.Add(Locate(problem));
            }
        }

        if (_problems.Count > 0)
        {
            throw new ModelException([.. _problems.OrderBy(problem => problem.Line ?? int.MaxValue)]);
        }
    }

    private void Missing(string key)
    {
        _missing.Add(key);
        string table = TableOf(key), place = table.Contains('.') ? "to this table" : $"under [{table}]";
        Refuse(key, table == "" ? "is missing." : $"is missing. Add it {place}.");
    }

    private void Repeated(KeyEntry entry) => _problems.Add(
        new ModelProblem(entry.Key, FormattableString.Invariant($"is given twice, first on line {_given[entry.Key].Line}."))
        {
            File = _file.Path,
            Line = entry.Line,
        });

    private int? LineOf(string key) =>
        key == "" ? null : _given.TryGetValue(key, out var entry) ? entry.Line : LineOf(TableOf(key));

    private string AsWritten(string key)
    {
        // An item of an array may hold tables of its own: sections.1.web.thickness.
        string item = string.Join('.', TableOf(key).Split('.').Take(2));
        return _aliases.TryGetValue(item, out string? table) ? table + key[item.Length..] : key;
    }

    /// <summary>Whether a fault merely repeats that of the key from which this one took its default.</summary>
    private bool IsInherited(string key, string message) =>
        _problems.Count > 0
        && _resolved.Find(resolved => resolved.Key == key) is { IsDefault: true, Value: not null } resolved
        && (resolved.Value is double.NaN || _problems.Exists(problem => problem.Message == message));

    private void RefuseUnknownKeys()
    {
        foreach (string key in _known)
        {
            _knownTables.Add(TableOf(key));
        }

        HashSet<string> refused = new(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in _file.Entries)
        {
            bool isTable = entry.Value == KeyFile.Table;
            bool known = _known.Contains(entry.Key) || (isTable && _knownTables.Contains(entry.Key));
            if (!known && refused.Count < MostUnknownKeys && !refused.Contains(TableOf(entry.Key)) && refused.Add(entry.Key))
            {
                Refuse(entry.Key, isTable ? UnknownTable(entry.Key) : UnknownKey(entry.Key));
            }
        }
    }

    private string UnknownTable(string table)
    {
        string[] tables = [.. _knownTables.Where(name => name != "").Select(name => name.Split('.')[0]).Distinct()];
        string? meant = Spelling.Nearest(table.Split('.')[0], tables);
        _problems.RemoveAll(problem => _missing.Contains(problem.Key) && TableOf(problem.Key) == meant);
        return meant is null
            ? $"unknown table. The tables are {string.Join(", ", tables)}."
            : $"unknown table. Did you mean [{meant}]?";
    }

    private string UnknownKey(string key)
    {
        static string NameOf(string key) => key[(key.LastIndexOf('.') + 1)..];
        if (_knownTables.Contains(key))
        {
            return $"is a table. Write [{key}] with its keys below it.";
        }

        string table = TableOf(key), name = NameOf(key);
        string[] siblings = [.. _known.Where(known => TableOf(known).Equals(table, StringComparison.OrdinalIgnoreCase))];
        string[] namesakes = [.. _known.Where(known => NameOf(known).Equals(name, StringComparison.OrdinalIgnoreCase))];
        string? near = Spelling.Nearest(name, siblings.Select(NameOf));
        string? meant = Array.Find(siblings, sibling => NameOf(sibling) == near)
            ?? Array.Find(namesakes, _missing.Contains)
            ?? Spelling.Nearest(key, namesakes)
            ?? (namesakes.Length == 1 ? namesakes[0] : null);
        _problems.RemoveAll(problem => _missing.Contains(problem.Key) && problem.Key == meant);
        return meant is not null ? $"unknown key. Did you mean {meant}?"
            : table == "" ? "unknown key. Does it belong under a table, such as [web]?"
            : siblings.Length > 0 ? $"unknown key. [{table}] takes {string.Join(", ", siblings.Select(NameOf))}."
            : UnknownTable(table);
    }
}
