using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>
/// A folder of results. A file appears whole or not at all, so a failed write leaves the earlier one intact, and it only ever
/// replaces one that this program wrote.
/// </summary>
internal sealed class OutputFolder
{
    private ConcurrentQueue<string>? _heldBack;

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

    /// <summary>This folder, if these files may be written into it. It is asked before any long work.</summary>
    /// <exception cref="ModelException">One that is not ours is in the way.</exception>
    public OutputFolder Claiming(params string[] names)
    {
        foreach (string name in Directory.Exists(Path) ? names : [])
        {
            Guarded(name, () =>
            {
                Claim(name);
                RemoveRemnants(name);
            });
        }

        return this;
    }

    /// <summary>A folder inside this one. It appears with its first file.</summary>
    public OutputFolder Subfolder(string name) => new(PathOf(name));

    /// <summary>Writes UTF-8 without a byte-order mark.</summary>
    /// <exception cref="ModelException">The file cannot be written.</exception>
    public void Write(string name, string text) => Write(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <exception cref="ModelException">The file cannot be written, or one that is not ours is in the way.</exception>
    public void Write(string name, Action<Stream> write) => Guarded(name, () =>
    {
        Claim(name);
        Directory.CreateDirectory(Path);
        try
        {
            using (var stream = new FileStream(Temporary(name), FileMode.Create, FileAccess.ReadWrite, FileShare.None, 1 << 16))
            {
                write(stream);
            }

            if (_heldBack is null)
            {
                Publish(name);
            }

            _heldBack?.Enqueue(name);
        }
        catch
        {
            File.Delete(Temporary(name));
            throw;
        }
    });

    /// <summary>
    /// Holds back the files that are written meanwhile, by any thread, until all are whole: a full disk then leaves the earlier
    /// set as it was. The last one is gone while the others are exchanged, so whoever finds it finds its own set.
    /// </summary>
    public void WriteTogether(Action writes)
    {
        var names = _heldBack = new();
        try
        {
            writes();
            Remove(names.Last());
            for (; names.TryPeek(out string? name); names.TryDequeue(out _))
            {
                Guarded(name, () => Publish(name));
            }
        }
        finally
        {
            _heldBack = null;
            names.ToList().ForEach(name => File.Delete(Temporary(name)));
        }
    }

    /// <summary>Deletes a file, if it is there and is ours.</summary>
    public void Remove(string name) => Guarded(name, () =>
    {
        if (File.Exists(PathOf(name)) && OwnFiles.Objection(PathOf(name)) is null)
        {
            File.Delete(PathOf(name));
        }
    });

    private static bool IsRunning(int process)
    {
        try
        {
            Process.GetProcessById(process).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private void Claim(string name)
    {
        if (OwnFiles.Objection(PathOf(name)) is { } objection)
        {
            string message = $"{objection}, so it is not replaced. Move it away, or send the results elsewhere.";
            throw new ModelException([new ModelProblem("", message) { File = PathOf(name) }]);
        }
    }

    /// <summary>Deletes what a process that was killed while writing the file has left of it.</summary>
    private void RemoveRemnants(string name)
    {
        foreach (string path in Directory.GetFiles(Path, $".{name}.*.tmp"))
        {
            if (int.TryParse(path.Split('.')[^2], out int process) && !IsRunning(process))
            {
                File.Delete(path);
            }
        }
    }

    private void Publish(string name) => File.Move(Temporary(name), PathOf(name), overwrite: true);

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
