using FemPlate.Reports;

namespace FemPlate.Workbench;

/// <summary>The files inside the tool: the page and the examples.</summary>
internal static class Shipped
{
    private const string ExampleFolder = "examples/";

    // A build on Windows leaves backslashes in the names.
    private static readonly Dictionary<string, string> Resources =
        typeof(Shipped).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Examples =>
        Resources.Keys.Where(name => name.StartsWith(ExampleFolder, StringComparison.Ordinal))
        .Select(name => name[ExampleFolder.Length..]).Order(StringComparer.Ordinal);

    public static string? Example(string name) => Read(ExampleFolder + name);

    public static Reply? Page(string name) => name switch
    {
        "" => Page("index.html"),
        "viewer.js" => Typed(name, ViewerFiles.Script),
        "report.css" => Typed(name, PageStyle.Css + ViewerFiles.Style),
        _ => Read("page/" + name) is { } text ? Typed(name, text) : null,
    };

    private static Reply Typed(string name, string text) =>
        new(Path.GetExtension(name) switch { ".js" => "text/javascript", ".css" => "text/css", _ => "text/html" }, text);

    private static string? Read(string name)
    {
        using StreamReader? reader =
            Resources.TryGetValue(name, out string? own) ? new(typeof(Shipped).Assembly.GetManifestResourceStream(own)!) : null;
        return reader?.ReadToEnd().ReplaceLineEndings("\n");
    }
}
