using System.Text;
using System.Text.Json;

namespace FemPlate.Formats;

/// <summary>Writes keys as TOML whose numbers read back to the same bits.</summary>
internal static class TomlText
{
    public static string Of(IEnumerable<KeyEntry> entries)
    {
        var text = new StringBuilder();
        var tables = entries.GroupBy(TableOf, StringComparer.OrdinalIgnoreCase).OrderBy(table => table.Key != "")
            .ThenBy(table => Number(table.Key));
        foreach (var table in tables)
        {
            text.Append(
                table.Key == "" ? "" : Number(table.Key) > 0 ? $"\n[[{table.Key.Split('.')[0]}]]\n" : $"\n[{table.Key}]\n");
            foreach (KeyEntry entry in table.Where(entry => entry.Value != KeyFile.Table))
            {
                text.Append(entry.Key[table.Key.Length..].TrimStart('.') + " = " + Value(entry.Value) + "\n");
            }
        }

        return text.ToString();
    }

    /// <summary>The first name of a key, with its number if it is an array's.</summary>
    private static string TableOf(KeyEntry entry) => entry.Key.Split('.') switch
    {
        [var array, var item, ..] when int.TryParse(item, out _) => $"{array}.{item}",
        [var table, _, ..] => table,
        _ => entry.Value == KeyFile.Table ? entry.Key : "",
    };

    private static int Number(string table) =>
        table.Split('.') is [_, var item] && int.TryParse(item, out int number) ? number : 0;

    public static string Value(object value) => value switch
    {
        string text =>
            $"\"{JsonEncodedText.Encode(text, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
        object[] items => $"[{string.Join(", ", items.Select(Value))}]",
        _ => ResolvedKey.Show(value),
    };
}
