namespace FemPlate.Formats;

/// <summary>Finds a file that another one names, also if that was written on Windows.</summary>
internal static class NamedFile
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>Backslashes part folders, and letter case matters only between files that differ in nothing else.</summary>
    public static string In(string? folder, string name)
    {
        name = name.Replace('\\', '/');
        string exact = Path.Combine(folder ?? "", name), path = folder ?? "";
        if (Path.Exists(exact) || Path.IsPathRooted(name) || name.AsSpan().ContainsAny('*', '?', '\0'))
        {
            return exact;
        }

        foreach (string part in name.Split('/'))
        {
            string here = path == "" ? "." : path;
            path = Path.Combine(path, !Path.Exists(Path.Combine(here, part)) && Directory.Exists(here)
                && Directory.GetFileSystemEntries(here, part, AnyCase) is [var only] ? Path.GetFileName(only) : part);
        }

        return path;
    }
}
