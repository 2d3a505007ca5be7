using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

public class MeshAccuracyTests
{
    private static readonly Steel S355 = new(355);
    private static readonly AnalysisOptions OneBuckle = new() { Threads = 1, Imperfections = [new() { Mode = 1 }] };

    [Theory]
    [InlineData(2, 0.02)]
    [InlineData(1, 0.02)]
    [InlineData(1.5, -0.03)]
    public void A_power_of_the_element_size_is_extrapolated_exactly(double order, double error)
    {
        double[] meshes = [1, 1.5, 2.25];
        var found = new Convergence([.. meshes.Select(refine => new MeshLevel(refine, 0, 1 + error * Math.Pow(refine, -order)))]);

        Assert.Equal(1, found.Extrapolated, 1e-12);
        Assert.Equal(Math.Abs(1 - 1 / found.Levels[^1].Factor), found.Error, 1e-12);
    }

    [Fact]
    public void Two_loads_that_agree_by_chance_after_a_large_change_have_not_converged() =>
        Assert.True(new Convergence([new(1, 0, 1.1), new(1.5, 0, 1), new(2.25, 0, 1)]).Error > 0.03);

    // Thin-plate theory has k = 9.325.
    [Fact]
    public void Automatic_refinement_finds_the_critical_load_within_its_estimate()
    {
        var plate = new PlatePanel(1000, 1000, 2, S355) { Load = new(0, 0, 1) };
        double theory = 9.325 * Math.PI * Math.PI * 210000 / (12 * 0.91) * Math.Pow(2.0 / 1000, 2) * 2;

        BucklingResult result = Analysis.Buckle(plate, 1, new() { Threads = 1, AutoRefine = true, MeshTolerance = 0.003 });

        Assert.InRange(result.MeshError!.Value, 0, 0.003);
        Assert.Equal(1, result.CriticalLoadsKn[0] / theory, 2 * result.MeshError.Value);
    }

    [Theory]
    [InlineData(0.4, true)]
    [InlineData(1, false)]
    public void A_mesh_is_called_too_coarse_if_halving_it_moves_the_load(double refine, bool isCoarse)
    {
        var zone = new ShearGirder(new(1000, 6, S355), new(300, 15, S355), 1200);

        CollapseResult result = Analysis.Run(zone, OneBuckle with { Refine = refine });

        double change =
            result.UltimateLoadKn!.Value / Analysis.Run(zone, OneBuckle with { Refine = 2 * refine }).UltimateLoadKn!.Value;
        Assert.Equal(isCoarse, change > 1.02);
        Assert.Equal(isCoarse, result.Warnings.Any(warning => warning.Contains("too coarse", StringComparison.Ordinal)));
    }

    // CalculiX 2.20 with twenty-node solids, without and with fillet welds, and a sine imperfection of 1/200.
    [Theory]
    [InlineData(2.12, 149, 11.8, 600, 224, 305, 60.1, 61.5)]
    [InlineData(6, 150, 10, 500, 253, 250, 283.4, 294.2)]
    [InlineData(9.95, 150, 10, 500, 222, 240, 514.0, 534.3)]
    public void Shells_agree_with_solids(
        double web, double width, double flange, double panel, double webFy, double flangeFy, double solids, double welded)
    {
        var girder = new PatchGirder(new(500, web, new(webFy)), new(width, flange, new(flangeFy)), panel, new(50));

        CollapseResult result =
            Analysis.Run(girder, OneBuckle with { Imperfections = [new() { Shape = ImperfectionShape.Sine }] });

        TestContext.Current.TestOutputHelper!.WriteLine($"{result.UltimateLoadKn:0.0} kN against {solids} and {welded}");
        Assert.Equal(1, result.UltimateLoadKn!.Value / solids, 0.04);
        Assert.Equal(1, result.UltimateLoadKn.Value / welded, 0.04);
    }
}
