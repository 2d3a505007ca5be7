using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

/// <summary>Boxes with several loads, more supports or a built-in end.</summary>
public class SupportTests
{
    private static readonly AnalysisOptions Coarse = new() { Threads = 1, Refine = 0.5, Imperfections = [new() { Mode = 1 }] };
    private static readonly FlangeStiffeners Flats = new(2, new Stiffener(120, 14, LamasStudy.Mild));
    private static readonly BoxGirder Simple = LamasStudy.Box(100, 0.25) with { Stiffeners = Flats, LoadDiaphragm = true };

    [Theory]
    [InlineData(0)]
    [InlineData(3600)]
    public void A_cantilever_is_half_of_a_simple_span_upside_down(double root)
    {
        // A perfect box that is too stocky to buckle, so that neither the imperfection nor the root's clamping matters.
        BoxGirder simple = Simple with { Flange = new(1800, 40, LamasStudy.Mild), Span = 7200 };
        BoxGirder cantilever = simple with
        {
            Span = 3600,
            Stiffeners = null,
            BottomStiffeners = Flats,
            Supports = [new(root) { BuiltIn = true }],
            LoadPosition = 3600 - root,
        };
        AnalysisOptions options = Coarse with { Imperfections = [], MaxDisplacementMm = 25 };
        CollapseResult whole = Run(simple, options), half = Run(cantilever, options);
        Assert.InRange(2 * half.UltimateLoadKn!.Value / whole.UltimateLoadKn!.Value, 0.98, 1.02);
        Assert.InRange(half.PsiMax!.Value / whole.PsiMax!.Value, 0.97, 1.03);
        Assert.Equal("bottom", half.Find<ShearLag>()!.Side);
        Assert.InRange(half.Find<ShearLag>()!.EffectiveWidth / whole.Find<ShearLag>()!.EffectiveWidth, 0.95, 1.05);
    }

    [Fact]
    public void Loads_near_the_supports_fail_the_slender_webs_and_not_the_flange()
    {
        var steel = new Steel(355);
        var box = new BoxGirder(new(1500, 14, steel), new(2400, 20, steel), 18_000)
        {
            BottomFlange = new(2400, 14, steel),
            Bays = 6,
            LoadPositions = [1500, 16_500],
        };

        CollapseResult result = Run(box, Coarse with { Refine = 0.6 });

        Assert.Equal((RunStatus.Peak, "web buckling"), (result.Status, result.Find<ShearLag>()!.GoverningMode(result)));
    }

    [Fact]
    public void In_pure_bending_the_whole_flange_works_and_a_compact_box_reaches_its_plastic_moment()
    {
        Steel steel = LamasStudy.Mild;
        var box = new BoxGirder(new Web(380, 20, steel), new Flange(400, 20, steel), 8000) { LoadPositions = [3000, 5000] };
        CollapseResult result = Run(box, Coarse with { Imperfections = [], MaxDisplacementMm = 250 });
        double plastic = 235 * (400 * 20 * 400 + 2 * 20 * 400 * 400 / 4.0);
        Assert.InRange(1e3 * result.UltimateLoadKn!.Value / 2 * 3000 / plastic, 0.98, 1.03);
        Assert.InRange(result.Find<ShearLag>()!.EffectiveWidth, 0.995, 1.005);
    }

    [Fact]
    public void Two_spans_have_the_flange_forces_of_beam_theory_and_more_shear_lag_over_the_support()
    {
        BoxGirder box = LamasStudy.Box(60, 1) with
        {
            Span = 24000,
            Distributed = true,
            Supports = [new(0), new(12000), new(24000)],
        };
        CollapseResult result = Run(box, Coarse with { Imperfections = [], MaxLoadKn = 500 });
        ShearLag hogging = result.Find<ShearLag>()!, sagging = hogging.Other!;
        double height = box.Height, flange = box.Flange.Area();
        double inertia = flange * height * height / 2 + 2 * 18 * Math.Pow(height, 3) / 12;
        double Psi(double momentArm) => 500e3 * momentArm * height / 2 / inertia / 235;
        Assert.InRange(sagging.PsiMax / Psi(9.0 / 128 * 12000 / 2), 0.98, 1.05);
        Assert.InRange(hogging.PsiMax / Psi(12000 / 16.0), 0.85, 1);
        Assert.True(hogging.EffectiveWidth < 0.75 && sagging.EffectiveWidth > 0.93);
    }

    private static CollapseResult Run(BoxGirder box, AnalysisOptions options) =>
        Analysis.Run(box, options, cancellation: TestContext.Current.CancellationToken);
}
