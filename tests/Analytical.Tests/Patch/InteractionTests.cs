using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class InteractionTests
{
    private static readonly PatchGirder Bent = GozziGirder() with { Load = new(200) { Moment = 2800 } };

    [Theory]
    [InlineData("gozzi-2007", 1, 0.8, 1, 1.4)]
    [InlineData("en1993-1-5", 1, 0.8, 1, 1.4)]
    [InlineData("lagerqvist-1994", 1, 0.8, 1, 1.4)]
    [InlineData("ungermann-1990", 1, 1, 1, 1.4)]
    [InlineData("bergfelt-1971", 8, 1, 2, 1)]
    [InlineData("elgaaly-1983", 3, 1, 3, 1)]
    public void The_load_with_a_moment_lies_on_the_published_curve(
        string id, double forcePower, double weight, double momentPower, double limit)
    {
        HandResult result = Bent.By(id);
        double load = result.WithInteractionKn!.Value, moment = 2800 + load * 2.4 / 4;
        Near(limit, Pow(load / result.ResistanceKn!.Value, forcePower) + weight * Pow(moment / 4031, momentPower), 0.001);
        Assert.Equal(GozziGirder().Load(id), result.ResistanceKn);
    }

    [Fact]
    public void A_small_moment_costs_nothing() =>
        Assert.Equal(GozziGirder().Load("gozzi-2007"), GozziGirder().By("gozzi-2007").WithInteractionKn);

    [Fact]
    public void A_long_span_ends_in_bending() =>
        Near(4 * 4031.0 / 100, (GozziGirder() with { Span = 100000 }).By("gozzi-2007").WithInteractionKn, 0.0005);

    [Fact]
    public void A_moment_beyond_the_bending_resistance_leaves_no_load()
    {
        HandResult result = (GozziGirder() with { Load = new(200) { Moment = -4100 } }).By("gozzi-2007");
        Assert.Equal(0, result.WithInteractionKn);
        Assert.Contains("load.moment alone exceeds the bending resistance", result.Flags);
    }

    [Theory]
    [InlineData("gozzi-2007", 1, 1.6)]
    [InlineData("roberts-1997", 1, 2)]
    [InlineData("en1993-1-5", 2, 2)]
    public void The_load_with_a_shear_force_lies_on_the_published_curve(string id, double forcePower, double shearPower)
    {
        HandResult result = (GozziGirder() with { Load = new(200) { Shear = 400 } }).By(id);
        double shear = new ShearGirder(Bent.Web, Bent.Flange, 2400).By("en1993-1-5")["V_bw"];
        double left = result.WithInteractionKn!.Value / result.ResistanceKn!.Value;
        Near(1, Pow(left, forcePower) + Pow(400 / shear, shearPower), 1e-9);
    }

    [Fact]
    public void Partial_factors_divide_the_resistances_but_no_serviceability_limit()
    {
        var factors = new PartialFactors { GammaM0 = 1.05, GammaM1 = 1.1 };
        HandResult design = (Bent with { Factors = factors }).By("gozzi-2007");
        Near(356 / 1.1, design.ResistanceKn, 0.002);
        Near(4031 / 1.05, design["M_R"], 0.0005);

        var launch = new LaunchGirder(Bent);
        Assert.Equal(design.ResistanceKn, (launch with { Factors = factors }).Load("gozzi-2007"));
        Assert.Equal(
            launch.By("gozzi-2007-sls").WithInteractionKn,
            (launch with { Factors = factors }).By("gozzi-2007-sls").WithInteractionKn);
    }

    [Fact]
    public void The_shoe_force_is_judged_against_each_limit()
    {
        // Gozzi's SLS100: a reversible share of 0.05 + 0.44 x 1.11 of 1271 kN.
        var launch = new LaunchGirder(GozziGirder(tw: 12)) { Force = 986 };
        Near(986 / (0.5384 * 1271), launch.By("gozzi-2007-sls")["utilisation"], 0.005);
        Assert.Contains("load.force exceeds the limit", launch.By("gozzi-2007-sls").Notes);
        Assert.Contains("load.force is within the limit", launch.By("gozzi-2007").Notes);
        Near(0.7 * launch.Girder.Load("lagerqvist-1994"), launch.Load("lagerqvist-1994-sls"), 1e-12);
    }

    [Fact]
    public void Unequal_flanges_move_the_plastic_axis()
    {
        // 6000, 4000 and 4000 mm2: the axis lies 50 mm down the web.
        var steel = new Steel(235);
        var bending = Bending.Of(new Web(200, 20, steel), new Flange(300, 20, steel), new Flange(200, 20, steel));
        Near(235 * (6000 * 60 + 1000 * 25 + 3000 * 75 + 4000 * 160), bending.Resistance, 1e-12);
        Near(235 * 4000 * 220, bending.OfFlanges, 1e-12);
    }
}
