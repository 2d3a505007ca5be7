using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

/// <summary>The webs of Gozzi (2007) that are held against buckling (5.2), or simply supported at their sides (2.2).</summary>
public sealed class HeldWebTests
{
    private static readonly AnalysisOptions OneThread = new() { Threads = 1 };

    [Fact]
    public void The_yield_length_is_that_of_table_5_1_with_or_without_hardening()
    {
        double Length(Hardening hardening)
        {
            Steel Grade(double fy) => new(fy) { Hardening = hardening };
            var girder = new PatchGirder(new(992, 4, Grade(382.5)), new(250, 16, Grade(354)), 1000, new(200)) { WebHeld = true };
            CollapseResult result = Analysis.Run(girder, OneThread, cancellation: TestContext.Current.CancellationToken);
            Assert.All(result.Curve, step => Assert.Equal(0, step.WebDeflectionMm));
            return result.Find<YieldLength>()!.Mm!.Value;
        }

        Assert.InRange(Length(Hardening.Linear) / 440, 0.9, 1.1);
        Assert.InRange(Length(Hardening.None) / 440, 0.9, 1.1);
    }

    [Fact]
    public void A_girder_that_yields_in_bending_has_no_yield_length_and_a_held_web_no_buckling_load()
    {
        var steel = new Steel(355);
        var girder = new PatchGirder(new(800, 6, steel), new(250, 15, steel), 6000, new(400)) { WebHeld = true };

        CollapseResult result = Analysis.Run(girder, OneThread with { Refine = 0.6 });

        Assert.Null(result.Find<YieldLength>()!.Mm);
        Assert.Contains(result.Warnings, warning => warning.Contains("yields in bending", StringComparison.Ordinal));
        Assert.Throws<ModelException>(() => Analysis.Buckle(girder, 1, OneThread));
    }

    [Theory]
    [InlineData(8, 7.85)]
    [InlineData(16, 8.45)]
    [InlineData(32, 8.80)]
    public void Simply_supported_sides_give_the_coefficients_of_table_2_2(double flange, double coefficient)
    {
        var steel = new Steel(355);
        var girder = new PatchGirder(new(1000, 4, steel), new(250, flange, steel), 1000, new(200) { FreeToTwist = true })
        {
            SupportedEnds = true,
        };
        Assert.InRange(Analysis.Buckle(girder, 1, OneThread).Coefficient!.Value / coefficient, 0.93, 1.07);
    }
}
