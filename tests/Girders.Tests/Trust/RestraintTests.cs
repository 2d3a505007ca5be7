using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

public class RestraintTests
{
    private static readonly Steel S355 = new(355);

    private static readonly PlateGirder Beam =
        new(new(500, 10, S355), new(200, 16, S355), 8000) { Loads = [new EndMoments(1, 1)] };

    // CalculiX (S8R) with both end sections held in their plane.
    [Fact]
    public void The_flange_of_a_tee_cannot_twist_at_an_end_that_holds_it()
    {
        var tees = new FlangeStiffeners(2, new(200, 10, S355)) { Shape = StiffenerShape.Tee, Flange = new(200, 8, S355) };
        var plate = new PlatePanel(900, 1200, 16, S355) { ClampedEnds = true, Stiffeners = tees };

        Assert.Equal(1, Critical(plate, new()) / 23042, 0.05);
        Assert.True(Critical(plate, new() { StiffenerTwist = false }) < 0.6 * 23042);
    }

    // CalculiX (S8R), beside a slender cross-frame.
    [Theory]
    [InlineData(true, 1476)]
    [InlineData(false, 1285)]
    public void A_web_stiffener_is_built_in_or_free_to_turn(bool held, double peer)
    {
        var girder = new PatchGirder(new(1600, 10, S355), new(500, 30, S355), 3200, new(400) { Bearing = Bearing.Pressure })
        {
            LongitudinalStiffeners = [new(420, new(120, 12, S355))],
            EndStiffener = new(245, 10, S355),
        };

        Assert.Equal(1, Critical(girder, new() { StiffenerEnds = held }) / peer, 0.04);
    }

    // With an effective length of one half for warping alone. That formula is a little on the safe side.
    [Fact]
    public void Ends_that_cannot_warp_raise_the_critical_moment()
    {
        double weak = 2 * 16 * Math.Pow(200, 3) / 12;
        double torsion = 210000 / 2.6 * (400 * Math.Pow(16, 3) + 500 * Math.Pow(10, 3)) / 3;
        double euler = Math.Pow(Math.PI / 8000, 2) * 210000 * weak;
        double Moment(double warpingLength) => Math.Sqrt(euler * (torsion + euler * Math.Pow(258 / warpingLength, 2)));

        double gain = Critical(Beam, new() { Warping = true }) / Critical(Beam, new());

        Assert.InRange(gain / (Moment(0.5) / Moment(1)), 1, 1.17);
    }

    [Fact]
    public void A_bearing_that_holds_the_flange_acts_as_a_brace_there()
    {
        PlateGirder loaded = Beam with { Loads = [new GirderPatch(4000, 0, 1) { Bearing = Bearing.Rollers }] };
        PlateGirder braced = loaded with { Bracing = [new() { At = [4000], Flange = FlangeSide.Top }] };

        // The bearing has a length, so it also resists the flange's turning in plan a little.
        Assert.InRange(Critical(loaded, new() { Bearing = true }) / Critical(braced, new()), 1, 1.1);
        Assert.True(Critical(loaded, new() { FlangeTwist = true }) > 1.2 * Critical(loaded, new()));
    }

    [Fact]
    public void A_moment_on_ends_that_may_warp_bends_the_panel_as_on_plane_ones()
    {
        PatchGirder bent = Patch.Girder.Loaded(new(200) { Moment = 1200 });
        double Left(Restraints ends) => Critical(bent, ends) / Critical(Patch.Girder.Plain, ends);

        Assert.Equal(1 - Left(new()), 1 - Left(new() { Warping = false }), 0.1 * (1 - Left(new())));
    }

    [Fact]
    public void An_unbraced_shear_zone_buckles_sideways_far_sooner()
    {
        var zone = new ShearGirder(new(500, 10, S355), new(120, 12, S355), 8000);

        Assert.True(Critical(zone, new() { Flanges = false }) < 0.5 * Critical(zone, new()));
    }

    [Fact]
    public void A_report_states_each_restraint_and_one_that_a_kind_lacks_is_refused()
    {
        var options = new AnalysisOptions { Threads = 1, Refine = 0.4, Restraints = new() { Bearing = false } };

        string stated = string.Join(' ', Analysis.Buckle(Patch.Girder.Plain, 1, options).Assumptions.Select(each => each.Text));

        Assert.Contains("restraints.bearing = \"free\"", stated, StringComparison.Ordinal);
        Assert.Contains("restraints.warping = \"held\"", stated, StringComparison.Ordinal);
        Assert.DoesNotContain("restraints.stiffener_ends", stated, StringComparison.Ordinal);
        var refusal = Assert.Throws<ModelException>(() => Analysis.Run(new PlatePanel(600, 600, 10, S355), options));
        Assert.Equal("restraints.bearing", Assert.Single(refusal.Problems).Key);
    }

    private static double Critical(StructuralModel model, Restraints restraints) =>
        Analysis.Buckle(model, 1, new() { Threads = 1, Restraints = restraints }).Factors[0];
}
