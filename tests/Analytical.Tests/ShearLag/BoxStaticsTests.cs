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
    public void The_interaction_over_a_support_counts_when_sagging_is_the_weaker_without_it()
    {
        HandResult With(double thickness) => new BoxGirder(new(1500, 14, S355), new(2400, thickness, S355), 30_000)
        {
            BottomFlange = new(2400, 14, S355),
            BottomStiffeners = new(2, new Stiffener(200, 20, S355)),
            Bays = 10,
            Supports = [new(0), new(18_000), new(30_000)],
            Distributed = true,
        }.By("en1993-1-5");

        var (sags, hogs) = (With(20.2), With(20.4));

        Assert.Equal((true, 18_000), (sags["x"] < 18_000, hogs["x"]));
        Near(hogs.WithInteractionKn!.Value, sags.WithInteractionKn!.Value, 0.005);
        Assert.All(hogs.Flags, flag => Assert.Contains(sags.Flags, own => own.EndsWith(flag, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(6000.0)]
    [InlineData(1000.0, 11_000.0)]
    [InlineData(4000.0, 8000.0)]
    [InlineData]
    public void The_webs_bound_is_their_yield_load_in_shear_wherever_the_loads_stand(params double[] places) => Near(
        4 * 1214 * 16 * 355 / Math.Sqrt(3) / 1000,
        (Simple with { LoadPositions = places, Distributed = places.Length == 0 }).Load("lamas-1979-web-shear"),
        0.001);

    [Fact]
    public void A_cantilever_is_loaded_at_its_tip_and_takes_the_strength_of_its_bottom_flange()
    {
        BoxGirder cantilever = Simple with { Supports = [new(0) { BuiltIn = true }] };

        Assert.Equal([12_000], cantilever.Loaded);
        Near(0.2, (cantilever with { BottomAxialStrength = 0.2 }).By("en1993-1-5")["psi_b"], 1e-9);
        Assert.Equal("flange.axial_strength", Assert.Single((cantilever with { AxialStrength = 0.2 }).Problems()).Key);
    }

    [Theory]
    [InlineData(100, 700, 1)]
    [InlineData(100, 500, 0)]
    [InlineData(200, 700, 0)]
    public void A_stiffener_on_the_web_must_clear_those_on_the_flange(double position, double width, int faults) => Assert.Equal(
        faults, (Simple with { LongitudinalStiffeners = [new(position, new(width, 20, S355))] }).Problems().Count);

    [Fact]
    public void Stiffeners_on_a_weak_tension_flange_add_their_force()
    {
        BoxGirder weak = Simple with { BottomFlange = new(3000, 5, S355), Span = 60_000, Bays = 30 };
        double gain = (weak with { BottomStiffeners = Flats }).By("en1993-1-5")["M_R"] - weak.By("en1993-1-5")["M_R"];
        Assert.InRange(gain / (4 * 150 * 14 * 355 * 1.2e-3), 0.7, 1);
    }
}
