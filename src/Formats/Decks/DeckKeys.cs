using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>
/// A deck as a file of keys, so that <c>--set</c> and a study can change its parameters as they do a model's keys.
/// </summary>
internal static class DeckKeys
{
    /// <summary>None of its keys is set yet.</summary>
    public static KeyFile Of(string path) => new(path, []);

    /// <summary>The values that the deck gives its parameters, without reading its mesh.</summary>
    public static IEnumerable<KeyValuePair<string, object>> Defaults(string path) =>
        new Parameters(CardReader.Read(path), new Dictionary<string, object>()).Values
            .Select(each => KeyValuePair.Create(Parameters.Prefix + each.Key, each.Value));

    /// <exception cref="ModelException">The deck has a fault, or a key is none of its parameters.</exception>
    public static Deck Load(KeyFile keys) => Deck.Load(keys.Path, Settings(keys));

    /// <summary>The values of the keys, by the names of their parameters.</summary>
    public static Dictionary<string, object> Settings(KeyFile keys)
    {
        Dictionary<string, object> settings = [];
        foreach (KeyEntry entry in keys.Entries.Where(entry => entry.Value != KeyFile.Table))
        {
            if (!entry.Key.StartsWith(Parameters.Prefix, StringComparison.Ordinal))
            {
                throw new ModelException(
                    entry.Key, $"unknown key. A deck has only its *PARAMETER values, as in {Parameters.Prefix}t=12.");
            }

            settings[entry.Key[Parameters.Prefix.Length..]] = entry.Value is double or long or int or string
                ? entry.Value
                : throw new ModelException(entry.Key, "must be a number or a text.");
        }

        return settings;
    }
}
