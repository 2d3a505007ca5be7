using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

public sealed class TomlEditTests
{
    private const string Mixed = """
        # Every way to write a table.
        kind = "girder"   # first
        girder.length = 9000
        web = { depth = 900, thickness = 8, fy = 355 }   # inline
        stiffeners = [{ at = 1, width = 2 }, { at = [3, 4], width = 5 }]

        [Flange]          # a header
        width = 300       # a # and a [bracket]
        "thickness" = 20
        hardening = [
          [0.02, 355],    # within a list
          [0.15, 510],
        ]
        # fu = 510        # dormant

        [[loads]]
        at = 3000
        [[loads]]         # second
        at = 6000         # last
        """;

    private static readonly string[] Keys =
    [
        "girder.length", "girder.other", "web.depth", "web.fy", "web.fu", "web.coupon.area", "stiffeners.1.at",
        "stiffeners.2.width", "stiffeners.2.paired", "flange.width", "flange.thickness", "flange.hardening", "flange.fu",
        "flange.chaboche.q", "loads.1.at", "loads.2.at", "loads.2.force", "mesh.refine", "analysis.method",
    ];

    [Fact]
    public void Any_run_of_edits_changes_just_its_keys_and_keeps_every_comment()
    {
        string[] values = ["7", "-0.25", "true", "\"a # b\"", "[1, 2]"];
        string[] comments =
            ["# Every way", "# first", "# inline", "# a header", "# a # and a [bracket]", "# dormant", "# second", "# last"];
        var random = new Random(21);
        for (int trial = 0; trial < 100; trial++)
        {
            string text = Mixed;
            Dictionary<string, string> expected = Values(text);
            for (int edit = 0; edit < 12; edit++)
            {
                string key = Keys[random.Next(Keys.Length)], value = values[random.Next(values.Length)];
                bool removes = random.Next(3) == 0;
                text = removes ? new TomlEdit(text).Remove(key) : new TomlEdit(text).Set(key, value);
                expected[key] = value;
                expected.Remove(removes ? key : "");
                Assert.Equal(expected.OrderBy(pair => pair.Key), Values(text).OrderBy(pair => pair.Key));
            }

            Assert.All(comments, comment => Assert.Contains(comment, text));
        }
    }

    [Fact]
    public void A_value_is_changed_in_its_place_and_a_dormant_line_is_taken_up()
    {
        Assert.Equal(Mixed.Replace("width = 300  ", "width = 312.5"), new TomlEdit(Mixed).Set("flange.width", "312.5"));
        Assert.Equal(Mixed.Replace("# fu = 510", "fu = 490  "), new TomlEdit(Mixed).Set("flange.fu", "490"));
    }

    [Theory]
    [InlineData("loads", "6000")]
    [InlineData("stiffeners", "[3, 4]")]
    public void The_later_tables_of_an_array_move_up_and_a_new_one_comes_last(string array, string second)
    {
        string text = new TomlEdit(new TomlEdit(Mixed).Remove(array + ".1")).Add(array, repeats: true);
        Dictionary<string, string> values = Values(new TomlEdit(text).Set(array + ".2.at", "9"));
        Assert.Equal((second, "9"), (values[array + ".1.at"], values[array + ".2.at"]));
    }

    private static Dictionary<string, string> Values(string text) =>
        TomlEntries.Parse(text, "").Where(entry => entry.Value != KeyFile.Table)
        .ToDictionary(entry => entry.Key.ToLowerInvariant(), entry => ResolvedKey.Show(entry.Value));
}
