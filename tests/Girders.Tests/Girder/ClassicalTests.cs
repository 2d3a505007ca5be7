using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

/// <summary>A whole girder with its default mesh against the closed forms of beam theory.</summary>
public class ClassicalTests(ITestOutputHelper output)
{
    private const double E = 210000, G = E / 2.6, Fy = 355;

    private static readonly Steel Plastic = new(Fy) { Hardening = Hardening.None };
    private static readonly AnalysisOptions OneThread = new() { Threads = 1 };
    private static readonly AnalysisOptions FirstMode = OneThread with { Imperfections = [new() { Mode = 1 }] };
    private static readonly Bracing[] Everywhere = [new() { Continuous = true }];

    private static readonly PlateGirder Rolled = new(new(500, 10, Plastic), new(200, 16, Plastic), 8000);
    private static readonly PlateGirder Compact =
        new(new(300, 12, Plastic), new(160, 18, Plastic), 3000) { Bracing = Everywhere };

    private static double PlasticMoment => Fy * (160 * 18 * 318 + 12 * 300 * 300 / 4.0) / 1e6;

    [Theory]
    [InlineData(200, 200)]
    [InlineData(240, 140)]
    [InlineData(140, 240)]
    public void Under_a_uniform_moment_a_beam_tips_at_the_critical_moment(double top, double bottom)
    {
        PlateGirder beam = Flanged(top, bottom) with { Loads = [new EndMoments(1, 1)] };

        AssertNear(CriticalMoment(beam, 1, 0, 1), Analysis.Buckle(beam, 1, OneThread).Factors[0]);
    }

    // The factors C1, C2 and C3 of ENV 1993-1-1, annex F, for a central load.
    [Theory]
    [InlineData(200, 200, FlangeSide.Top)]
    [InlineData(200, 200, FlangeSide.Bottom)]
    [InlineData(240, 140, FlangeSide.Top)]
    public void The_height_of_a_central_load_moves_the_critical_moment(double top, double bottom, FlangeSide side)
    {
        PlateGirder beam = Flanged(top, bottom) with { Loads = [new GirderPatch(4000, 100, 1) { Flange = side }] };

        AssertNear(CriticalMoment(beam, 1.365, 0.553, 0.406, side), 2 * Analysis.Buckle(beam, 1, OneThread).Factors[0]);
    }

    [Fact]
    public void A_column_buckles_at_the_load_of_Euler()
    {
        double weak = 2 * 16 * Math.Pow(200, 3) / 12 + 500 * Math.Pow(10, 3) / 12;

        double found = Analysis.Buckle(Rolled with { Loads = [new AxialLoad(1)] }, 1, OneThread).Factors[0];

        AssertNear(Math.Pow(Math.PI / 8000, 2) * E * weak / 1000, found);
    }

    [Theory]
    [InlineData(3000)]
    [InlineData(9000)]
    public void A_compact_braced_beam_carries_its_plastic_moment_however_far_its_ends_turn(double length)
    {
        CollapseResult result = Analysis.Run(Compact with { Length = length, Loads = [new EndMoments(1, 1)] }, FirstMode);

        AssertNear(PlasticMoment, result.PeakLoadFactor!.Value);
        Assert.Equal(0, result.UltimateLoadKn);
    }

    [Fact]
    public void Two_spans_under_a_line_load_collapse_with_a_hinge_over_the_support_and_one_in_each_span()
    {
        const double Span = 8;
        PlateGirder beam = Compact with
        {
            Length = 2000 * Span,
            Supports = [new(0), new(1000 * Span), new(2000 * Span)],
            Loads = [new LineLoad(1)],
        };

        CollapseResult result = Analysis.Run(beam, FirstMode);

        AssertNear((6 + 4 * Math.Sqrt(2)) * PlasticMoment / (Span * Span), result.PeakLoadFactor!.Value);
        Assert.Equal(2 * Span * result.PeakLoadFactor.Value, result.UltimateLoadKn!.Value, 1e-6);
    }

    private static PlateGirder Flanged(double top, double bottom) =>
        Rolled with { Flange = Rolled.Flange with { Width = top }, BottomFlange = Rolled.Flange with { Width = bottom } };

    /// <summary>In kNm, by the three-factor formula, with the constants of thin plates between their mid-lines.</summary>
    private static double CriticalMoment(PlateGirder beam, double c1, double c2, double c3, FlangeSide side = FlangeSide.Top)
    {
        var (hw, tw, _) = beam.Web;
        var (bt, tf, _) = beam.Flange;
        double bb = beam.BottomFlange!.Width;
        double h = hw + tf;
        double it = tf * Math.Pow(bt, 3) / 12;
        double ib = tf * Math.Pow(bb, 3) / 12;
        double weak = it + ib + hw * Math.Pow(tw, 3) / 12;
        double torsion = ((bt + bb) * Math.Pow(tf, 3) + hw * Math.Pow(tw, 3)) / 3;
        double warping = it * ib / (it + ib) * h * h;

        // Heights are measured upwards from the centroid.
        double low = -(bt * tf * h + hw * tw * h / 2) / ((bt + bb) * tf + hw * tw);
        double high = low + h;
        double OverWeb(int power) => tw * (Math.Pow(high - tf / 2, power + 1) - Math.Pow(low + tf / 2, power + 1)) / (power + 1);
        double OverAll(int power) => tf * (bt * Math.Pow(high, power) + bb * Math.Pow(low, power)) + OverWeb(power);
        double shearCentre = low + h * it / (it + ib);
        double wagner = shearCentre - (it * high + ib * low + OverAll(3)) / (2 * OverAll(2));
        double load = (side == FlangeSide.Top ? high + tf / 2 : low - tf / 2) - shearCentre;

        double euler = Math.Pow(Math.PI / beam.Length, 2) * E * weak;
        double lever = c2 * load - c3 * wagner;
        return c1 * euler * (Math.Sqrt(warping / weak + G * torsion / euler + lever * lever) - lever) / 1e6;
    }

    private void AssertNear(double theory, double found)
    {
        output.WriteLine(
            $"{TestContext.Current.Test!.TestDisplayName}: {found:0.00} against {theory:0.00}, {found / theory:0.000}");
        Assert.Equal(1, found / theory, 0.03);
    }
}
