using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FemPlate.Formats;

/// <summary>A JSON Schema (draft 7) of model files, by which an editor completes and checks their keys.</summary>
internal static class ModelSchema
{
    public static string Create()
    {
        var schema = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = $"{Product.Name} model",
            ["type"] = "object",
            ["required"] = Words(["kind"]),
            ["properties"] = Common(),
            ["allOf"] = new JsonArray([.. ModelKinds.Names.Select(Kind)]),
        };
        var options = new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        return schema.ToJsonString(options) + "\n";
    }

    private static JsonObject Common() => new()
    {
        ["kind"] = new JsonObject { ["description"] = "The kind of structure", ["enum"] = Words(ModelKinds.Names) },
        ["format"] = new JsonObject { ["description"] = "The version of the format", ["const"] = ModelFile.Format },
    };

    private static JsonNode Kind(string kind)
    {
        JsonObject model = Table(Common());
        foreach (TableDescription table in KeyList.Outermost(kind))
        {
            Add(model, kind, table, table.Name);
        }

        JsonObject isKind = new() { ["kind"] = new JsonObject { ["const"] = kind } };
        return new JsonObject
        {
            ["if"] = new JsonObject { ["required"] = Words(["kind"]), ["properties"] = isKind },
            ["then"] = model,
        };
    }

    private static void Add(JsonObject parent, string kind, TableDescription table, string name)
    {
        JsonObject own = Table([]);
        own["description"] = table.Title;
        table.Keys.ForEach(key => Add(own, key.Name.Split('.'), key));
        foreach (var inner in KeyList.Within(kind, table))
        {
            Add(own, kind, inner, inner.Name[(table.Name.Length + 1)..]);
        }

        string[] required = [.. table.Keys.Where(key => key.IsRequired).Select(key => key.Name)];
        if (required.Length > 0)
        {
            own["required"] = Words(required);
        }

        if (required.Length > 0 && !table.IsOptional)
        {
            ((JsonArray)(parent["required"] ??= new JsonArray())).Add((JsonNode)name);
        }

        // The keywords of an object do not apply to an array, so one schema serves both forms.
        if (table.Repeats)
        {
            own["items"] = own.DeepClone();
            own["type"] = Words(["object", "array"]);
        }

        parent["properties"]![name] = own;
    }

    private static void Add(JsonObject table, string[] path, KeyDescription key)
    {
        JsonNode properties = table["properties"]!;
        if (path.Length > 1)
        {
            Add((JsonObject)(properties[path[0]] ??= Table([])), path[1..], key);
            return;
        }

        JsonObject[] forms = [.. Forms(key)];
        JsonObject value = forms is [var only] ? only : new() { ["anyOf"] = new JsonArray(forms) };
        value["description"] = KeyDescription.Plain(
            key.Meaning + (key.Unit == "" ? "" : $". In {key.Unit}") + (key.Default == "" ? "" : $". Default: {key.Default}"));
        properties[path[0]] = value;
    }

    private static IEnumerable<JsonObject> Forms(KeyDescription key)
    {
        static JsonObject Of(string type) => new() { ["type"] = type };
        static JsonObject ListOf(JsonObject items) => new() { ["type"] = "array", ["items"] = items };
        (KeyTypes Type, JsonObject Form)[] all =
        [
            (KeyTypes.Number, Of("number")),
            (KeyTypes.Whole, Of("integer")),
            (KeyTypes.Flag, Of("boolean")),
            (KeyTypes.Text, Of("string")),
            (KeyTypes.File, new() { ["type"] = "string", ["pattern"] = @"\." }),
            (KeyTypes.List, ListOf(Of("number"))),
            (KeyTypes.Pairs, ListOf(new() { ["type"] = "array", ["items"] = Of("number"), ["minItems"] = 2, ["maxItems"] = 2 })),
        ];
        IEnumerable<JsonObject> forms = all.Where(each => key.Types.HasFlag(each.Type)).Select(each => each.Form);
        return key.Choices.Length == 0 ? forms : forms.Prepend(new() { ["enum"] = Words(key.Choices) });
    }

    private static JsonObject Table(JsonObject properties) =>
        new() { ["type"] = "object", ["additionalProperties"] = false, ["properties"] = properties };

    private static JsonArray Words(IEnumerable<string> words) => new([.. words.Select(word => (JsonNode)word)]);
}
