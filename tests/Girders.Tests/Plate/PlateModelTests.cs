using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

public class PlateModelTests
{
    private static readonly Steel S355 = new(355) { Hardening = Hardening.None };
    private static readonly AnalysisOptions Options = new() { Threads = 1 };

    // The coefficients of thin-plate theory for nu = 0.3.
    [Theory]
    [InlineData(1, PlateEdges.Supported, false, 1, 0, 0, 4)]
    [InlineData(0.5, PlateEdges.Supported, false, 1, 0, 0, 6.25)]
    [InlineData(1.4, PlateEdges.Supported, false, 1, 0, 0, 4.47)]
    [InlineData(1, PlateEdges.Supported, true, 1, 0, 0, 6.74)]
    [InlineData(1, PlateEdges.Clamped, false, 1, 0, 0, 7.69)]
    [InlineData(1, PlateEdges.Clamped, true, 1, 0, 0, 10.07)]
    [InlineData(0.8, PlateEdges.ClampedSupported, false, 1, 0, 0, 5.41)]
    [InlineData(5, PlateEdges.OneFree, false, 1, 0, 0, 0.464)]
    [InlineData(1.64, PlateEdges.ClampedFree, false, 1, 0, 0, 1.28)]
    [InlineData(1, PlateEdges.Free, false, 1, 0, 0, 0.952)]
    [InlineData(2.0 / 3, PlateEdges.Supported, false, 0, 1, 0, 23.9)]
    [InlineData(1, PlateEdges.Supported, false, 1, 1, 0, 7.81 / 2)]
    [InlineData(1, PlateEdges.Supported, false, 0, 0, 1, 9.34)]
    [InlineData(1, PlateEdges.Supported, false, 0, 0, -1, 9.34)]
    [InlineData(1, PlateEdges.Clamped, true, 0, 0, 1, 14.64)]
    public void The_default_mesh_gives_the_buckling_coefficient_within_one_per_cent(
        double aspect, PlateEdges edges, bool clampedEnds, double compression, double bending, double shear, double coefficient)
    {
        var plate = new PlatePanel(1000, 1000 * aspect, 2, S355)
        {
            Edges = edges,
            ClampedEnds = clampedEnds,
            Load = new(compression, bending, shear),
        };
        double euler = Math.PI * Math.PI * S355.E / (12 * (1 - 0.3 * 0.3)) * Math.Pow(2.0 / 1000, 2);
        Assert.Equal(1, Analysis.Buckle(plate, 1, Options).CriticalLoadsKn[0] / 2 / euler / coefficient, 0.01);
    }

    [Theory]
    [InlineData(InPlaneEdges.Free, 0.408)]
    [InlineData(InPlaneEdges.Straight, 0.5)]
    public void A_buckled_square_plate_keeps_the_stiffness_of_theory(InPlaneEdges edges, double share)
    {
        var plate = new PlatePanel(1000, 1000, 4, S355) { InPlane = edges };
        double critical = Analysis.Buckle(plate, 1, Options).CriticalLoadsKn[0];
        double Shortening(double factor) =>
            Run(plate, Options with { Imperfections = [new() { Amplitude = 0.004 }], MaxLoadKn = factor * critical })
                .Curve[^1].DisplacementMm;
        Assert.Equal(share, 0.1 * critical / (Shortening(1.15) - Shortening(1.05)) / (S355.E * 4 / 1000), 0.02);
    }

    [Theory]
    [InlineData(StiffenerShape.Flat)]
    [InlineData(StiffenerShape.Angle)]
    [InlineData(StiffenerShape.Tee)]
    public void A_stiffened_strip_buckles_at_the_Euler_load_of_its_section(StiffenerShape shape)
    {
        Flange? flange = shape == StiffenerShape.Flat ? null : new(40, 10, S355);
        var strip = new PlatePanel(400, 6000, 12, S355)
        {
            Edges = PlateEdges.Free,
            Stiffeners = new(1, new(80, 10, S355)) { Shape = shape, Flange = flange },
        };
        (double Area, double Depth, double Height)[] parts = [(4800, 12, 0), (800, 80, 46), (flange is null ? 0 : 400, 10, 91)];
        double centroid = parts.Sum(part => part.Area * part.Height) / parts.Sum(part => part.Area);
        double inertia = parts.Sum(part => part.Area * (part.Depth * part.Depth / 12 + Math.Pow(part.Height - centroid, 2)));
        double euler = Math.PI * Math.PI * S355.E * inertia / 6000 / 6000 / 1000;
        Assert.Equal(1, Analysis.Buckle(strip, 1, Options with { Refine = 0.5 }).CriticalLoadsKn[0] / euler, 0.02);
    }

    [Fact]
    public void A_stocky_plate_with_tees_reaches_its_squash_load()
    {
        var tees = new FlangeStiffeners(2, new(80, 12, S355)) { Shape = StiffenerShape.Tee, Flange = new(50, 12, S355) };
        var options = Options with { Refine = 0.5, Imperfections = [new() { Amplitude = 0.05 }], MaxDisplacementMm = 3 };
        Assert.Equal(1, Run(new(600, 500, 16, S355) { Stiffeners = tees }, options).PsiMax!.Value, 0.01);
    }

    [Fact]
    public void A_stiffened_plate_starts_with_both_a_bow_and_local_buckles()
    {
        var plate = new PlatePanel(1200, 1200, 8, S355) { Stiffeners = new(2, new(120, 14, S355)) };
        AnalysisOptions completed = Options with { Refine = 0.6, MaxLoadKn = 1, Imperfections = [new() { Mode = 1 }] };
        double[] points = Run(plate, completed).Mesh.Coordinates;
        double Lateral(double y) =>
            points.Chunk(3).Where(p => Math.Abs(p[0] - 600) < 1 && Math.Abs(p[1] - y) < 0.5).Min(p => p[2]);
        Assert.Equal(1200.0 / 400, Lateral(400) / Math.Sin(Math.PI / 3), 0.2);
        Assert.Equal(400.0 / 200, Math.Abs(Lateral(600) - 1200.0 / 400), 0.3);
    }

    [Fact]
    public void A_plate_between_others_follows_Winter_and_welding_weakens_it()
    {
        var plate = new PlatePanel(600, 600, 10, new(235)) { InPlane = InPlaneEdges.Straight };

        // Winter's curve is the mean of tests, whose plates had one buckle and not the worst of several shapes.
        AnalysisOptions oneBuckle = Options with { Imperfections = [new() { Mode = 1 }] };
        double slenderness = 60 / 28.4 / 2, psi = Run(plate, oneBuckle).PsiMax!.Value;
        Assert.Equal((slenderness - 0.22) / slenderness / slenderness, psi, 0.04);
        Assert.InRange(Run(plate, oneBuckle with { ResidualStress = new() }).PsiMax!.Value, psi - 4.0 / 56, psi - 0.01);
    }

    [Fact]
    public void Welding_stresses_above_the_critical_stress_buckle_a_plate_the_way_it_leans()
    {
        var options =
            Options with { ResidualStress = new() { Width = 8 }, Imperfections = [new() { Amplitude = 0.2 }], MaxLoadKn = 10 };
        var result = Run(new(1000, 1000, 4, S355), options);
        Assert.Equal((RunStatus.Completed, 0), (result.Status, result.Curve[0].NegativePivots));

        // The compression is twice the critical stress, at which a square plate deflects by about two thicknesses.
        Assert.InRange(result.Profiles[0].LateralMm.Max() / 4, 1.5, 2.5);
    }

    [Fact]
    public void Shear_of_either_sign_gives_the_same_resistance_and_balances()
    {
        var plate = new PlatePanel(800, 800, 8, S355) { InPlane = InPlaneEdges.Straight };
        CollapseResult Sheared(double sign) =>
            Run(plate with { Load = new(0, 0, sign) }, Options with { Refine = 0.5 });
        CollapseResult one = Sheared(1), other = Sheared(-1);
        Assert.Equal(1, other.UltimateLoadKn!.Value / one.UltimateLoadKn!.Value, 0.005);
        Assert.Equal(other.UltimateLoadKn.Value, other.Curve[other.PeakStep].ReactionKn, 1.0);
        Assert.Null(one.PsiMax);
    }

    [Fact]
    public void Hand_methods_refuse_what_they_were_not_made_for()
    {
        var plate = new PlatePanel(600, 1200, 10, S355);
        Assert.All(HandMethods.Evaluate(plate with { Load = new(1, 1) }), method => Assert.Null(method.ResistanceKn));
        Assert.All(
            HandMethods.Evaluate(plate with { Stiffeners = new(1, new(80, 8, S355)) }),
            method => Assert.Null(method.ResistanceKn));
        Assert.All(HandMethods.Evaluate(plate with { Edges = PlateEdges.Clamped }), method => Assert.NotEmpty(method.Flags));
    }

    [Fact]
    public void Shear_on_a_free_edge_is_refused()
    {
        var plate = new PlatePanel(600, 1200, 10, S355) { Edges = PlateEdges.OneFree, Load = new(0, 0, 1) };
        Assert.Equal("load.shear", Assert.Single(Assert.Throws<ModelException>(() => Run(plate, Options)).Problems).Key);
    }

    private static CollapseResult Run(PlatePanel plate, AnalysisOptions options) =>
        Analysis.Run(plate, options, cancellation: TestContext.Current.CancellationToken);
}
