using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class TensionFieldTests
{
    private const double Ksi = 6.894757;

    // Rockey and Skaloud's table 7, in inches and ksi. The last column is their ratio of Basler's load to the test.
    [Theory]
    [InlineData(75, 0.193, 12.13, 0.778, 37.9, 0.285, 492.4, 516.0, 0.97)]
    [InlineData(37.5, 0.193, 12.13, 0.778, 37.9, 0.375, 674.4, 667.2, 1.05)]
    [InlineData(25, 0.193, 12.13, 0.778, 37.9, 0.500, 819.4, 787.3, 1.02)]
    [InlineData(50, 0.196, 12.19, 0.769, 37.6, 0.330, 611.6, 622.8, 1.01)]
    public void The_Lehigh_girders_are_within_one_per_cent(
        double b, double tw, double bf, double tf, double fyf, double hinge, double published, double test, double basler)
    {
        static Steel Of(double fy) => new(fy * Ksi) { E = 30000 * Ksi };
        var girder = new ShearGirder(new(50 * Inch, tw * Inch, Of(36.7)), new(bf * Inch, tf * Inch, Of(fyf)), b * Inch);
        Near(published, girder.Load("rockey-skaloud-1971"), 0.01);
        Near(hinge, girder.By("rockey-skaloud-1971")["c/a"], 0.01);
        Near(basler * test, girder.Load("basler-1961"), 0.01);
    }

    [Fact]
    public void A_very_thin_square_web_between_rigid_flanges_is_Wagners_field()
    {
        var girder = new ShearGirder(new(10000, 0.2, new(300)), new(1000, 500, new(300)), 10000);
        Near(300, girder.Load("rockey-skaloud-1971"), 1e-4);
    }

    [Theory]
    [InlineData("rockey-skaloud-1971")]
    [InlineData("basler-1961")]
    public void A_very_thick_web_yields_in_shear(string id) =>
        Near(6000 / Sqrt(3), new ShearGirder(new(200, 100, new(300)), new(400, 50, new(300)), 200).Load(id), 0.001);

    [Fact]
    public void Only_flanges_that_the_band_cannot_hinge_act_as_a_frame()
    {
        // TG14 and TG19 of table 2, which carried 25.4 and 54.3 kN.
        static ShearGirder Girder(double tf, double fyf) => new(new(304.8, 0.9652, new(219)), new(76.2, tf, new(fyf)), 304.8);
        Assert.Equal(Girder(3.124, 307).Load("rockey-skaloud-1971"), Girder(3.124, 307).Load("rockey-skaloud-1971-frame"));
        Near(33.5, Girder(15.52, 268).Load("rockey-skaloud-1971"), 0.01);
        Near(54.3, Girder(15.52, 268).Load("rockey-skaloud-1971-frame"), 0.1);
    }
}
