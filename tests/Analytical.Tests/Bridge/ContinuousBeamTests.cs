namespace FemPlate.Analytical.Tests;

public class ContinuousBeamTests
{
    [Theory]
    [InlineData(new[] { 0.5, 0.5 }, 0)]
    [InlineData(new[] { 0.375, 1.25, 0.375 }, -0.125)]
    [InlineData(new[] { 0.4, 1.1, 1.1, 0.4 }, -0.1)]
    [InlineData(new[] { 11 / 28.0, 32 / 28.0, 26 / 28.0, 32 / 28.0, 11 / 28.0 }, -3 / 28.0)]
    public void Equal_spans_have_the_tabulated_reactions_and_moments(double[] expected, double firstMoment)
    {
        double[] supports = [.. expected.Select((_, i) => (double)i)];
        var beam = new ContinuousBeam([new(0, supports[^1], 7, 1)]);
        BeamState state = Rest(beam, supports)!;
        Assert.All(expected.Index(), each => Assert.Equal(each.Item, state.Reaction(each.Index), 1e-12));
        Assert.Equal(firstMoment, state.Moment(1), 1e-12);
    }

    [Fact]
    public void Unequal_spans_follow_the_three_moment_equation()
    {
        // M = -(w1 L1^3 / I1 + w2 L2^3 / I2) / (8 (L1 / I1 + L2 / I2))
        var beam = new ContinuousBeam([new(0, 4, 2, 3), new(4, 10, 5, 1)]);
        double[] supports = [0, 4, 10];
        double expected = -(3 * 64 / 2.0 + 216 / 5.0) / (8 * (4 / 2.0 + 6 / 5.0));
        Assert.Equal(expected, Rest(beam, supports)!.Moment(4), 1e-12);
    }

    [Fact]
    public void A_stiffer_length_over_the_support_draws_moment()
    {
        // Half of it is a propped cantilever: R = (w / 2) integral of x^3 / I over the integral of x^2 / I.
        var beam = new ContinuousBeam([new(0, 0.5, 1, 1), new(0.5, 1.5, 2, 1), new(1.5, 2, 1, 1)]);
        double expected = 0.5 * (1 / 64.0 + 15 / 128.0) / (1 / 24.0 + 7 / 48.0);
        Assert.Equal(expected, Rest(beam, [0, 1, 2])!.Reaction(0), 1e-12);
    }

    [Fact]
    public void An_overhang_lifts_the_beam_off_the_support_behind_it()
    {
        var beam = new ContinuousBeam([new(0, 10, 1, 1)]);
        BeamState state = Rest(beam, [4, 5, 10])!;
        Assert.All(new[] { 50 / 6.0, 0, 10 / 6.0 }.Index(), each => Assert.Equal(each.Item, state.Reaction(each.Index), 1e-12));
        Assert.Equal(-8, state.Moment(4), 1e-12);
    }

    [Fact]
    public void A_beam_whose_weight_lies_outside_its_supports_tips() =>
        Assert.Null(Rest(new([new(0, 10, 1, 1)]), [5.1, 8, 10]));

    [Theory]
    [InlineData(-0.5)]
    [InlineData(0.3)]
    [InlineData(-20)]
    public void A_moved_support_follows_the_three_moment_equation_until_it_lets_go(double level)
    {
        // 2 M (L1 + L2) = -w (L1^3 + L2^3) / 4 - 6 EI d (1 / L1 + 1 / L2), but at most the moment of one span of 10.
        const double Rigidity = 9;
        double held = (-(64 + 216) / 4.0 - 6 * Rigidity * level * (1 / 4.0 + 1 / 6.0)) / 20;
        BeamState state = new SupportedBeam(new([new(0, 10, Rigidity, 1)]), [0, 4, 10]).Rest([0, level, 0])!;
        Assert.Equal(Math.Min(held, 4 * 6 / 2.0), state.Moment(4), 1e-12);
        Assert.Equal(held < 12, state.Bears[1]);
    }

    private static BeamState? Rest(ContinuousBeam beam, double[] supports) =>
        new SupportedBeam(beam, supports).Rest(new double[supports.Length]);
}
