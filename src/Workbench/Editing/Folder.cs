using System.Net;
using System.Text;
using FemPlate.Formats;

namespace FemPlate.Workbench;

/// <summary>
/// The folder in which the workbench started. Nothing outside it is read or written, not through a link either.
/// </summary>
internal sealed class Folder(string root)
{
    private const string Extension = ".toml";
    private const int MostListed = 300, MostSearched = 2000, MostLinks = 40;

    private static readonly string[] Built = ["bin", "obj", "node_modules"];
    private static readonly EnumerationOptions Visible =
        new() { AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };
    private readonly string _root = Real(root)!;
    private readonly Lock _saving = new();

    /// <summary>A path's name below the folder; null if it leads elsewhere.</summary>
    public string? NameOf(string path)
    {
        if (path.Contains('\0') || Real(Path.Combine(_root, path)) is not { } real)
        {
            return null;
        }

        string name = Path.GetRelativePath(_root, real).Replace(Path.DirectorySeparatorChar, '/');
        return name.Split('/')[0] == ".." || Path.IsPathRooted(name) ? null : name;
    }

    public string? Objection(string path) => NameOf(path) is null
        ? "leads outside the folder in which the workbench started. Move the file below it, or start it further up."
        : null;

    /// <summary>The whole path of a model's file.</summary>
    public string PathOf(string name) => NameOf(name) switch
    {
        null => throw new RefusalException(HttpStatusCode.Forbidden, $"{name}: {Objection(name)}"),
        var own when own.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) => Path.Combine(_root, own),
        _ => throw new RefusalException(
            HttpStatusCode.Forbidden, $"The name of a model's file must end in {Extension}, but is \"{name}\"."),
    };

    public string Read(string name) => KeyFile.ReadText(PathOf(name));

    /// <summary>The TOML files, from the top downwards.</summary>
    public IEnumerable<string> Models()
    {
        List<string> folders = [_root], files = [];
        for (int k = 0; k < Math.Min(folders.Count, MostSearched) && files.Count < MostListed; k++)
        {
            files.AddRange(Directory.EnumerateFiles(folders[k], "*" + Extension, Visible));
            folders.AddRange(Directory.EnumerateDirectories(folders[k], "*", Visible)
                .Where(path => !Built.Contains(Path.GetFileName(path))));
        }

        return files.Take(MostListed).Select(NameOf).OfType<string>().Order(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Replaces a file whole or not at all, and keeps its line ends.</summary>
    /// <param name="name">The file.</param>
    /// <param name="text">The model.</param>
    /// <param name="stored">What the page takes the file to hold; null if it knows of none.</param>
    /// <param name="replaces">Whether the user has agreed to lose anything else that it holds.</param>
    public void Save(string name, string text, string? stored, bool replaces)
    {
        string path = PathOf(name), temporary = $"{path}.{Environment.ProcessId}.tmp";
        Drafts.CheckSize(text);
        lock (_saving)
        {
            bool exists = File.Exists(path);
            if (exists && !replaces && (stored is null || Read(name) != stored))
            {
                string fault = stored is null ? "exists already" : "was changed by another program";
                throw new RefusalException(HttpStatusCode.Conflict, $"{name} {fault}.");
            }

            try
            {
                Write(path, temporary, exists && HasReturns(path) ? text.ReplaceLineEndings("\r\n") : text);
            }
            catch (Exception error) when (FileFault.Is(error))
            {
                throw new RefusalException(HttpStatusCode.UnprocessableContent, $"{name}: {FileFault.OfWriting(error)}");
            }
        }
    }

    private static bool HasReturns(string path)
    {
        using MemoryStream bytes = TextFile.Bytes(path, KeyFile.MostMegabytes);
        return bytes.GetBuffer().Contains((byte)'\r');
    }

    private static void Write(string path, string temporary, string text)
    {
        var old = new FileInfo(path);
        if (old is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException("It is read-only.");
        }

        old.Directory!.Create();
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }

            if (old.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary, old.UnixFileMode);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>A path without links; null if they go round in a circle.</summary>
    private static string? Real(string path, int links = 0)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        if (links > MostLinks || Real(parent, links) is not { } folder)
        {
            return null;
        }

        string own = Path.Combine(folder, Path.GetFileName(path));
        return new FileInfo(own).LinkTarget is { } target ? Real(Path.Combine(folder, target), links + 1) : own;
    }
}
