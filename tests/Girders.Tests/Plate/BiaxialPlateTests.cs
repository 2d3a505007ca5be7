using FemPlate.Analytical;
using static System.Math;

namespace FemPlate.Girders.Tests;

/// <summary>Transverse stress and lateral pressure, against Timoshenko's solutions for thin plates.</summary>
public class BiaxialPlateTests
{
    private const double Width = 1000, Thickness = 8;
    private const double Rigidity = 210000 * Thickness * Thickness * Thickness / (12 * 0.91);
    private static readonly AnalysisOptions OneThread = new() { Threads = 1 };

    [Theory]
    [InlineData(1, 1, 1, InPlaneEdges.Free)]
    [InlineData(1, 1, 0.4, InPlaneEdges.Straight)]
    [InlineData(3, 1, 0.3, InPlaneEdges.Free)]
    [InlineData(3, 0, 1, InPlaneEdges.Straight)]
    [InlineData(0.4, 0.2, 1, InPlaneEdges.Free)]
    [InlineData(2, 1, -0.5, InPlaneEdges.Free)]
    public void A_plate_buckles_under_two_stresses_as_in_theory(double aspect, double along, double across, InPlaneEdges edges)
    {
        PlatePanel plate = Plate(aspect, new(along) { Transverse = across }) with { InPlane = edges };
        double expected = Critical(aspect, along, across) * Thickness * Width * (along > 0 ? along : across * aspect) / 1e3;
        Assert.InRange(Analysis.Buckle(plate, 1, OneThread).CriticalLoadsKn[0] / expected, 0.99, 1.01);
    }

    [Theory]
    [InlineData(PathControl.ArcLength, 1, PlateEdges.Supported, 0.00406)]
    [InlineData(PathControl.ArcLength, 2, PlateEdges.Supported, 0.01013)]
    [InlineData(PathControl.ArcLength, 1, PlateEdges.Clamped, 0.001917)]
    [InlineData(PathControl.FiniteDifference, 1, PlateEdges.Supported, 0.00406)]
    [InlineData(PathControl.FiniteDifference, 2, PlateEdges.Supported, 0.01013)]
    [InlineData(PathControl.FiniteDifference, 1, PlateEdges.Clamped, 0.001917)]
    public void A_small_pressure_deflects_it_as_in_theory(PathControl method, double aspect, PlateEdges edges, double factor)
    {
        const double Pressure = 1e-4;
        PlatePanel plate = Plate(aspect, new(1) { Pressure = Pressure }) with { Edges = edges };
        CollapseResult result = Run(plate, OneThread with { Method = method, Imperfections = [], MaxLoadKn = 1 });
        Assert.InRange(result.Curve[0].WebDeflectionMm / (factor * Pressure * Pow(Width, 4) / Rigidity), 0.99, 1.01);
    }

    [Fact]
    public void In_finite_differences_a_small_bow_doubles_at_half_the_biaxial_critical_load()
    {
        double half = Critical(1, 1, 0.5) * Thickness * Width / 2e3;
        CollapseResult result = Run(Plate(1, new(1) { Transverse = 0.5 }), OneThread with
        {
            Method = PathControl.FiniteDifference,
            Imperfections = [new() { Amplitude = 0.1 }],
            MaxLoadKn = half,
            StepScale = 4,
        });
        Assert.InRange(result.Curve[^1].WebDeflectionMm / 0.1, 0.98, 1.02);
    }

    [Fact]
    public void Both_solvers_find_one_strength_under_all_three_loads()
    {
        PlatePanel plate = Plate(1, new(1) { Transverse = 0.5, Pressure = 0.02 }) with { InPlane = InPlaneEdges.Straight };
        AnalysisOptions bowed = OneThread with { Imperfections = [new() { Shape = ImperfectionShape.Sine }] };
        double differences = Run(plate, bowed with { Method = PathControl.FiniteDifference }).UltimateLoadKn!.Value;
        Assert.InRange(differences / Run(plate, bowed).UltimateLoadKn!.Value, 0.97, 1.03);
    }

    [Theory]
    [InlineData(PathControl.ArcLength)]
    [InlineData(PathControl.FiniteDifference)]
    public void A_pressure_that_it_cannot_carry_gives_no_load_and_names_its_key(PathControl method)
    {
        PlatePanel plate = Plate(1, new(1) { Pressure = 20 }) with { Edges = PlateEdges.Clamped, InPlane = InPlaneEdges.Held };
        CollapseResult result =
            Run(plate, OneThread with { Method = method, Refine = 0.3, Imperfections = [], StrainLimit = 0.01 });
        Assert.Null(result.UltimateLoadKn);
        Assert.Contains("load.pressure", result.Reason, StringComparison.Ordinal);
    }

    private static PlatePanel Plate(double aspect, PlateLoad load) =>
        new(Width, aspect * Width, Thickness, new Steel(355)) { Load = load };

    private static CollapseResult Run(PlatePanel plate, AnalysisOptions options) =>
        Analysis.Run(plate, options, cancellation: TestContext.Current.CancellationToken);

    /// <summary>The least factor on the two stresses over the numbers of half-waves.</summary>
    private static double Critical(double aspect, double along, double across) => (
        from m in Enumerable.Range(1, 12)
        from n in Enumerable.Range(1, 12)
        let x = Pow(m * PI / (aspect * Width), 2)
        let y = Pow(n * PI / Width, 2)
        where along * x + across * y > 0
        select Rigidity / Thickness * Pow(x + y, 2) / (along * x + across * y)).Min();
}
