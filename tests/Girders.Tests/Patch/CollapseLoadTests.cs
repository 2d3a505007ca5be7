using FemPlate.Analytical;
using static FemPlate.Girders.Tests.Patch.Girder;

namespace FemPlate.Girders.Tests.Patch;

public class CollapseLoadTests
{
    // Gozzi (2007), table 4.1.
    [Theory]
    [InlineData(200, 1, 1.6, 544)]
    [InlineData(700, 2, 6.4, 660)]
    [InlineData(1440, 4, 3.7, 808)]
    public void Gozzis_girders_collapse_near_their_test_loads(double length, int plates, double bow, double test) =>
        Assert.InRange(
            Peak(Gozzi(length, plates), Default with { Imperfections = [new() { Amplitude = bow }] }) / test, 0.94, 1.06);

    // CalculiX 2.20 with S8R elements, a sine imperfection and a rigid plate, for tests 2344 and 2308 of Gozzi's appendix C.
    [Theory]
    [InlineData(500, 2.12, 224, 149, 11.8, 305, 600, 50, 60.3)]
    [InlineData(1000, 2.5, 251, 200, 16.2, 266, 1000, 100, 96.8)]
    public void Thin_webs_carry_what_CalculiX_finds(
        double depth, double web, double fyw, double width, double flange, double fyf, double panel, double bearing, double peer)
    {
        var girder = new PatchGirder(new(depth, web, new(fyw)), new(width, flange, new(fyf)), panel, new(bearing));

        Assert.InRange(
            Peak(girder, Default with { Imperfections = [new() { Shape = ImperfectionShape.Sine }] }) / peer, 0.96, 1.04);
    }

    [Fact]
    public void Halving_the_elements_hardly_moves_P200() =>
        AssertConverged(Gozzi(200, 1), Default with { Imperfections = [new() { Amplitude = 1.6 }] });

    [Theory]
    [InlineData(50, 1, 0)]
    [InlineData(50, 1, 1.2)]
    [InlineData(50, 2.5, 0)]
    [InlineData(50, 2.5, 0.2)]
    [InlineData(400, 1.5, 0)]
    [InlineData(400, 1.5, 0.2)]
    [InlineData(400, 8, 0)]
    [InlineData(400, 8, 1.2)]
    public void Halving_the_elements_hardly_moves_any_girder(double slenderness, double flangeOverWeb, double bearingOverDepth)
    {
        double web = 1000 / slenderness;
        var flange = new Flange(slenderness < 100 ? 400 : 250, flangeOverWeb * web, S355);

        var girder = new PatchGirder(new(1000, web, S355), flange, 2000, new(1000 * bearingOverDepth));

        AssertConverged(girder, Default with { Imperfections = [new() { Mode = 1 }] });
    }

    [Fact]
    public void A_long_compact_girder_fails_at_its_plastic_moment()
    {
        var steel = S355 with { Hardening = Hardening.None };
        var girder = new PatchGirder(new(300, 14, steel), new(200, 20, steel), 1200, new(300) { Bearing = Bearing.Pressure })
        {
            Span = 30000,
        };
        double plastic = 355 * (200 * 20 * 320 + 14 * 300 * 300 / 4.0) / 1000;

        double load = Analysis.Run(girder, Coarse).UltimateLoadKn!.Value;

        Assert.InRange(load * (30000 / 4.0 - 320 / 8.0) / plastic, 0.98, 1.04);
    }

    [Fact]
    public void The_first_step_has_the_stiffness_of_beam_theory()
    {
        var girder = new PatchGirder(new(400, 20, S355), new(200, 20, S355), 8000, new(400) { Bearing = Bearing.Pressure })
        {
            BottomFlange = new(300, 30, S355),
        };
        (double Area, double Height, double Depth)[] plates = [(4000, 410, 20), (8000, 200, 400), (9000, -15, 30)];
        double centroid = plates.Sum(p => p.Area * p.Height) / plates.Sum(p => p.Area);
        double inertia = plates.Sum(p => p.Area * (Math.Pow(p.Height - centroid, 2) + p.Depth * p.Depth / 12));
        double perKn = 1000 * (Math.Pow(8000, 3) / (48 * 210000 * inertia) + 8000 / (4 * 210000 / 2.6 * 20 * 425));

        CurveStep step = Analysis.Run(girder, Coarse with { Imperfections = [], MaxLoadKn = 20 }).Curve[^1];

        Assert.InRange(step.DisplacementMm / (20 * perKn), 0.98, 1.02);
    }

    private static PatchGirder Gozzi(double length, int plates) => new(
        new(1200, 5.9, new(382) { E = 185000 }),
        new(450, 20, new(354) { E = 200000 }),
        2400,
        new(length) { Count = plates, PlateLength = plates > 1 ? 330 : null });

    private static void AssertConverged(PatchGirder girder, AnalysisOptions options) =>
        Assert.InRange(Peak(girder, options) / Peak(girder, options with { Refine = 2 }), 0.985, 1.015);
}
