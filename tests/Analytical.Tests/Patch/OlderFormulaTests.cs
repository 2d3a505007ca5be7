using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

/// <summary>The formulas of Gozzi (2007), 2.3, that need more than the girder's sizes.</summary>
public class OlderFormulaTests
{
    [Fact]
    public void Shimizus_mechanism_keeps_each_of_its_equations()
    {
        const double Alpha = 150, Gamma = 60, Bearing = 800;
        HandResult result = (GozziGirder(ss: Bearing) with { Fold = new(Alpha, Gamma) }).By("shimizu-1989");
        double flange = 354 * 450 * 400 / 4.0, web = 382.5 * 36 / 4, inertia = 450 * 8000 / 12.0;
        double theta = double.DegreesToRadians(result["theta"]), outer = result["beta_2"];
        Near(Sqrt(flange * Alpha * Cos(theta) / web), outer, 1e-9);
        Near(Gamma / Alpha, result["beta_1"] / outer, 1e-9);
        Near(Alpha * (1 - Sin(theta)), flange * outer * outer / (6 * 210000 * inertia), 1e-9);
        Near(4 * flange / outer + result["eta"] * 382.5 * 6, 1e3 * result.ResistanceKn, 1e-9);
    }

    // The harmless deflection is 4 mm here.
    [Theory]
    [InlineData(2, 1)]
    [InlineData(4.04, 0.9)]
    [InlineData(6, 0.8)]
    public void Bergfelts_factor_for_the_initial_deflection_replaces_his_allowance(double deflection, double factor) => Near(
        factor * 0.8 / 0.77 * GozziGirder().Load("bergfelt-1979"),
        (GozziGirder() with { OutOfFlatness = deflection }).Load("bergfelt-1979-imperfect"),
        1e-9);

    [Fact]
    public void The_rule_of_1995_ends_on_its_straight_line()
    {
        HandResult result = (GozziGirder() with { Load = new(200) { Moment = 3000 } }).By("lagerqvist-1994");
        double load = result["F_RM_1995"];
        Near(1.75, load / result.ResistanceKn + 1.25 * (3000 + load * 0.6) / result["M_R"], 1e-6);
    }
}
