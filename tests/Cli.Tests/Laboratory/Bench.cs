using System.Globalization;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Cli.Tests;

/// <summary>A folder with a model and its instruments' files.</summary>
internal sealed class Bench : IDisposable
{
    /// <summary>A square plate of 500 x 10 mm in compression.</summary>
    public const string Plate = """
        kind = "plate"
        [plate]
        width = 500
        length = 500
        thickness = 10
        fy = 300
        E = 200000

        """;

    public Workspace Folder { get; } = new();

    public static string Table(string header, IEnumerable<double[]> rows) =>
        header + "\n" + string.Concat(rows.Select(row => string.Join(',', row.Select(Text)) + "\n"));

    public static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    public ModelFile Load(string model, params string[] settings) => ModelFile.Load(Folder.Write("model.toml", model), settings);

    public CollapseResult Run(string model, params string[] settings)
    {
        ModelFile file = Load(model, settings);
        return Analysis.Run(file.Model, file.Options with { Threads = 1 });
    }

    public string Refusal(string model, params string[] settings) =>
        Assert.Throws<ModelException>(() => Run(model, settings)).Message;

    public void Dispose() => Folder.Dispose();

    private static string Text(double value) => value.ToString("G8", CultureInfo.InvariantCulture);
}
