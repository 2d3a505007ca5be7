using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using FemPlate.Analytical;
using FemPlate.Formats;
using PureHDF;

namespace FemPlate.Cli.Tests;

/// <summary>One run, of a model whose name looks like markup.</summary>
public sealed class FinishedRun : IDisposable
{
    public FinishedRun()
    {
        string name = OperatingSystem.IsWindows() ? "A&B.toml" : "<script>A&B.toml";
        Outcome = Workspace.RunForJson("run", Workspace.Write(name, File.ReadAllText(Samples.P200)), "--set", "mesh.refine=0.5");
    }

    internal Workspace Workspace { get; } = new();

    internal Outcome Outcome { get; }

    public void Dispose() => Workspace.Dispose();
}

public sealed class ResultFileTests(FinishedRun run) : IClassFixture<FinishedRun>
{
    [Fact]
    public void The_folder_holds_the_five_files_and_the_summary_is_what_was_printed()
    {
        Assert.Equal(
            ["curve.csv", "report.html", "results.h5", "results.xdmf", "summary.json"],
            Directory.GetFileSystemEntries(run.Workspace.Out).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.Equal(run.Outcome.Output, run.Workspace.Result("summary.json"));
    }

    [Fact]
    public void The_summary_records_the_program_and_the_resolved_model()
    {
        var summary = run.Outcome.Json;
        Assert.Equal((1, Product.Version), (run.Outcome.Number("format"), run.Outcome.Text("version")));
        Assert.All(
            ["elements", "equations", "steps", "iterations", "seconds"], size => Assert.True(run.Outcome.Number(size) > 0));
        Assert.Equal(0.5, summary.GetProperty("model").GetProperty("mesh.refine").GetDouble());
        string?[] defaults = [.. summary.GetProperty("defaults").EnumerateArray().Select(key => key.GetString())];
        Assert.Contains("web.nu", defaults);
        Assert.DoesNotContain("web.E", defaults);
        Assert.NotEqual(0, summary.GetProperty("assumptions").GetArrayLength());
    }

    [Fact]
    public void The_curve_peaks_at_the_ultimate_load_in_both_files()
    {
        string[][] rows = [.. run.Workspace.Result("curve.csv").TrimEnd().Split('\n').Select(line => line.Split(','))];
        int column = Array.IndexOf(rows[0], "load_kn");
        double[] loads = [.. rows.Skip(1).Select(row => double.Parse(row[column], CultureInfo.InvariantCulture))];
        Assert.Equal((run.Outcome.Number("steps") + 1, run.Outcome.Number("ultimate_load_kn")), (loads.Length, loads.Max()));
        using var file = H5File.OpenRead(Path.Combine(run.Workspace.Out, "results.h5"));
        Assert.Equal(loads, file.Dataset("curve/load_kn").Read<double[]>());
    }

    [Fact]
    public void Every_item_of_the_index_is_in_the_data_file_with_its_shape_and_precision()
    {
        using var file = H5File.OpenRead(Path.Combine(run.Workspace.Out, "results.h5"));
        XElement[] items = [.. XDocument.Parse(run.Workspace.Result("results.xdmf")).Descendants("DataItem")];
        Assert.NotEmpty(items);
        Assert.All(items, item =>
        {
            var dataset = file.Dataset(item.Value["results.h5:".Length..]);
            Assert.Equal((string?)item.Attribute("Dimensions"), string.Join(' ', dataset.Space.Dimensions));
            Assert.Equal((int?)item.Attribute("Precision"), dataset.Type.Size);
        });
    }

    [Fact]
    public void The_report_stands_alone_and_keeps_the_users_text_as_text()
    {
        string report = run.Workspace.Result("report.html");
        Assert.Contains("A&amp;B", report);
        Assert.Equal(["<script type=\"application/json\">{", "<script>/"], Regex.Matches(report, "<script[^>]*>.")
            .Select(tag => tag.Value));
        Assert.DoesNotMatch("src=|href=(?!\"data:)|url\\(|NaN|Infinity", report);
        Assert.All(["Buckled shape", "Equilibrium", "Assumptions", "Citing this"], heading => Assert.Contains(heading, report));
        var figures = Regex.Matches(report, "<figure>(.*?)<figcaption>", RegexOptions.Singleline);
        Assert.Equal(7, figures.Count);
        Assert.All(figures, figure => Assert.True(XElement.Parse(figure.Groups[1].Value).Descendants().Count() > 20));
    }

    [Fact]
    public void A_failed_write_leaves_the_earlier_file_and_nothing_else()
    {
        using var workspace = new Workspace();
        var folder = OutputFolder.Open(workspace.Out);
        folder.Write("notes.txt", "earlier");
        var error = Assert.Throws<ModelException>(() => folder.Write("notes.txt", stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }));
        Assert.Contains("notes.txt: cannot be written (No space left on device)", error.Message);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(workspace.Out))));
    }
}
