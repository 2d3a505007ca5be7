using System.Globalization;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>What the user calls a node or an element, and where it is defined.</summary>
internal readonly record struct Label(string Instance, int Number, Place Place)
{
    public override string ToString() => (Instance == "" ? "" : Instance + ".") + Number.ToString(CultureInfo.InvariantCulture);
}

/// <summary>
/// The numbers and sets of the nodes, or of the elements, of one instance or of the deck outside its instances.
/// </summary>
/// <param name="noun">"node" or "element".</param>
/// <param name="instance">The instance's name, or nothing.</param>
/// <param name="labels">The labels of the whole model, by index.</param>
internal sealed class Numbering(string noun, string instance, List<Label> labels)
{
    private readonly Dictionary<int, int> _indices = [];
    private readonly Dictionary<string, List<int>> _sets = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, ModelException> _faults = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _unsorted = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Numbering> _instances = new(StringComparer.OrdinalIgnoreCase);

    public string Noun => noun;

    public List<Label> Labels => labels;

    public Numbering AddInstance(Card card)
    {
        string name = card.Required("NAME").ToUpperInvariant();
        var inner = new Numbering(noun, name, labels);
        return _instances.TryAdd(name, inner) ? inner : throw card.Fault($"there are two instances named {name}; rename one.");
    }

    public Numbering Instance(Card card) => card.Text("INSTANCE") is not { } name
        ? this
        : _instances.GetValueOrDefault(name) ?? throw card.Fault($"there is no instance named {name}.");

    /// <summary>Gives the next index to the number that the line begins with.</summary>
    public int Define(DataLine line)
    {
        int number = line.Whole(0, noun == "node" ? "the node number" : "the element number");
        if (!_indices.TryAdd(number, labels.Count))
        {
            Place first = labels[_indices[number]].Place;
            throw line.Fault($"{noun} {number} is already defined at {first.File}:{first.Line}; renumber one.");
        }

        labels.Add(new Label(instance, number, line.Place));
        return labels.Count - 1;
    }

    /// <summary>The set of that name, to add to. It is made if it is new.</summary>
    public List<int> Set(string name, bool unsorted = false)
    {
        if (unsorted)
        {
            _unsorted.Add(name);
        }

        return _sets.TryGetValue(name, out var members) ? members : _sets[name] = [];
    }

    /// <summary>Notes a fault in a set. It cannot act, and is not told, unless something uses the set.</summary>
    public void Spoil(string set, ModelException fault) => _faults.TryAdd(set, fault);

    /// <summary>Those that exist of a range of numbers.</summary>
    public IEnumerable<int> Range(int first, int last, int step) => ((long)last - first) / step > _indices.Count
        ? _indices.Keys.Where(number => number >= first && number <= last && (number - first) % step == 0)
            .Order().Select(n => _indices[n])
        : Enumerable.Range(0, (last - first) / step + 1).Select(k => _indices.GetValueOrDefault(first + k * step, -1))
            .Where(i => i >= 0);

    /// <summary>The members of a set, or the one with a number. Either may follow an instance's name and a point.</summary>
    public int[] Find(string name, Place place) => TryFind(name) ?? throw place.Fault(
        name == "" ? $"a {noun} number or set is missing."
        : name.Split('.')[^1] is [>= '0' and <= '9', ..] ? $"{noun} {name} is not defined."
        : $"there is no {noun} set named {name}."
            + (Spelling.Nearest(name, _sets.Keys) is { } near ? $" Did you mean {near}?" : ""));

    /// <summary>As <see cref="Find"/>, where an empty set would silently drop a load or a support.</summary>
    public int[] FindSome(string name, Place place) =>
        Find(name, place) is { Length: > 0 } found ? found : throw place.Fault($"the {noun} set {name} is empty.");

    public int FindOne(string name, Place place) => Find(name, place) is [var only]
        ? only
        : throw place.Fault($"the set {name} must hold exactly one {noun}.");

    /// <summary>The members that a set lists more than once.</summary>
    public int[] Repeated(string name)
    {
        if (_sets.TryGetValue(name, out var members))
        {
            return [.. members.CountBy(member => member).Where(count => count.Value > 1).Select(count => count.Key)];
        }

        int point = name.IndexOf('.');
        return point > 0 ? _instances.GetValueOrDefault(name[..point])?.Repeated(name[(point + 1)..]) ?? [] : [];
    }

    private int[]? TryFind(string name)
    {
        if (int.TryParse(name, CultureInfo.InvariantCulture, out int number) && _indices.TryGetValue(number, out int index))
        {
            return [index];
        }

        if (_faults.TryGetValue(name, out ModelException? fault))
        {
            throw fault;
        }

        if (_sets.TryGetValue(name, out var members))
        {
            int[] distinct = [.. members.Distinct()];
            if (!_unsorted.Contains(name))
            {
                Array.Sort(distinct, Compare);
            }

            return distinct;
        }

        int point = name.IndexOf('.');
        return point > 0 ? _instances.GetValueOrDefault(name[..point])?.TryFind(name[(point + 1)..]) : null;
    }

    private int Compare(int a, int b) =>
        labels[a].Instance == labels[b].Instance
            ? labels[a].Number.CompareTo(labels[b].Number)
            : string.CompareOrdinal(labels[a].Instance, labels[b].Instance);
}
