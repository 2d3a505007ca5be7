using System.Text.Json;
using System.Xml.Linq;
using FemPlate.Formats;
using FemPlate.Workbench;

namespace FemPlate.Cli.Tests;

public sealed class EditingTests : IDisposable
{
    private const string Name = "girder.toml";
    private readonly Served _served = new();

    public static TheoryData<string> Kinds => [.. ModelKinds.Names];

    public void Dispose() => _served.Dispose();

    [Fact]
    public async Task Every_example_has_a_sketch_and_a_field_for_each_of_its_keys()
    {
        Assert.Contains("patch/p200.toml", Shipped.Examples);
        foreach (string text in Shipped.Examples.Select(Shipped.Example).OfType<string>())
        {
            JsonElement look = await _served.Ask("look", new { name = Name, text });
            Assert.Equal("[]", look.GetProperty("problems").ToString());
            Assert.DoesNotMatch("NaN|∞", XElement.Parse(look.GetProperty("sketch").GetString()!).ToString());
            string[] given =
                [.. Samples.Read(text).Keys.Where(key => !key.IsDefault && key.Key.Contains('.')).Select(key => key.Key)];
            Assert.Empty(given.Except(Fields(look).Select(field => field.GetProperty("key").GetString())));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task Every_table_that_is_offered_can_be_added_and_removed(string kind)
    {
        string text = ModelKinds.Find(kind)!.Starter;
        JsonElement start = await _served.Ask("look", new { name = Name, text });
        string[] TablesOf(JsonElement look) =>
            [.. look.GetProperty("form").GetProperty("tables").EnumerateArray()
                .Select(table => table.GetProperty("key").GetString()!)];
        foreach (JsonElement addition in start.GetProperty("form").GetProperty("additions").EnumerateArray())
        {
            JsonElement added =
                await _served.Ask("look", new { name = Name, text, edit = "add", key = addition.GetProperty("key") });
            Assert.Equal(TablesOf(start).Length + 1, TablesOf(added).Length);
            string key = TablesOf(added).Except(TablesOf(start)).Last();
            JsonElement removed =
                await _served.Ask("look", new { name = Name, text = added.GetProperty("text"), edit = "remove", key });
            Assert.Equal(start.GetProperty("sketch").GetString(), removed.GetProperty("sketch").GetString());
        }
    }

    [Theory]
    [InlineData("Number", "12.50", "12.50")]
    [InlineData("Number", " .5", "0.5")]
    [InlineData("Number", "8,5", "\"8,5\"")]
    [InlineData("Number", "8 # mm", "\"8 # mm\"")]
    [InlineData("Numbers", "900, 2100;3e3", "[900, 2100, 3e3]")]
    [InlineData("Numbers", "900,5", "\"900,5\"")]
    [InlineData("Numbers", "3 000", "\"3 000\"")]
    [InlineData("List", "40000", "[40000]")]
    [InlineData("Pairs", "[[0, 1]]", "[[0, 1]]")]
    [InlineData("Flag", "false", "false")]
    [InlineData("Text", "12", "\"12\"")]
    [InlineData("File", "a\\b\".csv", "\"a\\\\b\\\".csv\"")]
    public void A_field_becomes_a_number_only_if_it_can_mean_no_other(string types, string typed, string toml) =>
        Assert.Equal(toml, FieldText.ToToml(new("key", Enum.Parse<KeyTypes>(types), [], "", "", ""), typed));

    [Fact]
    public async Task A_sweep_gives_the_commands_load_and_says_why_a_value_has_none()
    {
        string text = Samples.Minimal + "[mesh]\nrefine = 0.5\n";
        double load = _served.Outside.RunForJson("run", _served.Outside.Write(Name, text), "--set", "load.length=400")
            .Number("ultimate_load_kn");
        JsonElement sweep =
            await _served.Ask("sweep", new { name = Name, text, key = "load.length", from = 400, to = 4000, count = 2 });
        string plot = (await _served.End(sweep)).GetProperty("plot").GetString()!;
        Assert.Contains($">{Reports.Digits.Significant(load)}</td>", plot);
        Assert.Contains("longer than the panel", plot);
    }

    private static IEnumerable<JsonElement> Fields(JsonElement look) =>
        look.GetProperty("form").GetProperty("tables").EnumerateArray()
            .SelectMany(table => table.GetProperty("fields").EnumerateArray());
}
