using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>How one case ended: the fields of its summary that fit into a cell of a table.</summary>
internal sealed class CaseResult
{
    public const string StatusField = "status", ReasonField = "reason", WarningsField = "warnings";

    /// <summary>The status of a case that could not be analysed at all.</summary>
    public const string Failed = "failed";

    private CaseResult(string json)
    {
        Json = json;
        using var document = JsonDocument.Parse(json);
        foreach (var field in document.RootElement.EnumerateObject().Where(field => field.Name is not ("format" or "version")))
        {
            var value = field.Value;
            if (value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array))
            {
                Fields[field.Name] = Cell(value);
            }
            else if (field.Name == WarningsField)
            {
                Fields[field.Name] = string.Join(" | ", value.EnumerateArray().Select(warning => warning.GetString()));
            }
        }
    }

    /// <summary>The summary as it is stored.</summary>
    public string Json { get; }

    /// <summary>Doubles, flags, texts and nulls, in the summary's order.</summary>
    public OrderedDictionary<string, object?> Fields { get; } = [];

    public string Status => Text(StatusField);

    public string Reason => Text(ReasonField);

    /// <summary>Whether the analysis ended by itself, with a result.</summary>
    public bool Ended => Status is "peak" or "completed";

    public static CaseResult Of(Action<Utf8JsonWriter> fields) => new(SummaryJson.Create(fields));

    public static CaseResult Refusal(IEnumerable<ModelProblem> problems) =>
        Without(Failed, string.Join(" ", problems.Select(problem => problem with { File = null })));

    /// <summary>Stands for an analysis that there is not.</summary>
    public static CaseResult Without(string status, string reason, Action<Utf8JsonWriter>? more = null) => Of(json =>
    {
        json.WriteString(StatusField, status);
        json.WriteString(ReasonField, reason);
        more?.Invoke(json);
    });

    /// <summary>A stored result; null if it is damaged, as after a power cut.</summary>
    public static CaseResult? Parse(string json)
    {
        try
        {
            return new CaseResult(json) is { Status.Length: > 0 } result ? result : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    /// <summary>Every field that any of the results has. The first to have ended sets the order.</summary>
    public static string[] FieldNames(IEnumerable<CaseResult?> results) =>
        [.. results.OfType<CaseResult>().OrderBy(result => !result.Ended).SelectMany(result => result.Fields.Keys).Distinct()];

    public double? Number(string field) => Fields.GetValueOrDefault(field) as double?;

    public string Text(string field) => Fields.GetValueOrDefault(field) as string ?? "";

    private static object? Cell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Null => null,
        _ => value.GetBoolean(),
    };
}
