using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

/// <summary>Libraries run in their user's culture: German has a decimal comma, Turkish two i's, Swedish its own minus.</summary>
public sealed partial class CultureTests : DeckBench
{
    private static readonly string[] Cultures = ["de-DE", "tr-TR", "sv-SE"];

    public static TheoryData<string> Kinds => [.. ModelKinds.Names];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_model_is_checked_alike(string kind)
    {
        string starter = ModelKinds.Find(kind)!.Starter;
        Alike(0, "girder.toml", starter, "check");
        Alike(0, "girder.toml", starter, "check", "--json");
        Alike(2, "girder.toml", starter, "check", "--set", "factors.gamma_M1=-0.5", "--set", "mesh.refin=1.5");
    }

    [Fact]
    public void A_model_runs_alike() => Alike(
        0, "girder.toml", Samples.Minimal + "[mesh]\nrefine = 0.3\n[imperfection]\namplitude = -1.5", "run", "--threads", "1");

    [Fact]
    public void A_deck_runs_alike() =>
        Alike(0, "strip.inp", Strip + Clamped + Step("*CLOAD\nTIP, 1, -2.5"), "run", "--threads", "1");

    [Fact]
    public void A_study_is_swept_alike() => Alike(
        0,
        "study.toml",
        Samples.Minimal + "[sample]\ncount = 4\nseed = -3\nweb.thickness = { from = 5.5, to = 9.5 }\n"
            + "[derived]\nflange.thickness = \"MIN(web.thickness * 2.5, 20.5)\"",
        "sweep",
        "--hand-only");

    [Fact]
    public void A_table_is_validated_and_calibrated_alike()
    {
        string table = SavedTableTests.Names + SavedTableTests.Rows + SavedTableTests.Rows.Replace("544", "500.5");
        Alike(0, "tests.csv", table, "validate");
        Alike(0, "tests.csv", table, "calibrate", "--bootstrap", "0", "--formula", "MIN(0.0015 * tw_mm^2, 99.5)");
    }

    [Fact]
    public void Capitals_change_nothing_in_Turkish()
    {
        string model = Samples.Minimal + "[imperfection]\nshape = \"sine\"\n", deck = Strip + Clamped + Step("*CLOAD\nTIP, 1, 5");
        var capitals = In("tr-TR", () => Samples.Read(model.ToUpperInvariant()));
        Assert.Equivalent((Samples.Read(model).Model, Samples.Read(model).Options), (capitals.Model, capitals.Options), true);
        Near(0.1, In("tr-TR", () => End(Run(deck.ToLowerInvariant())).U1));
    }

    private static T In<T>(string culture, Func<T> action)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        try
        {
            return action();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    /// <summary>All that a command prints and writes is the same in each culture, and from a file saved on Windows.</summary>
    private void Alike(int code, string name, string text, string command, params string[] options)
    {
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(Space.Root, "Träger (2)")).FullName, name);
        string[] Everything(string saved, Encoding encoding)
        {
            File.WriteAllText(path, saved, encoding);
            var results = Directory.CreateDirectory(Space.Out);
            var outcome = Workspace.Run([command, path, .. options, "--out", Space.Out]);
            Assert.True(outcome.Code == code, outcome.Error);
            var files = results.GetFiles().Where(file => file.Extension is ".json" or ".csv" or ".html" or ".xdmf");
            string all = outcome.Output + outcome.Error
                + string.Concat(files.OrderBy(file => file.Name, StringComparer.Ordinal).Select(file => Space.Result(file.Name)));
            results.Delete(recursive: true);
            return Seconds().Replace(all, "").Split('\n');
        }

        string[] expected = In("", () => Everything(text, new UTF8Encoding(false)));
        foreach (var (culture, encoding) in Cultures.Zip<string, Encoding>([Encoding.UTF8, Encoding.Unicode, Encoding.Latin1]))
        {
            Assert.Empty(In(culture, () => Everything(text.ReplaceLineEndings("\r\n"), encoding)).Except(expected));
        }
    }

    [GeneratedRegex(@"seconds"": [\d.]+|\b\d+(\.\d+)? m?s\b")]
    private static partial Regex Seconds();
}
