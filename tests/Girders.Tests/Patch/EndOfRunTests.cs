using FemPlate.Analytical;
using static FemPlate.Girders.Tests.Patch.Girder;

namespace FemPlate.Girders.Tests.Patch;

public class EndOfRunTests
{
    [Fact]
    public void A_peak_is_claimed_only_after_the_load_has_fallen()
    {
        CollapseResult result = Analysis.Run(Plain, Coarse);

        Assert.Equal(RunStatus.Peak, result.Status);
        Assert.InRange(result.Curve[^1].LoadKn / result.UltimateLoadKn!.Value, 0.85, 0.98);
    }

    [Fact]
    public void Load_control_beyond_the_peak_stops_without_a_collapse_load()
    {
        CollapseResult result = Analysis.Run(Plain, Coarse with { Method = PathControl.Load, MaxLoadKn = 5000 });

        Assert.Equal(RunStatus.Stopped, result.Status);
        Assert.Null(result.UltimateLoadKn);
        Assert.InRange(result.Curve[^1].LoadKn / Peak(Plain), 0.99, 1.005);
    }

    [Fact]
    public void Displacement_control_finds_the_same_peak() =>
        Assert.InRange(Peak(Plain, Coarse with { Method = PathControl.Displacement }) / Peak(Plain), 0.995, 1.005);

    [Fact]
    public void A_run_lands_on_the_requested_load_or_displacement()
    {
        CollapseResult byLoad = Analysis.Run(Plain, Coarse with { MaxLoadKn = 600 });
        CollapseResult byDisplacement = Analysis.Run(Plain, Coarse with { MaxDisplacementMm = byLoad.Curve[^1].DisplacementMm });

        Assert.Equal((RunStatus.Completed, RunStatus.Completed), (byLoad.Status, byDisplacement.Status));
        Assert.Equal(600, byLoad.Curve[^1].LoadKn, 1e-9);
        Assert.Equal(600, byDisplacement.Curve[^1].LoadKn, 1.0);
    }

    [Fact]
    public void The_strain_limit_ends_a_run_and_says_so()
    {
        CollapseResult result = Analysis.Run(Plain, Coarse with { StrainLimit = 0.0008 });

        Assert.Equal(RunStatus.Completed, result.Status);
        Assert.Contains("strain", result.Reason, StringComparison.Ordinal);
        Assert.InRange(result.Curve[^1].MembraneStrain, 0.0008, 0.0009);
    }

    [Fact]
    public void Too_few_steps_or_an_interruption_give_no_collapse_load()
    {
        CollapseResult[] results =
            [Analysis.Run(Plain, Coarse with { MaxSteps = 3 }), Analysis.Run(Plain, Coarse, null, new CancellationToken(true))];

        Assert.All(results, result => Assert.Equal((RunStatus.Stopped, null), (result.Status, result.UltimateLoadKn)));
    }

    [Fact]
    public void A_moment_beyond_the_girders_resistance_is_named_as_the_cause()
    {
        CollapseResult result = Analysis.Run(Loaded(new(200) { Moment = 4000 }), Coarse);

        Assert.Equal((RunStatus.Stopped, null), (result.Status, result.UltimateLoadKn));
        Assert.Contains("load.moment", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_perfect_web_leaves_its_plane_and_collapses_like_a_nearly_perfect_one()
    {
        PatchGirder slender = Plain with { Web = new(1000, 4, S355) };

        double perfect = Peak(slender, Coarse with { Imperfections = [] });

        Assert.InRange(perfect / Peak(slender, Coarse with { Imperfections = [new() { Amplitude = 0.05 }] }), 0.99, 1.01);
    }

    [Fact]
    public void A_second_rise_on_the_flange_is_warned_of()
    {
        // Roberts's girder B2-20, whose test was ended at 84.5 kN.
        var girder = new PatchGirder(new(500, 2.12, new(224)), new(149, 20.1, new(305)), 600, new(50));

        Assert.Contains(
            Analysis.Run(girder, Coarse).Warnings, warning => warning.Contains("levels off", StringComparison.Ordinal));
        Assert.Empty(Analysis.Run(Plain, Coarse).Warnings);
    }

    [Fact]
    public void One_and_two_threads_give_the_same_bits() =>
        Assert.Equal(Analysis.Run(Plain, Default).Curve, Analysis.Run(Plain, Default with { Threads = 2 }).Curve);

    [Fact]
    public void Impossible_input_names_its_key()
    {
        string Key(PatchGirder girder, AnalysisOptions options) =>
            Assert.Throws<ModelException>(() => Analysis.Run(girder, options)).Problems[0].Key;

        Assert.Equal("load.length", Key(Loaded(new(2500)), Default));
        Assert.Equal("mesh.refine", Key(Plain with { PanelLength = 20000 }, Default with { Refine = 32 }));
        Assert.Equal("mesh.symmetry", Key(Loaded(new(100) { Case = PatchCase.End }), Default with { Symmetry = true }));
    }
}
