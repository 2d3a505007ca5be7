using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

public sealed class BridgeCommandTests : IDisposable
{
    private const string Model = """
        kind = "launch"
        web = { depth = 1800, thickness = 14, fy = 355 }
        flange = { width = 650, thickness = 30, fy = 355 }
        panel.length = 4000
        load.length = 400
        nose = { length = 20000, weight = 2 }
        [bridge]
        spans = [40000, 52000, 40000]
        extra_weight = 12.5

        """;

    private const string InKeys = """
        levels = [0, -40, 25, 0]
        settlement = [0, 15, 10, 0]
        tolerance = 5
        precamber = [[0, 0], [66000, 150], [132000, 0]]
        [[sections]]
        from = 30000
        web_thickness = 16
        fy = 460
        extra_weight = 14
        [[sections.longitudinal_stiffeners]]
        position = 350
        width = 150
        thickness = 15
        [[sections]]
        from = 90000
        web_depth = 1600
        panel_length = 3000
        """;

    private readonly Bench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_failed_check_is_the_first_thing_said_in_the_terminal_the_summary_and_the_report()
    {
        string model = _bench.Folder.Write("model.toml", Model);
        Outcome run = Workspace.Run("check", model, "--set", "factors.gamma_G=1.35", "--json", "--out", _bench.Folder.Out);
        Assert.Equal(["utilisation", "passed"], run.Json.EnumerateObject().Skip(2).Take(2).Select(field => field.Name));
        Assert.Equal(("patch-and-bending", false), (run.Text("governing_check"), run.Json.GetProperty("passed").GetBoolean()));
        JsonElement check =
            run.Json.GetProperty("checks").EnumerateArray().MaxBy(each => each.GetProperty("utilisation").GetDouble());
        Assert.Equal(
            run.Number("utilisation"),
            (check.GetProperty("eta2").GetDouble() + 0.8 * check.GetProperty("eta1").GetDouble()) / 1.4,
            1e-6);
        Assert.StartsWith("Verdict        FAILED", Workspace.Run("check", model).Output);
        Assert.Matches(@"</p>\s*<div class=""verdict failed"">", _bench.Folder.Result("report.html"));

        // At the end of the launch the supports carry girder and nose.
        double[] last = [.. _bench.Folder.Result("reactions.csv").Trim().Split('\n')[^1].Split(',').Where((_, k) => k % 3 == 2)
            .Select(cell => CellNumber.Parse(cell)!.Value)];
        Assert.Equal(132 * (64200 * 78.5e-6 + 12.5) + 20 * 2, last.Sum(), 0.3);
    }

    [Fact]
    public void Tables_give_the_bridge_that_the_keys_give()
    {
        _bench.Folder.Write("levels.csv", "support;level (cm);settlement_mm\n0;;\n1;-4;15\n2;2,5;10\n3;0;0\n");
        _bench.Folder.Write("camber.csv", "station (m),height (mm)\n0,0\n66,150\n132,0\n");
        _bench.Folder.Write("sections.csv", "name,from_m,web_thickness_mm,web_depth_mm,fy_mpa,panel_length_mm,"
            + """
            extra_weight (kN/m),stiffener_position_mm,stiffener_width_mm,stiffener_thickness_mm
            A,0,14,1800,355,,,,,
            B,30,16,,460,,14,350,150,15
            C,90,,1600,,3000,,,,
            """);
        var byKeys = (LaunchGirder)_bench.Load(Model + InKeys).Model;
        var byTables = (LaunchGirder)_bench.Load(
            Model + "levels = 'levels.csv'\ntolerance = 5\nprecamber = 'camber.csv'\nsections = 'sections.csv'").Model;
        Assert.Equal(
            (460, 350),
            (byKeys.Bridge!.Sections[0].OtherFlange.Steel.Fy, byKeys.Bridge.Sections[0].LongitudinalStiffeners![0].Position));
        Assert.Equal(byKeys.Bridge.Levels, byTables.Bridge!.Levels);
        Assert.Equal(byKeys.Bridge.Precamber, byTables.Bridge.Precamber);
        Assert.Equal(
            LaunchEnvelope.Of(byKeys)!.Panels.Select(panel => (panel.Part, panel.Ultimate)),
            LaunchEnvelope.Of(byTables)!.Panels.Select(panel => (panel.Part, panel.Ultimate)));
    }

    [Fact]
    public void A_gap_between_the_rows_of_a_table_is_as_the_front()
    {
        _bench.Folder.Write("sections.csv", "from_m,to_m,web_thickness\n32,48,18\n84,100,20\n");
        Bridge bridge = ((LaunchGirder)_bench.Load(Model + "sections = 'sections.csv'").Model).Bridge!;
        Assert.Equal(
            [(32000, 18), (48000, 14), (84000, 20), (100000, 14)],
            bridge.Sections.Select(each => (each.From, each.Web.Thickness)));
    }

    [Fact]
    public void A_panel_that_finds_no_equilibrium_fails_even_if_it_may_yield()
    {
        string[] settings =
        [
            "mesh.refine=0.5", "checks.serviceability=none", "load.twist=free", "shoe.eccentricity=200", "load.stationary=true",
            "load.passes=1", "load.moment=0", "load.force=900",
        ];
        string model = Path.Combine(Samples.Shipped, "launch", "sls100.toml");
        Outcome run = _bench.Folder.RunForJson(["run", model, .. settings.SelectMany(each => new[] { "--set", each })]);
        Assert.Equal(("shells", false), (run.Text("governing_check"), run.Json.GetProperty("passed").GetBoolean()));
        Assert.InRange(run.Number("utilisation"), 1.1, 50);
    }

    [Theory]
    [InlineData("sections", "from_mm,web_thicknes_mm\n30000,16", "web_thickness_mm")]
    [InlineData("sections", "from_mm,web_thickness_mm\n0,16", "line_2: begins at 0")]
    [InlineData("sections", "from_mm,web_thickness_mm\n30000,16\n20000,18", "line_3.from: must lie between")]
    [InlineData("sections", "from_mm,web_thickness_mm\n30,16\n90,18", "not metres")]
    [InlineData("levels", "support,level_mm\n1,5\n4,5", "table.csv:3: support")]
    [InlineData("sections", "from_mm,steel\n30000,S460", "steel: ")]
    [InlineData("sections", "from_m,to_m,fy\n30,50,460\n40,60,420", "line_2.to: lies beyond")]
    [InlineData("sections", "from_mm,fy", "has no values")]
    [InlineData("levels", "support,level_mm\n0,5\n1,5", "2 of the 4 supports")]
    [InlineData("levels", "support,level\n0,0\n1,0.02\n2,0.03\n3,0", "not metres")]
    [InlineData("precamber", "station_mm,height_mm\n0,0\n66000,", "is empty")]
    public void A_faulty_table_is_refused_with_its_place(string key, string table, string message)
    {
        _bench.Folder.Write("table.csv", table);
        Assert.Contains(message, Assert.Throws<ModelException>(() => _bench.Load(Model + key + " = 'table.csv'")).Message);
    }

    [Fact]
    public void The_shells_overrule_hand_methods_that_overrate_a_short_shoe()
    {
        string model = Path.Combine(Samples.Shipped, "launch", "sls100.toml");
        Outcome Run(string command, double force) => Workspace.Run(
        [
            command, model, "--json", "--out", _bench.Folder.Out,
            .. new[] { "load.length=100", "shoe.thickness=20", "load.moment=1000", "load.passes=1" }
                .Append(FormattableString.Invariant($"load.force={force}"))
                .SelectMany(setting => new[] { "--set", setting }),
        ]);
        Assert.True(Run("check", 520).Json.GetProperty("passed").GetBoolean());
        Outcome run = Run("run", 520);
        Assert.Equal(("shells", false), (run.Text("governing_check"), run.Json.GetProperty("passed").GetBoolean()));
        Assert.True(Run("run", 520 / run.Number("utilisation")).Json.GetProperty("passed").GetBoolean());
    }
}
