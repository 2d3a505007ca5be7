using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

/// <summary>Section SLS100 of Gozzi (2007), chapter 6.</summary>
public class LaunchTests
{
    private static readonly AnalysisOptions Coarse = new() { Refine = 0.5 };

    [Fact]
    public void At_986_kN_the_buckle_ratchets_from_6_to_about_8_mm_but_not_under_a_stationary_shoe()
    {
        LaunchResult travelling = Run(Sls100(986, 1561), new()),
            stationary = Run(Sls100(986, 1561) with { Stationary = true }, new());
        Assert.Equal((false, true), (travelling.Reversible, travelling.Ratchets));
        Assert.Equal(8, travelling.Passes[2].BuckleMm, 0.5);
        Assert.False(stationary.Ratchets);
        Assert.True(stationary.Passes[2].ResidualDeflectionMm < 0.2 * travelling.Passes[2].ResidualDeflectionMm);
    }

    [Fact]
    public void An_elastic_pass_leaves_nothing_and_is_not_analysed_again()
    {
        LaunchResult result = Run(Sls100(400, 1000) with { Passes = 50 }, Coarse);
        Assert.Equal((true, false, 50), (result.Reversible, result.Ratchets, result.Passes.Count));
        Assert.Equal(0, result.Passes[^1].ResidualDeflectionMm, 1e-4);
        Assert.Equal(1, result.Travel[^1].Pass);
    }

    [Fact]
    public void The_search_finds_a_force_that_is_reversible_two_per_cent_below_one_that_is_not()
    {
        LaunchGirder launch = Sls100(null, 1710) with { Passes = 2 };
        double limit = Run(launch, Coarse).ReversibleLoadKn!.Value;
        Assert.True(Run(launch with { Force = limit }, Coarse).Reversible);
        Assert.False(Run(launch with { Force = 1.02 * limit }, Coarse).Reversible);
        Assert.True(Run(launch with { Force = 1.02 * limit, Stationary = true }, Coarse).Reversible);
    }

    [Fact]
    public void The_fresh_panel_carries_the_ultimate_load_of_table_6_2_and_an_elastic_pass_takes_nothing_from_it()
    {
        var (_, fresh, after) = Run(Sls100(300, 0) with { Stationary = true, Remaining = Resistance.Patch }, new()).Remaining!;
        Assert.InRange(fresh!.Value / 1644, 0.92, 1.08);
        Assert.Equal(1, after!.Value / fresh.Value, 0.002);
    }

    [Fact]
    public void A_deep_buckle_lowers_the_patch_resistance()
    {
        var (_, fresh, after) = Run(Sls100(1200, 1000) with { Remaining = Resistance.Patch }, new()).Remaining!;
        Assert.InRange(after!.Value / fresh!.Value, 0.7, 0.99);
    }

    [Fact]
    public void The_fresh_panel_carries_the_bending_resistance_of_Eurocode_3_in_table_6_2() =>
        Assert.InRange(Fresh(Resistance.Bending) / 4811, 0.95, 1.1);

    [Fact]
    public void The_fresh_panel_carries_the_shear_force_of_the_shear_model()
    {
        var (web, flange, length, _) = Sls100(null, 0).Girder;
        var zone = new ShearGirder(web, flange, length) { Loading = ShearLoading.Antisymmetric };
        CollapseResult shear = Analysis.Run(zone, new() { Threads = 1 }, null, TestContext.Current.CancellationToken);
        Assert.InRange(Fresh(Resistance.Shear) / shear.UltimateLoadKn!.Value, 0.92, 1.08);
    }

    [Fact]
    public void Mirrored_eccentricities_leave_mirrored_buckles()
    {
        LaunchGirder launch = Sls100(700, 0) with { Stationary = true, Passes = 1 };
        launch = launch with { Girder = launch.Girder with { Load = launch.Girder.Load with { FreeToTwist = true } } };
        PassResult At(double offset) =>
            Run(launch with { Shoe = new() { Eccentricity = offset } }, Coarse with { Imperfections = [] }).Passes[0];
        PassResult left = At(-30), right = At(30);
        Assert.True(right.ResidualDeflectionMm > 0.01);
        Assert.All(left.ProfileMm.Zip(right.ProfileMm), pair => Assert.Equal(-pair.First, pair.Second, 0.01 * right.BuckleMm));
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(-0.01)]
    public void A_sloping_shoe_turns_the_flange_and_bends_the_web_like_a_propped_cantilever(double slope)
    {
        // An end that turns by an angle moves the third point by 4/27 of the length times that.
        LaunchGirder launch = Sls100(150, 0) with { Stationary = true, Passes = 1, Shoe = new() { Slope = slope } };
        Gauge third = new("web", GaugeType.Displacement, (1200, 800, 0)) { Direction = (0, 0, 1) };
        CollapseResult result =
            Analysis.Run(launch, new() { Imperfections = [], Gauges = [third] }, null, TestContext.Current.CancellationToken);
        Assert.Equal(1, result.Gauges[0].Values.MaxBy(Math.Abs) / (-4 * 1200 * slope / 27), 0.15);
    }

    [Fact]
    public void Halving_the_travel_step_leaves_the_residual_deflection()
    {
        double Residual(double scale) =>
            Run(Sls100(950, 1561) with { Passes = 1 }, new() { StepScale = scale }).Passes[0].ResidualDeflectionMm;
        double usual = Residual(1);
        Assert.True(usual > 0.5);
        Assert.Equal(usual, Residual(0.5), Math.Max(0.02, 0.02 * usual));
    }

    [Fact]
    public void A_bridges_panel_has_the_bridges_moment_and_shear_on_either_side_of_the_shoe()
    {
        // While the first 18 m overhang the abutment, the moment ahead of the shoe follows from statics.
        const double Weight = 32400 * 78.5e-6 + 5, Inertia = (450 * 1240.0 * 1240 * 1240 - 438 * 1200.0 * 1200 * 1200) / 12;
        var bridge = new Bridge([30000, 30000]) { ExtraWeight = 5, Nose = new(8000, 0), ShellPanels = [8] };
        var launch = new LaunchGirder(new(new(1200, 12, new(355)), new(450, 20, new(355)), 2400, new(400))) { Bridge = bridge };
        Gauge Far(double x) => new(FormattableString.Invariant($"at {x}"), GaugeType.Strain, (x, -10, 100));
        AnalysisOptions options = Coarse with { Imperfections = [], Gauges = [Far(600), Far(1200)] };
        CollapseResult result = Analysis.Run(launch, options, null, TestContext.Current.CancellationToken);
        int step = result.Launch!.Travel.Index().Last(each => each.Item.Pass == 2 && result.Curve[each.Index].LoadKn > 0).Index;
        foreach (var (gauge, station) in result.Gauges.Zip([16800 + 600.0, 16800 + 1200]))
        {
            Assert.Equal(1, gauge.Values[step] / (Weight * station * station / 2 * 610 / (210000 * Inertia)), 0.02);
        }
    }

    [Fact]
    public void A_force_beyond_the_resistance_is_no_completed_launch()
    {
        LaunchGirder launch = Sls100(3000, 0) with { Stationary = true };
        CollapseResult result = Analysis.Run(launch, Coarse with { Threads = 1 }, null, TestContext.Current.CancellationToken);
        Assert.Equal((RunStatus.Stopped, false, null), (result.Status, result.Launch!.Reversible, result.UltimateLoadKn));
        Assert.Empty(result.Launch.Passes);
    }

    [Fact]
    public void An_interrupted_search_gives_no_verdict()
    {
        CollapseResult result = Analysis.Run(Sls100(null, 0), Coarse, null, new CancellationToken(canceled: true));
        Assert.Equal((RunStatus.Stopped, null, null), (result.Status, result.Launch!.Reversible, result.Launch.ReversibleLoadKn));
    }

    private static LaunchGirder Sls100(double? force, double moment) =>
        new(new(new(1200, 12, new(382.5) { E = 185000 }), new(450, 20, new(354) { E = 200000 }), 2400,
            new(200) { Moment = moment }))
        {
            Force = force,
            Shoe = new() { Thickness = 40 },
        };

    private static double Fresh(Resistance kind) =>
        Run(Sls100(100, 0) with { Stationary = true, Passes = 1, Remaining = kind }, new()).Remaining!.Fresh!.Value;

    private static LaunchResult Run(LaunchGirder launch, AnalysisOptions options)
    {
        CollapseResult result = Analysis.Run(launch, options with { Threads = 1 }, null, TestContext.Current.CancellationToken);
        Assert.True(result.Status == RunStatus.Completed, result.Reason + string.Join(' ', result.Warnings));
        return result.Launch!;
    }
}
