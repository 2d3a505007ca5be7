using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class WeldTests
{
    // a L fy = 300 kN.
    private static FilletWeld Weld(double normal, double across, double along) =>
        new(5, 200, new Steel(300), new WeldForce(normal, across, along));

    [Fact]
    public void A_pair_in_tension_gives_eqs_2_22_to_2_24()
    {
        FilletWeld unclamped = Weld(1, 0, 0) with { InclinedStress = false };
        Assert.Equal(1.155, unclamped.Load("hansen-2006") / 300, 0.0005);
        Assert.Equal(1.351, unclamped.Load("hansen-2006-upper") / 300, 0.002);
        Assert.Equal(1.414, unclamped.Load("von-mises-throat") / 300, 0.0005);
        Assert.Equal(1.414, Weld(1, 0, 0).Load("hansen-2006") / 300, 0.0005);
    }

    [Theory]
    [InlineData(true, 0.5)]
    [InlineData(false, 0.75)]
    public void A_pair_fails_on_its_yield_surface(bool inclined, double factor)
    {
        double scale = (Weld(3, -4, 12) with { InclinedStress = inclined }).Load("hansen-2006") / 13 / 300;
        Near(1, factor * Pow(7 * scale, 2) + 0.75 * Pow(12 * scale, 2), 1e-12);
    }

    // Jensen's series S02 in appendix C: the angle, the throat area, the yield load and theory over test.
    [Theory]
    [InlineData(90, 336, 80, 1.056)]
    [InlineData(80, 336, 70, 1.042)]
    [InlineData(70, 336, 60, 1.089)]
    [InlineData(40, 338, 45, 1.047)]
    [InlineData(0, 339, 40, 1.066)]
    public void A_single_weld_gives_the_published_ratios(double angle, double area, double test, double published)
    {
        var force = new WeldForce(Sin(angle * PI / 180), Cos(angle * PI / 180), 0);
        var weld = new FilletWeld(area / 20, 20, new Steel(251.5), force) { Paired = false };
        Assert.Equal(published, weld.Load("hansen-2006") / test, 0.001);
    }

    [Fact]
    public void Without_the_inclined_stress_a_single_weld_loses_18_per_cent_in_tension_and_nothing_in_shear()
    {
        static double Left(FilletWeld weld) =>
            (weld with { Paired = false, InclinedStress = false }).Load("hansen-2006")
            / (weld with { Paired = false }).Load("hansen-2006");
        Assert.Equal(0.82, Left(Weld(1, 0, 0)), 0.005);
        Assert.Equal(1, Left(Weld(0, 1, 1)), 1e-12);
    }

    [Fact]
    public void The_utilisation_takes_the_partial_factor_for_welds()
    {
        HandResult result = (Weld(0, 0, 100) with { Factors = new() { GammaM1 = 2, GammaM2 = 1.25 } }).By("hansen-2006");
        Near(600 / Sqrt(3) / 1.25, result.ResistanceKn, 1e-12);
        Near(100 / result.ResistanceKn!.Value, result["utilisation"], 1e-12);
    }
}
