using System.Text.Json;
using FemPlate.Analytical;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static System.FormattableString;
using static FemPlate.Studies.Tests.Tables;

namespace FemPlate.Studies.Tests;

/// <summary>
/// Made-up laboratories with the law 0.8 x^2 z^0.4. Each tests nearly one size, and has an error of its own in all its tests.
/// </summary>
public class SeriesIntervalTests(ITestOutputHelper output)
{
    private const double Between = 0.15, Within = 0.04;
    private const int TableCount = 300;
    private static readonly double[] Truth = [0.8, 2, 0.4];

    private static readonly CalibrationRequest Law = new()
    {
        Formula = "k * x^p * z^q",
        Constants = [new("k", 1), new("p", 2), new("q", 0.5)],
        Resamples = 100,
    };

    /// <summary>The bootstrap over tests can only widen these intervals, and is left out for its cost.</summary>
    [Theory]
    [InlineData("equal", 6, 20)]
    [InlineData("uneven", 6, 20)]
    [InlineData("one large", 6, 20)]
    [InlineData("uneven", 6, 6)]
    [InlineData("uneven", 2, 5)]
    public void Nine_in_ten_intervals_hold_the_truth(string sizes, int fewest, int most)
    {
        var random = new Random(1);
        int Size(int series) => sizes switch
        {
            "equal" => 6,
            "uneven" => 2 + (int)LogNormal.Sample(random, 1.2, 1),
            _ => series == 0 ? 50 : random.Next(2, 5),
        };

        double[] truths = [.. Truth, Math.Sqrt(Math.Exp(Between * Between + Within * Within) - 1)];
        int[] held = new int[truths.Length + 1];
        List<double> errors = [], halfWidths = [];
        for (int table = 0; table < TableCount; table++)
        {
            var sample = Observations(random, [.. Enumerable.Range(0, random.Next(fewest, most + 1)).Select(Size)]);
            double[] constants = ConstantFit.Of(sample, Truth, Anchor.None).Constants;
            var intervals =
                new SeriesIntervals(sample, constants, CrossValidation.OverSeries(sample, constants, Anchor.None, Law).Refits)
                .Of(Calibration.ByAnnexD(sample, constants, Law.AnnexD), Law.AnnexD);
            foreach (var (i, interval) in intervals.Constants.Append(intervals.VDelta).Index())
            {
                held[i] += Holds(interval, truths[i]) ? 1 : 0;
            }

            held[^1] += Holds(intervals.B, TrueB(sample, constants)) ? 1 : 0;
            errors.Add(Math.Abs(constants[1] - Truth[1]));
            halfWidths.Add((intervals.Constants[1].High - intervals.Constants[1].Low) / 2);
        }

        // An interval that knew the true scatter would reach as far as 95 % of the errors do.
        double excess = halfWidths.Median() / errors.Quantile(0.95);
        output.WriteLine(Invariant($"{sizes} {fewest}-{most}: k, p, q, V_delta, b {string.Join(' ', held)}; width {excess:F2}"));
        Assert.All(held, count => Assert.InRange(count, 0.9 * TableCount, TableCount));
        Assert.True(fewest < 6 || excess < 2, $"The intervals are {excess} times too wide.");
    }

    [Fact]
    public void The_interval_of_a_mean_over_equal_series_is_Students_on_the_means_of_the_series()
    {
        var request = new CalibrationRequest { Formula = "k * x^2 * z^0.4", Constants = [new("k", 1)], Resamples = 100 };
        var result = Calibration.Run(Table(8, 8, 8, 8, 8, 8), request);
        double[] means =
            [.. result.Tests.GroupBy(test => test.Test.Series).Select(tests => tests.Average(t => Math.Log(t.Ratio)))];

        // t is 2.571 for five degrees of freedom, and the jackknife divides by 5 where the standard error divides by 6.
        var k = result.Intervals!.Constants[0];
        Assert.Equal(2.571 * means.StandardDeviation() / Math.Sqrt(5), Math.Log(k.High / k.Low) / 2, 1e-4);
        Assert.Equal("series", Summary(result).GetProperty("intervals_over").GetString());
    }

    /// <summary>A factor that is fitted moves from b into the formula, and the level is no better known for that.</summary>
    [Theory]
    [InlineData(6, 8)]
    [InlineData(1, 100)]
    public void A_fitted_factor_leaves_b_and_the_partial_factor_as_uncertain_as_they_were(int series, int size)
    {
        var table = Table([.. Enumerable.Repeat(size, series)]);
        var given = Calibration.Run(table, Law with { Formula = "x^2 * z^0.4", Constants = [] }).Intervals!;
        var fitted = Calibration.Run(table, Law with { Formula = "k * x^2 * z^0.4", Constants = [new("k", 1)] }).Intervals!;
        Assert.Equal(given.B.High / given.B.Low, fitted.B.High / fitted.B.Low, 1e-6);
        Assert.Equal(given.GammaMStar.High / given.GammaMStar.Low, fitted.GammaMStar.High / fitted.GammaMStar.Low, 1e-6);
    }

    /// <summary>The table was made with p = 2 and q = 0.4. Its tests, taken as independent, put p above 2.25.</summary>
    [Fact]
    public void Six_laboratories_of_ten_tests_do_not_rule_out_the_true_exponents()
    {
        var result = Calibration.Run(TestTable.Open(Path.Combine(AppContext.BaseDirectory, "Data", "laboratories.csv")), Law with
        {
            Formula = "k*tw_mm^p*sqrt(210000*fyw_mpa)*(tf_mm/tw_mm)^q/1000",
        });
        Assert.True(Holds(result.Intervals!.Constants[1], 2) && Holds(result.Intervals.Constants[2], 0.4));
        Assert.Contains(result.Warnings, warning => warning.Contains("over-fitted to its 6 series"));
    }

    [Fact]
    public void Series_of_one_test_each_give_Students_interval_on_the_tests()
    {
        var request = new CalibrationRequest { Formula = "k * x^2 * z^0.4", Constants = [new("k", 1)], Resamples = 100 };
        var result = Calibration.Run(Table([.. Enumerable.Repeat(1, 11)]), request);
        double deviation = result.Tests.Select(test => Math.Log(test.Ratio)).StandardDeviation();
        var (k, vDelta) = (result.Intervals!.Constants[0], result.Intervals.VDelta);

        // For ten degrees of freedom t is 2.228, and the upper 2.5 % of chi-squared begin at 20.48.
        Assert.Equal(2.228 * deviation / Math.Sqrt(10), Math.Log(k.High / k.Low) / 2, 1e-4);
        Assert.InRange(vDelta.Low, 0, Math.Sqrt(Math.Exp(deviation * deviation * 10 / 20.48) - 1));
        Assert.InRange(vDelta.High, result.AnnexD.VDelta, 1);
    }

    [Fact]
    public void Constants_that_follow_the_laboratories_errors_are_called_over_fitted()
    {
        var result = Calibration.Run(Table(10, 10, 10, 10), Law);
        Assert.InRange(result.CrossValidatedVDelta!.Value / result.AnnexD.VDelta, 1, 1.15);
        Assert.Contains(result.Warnings, warning => warning.Contains("over-fitted to its 4 series"));
    }

    [Fact]
    public void One_series_has_the_intervals_of_its_tests_and_says_so()
    {
        var result = Calibration.Run(Table(20), Law);
        Assert.Equal("tests", Summary(result).GetProperty("intervals_over").GetString());
        Assert.Contains(result.Warnings, warning => warning.Contains("of one series"));
    }

    [Fact]
    public void Six_tests_without_a_series_hold_the_truth_nine_times_in_ten()
    {
        var random = new Random(3);
        var request = new CalibrationRequest { Formula = "x", Resamples = 100 };
        double b = Math.Exp(Between * Between / 2);
        double vDelta = Math.Sqrt(Math.Exp(Between * Between) - 1);
        Intervals Simulated()
        {
            double[][] rows = [.. Enumerable.Range(1, 6).Select(x => new[] { x, x * LogNormal.Sample(random, 0, Between) })];
            return Calibration.Run(TestsOf(["x", "test"], rows), request).Intervals!;
        }

        var all = Enumerable.Range(0, TableCount).Select(_ => Simulated()).ToList();
        Assert.InRange(all.Count(intervals => Holds(intervals.B, b)), 0.9 * TableCount, TableCount - 1);
        Assert.InRange(all.Count(intervals => Holds(intervals.VDelta, vDelta)), 0.9 * TableCount, TableCount - 1);
    }

    [Fact]
    public void Two_series_and_three_constants_give_wide_intervals_and_a_warning()
    {
        var result = Calibration.Run(Table(10, 10), Law);
        Assert.All(result.Intervals!.Constants.Zip(Truth), pair => Assert.True(Holds(pair.First, pair.Second)));
        Assert.Contains(result.Warnings, warning => warning.Contains("3 constants on 2 series"));
    }

    [Fact]
    public void Too_few_tests_beside_a_series_bound_no_constant()
    {
        var result = Calibration.Run(Table(12, 2), Law);

        // The first constant is a factor, which cannot change its sign.
        Assert.Equal([new(0, double.PositiveInfinity), Interval.Unbounded, Interval.Unbounded], result.Intervals!.Constants);
        Assert.Equal(JsonValueKind.Null, Summary(result).GetProperty("intervals").GetProperty("gamma_m_star")[1].ValueKind);
    }

    [Fact]
    public void A_constant_that_one_series_alone_fixes_has_no_interval()
    {
        var result = Calibration.Run(Table(6, 6, 6, 6, 6, 6, 6, 6), Law with
        {
            Formula = "k * x^p * z^0.4 * if(series == 'L3', c, 1)",
            Constants = [new("k", 1), new("p", 2), new("c", 1)],
        });
        Assert.Equal([true, true, false], result.Intervals!.Constants.Select(interval => double.IsFinite(interval.High)));
        Assert.Contains(result.Warnings, warning => warning.Contains("\"L3\" the tests do not determine c."));
    }

    [Fact]
    public void Rows_without_a_series_count_together_as_one()
    {
        string text = Text([5, 5, 5, 5, 5, 5, 5]).Replace("L5,", ",").Replace("L6,", ",");
        var result = Calibration.Run(TestsOf(text), Law);
        Assert.Equal(6, result.Intervals!.Series);
        Assert.Contains(result.Warnings, warning => warning.Contains("10 test(s) name no series"));
    }

    [Fact]
    public void With_a_known_scatter_only_b_makes_the_partial_factor_uncertain()
    {
        var request = new CalibrationRequest { Formula = "x^2 * z^0.4", AnnexD = new AnnexDOptions { KnownVDelta = 0.1 } };
        var intervals = Calibration.Run(Table(5, 5, 5, 5, 5, 5), request).Intervals!;
        Assert.Equal(new Interval(0.1, 0.1), intervals.VDelta);
        Assert.Equal(intervals.B.High / intervals.B.Low, intervals.GammaMStar.High / intervals.GammaMStar.Low, 1e-9);
    }

    private static bool Holds(Interval interval, double value) => interval.Low <= value && value <= interval.High;

    /// <summary>The b that the fitted formula would get from endless laboratories, each testing these specimens.</summary>
    private static double TrueB(Observation[] sample, double[] constants) =>
        Math.Exp((Between * Between + Within * Within) / 2)
        * sample.Sum(one => one.Predict(Truth) * one.Predict(constants)) / sample.Sum(one => Math.Pow(one.Predict(constants), 2));

    private static JsonElement Summary(CalibrationResult result) => JsonElement.Parse(CalibrationFiles.Summary(result));

    private static TestTable Table(params int[] sizes) => TestsOf(Text(sizes));

    private static string Text(int[] sizes) => "series,x,z,test\n"
        + string.Concat(Tests(new Random(2), sizes).Select(t => Invariant($"{t.Series},{t.X},{t.Z},{t.Load}\n")));

    private static Observation[] Observations(Random random, int[] sizes) =>
    [
        .. Tests(random, sizes).Select(test => new Observation(
            new TestRecord("", test.Series, test.Load, null!),
            at => at[0] * Math.Pow(test.X, at[1]) * Math.Pow(test.Z, at[2]),
            _ => [])),
    ];

    private static IEnumerable<(string Series, double X, double Z, double Load)> Tests(Random random, int[] sizes)
    {
        foreach (var (series, size) in sizes.Index())
        {
            double usualX = LogNormal.Sample(random, 2, 0.4);
            double usualZ = LogNormal.Sample(random, 1, 0.3);
            double error = LogNormal.Sample(random, 0, Between);
            for (int i = 0; i < size; i++)
            {
                double x = usualX * LogNormal.Sample(random, 0, 0.03);
                double z = usualZ * LogNormal.Sample(random, 0, 0.08);
                double law = Truth[0] * Math.Pow(x, Truth[1]) * Math.Pow(z, Truth[2]);
                yield return ($"L{series}", x, z, law * error * LogNormal.Sample(random, 0, Within));
            }
        }
    }
}
