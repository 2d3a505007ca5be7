using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

/// <summary>The default mesh against CalculiX 2.20 in S8R. The loads are those of benchmarks/peers/girders.py.</summary>
public class CalculixTests
{
    private const double Tolerance = 0.04, PostThickness = 12;

    private static readonly Steel S355 = new(355);

    [Fact]
    public void A_web_with_a_closed_stiffener_buckles_and_collapses_under_a_patch_as_in_CalculiX()
    {
        var closed =
            new LongitudinalStiffener(240, new(50, 3, S355)) { Shape = StiffenerShape.Trapezoid, Trapezoid = new(100, 50) };
        var girder = new PlateGirder(new(800, 4, S355), new(200, 12, S355), 1200) { LongitudinalStiffeners = [closed] };

        AssertLoads(Loaded(girder, 600, 150, posts: [0, 1200]), imperfection: 3, bucklingKn: 368.5, collapseKn: 250.3);
    }

    [Fact]
    public void A_panel_with_an_opening_buckles_and_collapses_in_shear_as_in_CalculiX()
    {
        var girder = new PlateGirder(new(600, 4, S355), new(200, 12, S355), 1800) { Openings = [Opening.Round(450, 300)] };

        AssertLoads(Loaded(girder, 900, 100, posts: [0, 900, 1800]), imperfection: 3, bucklingKn: 211.1, collapseKn: 364.6);
    }

    [Fact]
    public void The_folds_of_a_corrugated_web_buckle_and_collapse_in_shear_as_in_CalculiX()
    {
        var girder = new PlateGirder(new(400, 1.5, S355), new(120, 10, S355), 900) { Corrugation = new(100, 50, 40) };

        AssertLoads(Loaded(girder, 300, 40, posts: [0, 300, 900]), imperfection: 1, bucklingKn: 279.7, collapseKn: 163.7);
    }

    private static PlateGirder Loaded(PlateGirder girder, double at, double length, double[] posts)
    {
        var plate = new Stiffener((girder.Flange.Width - girder.Web.Thickness) / 2, PostThickness, S355);
        return girder with
        {
            Loads = [new GirderPatch(at, length, 100) { Bearing = Bearing.Pressure }],
            Stiffeners = [.. posts.Select(x => new TransverseStiffener(x, plate))],
        };
    }

    private static void AssertLoads(PlateGirder girder, double imperfection, double bucklingKn, double collapseKn)
    {
        var options = new AnalysisOptions { Threads = 1, Imperfections = [new() { Amplitude = imperfection }] };

        Assert.Equal(bucklingKn, Analysis.Buckle(girder, 1, options).CriticalLoadsKn[0], Tolerance * bucklingKn);
        Assert.Equal(collapseKn, Analysis.Run(girder, options).UltimateLoadKn!.Value, Tolerance * collapseKn);
    }
}
