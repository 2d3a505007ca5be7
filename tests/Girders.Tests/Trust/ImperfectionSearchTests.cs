using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

public class ImperfectionSearchTests
{
    private static readonly Steel S355 = new(355);
    private static readonly AnalysisOptions Coarse = new() { Threads = 1, Refine = 0.6 };
    private static readonly AnalysisOptions Eurocode = With(new() { Shape = ImperfectionShape.Eurocode });
    private static readonly PlatePanel Stiffened = new(2000, 4000, 12, S355) { Stiffeners = new(3, new(150, 15, S355)) };
    private static readonly PlatePanel Plain = new(600, 1800, 10, S355);

    [Fact]
    public void A_stiffened_plate_takes_the_sign_that_compresses_its_stiffeners()
    {
        CollapseResult towards = Analysis.Run(Stiffened, With(new() { Amplitude = 2.5 }));
        CollapseResult away = Analysis.Run(Stiffened, With(new() { Amplitude = -2.5 }));
        CollapseResult bare = Analysis.Run(Stiffened, With(new() { Amplitude = -2.5, Complete = false }));

        CollapseResult usual = Analysis.Run(Stiffened, Coarse);

        Assert.True(towards.UltimateLoadKn > 1.2 * away.UltimateLoadKn);
        Assert.InRange(usual.UltimateLoadKn!.Value / away.UltimateLoadKn!.Value, 0.9, 1.001);
        Assert.Empty(towards.Imperfections);
        Assert.True(bare.UltimateLoadKn > away.UltimateLoadKn);
        Assert.Equal(usual.UltimateLoadKn, Assert.Single(usual.Imperfections, trial => trial.Governs).Full!.Value.Factor);
        Assert.Contains(usual.Assumptions, assumption => assumption.Topic == ImperfectionSearch.BowTopic);
    }

    [Fact]
    public void A_finer_mesh_keeps_the_imperfection_and_has_its_own_critical_load()
    {
        var square = new PlatePanel(500, 500, 8, S355);
        AnalysisOptions fine = Coarse with { Refine = 1.5 };
        CollapseResult usual = Analysis.Run(square, Coarse with { Refine = 1 });

        CollapseResult refined = Analysis.Run(square, fine);

        ImperfectionTrial governing = Assert.Single(refined.Imperfections, trial => trial.Governs);
        Assert.Equal(usual.Imperfections.Single(trial => trial.Governs).Name, governing.Name);
        Assert.Equal(refined.PeakLoadFactor, governing.Full!.Value.Factor);
        Assert.True(refined.Elements > 2 * usual.Elements);
        Assert.Equal(1, refined.CriticalLoadFactor!.Value / Analysis.Buckle(square, 1, fine).Factors[0], 1e-4);
    }

    [Fact]
    public void Finite_differences_take_that_sign_too()
    {
        AnalysisOptions options = Coarse with { Method = PathControl.FiniteDifference, Refine = 0.5 };
        PlatePanel plate = Stiffened with { Length = 2000, Width = 1000, Stiffeners = new(1, new(70, 10, S355)) };

        CollapseResult usual = Analysis.Run(plate, options);

        double[] signs = [2.5, -2.5];
        Assert.Equal(
            signs.Min(size => Analysis.Run(plate, options with { Imperfections = [new() { Amplitude = size }] }).UltimateLoadKn),
            usual.UltimateLoadKn);
    }

    [Fact]
    public void No_mode_of_either_sign_is_much_weaker_than_the_default()
    {
        double[] signs = [3, -3];
        double least = Enumerable.Range(1, 5)
            .SelectMany(_ => signs, (mode, size) => With(new() { Mode = mode, Amplitude = size }))
            .Min(options => Analysis.Run(Plain, options).UltimateLoadKn!.Value);

        CollapseResult usual = Analysis.Run(Plain, Coarse);

        Assert.InRange(usual.UltimateLoadKn!.Value / least, 0.995, 1.03);
        Assert.DoesNotContain(usual.Imperfections, trial => trial.Name.StartsWith('-'));
    }

    // The load at which the edge of a bowed column yields (Perry and Robertson), which a slender one hardly exceeds.
    [Fact]
    public void A_column_gets_the_bow_of_its_length()
    {
        var column = new PlatePanel(100, 1200, 20, S355) { Edges = PlateEdges.Free };
        double euler = Math.Pow(Math.PI / 1200, 2) * 210000 * 20 * 20 / 12;
        double mean = (355 + (1 + 1200.0 / 300 * 6 / 20) * euler) / 2;
        double firstYield = (mean - Math.Sqrt(mean * mean - 355 * euler)) * 100 * 20 / 1000;

        Assert.InRange(Analysis.Run(column, Coarse).UltimateLoadKn!.Value / firstYield, 1, 1.12);
    }

    [Fact]
    public void Stiffeners_shrink_the_buckles_of_a_web_and_do_not_weaken_it()
    {
        PatchGirder Stiffen(params double[] positions) => Patch.Girder.Plain with
        {
            LongitudinalStiffeners = [.. positions.Select(position => new LongitudinalStiffener(position, new(100, 10, S355)))],
        };

        CollapseResult three = Analysis.Run(Stiffen(200, 450, 700), Coarse);

        Assert.True(three.UltimateLoadKn > 0.99 * Analysis.Run(Stiffen(200), Coarse).UltimateLoadKn);
        Assert.StartsWith("1.5 mm", three.Imperfections[0].Name, StringComparison.Ordinal);
    }

    [Fact]
    public void The_search_gives_the_same_bits_on_any_number_of_threads()
    {
        CollapseResult one = Analysis.Run(Patch.Girder.Plain, Coarse);
        CollapseResult three = Analysis.Run(Patch.Girder.Plain, Coarse with { Threads = 3 });

        Assert.Equal(one.Imperfections, three.Imperfections);
        Assert.Equal(one.Curve, three.Curve);
    }

    [Fact]
    public void Each_type_of_the_code_leads_in_turn_and_the_factors_divide_the_lowest_load()
    {
        PlatePanel plate = Stiffened with { Width = 1000, Length = 2000, Stiffeners = new(1, new(100, 10, S355)) };

        CollapseResult result = Analysis.Run(plate with { Factors = new() { GammaM1 = 1.1, GammaFE = 1.05 } }, Eurocode);

        string[] leading = ["100 % panel buckles", "+100 % stiffener bow", "-100 % stiffener bow", "100 % twist"];
        Assert.All(leading, words =>
            Assert.Contains(result.Imperfections, trial => trial.Name.Contains(words, StringComparison.Ordinal)));
        Assert.Equal(result.UltimateLoadKn!.Value / 1.155, result.DesignResistanceKn!.Value, 1e-9);
        Assert.Equal(
            result.Imperfections.Min(trial => trial.Coarse!.Value.Factor),
            result.Imperfections.Single(trial => trial.Governs).Coarse!.Value.Factor);
    }

    [Fact]
    public void The_default_is_as_safe_as_the_code_where_angles_trip()
    {
        var angles = new FlangeStiffeners(2, new(90, 7, S355)) { Shape = StiffenerShape.Angle, Flange = new(40, 7, S355) };
        var plate = new PlatePanel(900, 1200, 10, S355) { Stiffeners = angles };

        Assert.InRange(
            Analysis.Run(plate, Coarse).UltimateLoadKn!.Value / Analysis.Run(plate, Eurocode).UltimateLoadKn!.Value, 0.95, 1.02);
    }

    [Fact]
    public void A_design_resistance_at_a_requested_load_is_called_a_lower_bound() => Assert.Contains(
        Analysis.Run(Plain, Eurocode with { MaxLoadKn = 100 }).Warnings,
        warning => warning.Contains("lower bound", StringComparison.Ordinal));

    [Fact]
    public void The_patterns_of_the_code_have_its_amplitudes()
    {
        ShellPreset preset = Idealisation.Of(Stiffened).Shells(Coarse with { Refine = 1 }, half: false);
        Modelling.Shape Pattern(Flaw flaw) => preset.Tolerances.Filled(new(preset.Mesh), flaw);
        double Largest(Flaw flaw, Modelling.Axis axis) => Pattern(flaw).Largest(preset.Mesh.Nodes, axis);

        Assert.Equal(500.0 / 200, Largest(Flaw.PanelBuckle, Modelling.Axis.Z), 0.05);
        Assert.Equal(2000.0 / 400, Largest(Flaw.StiffenerBow, Modelling.Axis.Z), 0.05);
        Assert.Equal(156.0 / 50, Largest(Flaw.Twist, Modelling.Axis.Y), 0.05);
    }

    private static AnalysisOptions With(Imperfection shape) => Coarse with { Imperfections = [shape] };
}
