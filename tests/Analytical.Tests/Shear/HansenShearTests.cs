using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class HansenShearTests
{
    private static readonly Steel Mild = new(240);

    /// <summary>The example of section II.3.3: 40 kN/m on a span of 30 m.</summary>
    private static readonly ShearGirder Example = new(new Web(1500, 5, Mild), new Flange(500, 30, Mild), 15000)
    {
        Loading = ShearLoading.Distributed,
        Force = 600,
    };

    // Table II.5.5 gives the jack load, which is twice the shear force.
    [Theory]
    [InlineData(0, 280, null, 85.2)]
    [InlineData(1, 238, 128.1, 146.7)]
    [InlineData(2, 247, 177.3, 192.7)]
    [InlineData(3, 250, 208.9, 222.8)]
    [InlineData(4, 239, 221.9, 234.9)]
    [InlineData(5, 256, 246.7, 259.3)]
    public void The_bounds_of_G1_to_G6_are_those_published(int stiffeners, double fyw, double? lower, double upper)
    {
        ShearGirder girder = HansenGirder(stiffeners, fyw);
        Near(upper / 2, girder.Load("hansen-2006-upper"), 0.003);
        Near(upper / 2, girder.Load("hansen-2006"), 0.003);
        if (lower is { } bound)
        {
            Near(bound / 2, girder.Load("hansen-2006-lower"), 0.003);
        }
        else
        {
            Assert.Contains("stiffeners", girder.By("hansen-2006-lower").Reason);
        }
    }

    [Fact]
    public void An_intermediate_web_lies_between_thin_and_thick()
    {
        // Nishino and Okumura's G7 in table II.4.1.
        HandResult result = new ShearGirder(new(1080, 9.1, new(380)), new(282, 22.4, new(440)), 2850).By("hansen-2006");
        Assert.Equal(0.165, result["tau_1/f_yw"], 0.001);
        Assert.Equal(0.589, result["tau_2/f_yw"], 0.001);

        // The table's 0.329 is interpolated at a d/tw rounded from 118.7 to 119.
        double expected = 0.329 + (0.589 - 0.165) * (119 - 1080 / 9.1) / 80;
        Assert.Equal(expected, result.ResistanceKn!.Value * 1e3 / (1080 * 9.1 * 380), 0.001);
    }

    [Theory]
    [InlineData(ShearLoading.ThreePoint)]
    [InlineData(ShearLoading.Distributed)]
    public void Without_flange_bending_the_upper_bound_falls_to_the_circle(ShearLoading loading)
    {
        HandResult result = (HansenGirder(3) with { Flange = new(3, 0.2, Mild), Loading = loading }).By("hansen-2006-upper");
        Near(Sqrt(result["psi_s"] * (1 - result["psi_s"])), result["tau_1/f_yw"], 0.001);
    }

    [Fact]
    public void A_fully_stiffened_web_gives_the_closed_forms()
    {
        HandResult constant = HansenGirder(20).By("hansen-2006-upper");
        double eta = constant["eta"];
        Near(0.5 + eta / 4, constant["tau_1/f_yw"], 1e-12);

        // Eqs. 2.58 and 2.59, with a span of 8 depths.
        double x = Sqrt(eta / 4 * (eta / 4 + 1)) - eta / 4;
        HandResult spread = (HansenGirder(20) with { Loading = ShearLoading.Distributed }).By("hansen-2006-upper");
        Near((0.5 + eta / (8 * x)) / (1 - x), spread["tau_1/f_yw"], 1e-9);
        Near(4000 * x, spread["c"], 1e-5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(4)]
    public void No_mechanism_of_eq_2_51_lies_below_the_one_found(int stiffeners)
    {
        HandResult result = (HansenGirder(stiffeners) with { Loading = ShearLoading.Distributed }).By("hansen-2006-upper");
        double eta = result["eta"], psi = result["psi_s"];
        double least = (
            from i in Enumerable.Range(1, 400)
            from j in Enumerable.Range(0, 401)
            let x = i / 100.0
            let slope = (4 - x) * j / 400
            select ((Sqrt(1 + slope * slope) - slope) / 2 + eta / x + psi * slope) / (1 - x / 8)).Min();
        Assert.InRange(result["tau_1/f_yw"], least * (1 - 1e-4), least * (1 + 1e-9));
    }

    [Theory]
    [InlineData("kappa_1", 2.618, 0.0005)]
    [InlineData("kappa_2", 3.105, 0.0005)]
    [InlineData("kappa_3", 4.277, 0.0005)]
    [InlineData("x_1", 3927, 0.5)]
    [InlineData("x_2", 8584, 0.5)]
    [InlineData("phi_1", 0.094, 0.0005)]
    [InlineData("phi_2", 0.046, 0.0005)]
    [InlineData("phi_3", 0, 0)]
    [InlineData("C_0", 785, 0.5)]
    [InlineData("T_0", -785, 0.5)]
    [InlineData("C_1", 2053, 0.5)]
    [InlineData("T_1", 785, 0.5)]
    [InlineData("C_2", 3000, 0.5)]
    [InlineData("T_2", 2053, 0.5)]
    [InlineData("C_3", 3000, 0.5)]
    [InlineData("T_3", 3000, 0.5)]
    public void The_fans_give_the_design_example(string name, double published, double rounding) =>
        Assert.Equal(published, Example.By("hansen-2006-stiffeners")[name], rounding);

    [Fact]
    public void Stiffeners_designed_for_a_force_carry_just_that_force()
    {
        ShearGirder girder = HansenGirder(3);
        HandResult design = (girder with { Force = girder.Load("hansen-2006-lower") }).By("hansen-2006-stiffeners");
        Near(3 * 2 * 70 * 3, design["A_needed"], 1e-9);
    }

    [Fact]
    public void The_end_panel_anchors_the_pull_that_the_flanges_take()
    {
        HandResult result = (Example with { EndPanelLength = 1470 }).By("hansen-2006-end-panel");
        Assert.Equal(785, result["Q_e"], 0.5);
        Near(785.4e3 / (5 * 1470), result["tau_e"], 1e-4);
        Near(785.4e3 * 1500 / 4 / (495 * 30 * 1500), result["sigma_e"], 1e-4);
    }

    [Fact]
    public void A_design_needs_a_force_that_the_web_can_carry()
    {
        Assert.Contains("load.force", (Example with { Force = null }).By("hansen-2006-stiffeners").Reason);
        Assert.Contains("thicken", (Example with { Force = 901 }).By("hansen-2006-stiffeners").Reason);
    }
}
