using System.Globalization;
using FemPlate.Analytical;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace FemPlate.Formats;

/// <summary>Flattens Tomlyn's syntax tree, which keeps the positions that its serializer drops.</summary>
internal sealed class TomlEntries(string path)
{
    // Tomlyn takes the replacement character for a fault of decoding, though TOML allows it. It is parsed as a noncharacter,
    // which Unicode sets aside for such use within a program.
    private const char Replacement = '\uFFFD', StandIn = '\uFDD0';

    private readonly List<KeyEntry> _entries = [];
    private readonly List<TomlPlace> _places = [];
    private readonly Dictionary<string, int> _arrayLengths = new(StringComparer.OrdinalIgnoreCase);

    public static IReadOnlyList<KeyEntry> Parse(string text, string path) => Flatten(text, path)._entries;

    /// <summary>Where each key and table stands in a text, in their order.</summary>
    public static IReadOnlyList<TomlPlace> Places(string text, string path) => Flatten(text, path)._places;

    private static TomlEntries Flatten(string text, string path)
    {
        var document = Tree(text, path);
        if (document.HasErrors)
        {
            throw new ModelException(TomlSyntaxProblems.Explain(document.Diagnostics, text, path));
        }

        var flat = new TomlEntries(path);
        foreach (var pair in document.KeyValues)
        {
            flat.AddPair("", pair, isInline: false);
        }

        foreach (var table in document.Tables)
        {
            string name = flat.AddHeader(table);
            foreach (var pair in table.Items)
            {
                flat.AddPair(name + ".", pair, isInline: false);
            }
        }

        return flat;
    }

    /// <summary>A value as typed on a command line: a number, a TOML value, or else the text itself.</summary>
    public static object ParseValue(string text)
    {
        if (double.TryParse(Invisible.Removed(text), NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return number;
        }

        var document = Tree("value = " + text, "--set");
        return document is { HasErrors: false, KeyValues.ChildrenCount: 1, Tables.ChildrenCount: 0 }
            ? Value(document.KeyValues.GetChild(0)!.Value)
            : text;
    }

    public static bool IsValue(string text) =>
        !text.AsSpan().ContainsAny('\n', '\r', '#') && Tree("value = " + text, "") is { HasErrors: false };

    // Repeated keys are left to the reader, which also knows that letter case does not matter.
    private static DocumentSyntax Tree(string text, string path)
    {
        try
        {
            return SyntaxParser.Parse(text.Replace(Replacement, StandIn), path, validate: false);
        }
        catch (TomlException)
        {
            throw new ModelException([new ModelProblem("", "lists or tables are nested too deeply.") { File = path }]);
        }
    }

    private void Keep(KeyEntry entry) => _entries.Add(entry.Key.Length <= KeyFile.LongestKey
        ? entry
        : throw new ModelException([new ModelProblem("", "this key is too long.") { File = path, Line = entry.Line }]));

    private string AddHeader(TableSyntaxBase table)
    {
        string name = Name(table.Name!);

        // A table below an array of tables belongs to its last item.
        if (name.Split('.', 2) is [var array, var rest] && !char.IsDigit(rest.FirstOrDefault()) && _arrayLengths.TryGetValue(
            array, out int last))
        {
            name = $"{KeyReader.Numbered(array, last)}.{rest}";
        }

        if (table is TableArraySyntax)
        {
            int number = _arrayLengths[name] = _arrayLengths.GetValueOrDefault(name) + 1;
            name = KeyReader.Numbered(name, number);
        }

        Keep(new KeyEntry(name, KeyFile.Table, table.Name!.Span.Start.Line + 1));
        var header = new Range(table.OpenBracket!.Span.Start.Offset, End(table.CloseBracket!));
        _places.Add(new(name, table is TableArraySyntax ? TomlForm.ItemHeader : TomlForm.Header, header, header, false));
        return name;
    }

    private void AddPair(string prefix, KeyValueSyntax pair, bool isInline)
    {
        string key = prefix + Name(pair.Key!);
        Note(key, pair.Key!.Span.Start.Offset, pair.Value!, isInline);
        Add(key, pair.Value, pair.Key.Span.Start.Line + 1);
    }

    private void Note(string key, int start, ValueSyntax value, bool isInline)
    {
        (TomlForm form, int end) = value switch
        {
            InlineTableSyntax table => (TomlForm.InlineTable, End(table.CloseBrace!)),
            ArraySyntax array => (IsOfTables(array) ? TomlForm.InlineArray : TomlForm.Value, End(array.CloseBracket!)),
            _ => (TomlForm.Value, End(value)),
        };
        _places.Add(new(key, form, start..end, value.Span.Start.Offset..end, isInline));
    }

    private static int End(SyntaxNodeBase node) => node.Span.End.Offset + 1;

    private static bool IsOfTables(ArraySyntax array) =>
        array.Items.ChildrenCount > 0 && array.Items.All(item => item.Value is InlineTableSyntax);

    private void Add(string key, ValueSyntax? value, int line)
    {
        if (value is InlineTableSyntax table)
        {
            Keep(new KeyEntry(key, KeyFile.Table, line));
            foreach (var item in table.Items)
            {
                AddPair(key + ".", item.KeyValue!, isInline: true);
            }
        }
        else if (value is ArraySyntax array && IsOfTables(array))
        {
            int number = 0;
            foreach (var item in array.Items)
            {
                string name = KeyReader.Numbered(key, ++number);
                Note(name, item.Value!.Span.Start.Offset, item.Value, isInline: true);
                Add(name, item.Value, line);
            }
        }
        else
        {
            Keep(new KeyEntry(key, Value(value), line));
        }
    }

    private static object Value(ValueSyntax? value) => value switch
    {
        IntegerValueSyntax integer => (double)integer.Value,
        FloatValueSyntax real => real.Value,
        BooleanValueSyntax flag => flag.Value,
        StringValueSyntax text => Restored(text.Value),
        ArraySyntax array => array.Items.Select(item => Value(item.Value)).ToArray(),
        _ => value?.ToString().Trim() ?? "",
    };

    private static string Name(KeySyntax key) => key.DotKeys.ChildrenCount == 0
        ? Part(key.Key)
        : Part(key.Key) + "." + string.Join('.', key.DotKeys.Select(dotted => Part(dotted.Key)));

    private static string Part(BareKeyOrStringValueSyntax? part) =>
        Restored(part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value);

    private static string Restored(string? text) => text?.Replace(StandIn, Replacement) ?? "";
}
