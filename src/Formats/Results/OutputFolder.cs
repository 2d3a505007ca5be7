using System.Text;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>A folder of results. A file appears whole or not at all, so a failed write leaves the earlier one intact.</summary>
internal sealed class OutputFolder
{
    private OutputFolder(string path) => Path = path;

    public string Path { get; }

    /// <summary>Makes sure that the folder can be written before any long work, and leaves no empty one behind.</summary>
    /// <exception cref="ModelException">It cannot be written.</exception>
    public static OutputFolder Open(string path)
    {
        var folder = path == "" ? throw new ModelException("--out", "is empty. Name a folder.") : new OutputFolder(path);
        folder.Guarded("", () =>
        {
            bool existed = Directory.Exists(path);
            Directory.CreateDirectory(path);
            File.Create(folder.Temporary("probe"), 1, FileOptions.DeleteOnClose).Dispose();
            if (!existed && Directory.GetFileSystemEntries(path).Length == 0)
            {
                Directory.Delete(path);
            }
        });
        return folder;
    }

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>This folder, if writing <paramref name="name"/> into it overwrites none of the inputs.</summary>
    /// <exception cref="ModelException">It would.</exception>
    public OutputFolder Sparing(string name, params IEnumerable<string?> inputs) =>
        inputs.OfType<string>()
            .FirstOrDefault(input => System.IO.Path.GetFullPath(input) == System.IO.Path.GetFullPath(PathOf(name)))
            is { } lost ? throw new ModelException("--out", $"the results would overwrite {lost}. Choose another folder.") : this;

    /// <summary>A folder inside this one. It appears with its first file.</summary>
    public OutputFolder Subfolder(string name) => new(PathOf(name));

    /// <summary>Writes UTF-8 without a byte-order mark.</summary>
    /// <exception cref="ModelException">The file cannot be written.</exception>
    public void Write(string name, string text) => Write(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <exception cref="ModelException">The file cannot be written.</exception>
    public void Write(string name, Action<Stream> write) => Guarded(name, () =>
    {
        Directory.CreateDirectory(Path);
        string temporary = Temporary(name);
        try
        {
            using (var stream = new FileStream(temporary, FileMode.Create, FileAccess.ReadWrite, FileShare.None, 1 << 16))
            {
                write(stream);
            }

            File.Move(temporary, PathOf(name), overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    });

    private string Temporary(string name) => PathOf(FormattableString.Invariant($".{name}.{Environment.ProcessId}.tmp"));

    private void Guarded(string name, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string reason = error is UnauthorizedAccessException ? "permission denied" : error.Message.TrimEnd('.');
            throw new ModelException(
                [new ModelProblem("", $"cannot be written ({reason}). Choose another --out folder.") { File = PathOf(name) }]);
        }
    }
}
