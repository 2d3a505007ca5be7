namespace FemPlate.Analytical.Tests;

public class LaunchEnvelopeTests
{
    // 32400 mm2 of steel and 10 kN/m besides.
    private const double Weight = 32400 * 78.5e-6 + 10;
    private static readonly PatchGirder Panel = new(new(1200, 12, new(355)), new(450, 20, new(355)), 2500, new(200));
    private static readonly Bridge Bridge = new([30000, 30000, 30000]) { ExtraWeight = 10, Nose = new(12000, 2) };

    [Fact]
    public void The_reactions_carry_girder_and_nose_at_every_position() => Assert.All(
        Envelope(Bridge).Actions.GroupBy(action => action.PositionMm),
        position => Assert.Equal(90 * Weight + 12 * 2, position.DistinctBy(at => at.Support).Sum(at => at.ReactionKn), 1e-6));

    [Fact]
    public void The_largest_moment_is_that_of_the_cantilever_just_before_the_nose_lands()
    {
        SupportAction worst = Envelope(Bridge).Actions.MaxBy(action => action.MomentKnm)!;
        Assert.Equal(Weight * 18 * 18 / 2 + 2 * 12 * (18 + 6), worst.MomentKnm, 0.01);
        Assert.Equal(18000, worst.StationMm, 0.1);
    }

    [Fact]
    public void Without_a_nose_the_launch_ends_as_a_beam_of_three_equal_spans()
    {
        var last = Envelope(Bridge with { Nose = null }).Actions.Where(action => action.PositionMm == 90000).ToList();
        Assert.Equal(1.1 * Weight * 30, last.Single(action => action.Support == 2).ReactionKn, 1e-6);
        Assert.Equal(0.1 * Weight * 30 * 30, last.Single(action => action.Support == 1).MomentKnm, 1e-6);
    }

    [Fact]
    public void The_panel_at_the_root_of_that_cantilever_governs_and_passes_the_supports_in_order()
    {
        LaunchEnvelope envelope = Envelope(Bridge);
        Assert.Equal(8, envelope.Governing.Number);
        Assert.Equal([-1, 0, 1, 2], envelope.Governing.Passes.Select(pass => pass.Occasion.Support));
        Assert.All(envelope.PassesOf(envelope.Governing).Zip(envelope.Governing.Passes), pair =>
            Assert.Equal(pair.Second.Actions.Hogging / 1e6, pair.First.MomentKnm + pair.First.ForceKn * 2.5 / 4, 1e-9));
    }

    [Fact]
    public void The_loads_of_a_pass_give_a_simply_supported_panel_the_moments_of_the_cantilever()
    {
        // Until the nose lands, statics give the moment over the abutment and at the panel's front end, 17.5 m from the front.
        static double Cantilever(double metres) => Weight * metres * metres / 2 + 2 * 12 * (metres + 6);
        LaunchEnvelope envelope = Envelope(Bridge);
        PassPoint loads = envelope.PassesOf(envelope.Governing)[1].At(312.5);
        double atFront = loads.MomentKnm - loads.ShearKn * 2.5 / 2;
        Assert.Equal(1, atFront / Cantilever(17.5), 1e-3);
        Assert.Equal(1, (atFront + 0.3125 * (loads.ShearKn + loads.ForceKn * (1 - 0.3125 / 2.5))) / Cantilever(17.8125), 1e-6);
    }

    [Fact]
    public void A_nose_lands_with_the_force_that_takes_back_the_deflection_of_its_tip()
    {
        // A uniform girder on supports at 15 m: a nose as heavy and as stiff is an overhang of 30 m, whose tip meets a spring.
        Landing landing = Envelope(Bridge with { Nose = new(12000, Weight) { Stiffness = 1 } }).Landings.First();
        double rigidity = 210000 * (450 * Math.Pow(1240, 3) - 438 * Math.Pow(1200, 3)) / 12;
        Assert.InRange(landing.DropMm / (Weight * Math.Pow(30000, 4) / (8 * rigidity)), 1, 3);
        Assert.InRange(landing.ForceKn / (3 * Weight * 30 / 8), 1, 4 / 3.0);
    }

    [Fact]
    public void A_thin_web_further_back_governs_instead()
    {
        var thin = new SectionChange(50000, Panel.Web with { Thickness = 6 }, Panel.Flange, Panel.Flange);
        Assert.True(Envelope(Bridge with { Sections = [thin] }).Governing.FromMm >= 50000);
    }

    [Fact]
    public void A_single_span_without_nose_or_tail_tips_over() => Assert.Contains(
        "tips over 15", Assert.Throws<ModelException>(() => Envelope(new Bridge([30000]) { YardSpacing = 1000 })).Message);

    private static LaunchEnvelope Envelope(Bridge bridge) => LaunchEnvelope.Of(new LaunchGirder(Panel) { Bridge = bridge })!;
}
