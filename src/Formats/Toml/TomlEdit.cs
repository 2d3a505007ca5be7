using System.Text.RegularExpressions;

namespace FemPlate.Formats;

/// <summary>
/// Changes one key or table of a TOML text, and leaves its comments and its layout as they are. Each method throws a
/// <see cref="Analytical.ModelException"/> if the text is not TOML.
/// </summary>
internal sealed partial class TomlEdit(string text)
{
    private readonly IReadOnlyList<TomlPlace> _places = TomlEntries.Places(text, "");

    /// <summary>The text in which a key has a value, which is given as TOML.</summary>
    public string Set(string key, string value)
    {
        if (_places.FirstOrDefault(place => place.Is(key) && !place.IsHeader) is { } own)
        {
            return WithValue(own.Value, value);
        }

        TomlPlace? table = _places.Where(place => place.Holds(key) && place.Form != TomlForm.InlineArray)
            .MaxBy(place => place.Key.Length);
        string name = table is null ? key : key[(table.Key.Length + 1)..];
        if (table is { IsHeader: false })
        {
            return table.Form == TomlForm.Value
                ? new TomlEdit(Remove(table.Key)).Set(key, value)
                : WithItem(table, $"{name} = {value}");
        }

        // A table that dotted keys have begun cannot have a header as well.
        string first = name.Split('.')[0];
        bool needsHeader = table is null && name != first && !Pairs(null).Any(place => place.IsIn(first));
        return needsHeader ? new TomlEdit(WithBlock(text.Length, $"[{first}]")).Set(key, value) : WithPair(table, name, value);
    }

    /// <summary>The text without a key, or without a table and all that it holds.</summary>
    public string Remove(string key)
    {
        bool IsMeant(TomlPlace place) => place.Is(key) || place.IsIn(key);
        string rest = text;
        for (TomlEdit edit = this; edit.Outermost(IsMeant) is { } place; edit = new(rest))
        {
            // The later items of an array take over the name of one that goes.
            rest = edit.Without(place);
            if (place.Is(key) && place.Form is TomlForm.ItemHeader or TomlForm.InlineTable)
            {
                break;
            }
        }

        return rest;
    }

    /// <summary>The text with an empty table more: the only one of its name, or if it repeats, the next.</summary>
    public string Add(string table, bool repeats)
    {
        string header = Numbers().Replace(table, "");
        TomlPlace? own = _places.FirstOrDefault(place => place.Is(table));
        TomlPlace? parent = _places.Where(place => place.Holds(table) && place.Form != TomlForm.InlineArray)
            .MaxBy(place => place.Key.Length);
        return own switch
        {
            not null when !repeats => text,
            { Form: TomlForm.Header } => new TomlEdit(Replaced(own.Whole, $"[[{header}]]")).Add(table, repeats),
            { Form: TomlForm.InlineTable } => Replaced(own.Value, $"[{text[own.Value]}, {{}}]"),
            { Form: TomlForm.InlineArray } => WithItem(own, "{}"),
            { Form: TomlForm.Value } => Replaced(own.Value, "[{}]"),
            _ when parent is { IsHeader: false } => Set(table, "[{}]"),
            _ => WithBlock(EndOf(parent?.Key ?? table), repeats ? $"[[{header}]]" : $"[{header}]"),
        };
    }

    /// <summary>The last of some places that does not stand inside another of them.</summary>
    private TomlPlace? Outermost(Func<TomlPlace, bool> isMeant) => _places.Where(isMeant).LastOrDefault(place =>
        !place.IsInline || !_places.Any(outer => isMeant(outer) && !outer.IsHeader && outer.Holds(place.Key)));

    /// <summary>The lines under a header, or without one those at the top.</summary>
    private IEnumerable<TomlPlace> Pairs(TomlPlace? header) =>
        (header is null ? _places : _places.SkipWhile(place => place != header).Skip(1))
        .TakeWhile(place => !place.IsHeader).Where(place => !place.IsInline);

    /// <summary>The end of the last block that belongs to a table, or else of the text.</summary>
    private int EndOf(string table) =>
        _places.LastOrDefault(place => place.IsHeader && (place.Is(table) || place.IsIn(table))) is { } header
            ? EndOfComments(LineEnd(Pairs(header).LastOrDefault(header).Whole.End.Value))
            : text.Length;

    /// <summary>Comments right below a table, such as its dormant keys, belong to it.</summary>
    private int EndOfComments(int lineEnd) => lineEnd + CommentLines().Match(text, lineEnd).Length;

    private int LineStart(int at) => at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1;

    private int LineEnd(int at) => text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length;

    private string Replaced(Range range, string by) => text[..range.Start] + by + text[range.End..];

    /// <summary>A comment that is aligned with others stays in its column, as far as there is room.</summary>
    private string WithValue(Range range, string value)
    {
        const int LeastGap = 2;
        Match gap = GapBeforeComment().Match(text, range.End.Value);
        int width = Math.Max(LeastGap, gap.Length + text[range].Length - value.Length);
        return gap.Success ? Replaced(range.Start..(gap.Index + gap.Length), value + new string(' ', width))
            : Replaced(range, value);
    }

    private string WithBlock(int at, string header) =>
        at == text.Length ? $"{text.TrimEnd()}\n\n{header}\n" : Replaced(at..at, $"\n\n{header}");

    /// <summary>Takes up a line that was commented out, as those of a starter are, or else adds one.</summary>
    private string WithPair(TomlPlace? header, string name, string value)
    {
        int start = header is null ? 0 : LineEnd(header.Whole.End.Value);
        int end = AnyHeader().Match(text, start) is { Success: true } next ? next.Index : text.Length;
        var dormant = new Regex($@"^# ?{Regex.Escape(name)} = (?<value>[^#\n]*[^#\s]) *(#.*)?$", RegexOptions.Multiline);
        if (dormant.Match(text, start, end - start) is { Success: true } line && TomlEntries.IsValue(line.Groups["value"].Value))
        {
            Group old = line.Groups["value"];
            return WithValue(line.Index..(old.Index + old.Length), $"{name} = {value}");
        }

        TomlPlace? last = Pairs(header).LastOrDefault() ?? header;
        int at = last is null ? 0 : LineEnd(last.Whole.End.Value);
        return Replaced(at..at, last is null ? $"{name} = {value}\n" : $"\n{name} = {value}");
    }

    private string WithItem(TomlPlace braces, string item)
    {
        int end = braces.Value.End.Value - 1;
        int last = _places.Where(place => place.IsInline && braces.Holds(place.Key) && place.Whole.End.Value <= end)
            .Select(place => place.Whole.End.Value).DefaultIfEmpty(0).Max();
        return last > braces.Value.Start.Value ? Replaced(last..last, ", " + item) : Replaced(end..end, $" {item} ");
    }

    /// <summary>A line with a comment becomes one as a whole.</summary>
    private string Without(TomlPlace place)
    {
        var (start, end) = (place.Whole.Start.Value, place.Whole.End.Value);
        if (place.IsInline)
        {
            Match after = CommaAfter().Match(text, end), before = CommaBefore().Match(text, start);
            return Replaced(after.Success ? start..(end + after.Length) : (before.Success ? before.Index : start)..end, "");
        }

        return text[start..LineEnd(end)] is var lines && lines.Contains('#')
            ? Replaced(start..LineEnd(end), "# " + lines.Replace("\n", "\n# ", StringComparison.Ordinal))
            : Replaced(LineStart(start)..Math.Min(LineEnd(end) + 1, text.Length), "");
    }

    [GeneratedRegex(@"\G {2,}(?=#)")]
    private static partial Regex GapBeforeComment();

    [GeneratedRegex(@"^[ \t#]*\[+ *[A-Za-z""']", RegexOptions.Multiline)]
    private static partial Regex AnyHeader();

    [GeneratedRegex(@"\G(\n[ \t]*#(?![ #]*\[).*)*")]
    private static partial Regex CommentLines();

    [GeneratedRegex(@"\G\s*, *")]
    private static partial Regex CommaAfter();

    [GeneratedRegex(@", *\G", RegexOptions.RightToLeft)]
    private static partial Regex CommaBefore();

    [GeneratedRegex(@"\.\d+")]
    private static partial Regex Numbers();
}
