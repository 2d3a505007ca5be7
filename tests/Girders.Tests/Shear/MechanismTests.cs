using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

/// <summary>The girders of Rockey and Skaloud (1971), table 2, and zones with other loads and flanges.</summary>
public class MechanismTests
{
    private const double Panel = 304.8;
    private static readonly AnalysisOptions FirstMode = new() { Threads = 1, Imperfections = [new() { Mode = 1 }] };
    private static readonly ShearGirder Stocky =
        new(new Web(500, 12, new(355)), new Flange(200, 16, new(355)), 3000) { ServiceForce = 50 };

    [Theory]
    [InlineData(3.1242, 307.34, 0.23)]
    [InlineData(5.0038, 287.26, 0.35)]
    [InlineData(6.4516, 344.41, 0.488)]
    public void A_beam_mechanism_has_its_hinge_where_the_test_had(double flange, double fy, double measured)
    {
        TensionField field = Run(Tested(flange, fy), FirstMode).Find<TensionField>()!;
        Assert.Equal("beam", field.Mechanism);
        Assert.Equal(measured, field.TopHinge!.Distance / Panel, 0.06);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2.0)]
    public void The_heavy_flanges_of_TG19_are_a_frame_without_hinges_however_far_it_is_followed(double? end)
    {
        TensionField field = Run(Tested(15.519, 267.96), FirstMode with { MaxDisplacementMm = end }).Find<TensionField>()!;
        Assert.Equal("frame", field.Mechanism);
        Assert.True(field is { TopHinge: null, BottomHinge: null });
    }

    public static TheoryData<string> Zones => ["cantilever", "hung", "pieces", "cover", "tube"];

    [Theory]
    [MemberData(nameof(Zones))]
    public void An_unbuckled_zone_deflects_as_a_beam(string name)
    {
        ShearGirder cantilever = Stocky with { Loading = ShearLoading.Cantilever };
        ShearGirder zone = name switch
        {
            "cantilever" => cantilever,
            "hung" => cantilever with { Spread = new([1, 0, 3], [1000, 2000]) { Flange = FlangeSide.Bottom }, Moment = 40 },
            "pieces" => Stocky with { Loading = ShearLoading.Distributed, Spread = new([3, 1], [1200]) },
            "cover" => Stocky with { BuildUp = new CoverPlate(120, 20) },
            _ => Stocky with { Flange = new(120, 8, new(355)), BuildUp = new Tube(60) },
        };
        CollapseResult result = Run(zone, FirstMode with { Imperfections = [], Refine = 0.5, MaxLoadKn = 60 });

        // The formula gives all the shear to the web's clear depth, and so errs on the large side.
        double beam = HandMethods.Evaluate(zone, "hansen-2006-deflection")["u"];
        Assert.InRange(result.Find<ServiceDeflection>()!.Mm!.Value / beam, 0.96, 1.01);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_coefficient_for_tubes_is_that_of_a_plate_clamped_along_its_edges(double aspect)
    {
        var steel = new Steel(355);
        var plate = new PlatePanel(1000, 1000 * aspect, 4, steel) { Edges = PlateEdges.Clamped, Load = new(0, 0, 1) };
        var zone = new ShearGirder(new Web(1000, 4, steel), new Flange(200, 8, steel), plate.Length) { BuildUp = new Tube(100) };
        double critical = HandMethods.Evaluate(zone, "rockey-skaloud-1971")["tau_cr"] * 4;
        Assert.InRange(Analysis.Buckle(plate, 1, new() { Threads = 1, Refine = 0.7 }).CriticalLoadsKn[0] / critical, 0.96, 1.04);
    }

    private static ShearGirder Tested(double flange, double fy) =>
        new(new Web(Panel, 0.9652, new(221.78)), new Flange(76.2, flange, new(fy)), Panel);

    private static CollapseResult Run(ShearGirder girder, AnalysisOptions options) =>
        Analysis.Run(girder, options, cancellation: TestContext.Current.CancellationToken);
}
