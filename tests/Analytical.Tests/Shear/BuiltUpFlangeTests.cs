using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class BuiltUpFlangeTests
{
    [Fact]
    public void A_cover_plate_as_wide_as_the_flange_is_a_thicker_flange()
    {
        ShearGirder plain = HansenGirder(1) with { EndStiffener = new(90, 15, new(300)), ServiceForce = 10 };
        ShearGirder covered = plain with { Flange = plain.Flange with { Thickness = 6 }, BuildUp = new CoverPlate(200, 4) };
        Assert.All(
            HandMethods.Evaluate(plain).Where(result => result.ResistanceKn is not null),
            result => Near(result.ResistanceKn!.Value, covered.Load(result.Id), 1e-6));
    }

    [Fact]
    public void Tubes_clamp_the_web_and_hinge_with_their_own_plastic_moment()
    {
        ShearGirder girder = HansenGirder(0) with { Flange = new(40, 3, new(293)), BuildUp = new Tube(30), Length = 1000 };
        HandResult result = girder.By("rockey-skaloud-1971");

        // Eq. 3, with the tube and its strip of web in slices of 0.01 mm. MechanismTests checks the clamped coefficient.
        double[] depths = [.. Enumerable.Range(0, (int)(100 * (30 + result["d_e"]))).Select(k => (k + 0.5) / 100)];
        static double Width(double depth) => depth > 30 ? 2 : depth is > 3 and < 27 ? 6 : 40;
        double centroid = depths.Sum(depth => depth * Width(depth)) / depths.Sum(Width);
        double moment = 293 * depths.Sum(depth => Math.Abs(depth - centroid) * Width(depth)) / 100;
        double hinge = result["c/a"], pull = result["sigma_t"] * 2 * 0.2;
        Near(4 * moment, hinge * hinge * (1 - hinge) * 1000 * 1000 * pull, 0.001);
        Assert.True(result["k"] > 8.98);
        girder.By("en1993-1-5").AssertFlag("built-up");
    }
}
