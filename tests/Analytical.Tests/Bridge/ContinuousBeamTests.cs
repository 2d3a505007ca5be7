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
        double[] reactions = beam.Reactions(supports)!;
        Assert.All(expected.Zip(reactions), pair => Assert.Equal(pair.First, pair.Second, 1e-12));
        Assert.Equal(firstMoment, beam.Moment(1, supports, reactions), 1e-12);
    }

    [Fact]
    public void Unequal_spans_follow_the_three_moment_equation()
    {
        // M = -(w1 L1^3 / I1 + w2 L2^3 / I2) / (8 (L1 / I1 + L2 / I2))
        var beam = new ContinuousBeam([new(0, 4, 2, 3), new(4, 10, 5, 1)]);
        double[] supports = [0, 4, 10];
        double expected = -(3 * 64 / 2.0 + 216 / 5.0) / (8 * (4 / 2.0 + 6 / 5.0));
        Assert.Equal(expected, beam.Moment(4, supports, beam.Reactions(supports)!), 1e-12);
    }

    [Fact]
    public void A_stiffer_length_over_the_support_draws_moment()
    {
        // Half of it is a propped cantilever: R = (w / 2) integral of x^3 / I over the integral of x^2 / I.
        var beam = new ContinuousBeam([new(0, 0.5, 1, 1), new(0.5, 1.5, 2, 1), new(1.5, 2, 1, 1)]);
        double expected = 0.5 * (1 / 64.0 + 15 / 128.0) / (1 / 24.0 + 7 / 48.0);
        Assert.Equal(expected, beam.Reactions([0, 1, 2])![0], 1e-12);
    }

    [Fact]
    public void An_overhang_lifts_the_beam_off_the_support_behind_it()
    {
        var beam = new ContinuousBeam([new(0, 10, 1, 1)]);
        double[] supports = [4, 5, 10], reactions = beam.Reactions(supports)!;
        Assert.All(reactions.Zip([50 / 6.0, 0, 10 / 6.0]), pair => Assert.Equal(pair.Second, pair.First, 1e-12));
        Assert.Equal(-8, beam.Moment(4, supports, reactions), 1e-12);
    }

    [Fact]
    public void A_beam_whose_weight_lies_outside_its_supports_tips() =>
        Assert.Null(new ContinuousBeam([new(0, 10, 1, 1)]).Reactions([5.1, 8, 10]));
}
