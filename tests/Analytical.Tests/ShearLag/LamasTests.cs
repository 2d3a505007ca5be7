using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class LamasTests
{
    private static readonly Steel Mild = new(235) { E = 205800 };

    /// <summary>The boxes of the parametric study: webs of 900 x 18 mm and flanges of 32,400 mm2.</summary>
    private static BoxGirder Study(double slenderness, double widthOverSpan)
    {
        double thickness = Sqrt(32400 / slenderness), width = slenderness * thickness;
        return new(new Web(900, 18, Mild), new Flange(width, thickness, Mild), width / widthOverSpan);
    }

    /// <summary>A flange with stiffeners of the given share of its area and of its squash load.</summary>
    private static BoxGirder Stiffened(double alpha, double alphaPrime, double widthOverSpan) => Study(100, widthOverSpan) with
    {
        Stiffeners = new(4, new Stiffener(alpha * 32400 / 80, 20, Mild with { Fy = 235 * alphaPrime / alpha })),
    };

    [Fact]
    public void The_bounds_are_those_of_the_numerical_examples()
    {
        Assert.Equal(0.577, Study(60, 1).By("lamas-1979-edge-shear").Psi!.Value, 0.0005);
        Assert.Equal(0.447, Study(60, 1).By("lamas-1979-web-shear").Psi!.Value, 0.0005);
        Assert.Equal(0.462, Stiffened(0.25, 0.25, 1).By("lamas-1979-edge-shear").Psi!.Value, 0.0005);
        Assert.Equal(0.385, Stiffened(0.5, 0.5, 1).By("lamas-1979-edge-shear").Psi!.Value, 0.0005);
    }

    [Theory]
    [InlineData(0.197, 0.262, 0.256, 0.654, 0.700)]
    [InlineData(0.424, 0.363, 0.509, 0.663, 0.639)]
    [InlineData(0.437, 0.405, 0.256, 1, 0.411)]
    public void The_bounds_meet_as_in_table_6_2(double alpha, double alphaPrime, double aspect, double axial, double published)
    {
        BoxGirder box = Stiffened(alpha, alphaPrime, aspect) with { AxialStrength = axial };
        Assert.Equal(published, box.By("lamas-1979")["b/l_limit"], 0.0005);
    }

    [Theory]
    [InlineData(94.7 * Inch, 0.192 * Inch, 9, 2.75 * Inch, 0.312 * Inch, 186 * Inch, 0.424)]
    [InlineData(2401, 4.9, 19, 80.64, 3.38, 4717, 0.440)]
    public void Models_9_and_12_have_the_ratios_of_table_6_2(
        double width, double thickness, int count, double depth, double flat, double span, double alpha)
    {
        var box = new BoxGirder(new Web(915, 12, Mild), new Flange(width, thickness, Mild), span)
        {
            Stiffeners = new(count, new Stiffener(depth, flat, Mild)),
        };
        Assert.Equal(alpha, box.By("lamas-1979")["alpha"], 0.001);
        Assert.Equal(0.509, box.By("lamas-1979")["b/l"], 0.0005);
    }

    [Fact]
    public void The_web_bound_is_the_load_that_yields_both_webs_in_shear() =>
        Near(4 * 918 * 18 * 0.235 / Sqrt(3), Study(100, 1).Load("lamas-1979-web-shear"), 1e-12);

    [Theory]
    [InlineData(40)]
    [InlineData(60)]
    [InlineData(100)]
    public void The_curve_solves_eq_5_8_and_starts_at_Winters_width(double slenderness)
    {
        HandResult result = Study(slenderness, 0.75).By("lamas-1979");
        double x = result["b/l*"], y = result["psi*"];
        double eta = 2e-5 * slenderness * slenderness * (x - 0.45 + 2.5e-3 * slenderness);
        Near(eta * y / x, (1 / x - y) * (1 - y), 0.001);
        Assert.InRange(y, 0, Min(1, 1 / x));

        double beta = 0.0338 * slenderness;
        Near(1.9 / beta - 0.9 / (beta * beta), Study(slenderness, 0.1).By("lamas-1979").Psi, 0.001);
    }

    [Fact]
    public void The_product_of_Maquoi_and_Massonnet_lies_well_below_the_curve()
    {
        HandResult product = Study(60, 0.5).By("maquoi-massonnet-1977");
        Near(product["psi_b"] / (1 + 6 * (0.25 - 1 / 625.0) + 0.1), product.Psi, 1e-12);
        Assert.True(product.Psi < 0.6 * Study(60, 0.5).By("lamas-1979").Psi);
    }

    [Fact]
    public void The_Eurocode_reduces_for_shear_lag_and_buckling()
    {
        HandResult result = Study(60, 0.5).By("en1993-1-5");
        Near(1 / 1.4, result["beta_1"], 1e-12);
        Near(0.65 / 1.4, result["beta_0"], 1e-12);
        Near(Pow(1.4, -0.25) * new PlatePanel(600, 2400, 10, Mild).By("en1993-1-5").Psi!.Value, result.Psi, 1e-12);
    }

    [Fact]
    public void A_long_stocky_box_fails_at_its_elastic_moment()
    {
        var box = new BoxGirder(new Web(400, 20, Mild), new Flange(400, 20, Mild), 20000);
        double inertia = (400 * Pow(440, 3) - 360 * Pow(400, 3)) / 12;
        Near(4 * 0.235 * inertia / 220 / 20000, box.Load("en1993-1-5"), 1e-12);
        Near(4 * 0.235 * (8000 * 420 + 40 * 400 * 100) / 20000, box.By("lamas-1979")["P_webs"], 0.001);
    }

    [Fact]
    public void Close_cross_frames_strengthen_a_stiffened_flange_up_to_its_panels_strength()
    {
        double Strength(int bays) => (Stiffened(0.25, 0.25, 0.2) with { Bays = bays }).By("lamas-1979")["psi_b"];
        Assert.True(Strength(4) < Strength(10) && Strength(10) < 1);
        Near(1, Strength(100), 1e-9);
    }
}
