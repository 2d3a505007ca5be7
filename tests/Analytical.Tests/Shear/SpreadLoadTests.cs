using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

/// <summary>Cantilevers and piecewise loads: Hansen (2006), II.3.4, II.5.1 and II.5.3.</summary>
public class SpreadLoadTests
{
    private static ShearGirder Cantilever(double fyw, double width, double fys, FlangeSide flange) => HansenGirder(0, fyw) with
    {
        Length = 3000,
        Stiffeners = new(3, new Stiffener(width, 3, new Steel(fys))) { Positions = [400, 796, 1341] },
        Loading = ShearLoading.Cantilever,
        Spread = SpreadLoad.Even with { Flange = flange },
    };

    // Table II.5.8 follows if the two girders' stiffeners swap their strengths, 154 and 179 MPa. These fys give that.
    [Theory]
    [InlineData(249, 70, 205, FlangeSide.Bottom, 47.9)]
    [InlineData(282, 84, 335, FlangeSide.Top, 50.0)]
    public void A_cantilever_has_the_published_upper_bound(double fyw, double width, double fys, FlangeSide flange, double bound)
    {
        HandResult result = Cantilever(fyw, width, fys, flange).By("hansen-2006-upper");
        Near(bound, result["q"], 0.005);
        Near(796, result["c"] + 500 * Math.Tan(double.DegreesToRadians(result["theta"])), 0.001);
        Assert.Equal(1, result["n"]);
    }

    [Theory]
    [InlineData("hansen-2006", ShearLoading.Distributed)]
    [InlineData("hansen-2006-lower", ShearLoading.Cantilever)]
    public void One_distant_stiffener_is_not_smeared_without_a_flag(string id, ShearLoading loading)
    {
        var steel = new Steel(355);
        var zone = new ShearGirder(new(1000, 6, steel), new(300, 25, steel), 3000)
        {
            Stiffeners = new(1, new Stiffener(110, 12, steel)),
            Loading = loading,
        };

        Assert.Contains(zone.By(id).Flags, flag => flag.Contains("smeared", StringComparison.Ordinal));
    }

    [Fact]
    public void Without_stiffeners_a_cantilever_is_as_strong_as_half_of_a_span()
    {
        ShearGirder half = HansenGirder(0) with { Loading = ShearLoading.Distributed };
        Near(half.Load("hansen-2006"), (half with { Loading = ShearLoading.Cantilever }).Load("hansen-2006"), 1e-6);
    }

    [Fact]
    public void A_load_at_the_far_end_alone_is_a_constant_shear_force()
    {
        ShearGirder constant = HansenGirder(0);
        ShearGirder spread = constant with { Loading = ShearLoading.Distributed, Spread = new([0, 1], [1999]) };
        Near(constant.Load("hansen-2006-upper"), spread.Load("hansen-2006-upper"), 1e-4);
    }

    [Fact]
    public void Each_fan_takes_its_stiffeners_from_the_shear_force_at_its_end()
    {
        // The example of II.3.3 with half of the load on its first region, which ends at 3927 mm: eq. 3.59.
        var steel = new Steel(240);
        HandResult fans = new ShearGirder(new Web(1500, 5, steel), new Flange(500, 30, steel), 15000)
        {
            Loading = ShearLoading.Distributed,
            Spread = new([1 / 3927.0, 1 / 11073.0], [3927]) { Flange = FlangeSide.Bottom },
            Force = 600,
        }.By("hansen-2006-stiffeners");
        Near(40 / (2.618 * 240), fans["phi_1"], 0.001);
        Assert.Equal(0, fans["A_top"]);
        Assert.Equal(ConditionStatus.Met, fans.Status("even within each region"));
    }

    [Fact]
    public void The_deflection_of_G7_is_that_of_the_table_less_the_end_section_of_its_rig()
    {
        // Table II.5.4 has 16.92 and 3.06 mm. The end section is 1000 mm long with a web of 10 mm, under 218.7 kNm and 145.8 kN.
        HandResult result = (Cantilever(249, 70, 255, FlangeSide.Top) with { ServiceForce = 145.8 }).By("hansen-2006-deflection");
        Near(16.92, result["u_M"] + 218.7e6 * 1000 * 3000 / (210000 * 364.3e6), 0.002);
        Near(3.06, result["u_V"] + 145.8e3 * 1000 / (81000 * 5000.0), 0.005);
    }

    [Theory]
    [InlineData(ShearLoading.ThreePoint, 1.0 / 3, 1)]
    [InlineData(ShearLoading.Antisymmetric, 1.0 / 12, 1)]
    [InlineData(ShearLoading.Distributed, 5.0 / 24, 0.5)]
    [InlineData(ShearLoading.Cantilever, 1.0 / 8, 0.5)]
    public void A_zone_deflects_as_the_beam_that_it_is_part_of(ShearLoading loading, double bending, double shear)
    {
        HandResult result = (HansenGirder(0) with { Loading = loading, ServiceForce = 10 }).By("hansen-2006-deflection");
        Near(bending * 1e4 * Math.Pow(2000, 3) / (210000 * 280.97e6), result["u_M"], 0.001);
        Near(shear * 1e4 * 2000 / (210000 / 2.6 * 1000), result["u_V"], 0.001);
    }
}
