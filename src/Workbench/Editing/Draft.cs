using System.Net;
using System.Text;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Workbench;

/// <summary>A model's text as far as it could be read.</summary>
/// <param name="Name">Its file below the folder.</param>
/// <param name="Text">The text.</param>
/// <param name="Keys">Its reader, which knows the keys that apply. Null if the text is not TOML.</param>
/// <param name="Found">The model, if it has no fault.</param>
/// <param name="Problems">Its faults.</param>
internal sealed record Draft(string Name, string Text, KeyReader? Keys, ModelFile? Found, IReadOnlyList<ModelProblem> Problems)
{
    /// <summary>Tells apart the files that it names, and their versions.</summary>
    public string Files { get; } =
        string.Join('\n', Keys?.NamedFiles.Select(file => $"{file.Path} {File.GetLastWriteTimeUtc(file.Path).Ticks}") ?? []);

    /// <exception cref="ModelException">It has faults.</exception>
    public ModelFile Model => Found ?? throw new ModelException(Problems);
}

/// <summary>Reads texts, and the files that they name only when those have changed: a scan takes seconds.</summary>
internal sealed class Drafts(Folder folder)
{
    private const int MostReadings = 16;

    private readonly Dictionary<object, object> _readings = [];
    private readonly Dictionary<string, DateTime> _written = [];
    private readonly Lock _reading = new();

    public static void CheckSize(string text)
    {
        if (Encoding.UTF8.GetByteCount(text) > KeyFile.MostMegabytes << 20)
        {
            throw new RefusalException(
                HttpStatusCode.RequestEntityTooLarge, $"A model may have at most {KeyFile.MostMegabytes} MB.");
        }
    }

    public Draft Read(string name, string text)
    {
        CheckSize(text);
        string path = Path.GetRelativePath(Environment.CurrentDirectory, folder.PathOf(name));
        KeyReader? keys = null;
        lock (_reading)
        {
            ForgetChanged();
            try
            {
                KeyFile file = KeyFile.Parse(text, path) with
                {
                    Objection = named => folder.Objection(named.Contains('\0') ? named : Path.GetFullPath(named)),
                    Readings = _readings,
                };
                keys = new KeyReader(file);
                return new(name, text, keys, new ModelFile(file, keys), []);
            }
            catch (ModelException error)
            {
                return new(name, text, keys, null, error.Problems);
            }
            finally
            {
                foreach (var (_, named) in keys?.NamedFiles ?? [])
                {
                    _written.TryAdd(named, File.GetLastWriteTimeUtc(named));
                }
            }
        }
    }

    private void ForgetChanged()
    {
        if (_readings.Count > MostReadings || _written.Any(file => File.GetLastWriteTimeUtc(file.Key) != file.Value))
        {
            _readings.Clear();
            _written.Clear();
        }
    }
}
