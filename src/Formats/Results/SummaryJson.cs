using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace FemPlate.Formats;

/// <summary>Builds the summary of any command, field by field: a serializer's reflection would slow every start.</summary>
internal static class SummaryJson
{
    public const string FileName = "summary.json";

    /// <summary>One JSON object that begins with the format's and the program's version, and ends with a line end.</summary>
    public static string Create(Action<Utf8JsonWriter> fields)
    {
        var bytes = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(bytes, options))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Product.ResultFormat);
            json.WriteString("version", Product.Version);
            fields(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan) + "\n";
    }

    /// <summary>Writes a number, or null where there is no finite one.</summary>
    public static void WriteFinite(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteValue(value);
    }

    /// <summary>Writes a list of numbers, texts or such lists.</summary>
    public static void WriteValues<T>(this Utf8JsonWriter json, string name, IEnumerable<T> values)
    {
        json.WritePropertyName(name);
        json.WriteValue(values.Cast<object>().ToArray());
    }

    /// <summary>Writes a list of objects.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> fields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            fields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes the model's file, every key with the value used, and which of them were defaults.</summary>
    public static void WriteModel(this Utf8JsonWriter json, ModelFile model)
    {
        json.WriteString("model_file", model.Path);
        json.WriteStartObject("model");
        foreach (var key in model.Keys)
        {
            json.WritePropertyName(key.Key);
            json.WriteValue(key.Value);
        }

        json.WriteEndObject();
        json.WriteValues("defaults", model.Keys.Where(key => key.IsDefault).Select(key => key.Key));
    }

    private static void WriteValue(this Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case int whole:
                json.WriteNumberValue(whole);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case object[] items:
                json.WriteStartArray();
                Array.ForEach(items, json.WriteValue);
                json.WriteEndArray();
                break;
            default:
                json.WriteNullValue();
                break;
        }
    }
}
