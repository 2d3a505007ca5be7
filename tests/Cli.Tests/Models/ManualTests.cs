using System.Text.RegularExpressions;
using FemPlate.Formats;
using FemPlate.Reports;

namespace FemPlate.Cli.Tests;

/// <summary>
/// The manual's tables of keys and its sketches are the product's own. With the environment variable
/// <c>FEMPLATE_UPDATE_MANUAL=1</c> these tests write them afresh.
/// </summary>
public sealed partial class ManualTests
{
    private static readonly bool Updates = Environment.GetEnvironmentVariable("FEMPLATE_UPDATE_MANUAL") == "1";
    private static readonly string Docs = Path.Combine(Root(AppContext.BaseDirectory), "docs");

    private static string[] Pages => Directory.GetFiles(Docs, "*.md", SearchOption.AllDirectories);

    [Fact]
    public void Each_table_of_keys_stands_once_as_the_list_of_keys_has_it()
    {
        Assert.Equal(
            KeyList.Labels.Order(),
            Pages.SelectMany(page => Table().Matches(File.ReadAllText(page))).Select(table => table.Groups["label"].Value)
                .Order());
        Assert.All(Pages, page => Hold(page, Table().Replace(
            File.ReadAllText(page), table => table.Groups["mark"].Value + KeyList.Markdown(table.Groups["label"].Value))));
    }

    [Fact]
    public void Each_kind_has_a_sketch_that_names_every_key_of_the_example_below_it()
    {
        HashSet<string> kinds = [];
        foreach (Match example in Pages.SelectMany(page => SketchAndExample().Matches(File.ReadAllText(page))))
        {
            ModelFile model = Samples.Read(example.Groups["model"].Value);
            string sketch = ModelSketch.Of(model).Standalone;
            kinds.Add(model.Kind);
            Hold(Path.Combine(Docs, example.Groups["image"].Value), sketch);
            Assert.All(
                model.Keys.Where(key => key is { IsDefault: false, Key: not "kind" }),
                key => Assert.Contains($"data-key=\"{key.Key}\"", sketch));
        }

        Assert.Equal(ModelKinds.Names.Order(), kinds.Order());
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() =>
        Assert.All([.. Pages, Path.Combine(Docs, "../README.md")], (string page) =>
        Assert.All(Link().Matches(File.ReadAllText(page)), link =>
        {
            string file = link.Groups["file"].Value, heading = link.Groups["heading"].Value;
            string target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
            Assert.True(Path.Exists(target) && (heading == "" || Anchors(target).Contains(heading)), link.Value);
        }));

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => NotInAnchor().Replace(line.TrimStart('#', ' ').ToLowerInvariant(), "").Replace(' ', '-'));

    private static string Root(string folder) =>
        File.Exists(Path.Combine(folder, "FemPlate.sln")) ? folder : Root(Path.GetDirectoryName(folder)!);

    private static void Hold(string path, string text)
    {
        if (Updates)
        {
            File.WriteAllText(path, text);
        }

        Assert.True(text == File.ReadAllText(path), $"{path} is out of date. Run this test with FEMPLATE_UPDATE_MANUAL=1.");
    }

    [GeneratedRegex(@"(?<mark><!-- keys: (?<label>\S+) -->\n)(\|.*\n)*")]
    private static partial Regex Table();

    [GeneratedRegex(@"\((?<image>images/\w+-keys\.svg)\)\n\n```toml\n(?<model>[^`]*)```")]
    private static partial Regex SketchAndExample();

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<heading>[^)]*))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnchor();
}
