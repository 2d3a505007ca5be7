using FemPlate.Analytical;
using FemPlate.Girders;
using static FemPlate.Studies.Tests.Tables;

namespace FemPlate.Studies.Tests;

/// <summary>A recipe assumes only what the row does not say.</summary>
public class RecipeTests
{
    private const string Columns = "hw_mm,tw_mm,fyw_mpa,bf_mm,tf_mm,fyf_mpa,a_mm,ss_mm,f_kn";
    private const string Cells = "1200,12,355,450,20,355,2400,200,800";

    [Theory]
    [InlineData("e_mpa", "205000", 205000, 205000)]
    [InlineData("ew_mpa", "210000", 210000, 200000)]
    [InlineData("ef_mpa", "195000", 185000, 195000)]
    [InlineData("e_mpa", "", 185000, 200000)]
    public void A_launch_has_the_rows_modulus_or_else_Gozzis(string column, string cell, double web, double flange)
    {
        var girder = ((LaunchGirder)Build("launch", "bottom_tf_mm," + column, "30," + cell).Model).Girder;
        Assert.Equal((web, flange, flange), (girder.Web.Steel.E, girder.Flange.Steel.E, girder.Bottom.Steel.E));
    }

    [Fact]
    public void A_launch_has_the_rows_bearing()
    {
        var load = ((LaunchGirder)Build("launch", "bearing,bearing_count", "rollers,2").Model).Girder.Load;
        Assert.Equal((Bearing.Rollers, 2), (load.Bearing, load.Count));
    }

    [Theory]
    [InlineData("launch")]
    [InlineData("patch")]
    [InlineData("shear")]
    public void A_measured_imperfection_and_welds_are_used_and_a_faulty_cell_is_refused(string kind)
    {
        var options = Build(kind, "imperfection_mm,welded", "2.5,yes").Options;
        Assert.Equal(2.5, Assert.Single(options.Imperfections).Amplitude);
        Assert.NotNull(options.ResidualStress);
        Assert.Contains("imperfection_mm", Refusal(() => Build(kind, "imperfection_mm", "small")));
    }

    [Fact]
    public void A_setting_leaves_the_other_options_of_a_row_alone()
    {
        const string Row = "web.depth,web.thickness,web.fy,flange.width,flange.thickness,flange.fy,panel.length,load.length,"
            + "analysis.load_drop,residual_stress.tension,fu_kn\n500,4,300,150,10,300,500,50,0.2,0.5,140";
        var tests = Validation.Run(new TestTable(Csv(Row), TestKind.Named("patch")), new());
        AnalysisOptions changed = new TestModels(tests, ["residual_stress.width=3"]).All[0].File!.Options;
        Assert.Equal((0.2, 0.5, 3), (changed.LoadDrop, changed.ResidualStress!.Tension, changed.ResidualStress.Width));
    }

    [Fact]
    public void Joined_launches_are_held_against_the_criteria_of_a_launch()
    {
        var joined = TestTable.Join([TestTable.Open("launch"), new(Csv($"{Columns}\n{Cells}"), TestKind.Named("launch"))]);
        Assert.Equal([HandRole.Serviceability], Validation.Run(joined, new()).Methods.Select(method => method.Role).Distinct());
    }

    private static FeCase Build(string kind, string columns, string cells)
    {
        var table = new TestTable(Csv($"{Columns},{columns}\n{Cells},{cells}"), TestKind.Named(kind));
        var (test, specimen) = table.Specimens(new(), [])[0];
        return FeRecipe.For(table.Kind)!.Build(test, specimen);
    }
}
