namespace FemPlate.Reports;

/// <summary>The script and the style of the 3D view, for a report and for the workbench.</summary>
internal static class ViewerFiles
{
    private static readonly string[] Scripts =
        ["twgl.min.js", "scene.js", "stresses.js", "colours.js", "camera.js", "painter.js", "gestures.js", "viewer.js"];

    public static string Script => string.Concat(Scripts.Select(Read));

    public static string Style => Read("viewer.css");

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(ViewerFiles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
