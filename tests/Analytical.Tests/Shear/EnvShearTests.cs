using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class EnvShearTests
{
    private const string Field = "env1993-1-1-tension-field";

    // Hansen's table II.5.7 gives twice the shear force. For longer panels he has the misprinted coefficient of his eq. 5.2.
    [Theory]
    [InlineData(3, 250, 189.5)]
    [InlineData(4, 239, 210.1)]
    [InlineData(5, 256, 243.2)]
    public void The_flattest_field_with_a_factor_of_1_1_gives_the_loads_that_Hansen_lists(int stiffeners, double fy, double load)
    {
        ShearGirder girder = HansenGirder(stiffeners, fy) with { Factors = new() { GammaM1 = 1.1 } };
        Near(load / 2, girder.By(Field)["V_half"], 0.01);
    }

    [Fact]
    public void The_best_angle_is_near_two_thirds_of_the_diagonal_and_carries_more()
    {
        HandResult result = HansenGirder(3).By(Field);
        Near(30, result["phi"], 0.05);
        Assert.True(result.ResistanceKn > result["V_half"] && result["V_half"] > result["V_bw"]);
    }

    [Fact]
    public void A_slender_web_has_nine_tenths_of_the_mean_of_its_yield_and_critical_stress()
    {
        double critical = 9.34 * Math.PI * Math.PI * 210000 / (12 * 0.91) / (250 * 250);
        Near(0.9 * Math.Sqrt(critical * 250 / Math.Sqrt(3)), HansenGirder(3).By("env1993-1-1-simple")["tau_ba"], 0.002);
    }

    [Theory]
    [InlineData("env1993-1-1-simple")]
    [InlineData(Field)]
    public void A_stocky_web_yields_in_shear(string id) =>
        Near(500 * 12 * 250 / Math.Sqrt(3) / 1e3, (HansenGirder(3) with { Web = new(500, 12, new(250)) }).Load(id), 1e-6);
}
