namespace FemPlate.Analytical.Tests;

/// <summary>What mechanics asks of any resistance, over seeded girders within the formula's range.</summary>
public class FemPlateFormulaTests
{
    private const int Girders = 300;

    public static TheoryData<string> Gains => ["tw", "tf", "bf", "fyw", "fyf", "ss", "stiffener"];

    [Theory]
    [MemberData(nameof(Gains))]
    public void More_steel_or_a_longer_bearing_raises_the_load_without_a_jump(string name)
    {
        const double Step = 1.01;
        foreach (var sizes in Sample())
        {
            double before = Load(sizes);
            sizes[name] *= Step;

            // Nothing grows faster than a stiffener's rigidity, with the fourth power of its size.
            Assert.InRange(Load(sizes) / before, 1, Math.Pow(Step, 4));
        }
    }

    [Fact]
    public void A_longer_panel_carries_less() => Assert.All(Sample(), sizes =>
    {
        double before = Load(sizes);
        sizes["a"] *= 1.01;
        Assert.InRange(Load(sizes) / before, 0.97, 1);
    });

    [Fact]
    public void A_girder_three_times_as_large_carries_nine_times_the_load() => Assert.All(Sample(), sizes =>
    {
        var larger = sizes.ToDictionary(size => size.Key, size => size.Key is "fyw" or "fyf" ? size.Value : 3 * size.Value);
        Assert.Equal(9, Load(larger) / Load(sizes), 1e-9);
    });

    private static IEnumerable<Dictionary<string, double>> Sample()
    {
        var random = new Random(18);
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        for (int i = 0; i < Girders; i++)
        {
            double depth = Between(600, 3000);
            double thickness = depth / Between(40, 400);
            double panel = depth * Between(0.75, 6);
            yield return new()
            {
                ["hw"] = depth,
                ["tw"] = thickness,
                ["tf"] = thickness * Between(1, 6),
                ["bf"] = depth / Between(1, 6),
                ["a"] = panel,
                ["ss"] = panel * Between(0.01, 0.65),
                ["fyw"] = Between(235, 690),
                ["fyf"] = Between(235, 690),
                ["stiffener"] = i % 2 * thickness * Between(4, 8),
            };
        }
    }

    private static double Load(Dictionary<string, double> sizes)
    {
        var web = new Web(sizes["hw"], sizes["tw"], new Steel(sizes["fyw"]));
        var flange = new Flange(sizes["bf"], sizes["tf"], new Steel(sizes["fyf"]));
        var flat = new Stiffener(sizes["stiffener"], web.Depth / 200, web.Steel);
        return new PatchGirder(web, flange, sizes["a"], new PatchLoad(sizes["ss"]))
        {
            LongitudinalStiffeners = flat.Width > 0 ? [new LongitudinalStiffener(0.2 * web.Depth, flat)] : [],
        }.Load("femplate");
    }
}
