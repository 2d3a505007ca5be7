using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>One key of a file, with its whole dotted name.</summary>
/// <param name="Key">The name. The tables of an array count from 1: <c>imperfection.2.amplitude</c>.</param>
/// <param name="Value">A double, a bool, a string, an array of objects, or <see cref="KeyFile.Table"/>.</param>
/// <param name="Line">The line from 1; null for a value that was set from outside the file.</param>
internal sealed record KeyEntry(string Key, object Value, int? Line);

/// <summary>A TOML file as a flat list of keys, in which letter case does not matter.</summary>
internal sealed record KeyFile(string Path, IReadOnlyList<KeyEntry> Entries)
{
    public const int LongestKey = 200;
    public const int MostMegabytes = 1;

    /// <summary>The value that stands for a table's header.</summary>
    public static object Table { get; } = new();

    /// <summary>The folder from which files count that were named from outside; by default the current one.</summary>
    public string? SettingsFolder { get; init; }

    /// <summary>Why a file that a key names must not be read; null if it may. Without this, any may.</summary>
    public Func<string, string?>? Objection { get; init; }

    /// <summary>What has been read from the files that its keys name. Its changed copies share this.</summary>
    public Dictionary<object, object> Readings { get; init; } = [];

    /// <exception cref="ModelException">The file cannot be read or is not TOML.</exception>
    public static KeyFile Load(string path) => Parse(ReadText(path), path);

    /// <exception cref="ModelException">The file cannot be read.</exception>
    public static string ReadText(string path) => TextFile.Read(path, MostMegabytes);

    /// <exception cref="ModelException">The text is not TOML.</exception>
    public static KeyFile Parse(string text, string path) => new(path, TomlEntries.Parse(text, path));

    /// <summary>A copy in which <paramref name="key"/> has another value.</summary>
    public KeyFile With(string key, object value) => this with
    {
        Entries = [.. Entries.Where(entry => !entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase)), new(key, value, null)],
    };

    /// <summary>A copy changed by settings of the form <c>key=value</c>. Text needs no quotes.</summary>
    /// <exception cref="ModelException">A setting has another form.</exception>
    public KeyFile With(IEnumerable<string> settings) => settings.Aggregate(this, Setting.Apply);
}
