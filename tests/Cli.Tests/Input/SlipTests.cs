using System.Text.RegularExpressions;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

/// <summary>The usual slips, made in the starter of every kind.</summary>
public sealed class SlipTests : IDisposable
{
    private readonly Workspace _work = new();

    public static TheoryData<string> Kinds => [.. ModelKinds.Names];

    public void Dispose() => _work.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_number_of_a_starter_is_named_when_it_is_mistyped(string kind)
    {
        string[] lines = ModelKinds.Find(kind)!.Starter.Split('\n');
        var numbers = KeyFile.Parse(string.Join('\n', lines), "").Entries.Where(entry => entry.Value is double).ToList();
        Assert.NotEmpty(numbers);
        foreach (var (key, value, line) in numbers)
        {
            string name = key.Split('.')[^1];
            string Typed(string text) => Refusal(string.Join('\n', lines.Select((old, i) => i + 1 == line ? text : old)));
            Assert.Contains($":{line}: {key}: 1,5 has a comma", Typed($"{name} = 1,5"));
            Assert.Contains($":{line}: {key}: must be a", Typed($"{name} = nan"));
            Assert.Contains($"Did you mean {key}?", Typed($"{name}x = {ResolvedKey.Show(value)}"));
            if (Unit.OfKey(key) == "mm" && (double)value > 0 && !key.StartsWith("imperfection", StringComparison.Ordinal))
            {
                Assert.Matches($":{line}: {key}: .*not metres", Typed($"{name} = {ResolvedKey.Show((double)value / 1000)}"));
            }
        }
    }

    [Theory]
    [InlineData("patch", "web")]
    [InlineData("shear", "web")]
    [InlineData("launch", "flange")]
    [InlineData("box", "flange")]
    [InlineData("plate", "plate")]
    public void Slips_of_syntax_spelling_and_value_come_at_once(string kind, string table)
    {
        string text = new Regex("(?m)^thickness *=.*").Replace(ModelKinds.Find(kind)!.Starter, "thickness = 5,9", 1);
        string errors = Refusal(text, "--set", $"{table}.E=210", "--set", $"{table}.fu=100", "--set", "mesh.refin=2");
        Assert.All(
            ["5,9 has a comma", $"{table}.E: 210 looks like GPa", $"{table}.fu: 100 MPa is below", "Did you mean mesh.refine?"],
            message => Assert.Contains(message, errors));
        Assert.Equal(4, errors.Trim().Split('\n').Length);
    }

    [Theory]
    [InlineData("patch", "load.length=90000", "load.length: the bearing of 90000 mm is longer than the panel")]
    [InlineData("launch", "load.length=90000", "load.length: the bearing of 90000 mm is longer than the panel")]
    [InlineData("shear", "patch.length=90000", "patch.length: puts part of the load outside")]
    [InlineData("shear", "patch.length=0.2", "patch.length: 0.2 is below 2 mm")]
    public void A_bearing_must_fit_its_panel(string kind, string setting, string message) =>
        Assert.Contains(message, Refusal(ModelKinds.Find(kind)!.Starter, "--set", setting));

    [Theory]
    [InlineData("\"patch\"", "“patch”", "kind: “patch” has typographic quotes")]
    [InlineData("depth = ", "depth =\u00A0", "web.depth: this line has a no-break space")]
    public void Text_from_a_word_processor_is_explained(string typed, string pasted, string message) =>
        Assert.Contains(message, Refusal(Samples.Minimal.Replace(typed, pasted)));

    private string Refusal(string model, params string[] options) =>
        Workspace.Expect(ExitCode.BadInput, ["check", _work.Write("girder.toml", model), .. options]);
}
