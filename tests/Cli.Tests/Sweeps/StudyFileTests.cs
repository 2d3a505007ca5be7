using MathNet.Numerics.Statistics;

namespace FemPlate.Cli.Tests;

public sealed class StudyFileTests : IDisposable
{
    private const string Grid = "[grid]\nweb.thickness = [6, 8]\n";
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [Fact]
    public void Lists_go_in_step_and_a_grid_takes_all_combinations()
    {
        var table = _work.Plan("""
            [list]
            web.fy = [235, 355]
            flange.fy = [275, 460]
            [grid]
            load.count = [1, 2]
            imperfection.amplitude = { from = -0.1, to = 0.2, step = 0.1 }
            """);
        Assert.Equal(16, table.Rows.Count);
        Assert.Equal([-0.1, 0, 0.1, 0.2, -0.1], table.Numbers("imperfection.amplitude")[..5]);
        Assert.Equal([1, 1, 1, 1, 2], table.Numbers("load.count")[..5]);
        Assert.Equal([(235, 275), (355, 460)], table.Numbers("web.fy").Zip(table.Numbers("flange.fy")).Distinct());
    }

    [Fact]
    public void Formulas_see_variables_and_the_model_and_a_condition_drops_combinations()
    {
        var table = _work.Plan("""
            where = "web.thickness < 15"
            web.depth = 1200
            [grid]
            slenderness = { from = 50, to = 150, count = 3 }
            [derived]
            web.thickness = "web.depth / slenderness"
            flange.width = "flange.width + web.thickness"
            """);
        Assert.Equal([12, 8], table.Numbers("web.thickness"));
        Assert.Equal([312, 308], table.Numbers("flange.width"));
    }

    [Fact]
    public void A_value_of_a_worksheet_becomes_a_column_and_an_unknown_one_is_named()
    {
        var table = _work.Plan("hand_values = [\"en1993-1-5.F_cr\"]\n" + Grid);
        double[] critical = table.Numbers("en1993-1-5_F_cr");
        Assert.Equal(Math.Pow(8.0 / 6, 3), critical[1] / critical[0], 1e-4);
        Assert.Contains(
            "no case has gozzi-2007.F_x", _work.Sweep("hand_values = [\"gozzi-2007.F_x\"]\n" + Grid, "--hand-only").Error);
    }

    [Fact]
    public void A_setting_wins_over_what_varies_and_enters_the_formulas()
    {
        var table = _work.Plan(Grid + "[derived]\nflange.thickness = \"2 * web.thickness\"", "--set", "web.thickness=5");
        Assert.Equal([10, 10], table.Numbers("flange.thickness"));
    }

    [Fact]
    public void A_Latin_hypercube_has_one_point_in_each_stratum_and_depends_on_its_seed_alone()
    {
        const string Sample = "[sample]\ncount = 20\nweb.fy = { from = 200, to = 400 }\n";
        double[] first = _work.Plan(Sample).Numbers("web.fy");
        Assert.Equal(Enumerable.Range(20, 20), first.Select(fy => (int)(fy / 10)).Order());
        var wider = _work.Plan(Sample + "flange.fy = { from = 200, to = 400 }");
        Assert.Equal(first, wider.Numbers("web.fy"));
        Assert.InRange(Correlation.Pearson(first, wider.Numbers("flange.fy")), -0.6, 0.6);
        Assert.NotEqual(first, _work.Plan(Sample, "--set", "sample.seed=2").Numbers("web.fy"));
    }

    [Fact]
    public void A_random_sample_keeps_its_cases_as_it_grows()
    {
        const string Sample = "[sample]\nmethod = \"random\"\ncount = 5\nweb.thickness = { from = 4, to = 12, round = 0.5 }";
        double[] few = _work.Plan(Sample).Numbers("web.thickness");
        Assert.Equal(few, _work.Plan(Sample, "--set", "sample.count=9").Numbers("web.thickness")[..5]);
        Assert.All(few, thickness => Assert.Equal(0, thickness % 0.5));
    }

    [Theory]
    [InlineData("mean = 400, sd = 40", 400, 40, 400)]
    [InlineData("mean = 400, sd = 80, distribution = \"lognormal\"", 400, 80, 392.2)]
    [InlineData("from = 200, to = 800, distribution = \"log-uniform\"", 432.8, 170.5, 400)]
    public void Distributions_have_their_mean_deviation_and_median(string range, double mean, double deviation, double median)
    {
        double[] values = _work.Plan($"[sample]\ncount = 200\nweb.fy = {{ {range} }}").Numbers("web.fy");
        Assert.Equal(mean, values.Mean(), 1.0);
        Assert.Equal(deviation, values.StandardDeviation(), 0.03 * deviation);
        Assert.Equal(median, values.Median(), 1.5);
    }

    [Fact]
    public void Rows_keep_their_labels_as_text_and_an_empty_cell_leaves_the_key_alone()
    {
        _work.Write("rows.csv", "\uFEFFid;Web.Thickness;load.bearing\r\n007;6,5;pressure\r\n=1+1;;\r\n");
        var table = _work.Plan("rows = \"rows.csv\"");
        Assert.Equal(["007", "'=1+1"], table.Texts("id"));
        Assert.Equal([6.5, 8], table.Numbers("web.thickness"));
        Assert.Equal(["pressure", "plate"], table.Texts("load.bearing"));
    }

    [Fact]
    public void A_misspelt_column_is_not_taken_for_a_label()
    {
        _work.Write("rows.csv", "web.fy,web_thickness\n300,6\n");
        Assert.Contains("Did you mean web.thickness?", _work.Sweep("rows = \"rows.csv\"").Error);
    }

    [Fact]
    public void The_rows_of_a_study_are_never_overwritten()
    {
        _work.Plan(Grid);
        string before = _work.Result("results.csv");
        Assert.Contains("would overwrite", _work.Sweep("rows = \"out/results.csv\"").Error);
        Assert.Equal(before, _work.Result("results.csv"));
    }

    [Theory]
    [InlineData("", "nothing varies")]
    [InlineData("format = 2\n" + Grid, "study.toml:2: format")]
    [InlineData("[gird]\nweb.thickness = [6]", "Did you mean grid?")]
    [InlineData("[grid]\nweb.thicknes = [6]", "study.toml:3: grid.web.thicknes: unknown key. Did you mean web.thickness?")]
    [InlineData("web.dept = 900\n" + Grid, "study.toml:2: web.dept: unknown key")]
    [InlineData("[grid]\nthickness = [6]", "no key of a model")]
    [InlineData("[grid]\nweb.thickness = 6", "a list such as")]
    [InlineData("[grid]\nweb.thickness = []", "a list such as")]
    [InlineData("[grid]\nweb.thickness = [-6, 0]", "study.toml:3: grid.web.thickness")]
    [InlineData("[grid]\nweb.thickness = { from = 4, to = 8 }", "either a step")]
    [InlineData("[grid]\nweb.thickness = { from = 8, to = 4, step = 1 }", "must lie above")]
    [InlineData("[grid]\nweb.thickness = { from = 4, to = inf, step = 1 }", "must be a number")]
    [InlineData("[grid]\nweb.thickness = { from = 4, to = 8, step = 1e-300 }", "the limit is 100000")]
    [InlineData("[sample]\ncount = 2000000000\nweb.fy = [235]", "the limit is 100000")]
    [InlineData("[sample]\ncount = 0\nweb.fy = [235]", "at least 1")]
    [InlineData("[sample]\ncount = 5\nweb.fy = { mean = 300 }", "sample.web.fy.sd: is missing")]
    [InlineData("[list]\nweb.fy = [235, 355]\nflange.fy = [235]", "Lists go in step")]
    [InlineData(Grid + "[list]\nweb.thickness = [4]", "varied twice")]
    [InlineData(Grid + "[derived]\nweb.fy = \"2 * flange.fy\"\nflange.fy = \"200\"", ":5: derived.web.fy: flange.fy is not")]
    [InlineData("where = \"web.thickness > 9\"\n" + Grid, "no combination")]
    [InlineData("load.shear = 100\n" + Grid, "--hand-only")]
    public void A_faulty_study_is_refused_before_any_analysis(string study, string message)
    {
        var outcome = _work.Sweep(study);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
        Assert.False(Directory.Exists(_work.Out));
    }
}
