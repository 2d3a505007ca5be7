namespace FemPlate.Analytical.Tests;

public class LaunchVerdictTests
{
    private static readonly Steel S355 = new(355);

    private static readonly LaunchGirder Spliced =
        new(new(new(1800, 14, S355), new(650, 30, S355), 4000, new(400)) { BottomFlange = new(500, 30, S355) })
        {
            Bridge = new([40000, 52000, 40000])
            {
                ExtraWeight = 12.5,
                Nose = new(20000, 2),
                Sections = [new(31900, new(1800, 16, S355), new(650, 40, S355), new(500, 40, S355))],
            },
        };

    [Fact]
    public void The_thinner_web_is_checked_right_up_to_its_splice()
    {
        // Reaction and moment are those of another beam solver.
        LaunchVerdict verdict = LaunchVerdict.Of(Spliced)!;
        var (_, _, _, actions, occasion, section) = verdict.Governing;
        Assert.Equal((false, 0, 1), (verdict.Passed, section, occasion.Support));
        Assert.Equal(31900, occasion.StationMm, 1e-3);
        Assert.Equal(1238.2, actions.Force / 1e3, 1.2);
        Assert.Equal(10420.5, actions.Hogging / 1e6, 10.0);
    }

    [Fact]
    public void A_span_fails_in_sagging_although_no_support_is_overloaded()
    {
        // 7510 kNm by another beam solver, on a resistance of 6371 kNm.
        var girder =
            new PatchGirder(new(1600, 16, S355), new(700, 40, S355), 4000, new(900)) { BottomFlange = new(350, 18, S355) };
        var bridge = new Bridge([56000]) { ExtraWeight = 16, YardSpacing = 14000, Nose = new(46000, 1.2) };
        LaunchVerdict verdict = LaunchVerdict.Of(new(girder) { Bridge = bridge })!;
        Assert.Equal((LaunchCheck.Sagging, null), (verdict.Governing.Check, verdict.Governing.Occasion.Support));
        Assert.Equal(7510 / 6371.0, verdict.Utilisation, 0.002);
    }

    [Fact]
    public void Each_limit_state_has_its_own_factors()
    {
        // eta2 = 1850 / 2908 and eta1 = 22289 / 40704.
        const double Unfactored = (1850 / 2908.0 + 0.8 * 22289 / 40704) / 1.4;
        var steel = new Steel(345);
        var girder = new PatchGirder(new(2690, 18, steel), new(1200, 40, steel), 8000, new(1500) { Moment = 18589 })
        {
            BottomFlange = new(1000, 35, steel),
        };
        Tally With(PartialFactors factors) => LaunchVerdict.TallyOf(new(girder) { Force = 1850, Factors = factors });
        Tally plain = With(new() { GammaM1 = 1.1 });
        Tally ultimate = With(new() { GammaM1 = 1.1, GammaG = 1.35 });
        Tally service = With(new() { GammaM1 = 1.1, GammaGSer = 1.2 });
        Assert.Equal(1.35 * Unfactored, ultimate.RatioOf(LaunchCheck.PatchAndBending), 1e-3);
        Assert.Equal(Unfactored, service.RatioOf(LaunchCheck.PatchAndBending), 1e-3);
        Assert.Equal(plain.RatioOf(LaunchCheck.Reversible), ultimate.RatioOf(LaunchCheck.Reversible));
        Assert.Equal(1.2 * plain.RatioOf(LaunchCheck.Reversible), service.RatioOf(LaunchCheck.Reversible), 1e-12);
    }

    [Fact]
    public void Each_remedy_passes_and_one_step_less_does_not()
    {
        LaunchGirder launch = Spliced with
        {
            Girder = Spliced.Girder with { Load = new(650) },
            Bridge = Spliced.Bridge! with { Levels = [new(), new(150), new(), new()] },
        };
        IReadOnlyList<Remedy> remedies = LaunchVerdict.Of(launch)!.Remedies;
        Assert.Equal(["load.length", "web.thickness", "bridge.levels"], remedies.Select(remedy => remedy.Key));
        Assert.All(remedies, remedy => Assert.True(LaunchVerdict.Of(remedy.Changed! with { })!.Passed));

        Bridge moved = remedies[2].Changed!.Bridge!;
        SupportLevel Less(SupportLevel changed, SupportLevel given) =>
            changed == given ? given : new(changed.Level - 5 * Math.Sign(remedies[2].Mm!.Value));
        LaunchGirder[] lesser =
        [
            launch with { Girder = launch.Girder with { Load = new(remedies[0].Mm!.Value - 10) } },
            launch with { Girder = launch.Girder with { Web = new(1800, remedies[1].Changed!.Girder.Web.Thickness - 1, S355) } },
            launch with { Bridge = moved with { Levels = [.. moved.Levels.Zip(launch.Bridge.Levels, Less)] } },
        ];
        Assert.All(lesser, each => Assert.False(LaunchVerdict.Of(each)!.Passed));
    }

    [Fact]
    public void The_critical_moment_between_cross_frames_is_Timoshenkos()
    {
        const double Length = 9000, E = 210000, Lateral = 2 * 20 * 300.0 * 300 * 300 / 12 + 1000 * 1000 / 12.0;
        const double Torsion = (2 * 300 * 8000 + 1000 * 1000) / 3.0, Warping = 20 * 300.0 * 300 * 300 / 24 * 1020 * 1020;
        double expected =
            Math.PI / Length * Math.Sqrt(E * Lateral * (E / 2.6 * Torsion + Math.Pow(Math.PI / Length, 2) * E * Warping));
        var flange = new Flange(300, 20, S355);
        Assert.Equal(1, BracedBay.CriticalMoment(new(1000, 10, S355), flange, flange, Length) / expected, 0.005);
    }

    [Fact]
    public void Lateral_buckling_is_checked_only_between_cross_frames_and_closer_ones_mend_it()
    {
        Assert.Contains(LaunchVerdict.Of(Spliced)!.NotChecked, gap => gap.Contains("bridge.cross_frames"));
        LaunchVerdict verdict =
            LaunchVerdict.Of(
                Spliced with { Bridge = Spliced.Bridge! with { CrossFrames = Spliced.Bridge.EvenCrossFrames(26000) } })!;
        Assert.Equal(LaunchCheck.LateralBuckling, verdict.Governing.Check);
        Remedy frames = verdict.Remedies.Single(remedy => remedy.Key == "bridge.cross_frames");
        Assert.InRange(LaunchVerdict.TallyOf(frames.Changed!).RatioOf(LaunchCheck.LateralBuckling), 0.9, 1);
    }
}
