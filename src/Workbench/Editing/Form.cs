using System.Net;
using System.Text.Json.Nodes;
using FemPlate.Formats;

namespace FemPlate.Workbench;

/// <summary>
/// The form of a model: the keys of <see cref="KeyList"/> that apply to it, and its edits as changes of the text.
/// </summary>
internal sealed class Form
{
    private readonly KeyReader _keys;
    private readonly Dictionary<string, ResolvedKey> _asked;
    private readonly List<Table> _tables = [];
    private readonly List<Table> _additions = [];

    private Form(KeyReader keys, string kind)
    {
        _keys = keys;
        _asked = keys.Resolved.DistinctBy(key => key.Key).ToDictionary(key => key.Key);
        foreach (TableDescription table in KeyList.Outermost(kind))
        {
            Gather(kind, table, table.Name, table.Title);
        }
    }

    /// <summary>Null unless the text is TOML and has a kind.</summary>
    public static JsonObject? Of(Draft draft) => For(draft) is not { } form ? null : new()
    {
        ["tables"] = form._tables.Select(form.Describe).ToJson(),
        ["additions"] = form._additions.Select(table => new JsonObject { ["key"] = table.Key, ["title"] = table.Title }).ToJson(),
    };

    /// <summary>The text after a field was <c>set</c>, or a table was to be added or removed.</summary>
    public static string Edit(Draft draft, string edit, string key, string typed)
    {
        Form? form = For(draft);
        var text = new TomlEdit(draft.Text);
        Table? Find(List<Table>? tables) => tables?.Find(table => table.Key == key);
        KeyDescription? field =
            form?._tables.SelectMany(table => table.Description.Keys.Where(own => $"{table.Key}.{own.Name}" == key))
            .FirstOrDefault();
        return edit switch
        {
            "set" when field is not null =>
                string.IsNullOrWhiteSpace(typed) ? text.Remove(key) : text.Set(key, FieldText.ToToml(field, typed)),
            "add" when Find(form?._additions) is { } table => text.Add(key, table.Description.Repeats),
            "remove" when Find(form?._tables) is not null => text.Remove(key),
            _ => throw new RefusalException(HttpStatusCode.UnprocessableContent, $"The model's form has no {key}."),
        };
    }

    private static Form? For(Draft draft) =>
        ModelKinds.Find(draft.Keys?.Given("kind") as string) is { } kind ? new Form(draft.Keys!, kind.Name) : null;

    private void Gather(string kind, TableDescription table, string key, string title)
    {
        IReadOnlyList<string> present = table.Repeats ? _keys.Tables(key) : !table.IsOptional || _keys.HasTable(key) ? [key] : [];
        if (table.Repeats || present.Count == 0)
        {
            _additions.Add(new(table, key, title));
        }

        foreach (var (index, own) in present.Index())
        {
            string numbered = present.Count > 1 ? $"{title} {index + 1}" : title;
            _tables.Add(new(table, own, numbered));
            foreach (var inner in KeyList.Within(kind, table))
            {
                Gather(kind, inner, own + inner.Name[table.Name.Length..], $"{numbered}: {inner.Title.ToLowerInvariant()}");
            }
        }
    }

    private JsonObject Describe(Table table) => new()
    {
        ["key"] = table.Key,
        ["title"] = table.Title,
        ["isOptional"] = table.Description.IsOptional,
        ["isWritten"] = _keys.HasTable(table.Key),
        ["fields"] = table.Description.Keys.Select(field => Describe($"{table.Key}.{field.Name}", field)).OfType<JsonObject>()
            .ToJson(),
    };

    /// <summary>Null for a key that other values leave without effect.</summary>
    private JsonObject? Describe(string key, KeyDescription field)
    {
        object? given = _keys.Given(key);
        ResolvedKey? asked = _asked.GetValueOrDefault(key);
        bool isFlag = field.Types == KeyTypes.Flag;
        return given is null && asked is null && !field.IsOffered && !field.IsRequired ? null : new()
        {
            ["key"] = key,
            ["name"] = field.Name,
            ["unit"] = field.Unit,
            ["meaning"] = KeyDescription.Plain(field.Meaning),
            ["value"] = given is null ? "" : FieldText.Of(given),
            ["otherwise"] = asked is { IsDefault: true, Value: { } usual and not double.NaN } && field.Default != ""
                ? usual is double number ? Reports.Digits.Short(number) : FieldText.Of(usual)
                : KeyDescription.Plain(field.Default).Replace("\"", "", StringComparison.Ordinal),
            ["choices"] = (isFlag ? ["true", "false"] : field.Choices).ToJson(),
            ["isChoice"] = isFlag || field.Types == KeyTypes.None,
            ["isNumber"] = (field.Types & (KeyTypes.Number | KeyTypes.Whole)) != 0 && !field.Types.HasFlag(KeyTypes.Text),
            ["isCommon"] = field.IsCommon,
        };
    }

    private sealed record Table(TableDescription Description, string Key, string Title);
}
