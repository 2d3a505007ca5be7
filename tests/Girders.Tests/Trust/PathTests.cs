using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

public class PathTests
{
    private static readonly Steel S355 = new(355);
    private static readonly AnalysisOptions FirstMode = new() { Threads = 1, Imperfections = [new() { Mode = 1 }] };

    [Fact]
    public void A_web_that_a_moment_has_buckled_snaps_under_a_small_load_without_collapsing()
    {
        var load = new PatchLoad(2702.8) { Bearing = Bearing.Pressure };
        var girder = new PatchGirder(new(3410, 10.027, new(420)), new(407.6, 40.63, new(420)), 3861.2, load);
        CollapseResult Under(double moment) => Analysis.Run(
            girder with { Load = load with { Moment = moment } },
            new() { Imperfections = [new() { Mode = 1 }] },
            null,
            TestContext.Current.CancellationToken);

        // The moment is half of the bending resistance, which by EN 1993-1-5, 7.2, takes little of the load.
        CollapseResult bent = Under(12277);
        Assert.InRange(bent.UltimateLoadKn!.Value / Under(0).UltimateLoadKn!.Value, 0.75, 1.05);
        Assert.InRange(bent.FirstLevelKn!.Value, 0, 0.1 * bent.UltimateLoadKn.Value);
    }

    [Fact]
    public void A_long_panel_whose_folds_snap_reaches_the_peak_of_its_neighbour()
    {
        var zone = new ShearGirder(new(1200, 6, S355), new(400, 25, S355), 9000);

        CollapseResult result = Analysis.Run(zone, FirstMode);

        CollapseResult neighbour = Analysis.Run(zone, FirstMode with { Imperfections = [new() { Amplitude = 6.5 }] });
        Assert.Equal(RunStatus.Peak, result.Status);
        Assert.Equal(1, result.UltimateLoadKn!.Value / neighbour.UltimateLoadKn!.Value, 0.01);
    }

    // One buckle folds while the rest of a long plate springs back, which no step of the displacement can follow.
    [Fact]
    public void A_snap_back_under_displacement_control_is_passed_by_relaxation()
    {
        var plate = new PlatePanel(600, 6000, 10, S355);
        AnalysisOptions options = FirstMode with { Refine = 0.5, LoadDrop = 0.15 };

        CollapseResult result = Analysis.Run(plate, options with { Method = PathControl.Displacement });

        Assert.Equal(RunStatus.Peak, result.Status);
        Assert.Equal(1, result.UltimateLoadKn!.Value / Analysis.Run(plate, options).UltimateLoadKn!.Value, 0.005);
        Assert.Contains(result.Assumptions, each => each.Text.Contains("relaxed to a stable state", StringComparison.Ordinal));
    }

    // The first level lies between the web's load and that plus the flange's as a built-in beam.
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void A_heavy_flange_gives_a_second_rise_on_any_thin_web(double web)
    {
        var girder = new PatchGirder(new(1000, web, S355), new(300, 40, S355), 1000, new(200));

        CollapseResult result = Analysis.Run(girder, FirstMode with { Refine = 0.7 });

        double ofWeb = HandMethods.Evaluate(girder, "gozzi-2007").ResistanceKn!.Value;
        double ofFlange = 2 * 355 * 300 * 40 * 40 / 800.0 / 1000;
        Assert.InRange(result.FirstLevelKn!.Value, ofWeb, Math.Min(ofWeb + ofFlange, 0.9 * result.UltimateLoadKn!.Value));
        Assert.Contains(result.Warnings, warning => warning.Contains("rises again", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(new double[] { 0, 50, 80, 95, 100 }, null)]
    [InlineData(new double[] { 0, 50, 80, 77, 100 }, 80.0)]
    [InlineData(new double[] { 0, 50, 60, 61, 80, 100 }, 61.0)]
    [InlineData(new double[] { 0, 50, 99, 98, 100 }, null)]
    public void A_first_level_is_a_dip_or_a_shelf_well_below_the_peak(double[] loads, double? level)
    {
        CurveStep[] curve =
        [
            .. loads.Select((load, k) => new CurveStep
            {
                Step = k,
                LoadKn = load,
                LoadFactor = load,
                DisplacementMm = k,
                WebDeflectionMm = 0,
                ReactionKn = load,
                PlasticStrain = 0,
                MembraneStrain = 0,
                Iterations = 1,
                NegativePivots = 0,
            }),
        ];

        Assert.Equal(level, SecondRise.FirstLevel(curve, 100)?.LoadFactor);
    }

    [Fact]
    public void A_rounded_curve_yields_below_its_proof_stress()
    {
        CurvePoint[] points =
            [new(0.00052, 100), new(0.0008, 150), new(0.00115, 200), new(0.00184, 250), new(0.00354, 300), new(0.02, 365)];
        var steel = new Steel(300) { E = 195000, Hardening = Hardening.Measured, Curve = points };
        CollapseResult Run(Steel own) => Analysis.Run(new PlatePanel(200, 400, 5, own), FirstMode with { Refine = 0.5 });

        CollapseResult result = Run(steel);

        // With fy at the first point the steel is the same, but the mesh and the steps, which fy sizes, are not.
        Steel whole = steel with { Fy = 100 };
        Assert.Equal(HardeningCurve.Of(whole).Flow(whole), HardeningCurve.Of(steel).Flow(steel));
        Assert.Equal(1, result.UltimateLoadKn!.Value / Run(whole).UltimateLoadKn!.Value, 0.01);
        Assert.Equal(result.UltimateLoadKn.Value / 300, result.PsiMax!.Value, 1e-9);
    }

    [Fact]
    public void Welding_stresses_settle_in_a_rounded_curve_with_scatter_and_weaken_a_column()
    {
        CurvePoint[] points = [new(0.0005009, 100), new(0.0007656, 150), new(0.000956, 180), new(0.0035, 300), new(0.1, 470)];
        var steel = new Steel(300) { E = 200000, Hardening = Hardening.Measured, Curve = points };
        var column = new PlatePanel(200, 400, 20, steel) { Edges = PlateEdges.Free };

        CollapseResult welded = Analysis.Run(column, FirstMode with { ResidualStress = new() });

        Assert.InRange(welded.UltimateLoadKn!.Value / Analysis.Run(column, FirstMode).UltimateLoadKn!.Value, 0.7, 1);
    }

    [Fact]
    public void A_measured_point_on_the_elastic_line_leaves_the_yield_stress_alone()
    {
        var steel = new Steel(355) { Hardening = Hardening.Measured, Curve = [new(0.001, 200), new(0.018, 355), new(0.16, 510)] };

        Assert.Equal(new CurvePoint(0, 355), HardeningCurve.Of(steel).Flow(steel)[0]);
    }
}
