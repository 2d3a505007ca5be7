using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class BoxStaticsTests
{
    private static readonly Steel S355 = new(355);
    private static readonly FlangeStiffeners Flats = new(4, new Stiffener(150, 14, S355));
    private static readonly BoxGirder Simple = new(new Web(1200, 16, S355), new Flange(3000, 14, S355), 12000)
    {
        Stiffeners = Flats,
        Bays = 4,
    };

    [Fact]
    public void Two_loads_put_the_length_between_them_in_pure_bending()
    {
        BoxRegion region = (Simple with { LoadPositions = [8000, 4000] }).Region;
        Assert.Equal(new Extent(4000, 8000), region.Peak);
        Near(2000, region.MomentArm, 1e-9);
        Assert.False(region.IsKinked);
    }

    [Fact]
    public void Two_long_spans_hog_over_half_a_span_with_an_eighth_of_its_load()
    {
        BoxGirder box = Simple with { Span = 200_000, Distributed = true, Supports = [new(0), new(100_000), new(200_000)] };
        BoxRegion[] regions = [.. new BoxStatics(box).Views.Select(view => view.Region)];
        Assert.Equal([false, true, false], regions.Select(region => region.IsHogging));
        Near(100_000 / 16.0, regions[1].MomentArm, 0.005);
        Near(50_000, regions[1].Length, 0.005);
        Near(37_500, regions[0].Section, 0.005);
    }

    [Theory]
    [InlineData("lamas-1979", 0)]
    [InlineData("lamas-1979-edge-shear", 6000)]
    [InlineData("maquoi-massonnet-1977", 0)]
    public void A_cantilever_is_half_of_a_simple_span_upside_down(string id, double root)
    {
        BoxGirder cantilever = Simple with
        {
            Span = 6000,
            Bays = 2,
            Stiffeners = null,
            BottomStiffeners = Flats,
            Supports = [new(root) { BuiltIn = true }],
            LoadPosition = 6000 - root,
        };
        Near(Simple.Load(id) / 2, cantilever.Load(id), 1e-6);
    }

    [Fact]
    public void Over_a_support_the_code_takes_its_curve_for_hogging()
    {
        HandResult result = (Simple with { Distributed = true, Supports = [new(0), new(6000), new(12000)] }).By("en1993-1-5");
        Assert.Equal(6000, result["x"]);
        Near(Math.Max(result["beta_2"], Math.Pow(result["beta_2"], result["kappa"])), result["beta^kappa"], 1e-12);
    }

    [Fact]
    public void Stiffeners_on_a_weak_tension_flange_add_their_force()
    {
        BoxGirder weak = Simple with { BottomFlange = new(3000, 5, S355), Span = 60_000, Bays = 30 };
        double gain = (weak with { BottomStiffeners = Flats }).By("en1993-1-5")["M_R"] - weak.By("en1993-1-5")["M_R"];
        Assert.InRange(gain / (4 * 150 * 14 * 355 * 1.2e-3), 0.7, 1);
    }
}
