using CsCheck;
using FemPlate.Analytical;
using static FemPlate.Studies.Tests.Tables;

namespace FemPlate.Studies.Tests;

public class AnnexDTests
{
    [Fact]
    public void Five_tests_follow_the_steps_of_D8()
    {
        // b = 628500 / 550000; Q_delta = 0.07143, Q_rt = 0.07987 and Q = 0.10700; k_n = 2.33 and k_d,n = 7.85.
        var result = AnnexD.Calibrate([110, 240, 315, 500, 550], [100, 200, 300, 400, 500]);
        Assert.Equal(1.14273, result.B, 1e-5);
        Assert.Equal(0.07152, result.VDelta, 1e-5);
        Assert.Equal(0.9220, result.CharacteristicFactor, 1e-4);
        Assert.Equal(0.6519, result.DesignFactor, 1e-4);
    }

    [Fact]
    public void Gozzis_published_b_and_scatter_give_his_partial_factors()
    {
        var result = AnnexD.Calibrate(Same(186, 1.497), Same(186, 1), new() { KnownVDelta = 0.176 });
        Assert.Equal(1.308, result.GammaM, 0.001);
        Assert.Equal(1.057, result.GammaMStar, 0.001);
    }

    [Theory]
    [InlineData(1, true, 2.31, 4.36)]
    [InlineData(10, true, 1.72, 3.23)]
    [InlineData(4, false, 2.63, 11.40)]
    [InlineData(30, false, 1.73, 3.44)]
    [InlineData(60, false, 1.685, 3.24)]
    [InlineData(100, false, 1.64, 3.04)]
    public void Fractile_factors_are_those_of_tables_D1_and_D2(int count, bool known, double characteristic, double design)
    {
        var result = AnnexD.Calibrate(Same(count, 1), Same(count, 1), new() { KnownVDelta = known ? 0.1 : null });
        Assert.Equal(characteristic, result.Kn, 1e-9);
        Assert.Equal(design, result.Kdn, 1e-9);
    }

    [Fact]
    public void Without_any_scatter_the_partial_factor_only_undoes_b()
    {
        var result = AnnexD.Calibrate([2, 4, 6, 8], [1, 2, 3, 4], new() { VRt = 0, VFy = 0 });
        Assert.Equal((2, 1, 0.5), (result.B, result.GammaM, result.GammaMStar));
    }

    [Fact]
    public void A_factor_on_the_formula_leaves_the_design_resistance_unchanged() =>
        Gen.Select(Gen.Select(Gen.Double[10, 1000], Gen.Double[0.7, 1.5]).Array[4, 120], Gen.Double[0.1, 10]).Sample(
            (pairs, factor) =>
            {
                double[] tests = [.. pairs.Select(pair => pair.Item1 * pair.Item2)];
                var plain = AnnexD.Calibrate(tests, [.. pairs.Select(pair => pair.Item1)]);
                var scaled = AnnexD.Calibrate(tests, [.. pairs.Select(pair => pair.Item1 * factor)]);
                Assert.Equal(plain.DesignFactor, scaled.DesignFactor * factor, 1e-9);
                Assert.True(plain.DesignFactor < plain.CharacteristicFactor && plain.CharacteristicFactor < plain.B);
            },
            seed: "0000000000a1");

    [Fact]
    public void Input_without_an_answer_is_refused()
    {
        Assert.Contains("4 or more tests", Refusal(() => AnnexD.Calibrate([1, 2, 3], [1, 2, 3])));
        Assert.Contains("test 2", Refusal(() => AnnexD.Calibrate([1, 2, 3, 4], [1, 0, 3, 4])));
        Assert.Contains("test 3", Refusal(() => AnnexD.Calibrate([1, 2, double.NaN, 4], [1, 2, 3, 4])));
        Assert.Contains("one for each", Refusal(() => AnnexD.Calibrate([1, 2, 3, 4], [1, 2, 3])));
        Assert.Contains("0.08 for 8 %", Refusal(() => AnnexD.Calibrate([1, 2, 3, 4], [1, 2, 3, 4], new() { VRt = 8 })));
    }

    private static double[] Same(int count, double value) => [.. Enumerable.Repeat(value, count)];
}
