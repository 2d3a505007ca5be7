using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static FemPlate.Studies.Calibration;
using static FemPlate.Studies.Tests.Tables;

namespace FemPlate.Studies.Tests;

/// <summary>Calibration on made-up tests, whose true law and scatter are known: 0.002 x^1.5, log-normal with s = 0.1.</summary>
public class FittedFormulaTests
{
    private static readonly CalibrationRequest PowerLaw = new()
    {
        Formula = "k * x^p",
        Constants = [new("k", 1), new("p", 1)],
        Resamples = 0,
    };

    [Fact]
    public void A_power_law_fit_equals_linear_regression_on_the_logarithms()
    {
        var table = Sample(200);
        double[] Logs(string column) => [.. table.Table.Rows.Select(row => Math.Log(row.Number(column)!.Value))];
        var (intercept, slope) = Fit.Line(Logs("x"), Logs("test"));
        var result = Run(table, PowerLaw);
        Assert.Equal(intercept, Math.Log(result.Constants[0].Value), 1e-5);
        Assert.Equal(slope, result.Constants[1].Value, 1e-6);
        Assert.Equal(0.1, result.CrossValidatedVDelta!.Value, 0.012);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Bootstrap_intervals_have_the_width_of_sampling_theory_and_repeat_with_the_seed()
    {
        var options = new Analytical.AnnexDOptions { Correction = Analytical.MeanCorrection.MeanRatio };
        var request = new CalibrationRequest { Formula = "0.002 * x^1.5", AnnexD = options };
        var intervals = Run(Sample(200), request).Intervals!;
        Assert.Equal(2 * 1.96 * 0.1 / Math.Sqrt(200), intervals.B.High - intervals.B.Low, 0.004);
        Assert.Equal(2 * 1.96 * 0.1 / Math.Sqrt(2 * 200), intervals.VDelta.High - intervals.VDelta.Low, 0.004);
        Assert.Equal(intervals.B, Run(Sample(200), request).Intervals!.B);
        Assert.NotEqual(intervals.B, Run(Sample(200), request with { Seed = 2 }).Intervals!.B);
    }

    [Fact]
    public void The_bootstrap_refits_the_constants()
    {
        // The slope's standard error is s / (sqrt(n) sd(ln x)), and ln x is even over a width of 3.
        var exponent = Run(Sample(100), PowerLaw with { Resamples = 400 }).Intervals!.Constants[1];
        Assert.Equal(2 * 1.96 * 0.1 / (10 * 3 / Math.Sqrt(12)), exponent.High - exponent.Low, 0.01);
    }

    [Fact]
    public void Constants_that_only_fit_noise_show_in_cross_validation()
    {
        var result = Run(Sample(10), PowerLaw with
        {
            Formula = "k * x^p * exp(c1 * z + c2 * z^2 + c3 * z^3 + c4 * z * ln(x))",
            Constants = [.. PowerLaw.Constants, new("c1", 0), new("c2", 0), new("c3", 0), new("c4", 0)],
        });
        Assert.True(result.AnnexD.VDelta < 0.1 && result.CrossValidatedVDelta > 0.15);
        Assert.Contains(result.Warnings, warning => warning.Contains("over-fitted"));
    }

    [Fact]
    public void Two_constants_with_one_effect_are_reported()
    {
        var result = Run(Sample(30), PowerLaw with { Formula = "k * p * x^1.5" });
        Assert.Contains(result.Warnings, warning => warning.Contains("do not determine"));
    }

    [Fact]
    public void A_wrong_exponent_shows_as_bias_against_its_parameter_alone()
    {
        var biases = Run(Sample(200), new() { Formula = "0.02 * x", Resamples = 0 }).Biases;
        Assert.Equal(["x", "z"], biases.Select(bias => bias.Parameter));
        Assert.InRange(biases[0].RankCorrelation, 0.9, 1);
        Assert.InRange(biases[1].RankCorrelation, -0.2, 0.2);
    }

    [Fact]
    public void V_rt_of_a_product_weighs_each_variation_by_its_exponent()
    {
        var result = Run(
            Sample(20), new() { Formula = "x^1.5 * z", Variations = [new("x", 0.02), new("z", 0.04)], Resamples = 0 });
        Assert.Equal(0.05, result.AnnexD.VRt, 1e-6);
    }

    [Fact]
    public void A_group_is_calibrated_as_if_it_were_selected()
    {
        var request = new CalibrationRequest { Formula = "0.02 * x", Resamples = 0 };
        var group = Run(Sample(50), request with { GroupBy = "z > 0.5" }).Subsets.Single(subset => subset.Name == "1");
        var alone = Run(Sample(50), request with { Rows = new() { Where = "z > 0.5" } });
        Assert.InRange(alone.Tests.Count, 10, 40);
        Assert.Equal(alone.AnnexD, group.AnnexD);
    }

    [Theory]
    [InlineData("root = sqrt(x - 3); 2 * root", "tests.csv:3: --formula: root has no finite value")]
    [InlineData("x - 3", "tests.csv:3: --formula: the prediction is -1")]
    public void A_row_that_the_formula_cannot_predict_is_not_dropped_in_silence(string formula, string expected) =>
        Assert.StartsWith(expected, Refusal(() => Run(TestsOf("x,test\n4,1\n2,1\n5,1\n6,1\n7,1"), new() { Formula = formula })));

    [Fact]
    public void Rows_with_gaps_or_exclusions_are_listed()
    {
        var table = TestsOf("id,x,test,excluded\nA,1,1,\nB,,1,\nC,2,,\nD,3,3,slipped\nE,4,4,no\nF,5,5,\nG,6,6,");
        var result = Run(table, new() { Formula = "x" });
        Assert.Equal(["A", "E", "F", "G"], result.Tests.Select(test => test.Test.Id));
        Assert.Equal([new("C", "test is empty"), new("D", "excluded: slipped"), new("B", "x is empty")], result.LeftOut);
    }

    private static TestTable Sample(int count)
    {
        var random = new Random(7);
        return TestsOf(["x", "z", "test"], Enumerable.Range(0, count).Select(_ => 10 * Math.Exp(3 * random.NextDouble()))
            .Select(x => new[] { x, random.NextDouble(), 0.002 * Math.Pow(x, 1.5) * LogNormal.Sample(random, 0, 0.1) }));
    }
}
