using FemPlate.Analytical;

namespace FemPlate.Formats;

// The files that keys name.
internal sealed partial class KeyReader
{
    private readonly List<(string Key, string Path)> _named = [];

    /// <summary>The files that were read, each with the key that names it.</summary>
    public IReadOnlyList<(string Key, string Path)> NamedFiles => _named;

    /// <summary>What a reader makes of the file that a key names. Null if the key is missing or the file faulty.</summary>
    /// <param name="key">The key.</param>
    /// <param name="name">Its value.</param>
    /// <param name="settings">All else that the reading depends on. With the same, a study reads a file only once.</param>
    /// <param name="read">Reads the file from its path.</param>
    public T? File<T>(string key, string? name, object settings, Func<string, T> read)
        where T : class
    {
        if (name is null)
        {
            Require(key);
            return null;
        }

        // The name is judged before anything is looked for, and then the file that it has led to.
        if (IsRefused(key, Path.Combine(Path.GetDirectoryName(_file.Path) ?? "", name.Replace('\\', '/'))))
        {
            return null;
        }

        string path = PathOf(key, name);
        if (IsRefused(key, path))
        {
            return null;
        }

        if (!TableFile.Exists(path))
        {
            Refuse(key, $"there is no file {path}. A name counts from the folder of the file that it stands in.");
            return null;
        }

        try
        {
            _named.Add((key, TableFile.Split(path).Path));
            object request = (typeof(T), path, settings);
            return (T)(_file.Readings.GetValueOrDefault(request) ?? (_file.Readings[request] = read(path)));
        }
        catch (ModelException error)
        {
            Refuse(key, error.Message);
            return null;
        }
    }

    /// <summary>A column of such a file, by its name or its number.</summary>
    public string? Column(string key) =>
        Take(key, null, value => value is string or double, "a column's name in quotes, or its number") is { } value
            ? Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture)
            : null;

    /// <summary>Refuses a key if there is an objection to its file.</summary>
    private bool IsRefused(string key, string file)
    {
        if (_file.Objection?.Invoke(TableFile.Split(file).Path) is not { } objection)
        {
            return false;
        }

        Refuse(key, objection);
        return true;
    }

    /// <summary>A value from outside the file counts from where it was given; failing that, from the file's folder.</summary>
    private string PathOf(string key, string name)
    {
        string beside = NamedFile.In(Path.GetDirectoryName(_file.Path), name);
        string outside = NamedFile.In(_file.SettingsFolder, name);
        return _given.GetValueOrDefault(key) is { Line: null } && (TableFile.Exists(outside) || !TableFile.Exists(beside))
            ? outside
            : beside;
    }
}
