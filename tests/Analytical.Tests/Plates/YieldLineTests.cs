using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

/// <summary>The cases of Hansen (2006), chapter III.6.</summary>
public class YieldLineTests
{
    private const string Id = "hansen-2006";
    private static readonly PlatePanel Square = new(1000, 1000, 10, new Steel(235));

    [Fact]
    public void Clamped_edges_and_a_pressure_keep_the_printed_work_equation()
    {
        const double Pressure = 0.05, B = 1000, T = 10, Fy = 235;
        double strip = (Square with { Edges = PlateEdges.Clamped, Load = new(1) { Pressure = Pressure } }).By(Id)["psi"] / 2;
        double deflection = Fy / 210000 * B * B / (4 * T);
        Near(8 * (T * T * Fy / 4) * (1.5 - strip), 8 * T * Fy * deflection * strip * strip + Pressure * B * B / 3, 1e-9);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(1700)]
    [InlineData(5000)]
    public void Compression_across_a_plate_is_compression_along_the_plate_turned_round(double length)
    {
        PlatePanel across = Square with { Length = length, Load = new(0) { Transverse = 1 } };
        Near((Square with { Width = length }).Load(Id), across.Load(Id), 1e-9);
    }

    // Johansen's roof with its corners at 45 degrees, in plastic moments over the width squared.
    [Theory]
    [InlineData(1000, 24)]
    [InlineData(3000, 12)]
    public void Nothing_is_left_at_the_pressure_that_forms_the_yield_lines(double length, double collapse)
    {
        double pressure = collapse * 100 * 235 / 4 / 1e6;
        PlatePanel Under(double share) => Square with { Length = length, Load = new(1) { Pressure = share * pressure } };
        Assert.InRange(Under(0.999).By(Id)["psi"], 0, 0.01);
        Assert.Contains("pressure alone", Under(1.001).By(Id).Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stocky_plate_under_opposite_stresses_yields_in_shear() =>
        Near(1 / Sqrt(3), (Square with { Thickness = 80, Load = new(1) { Transverse = -1 } }).By(Id)["psi"], 1e-9);

    [Fact]
    public void The_other_methods_refuse_these_loads() => Assert.All(
        HandMethods.Evaluate(Square with { Load = new(1) { Transverse = 0.3 } }).Where(result => result.Id != Id),
        result => Assert.Null(result.ResistanceKn));
}
