using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

public class FiniteDifferenceTests
{
    private static readonly AnalysisOptions Differences = LamasStudy.Bowed with { Method = PathControl.FiniteDifference };

    // The panel of Lamas 4.4.2.
    private static readonly PlatePanel Stiffened =
        new(1763.6, 1763.6, 14.7, LamasStudy.Mild) { Stiffeners = new(2, new Stiffener(153.2, 21.15, LamasStudy.Mild)) };

    private static readonly AnalysisOptions Dished =
        LamasStudy.Bowed with { Imperfections = [new() { Shape = ImperfectionShape.Sine, Amplitude = 8.82 }], Refine = 0.5 };

    [Theory]
    [InlineData(40, Plasticity.Layered)]
    [InlineData(60, Plasticity.Ilyushin)]
    [InlineData(100, Plasticity.Layered)]
    public void An_imperfect_plate_is_as_strong_as_by_shell_elements(double slenderness, Plasticity plasticity)
    {
        var plate = new PlatePanel(10 * slenderness, 10 * slenderness, 10, LamasStudy.Mild);
        CollapseResult shells = Run(plate, LamasStudy.Bowed with { Plasticity = plasticity });
        CollapseResult differences = Run(plate, Differences with { Plasticity = plasticity, Refine = 0.75 });
        Assert.InRange(differences.PsiMax!.Value / shells.PsiMax!.Value, 0.97, 1.03);
        Assert.InRange(differences.Curve[^1].ReactionKn / differences.Curve[^1].LoadKn, 0.995, 1.005);
    }

    [Fact]
    public void A_small_bow_doubles_at_half_the_critical_load()
    {
        var plate = new PlatePanel(1000, 1000, 10, LamasStudy.Mild);
        double critical = 4 * Math.PI * Math.PI * 205800 / (12 * 0.91) * 1e-4 * 10_000 / 1000;
        CollapseResult result =
            Run(plate, Differences with { Imperfections = [new() { Amplitude = 0.3 }], MaxLoadKn = critical / 2, StepScale = 4 });
        Assert.InRange(result.Curve[^1].WebDeflectionMm / 0.3, 0.98, 1.02);
    }

    [Fact]
    public void A_stiffened_plate_is_as_strong_as_by_shell_elements()
    {
        double differences = Run(Stiffened, Dished with { Method = PathControl.FiniteDifference }).PsiMax!.Value;
        Assert.InRange(differences / Run(Stiffened, Dished).PsiMax!.Value, 0.97, 1.03);
    }

    [Theory]
    [InlineData(PathControl.ArcLength)]
    [InlineData(PathControl.FiniteDifference)]
    public void Loaded_on_the_plate_alone_it_has_the_strength_that_Lamas_found(PathControl method)
    {
        PlatePanel plate = Stiffened with { Load = new(1) { ThroughPlate = true } };
        Assert.InRange(Run(plate, Dished with { Method = method }).PsiMax!.Value / 0.78, 0.97, 1.03);
    }

    [Fact]
    public void What_they_do_not_cover_is_refused()
    {
        var plate = new PlatePanel(600, 600, 10, LamasStudy.Mild);
        string Refusal(StructuralModel model, AnalysisOptions options) =>
            Assert.Throws<ModelException>(() => Run(model, options)).Message;
        BoxGirder box = LamasStudy.Box(60, 1);
        Assert.Contains("only to the kinds plate and box", Refusal(new ShearGirder(box.Web, box.Flange, 2000), Differences),
            StringComparison.Ordinal);
        Assert.Contains("compression only", Refusal(plate with { Load = new(1, 0, 1) }, Differences), StringComparison.Ordinal);
        Assert.Contains("residual_stress", Refusal(plate, Differences with { ResidualStress = new() }), StringComparison.Ordinal);
    }

    private static CollapseResult Run(StructuralModel model, AnalysisOptions options) =>
        Analysis.Run(model, options, null, TestContext.Current.CancellationToken);
}
