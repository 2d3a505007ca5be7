using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

/// <summary>Models for the tests to vary.</summary>
internal static class Samples
{
    /// <summary>The shortest complete model. Tests name its line numbers.</summary>
    public const string Minimal = """
        kind = "patch"
        [web]
        depth = 1000
        thickness = 8
        fy = 355
        [flange]
        width = 300
        thickness = 20
        fy = 345
        [panel]
        length = 2000
        [load]
        length = 200

        """;

    public static string Shipped { get; } = Path.Combine(AppContext.BaseDirectory, "models");

    public static string P200 { get; } = Path.Combine(Shipped, "patch", "p200.toml");

    public static ModelFile Read(string text, params string[] settings) =>
        ModelFile.From(KeyFile.Parse(text, "girder.toml").With(settings));

    public static IReadOnlyList<ModelProblem> Problems(string text, params string[] settings) =>
        Assert.Throws<ModelException>(() => Read(text, settings)).Problems;
}
