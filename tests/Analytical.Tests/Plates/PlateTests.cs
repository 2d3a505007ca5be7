using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class PlateTests
{
    // sqrt(fy/E) = 1/25 and t = 4, so the slenderness is the width over 100 mm.
    private static PlatePanel Plate(double slenderness, double aspect = 4, PlateEdges edges = PlateEdges.Supported) =>
        new(100 * slenderness, 100 * slenderness * aspect, 4, new Steel(336)) { Edges = edges };

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    public void A_long_plate_gives_the_printed_formulas(double l)
    {
        Near(-Pow(l, -2) + Sqrt(Pow(l, -4) + 4 * Pow(l, -2)), Plate(l).By("hansen-2006").Psi, 1e-12);
        Near(1.9 / l, Plate(l).By("von-karman-1932").Psi, 0.001);
        Near((1.9 - 0.8 / l) / l, Plate(l).By("winter").Psi, 0.003);
        Near((1.9 - 1.09 / l) / l, Plate(l).By("winter-1947").Psi, 0.001);
        Near(Plate(l).Load("winter"), Plate(l).Load("en1993-1-5"), 0.001);
        Near(Plate(l).By("winter").Psi!.Value * 100 * l * 4 * 0.336, Plate(l).Load("winter"), 1e-12);
    }

    [Fact]
    public void The_outstands_of_table_J_and_the_stiffeners_of_G2_are_as_published()
    {
        Assert.Equal(0.551, Plate(1.092, edges: PlateEdges.OneFree).By("hansen-2006").Psi!.Value, 0.001);
        var stiffener = new PlatePanel(70, 500, 3, new Steel(255)) { Edges = PlateEdges.OneFree };
        Assert.Equal(0.70, stiffener.By("hansen-2006").Psi!.Value, 0.005);
    }

    [Theory]
    [InlineData(1.5, 1.25 / 3.25 + 0.8125 / 3.25)]
    [InlineData(2, 0.5)]
    public void A_square_outstand_follows_eq_4_12(double slenderness, double expected) =>
        Near(expected, Plate(slenderness, 1, PlateEdges.OneFree).By("hansen-2006").Psi, 1e-12);

    [Fact]
    public void The_two_mechanisms_of_a_short_plate_meet_where_the_effective_width_equals_the_length()
    {
        // Eq. IV.4.14, for a width of two lengths.
        Near(0.5, HansenPlate.Supported(2 - 1e-9, 2), 1e-8);
        Near(0.5, HansenPlate.Supported(2 + 1e-9, 2), 1e-8);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_column_follows_curve_b(double slenderness) => Near(
        EffectiveWidth.Column(Sqrt(12) / PI * slenderness, 0.34),
        Plate(slenderness, 1, PlateEdges.Free).By("hansen-2006").Psi,
        0.04);

    [Fact]
    public void An_imperfection_follows_eq_5_2_and_vanishes_with_it()
    {
        const double Term = 4 * 1.94 / 9 + 1;
        PlatePanel bowed = Plate(3) with { OutOfFlatness = 1.94 * 4 };
        Near((-1.0 / 9 + Sqrt(1.0 / 81 + 4.0 / 9 * Term)) / Term, bowed.By("hansen-2006-imperfect").Psi, 1e-12);
        Near(Plate(3).Load("hansen-2006"), (Plate(3) with { OutOfFlatness = 0 }).Load("hansen-2006-imperfect"), 1e-12);
    }

    [Fact]
    public void A_stocky_plate_is_squashed_or_refused() =>
        Assert.All(HandMethods.Evaluate(Plate(0.4)), result => Assert.Equal(result.Id == "winter-1947" ? null : 1, result.Psi));
}
