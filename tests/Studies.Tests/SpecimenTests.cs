using FemPlate.Analytical;
using static FemPlate.Studies.Tests.Tables;

namespace FemPlate.Studies.Tests;

public class SpecimenTests
{
    private const string PatchColumns = "hw_mm,tw_mm,fyw_mpa,bf_mm,tf_mm,fyf_mpa,a_mm,ss_mm,fu_kn";
    private const string ModelKeys =
        "web.depth,web.thickness,web.fy,flange.width,flange.thickness,flange.fy,panel.length,load.length";
    private const string Girder = "1200,6,380,450,20,350,2400,200";

    [Theory]
    [InlineData("patch", 186, 363)]
    [InlineData("patch-hansen", 68, 68)]
    [InlineData("shear", 83, 85)]
    [InlineData("plate", 185, 185)]
    [InlineData("launch", 13, 39)]
    [InlineData("box", 2, 2)]
    [InlineData("weld", 61, 61)]
    public void Every_published_test_is_credited_and_makes_a_sound_model(string set, int byDefault, int inAll)
    {
        var table = TestTable.Open(set);
        var all = table.Specimens(new() { All = true }, []);
        Assert.Equal((byDefault, inAll), (table.Specimens(new(), []).Count, all.Count));
        Assert.Distinct(table.Table.Rows.Select(row => row.Text("id")));
        Assert.All(table.Table.Rows, row => Assert.True(row.Text("series") != "" && row.Text("source") != ""));
        Assert.Empty(all.SelectMany(test => test.Specimen.Rig?.Problems() ?? []));
        Assert.Equal(table.Kind, TestKind.Of(table.Table));
    }

    [Fact]
    public void Gozzi_kept_69_tests_with_a_high_moment_apart() =>
        Assert.Equal(69, TestTable.Open("patch").Select(new() { All = true, Where = "excluded == 'high moment'" }, []).Count);

    [Fact]
    public void A_rig_has_the_real_bearing_and_span_where_formulas_take_conventional_ones()
    {
        var (model, rig) = Patch("P700");
        Assert.Equal(450, model.Load.Length);
        Assert.Equal(new PatchLoad(700) { Count = 2, PlateLength = 330 }, rig.Load);
        Assert.Equal(new PatchLoad(170) { Bearing = Bearing.Rollers, Count = 2 }, Patch("2112").Rig.Load);
        Assert.Equal((9400, 2400), (Patch("2169").Model.PanelLength, Patch("2169").Rig.PanelLength));
    }

    [Theory]
    [InlineData("2024", 925 - 176 * 2.3 / 4)]
    [InlineData("2002", 0)]
    [InlineData("2361", 363.8 - 221 * 0.711 / 8)]
    public void The_constant_moment_is_what_the_load_itself_does_not_explain(string id, double moment) =>
        Assert.Equal(moment, Patch(id).Rig.Load.Moment, 1e-9);

    [Fact]
    public void Published_columns_and_model_keys_describe_the_same_girder()
    {
        var byColumns = (PatchGirder)Only($"{PatchColumns},ew_mpa\n{Girder},500,185000").Model;
        var byKeys = (PatchGirder)Only($"{ModelKeys},ultimate_load_kn,web.E,mesh.refine\n{Girder},500,185000,2").Model;
        Assert.Equal(185000, byKeys.Web.Steel.E);
        Assert.Equivalent((byColumns.Web, byColumns.Flange), (byKeys.Web, byKeys.Flange));
        Assert.Equal((byColumns.PanelLength, byColumns.Load), (byKeys.PanelLength, byKeys.Load));
    }

    [Theory]
    [InlineData("hw_mm,ss_mm,a_mm,fu_kn\n1200,200,2400,500", "tests.csv: tw_mm: there is no such column")]
    [InlineData("web.depth,load.length,ultimate_load_kn\n1200,200,500", "tests.csv: web.thickness: there is no such column")]
    [InlineData($"{PatchColumns},ultimate_load_kn\n{Girder},500,510", "tests.csv: --test: fu_kn and ultimate_load_kn could each")]
    [InlineData($"{PatchColumns},web.thickness\n{Girder},500,8", "tests.csv: web.thickness: this and hw_mm describe")]
    [InlineData($"{ModelKeys},ultimate_load_kn,web.fyy\n{Girder},500,8", "tests.csv:2: web.fyy: unknown key")]
    [InlineData($"{PatchColumns}\n1200,-6,380,450,20,350,2400,200,500", "tests.csv:2: tw_mm: -6 must be above zero")]
    [InlineData($"{PatchColumns}\n1200,6,380,450,20,350,2400,3000,500", "tests.csv:2: load.length: the bearing")]
    [InlineData($"{PatchColumns}\n{Girder},0", "tests.csv:2: fu_kn: a result must be positive")]
    [InlineData($"{PatchColumns}\n1200,,380,450,20,350,2400,200,500", "tests.csv: no test is left (tw_mm is empty)")]
    [InlineData("hw_mm,tw_mm,fu_kn\n1200,6,500", "tests.csv: --kind: the columns do not tell")]
    [InlineData("hw_mm,tw_mm\n1200,6", "tests.csv: --test: no column holds the results")]
    [InlineData(PatchColumns, "tests.csv: the table has no rows")]
    public void A_table_that_leaves_doubt_is_refused(string text, string expected) =>
        Assert.StartsWith(expected, Refusal(() => Only(text)));

    [Fact]
    public void A_specimen_name_selects_a_test_only_if_it_is_unique()
    {
        var shear = TestTable.Open("shear");
        Assert.Equal("H-BAS-G6T1", Assert.Single(shear.Select(new() { Only = ["G6T1"] }, [])).Id);
        Assert.Contains("H-DTU-G1", Refusal(() => shear.Select(new() { Only = ["G1"] }, [])));
    }

    private static Specimen Only(string text) => TestsOf(text).Specimens(new(), []).Single().Specimen;

    private static (PatchGirder Model, PatchGirder Rig) Patch(string id)
    {
        var specimen = TestTable.Open("patch").Specimens(new() { Only = [id] }, []).Single().Specimen;
        return ((PatchGirder)specimen.Model, (PatchGirder)specimen.Rig!);
    }
}
