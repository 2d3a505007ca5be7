namespace FemPlate.Analytical.Tests;

/// <summary>Seeded bridges with splices, precamber, levels, settlement and temperature.</summary>
public class AsBuiltTests
{
    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reactions_and_moments_are_those_of_the_stiffness_method(int seed)
    {
        var random = new Random(seed);
        LaunchGirder launch = Sample(seed);
        var layout = new LaunchLayout(launch);
        double Level(int support) => support < 0 ? 0 : launch.Bridge!.Levels[support].Level;
        int lifted = 0;
        for (int trial = 0; trial < 12; trial++)
        {
            var stance = new Stance(layout, layout.Travel * random.NextDouble());
            var mishap = new Mishap(
                [.. stance.Numbers.Select(number => (number!.Value, -150 * random.NextDouble()))], 40 * random.NextDouble() - 20);
            StiffnessBeam beam = Independent(launch, stance.Stations, mishap.Temperature);
            double[] expected = beam.Reactions([.. stance.Stations.Zip(mishap.Offsets, (station, offset) =>
                (station, Level(offset.Support) + offset.Mm - Camber(launch, station)))]);
            BeamState state = stance.Rest(mishap);
            foreach (var (k, station) in stance.Stations.Index())
            {
                double moment = expected.Take(k).Select((force, i) => force * (station - stance.Stations[i]))
                    .Sum() - beam.WeightMoment(station);
                Assert.Equal(expected[k], state.Reaction(k), 1e-5 * expected.Max());
                Assert.Equal(moment, state.Moment(station), 1e-5 * expected.Max() * 5000);
            }

            lifted += state.Bears.Count(bears => !bears);
        }

        Assert.True(lifted > 0);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Neither_the_step_nor_a_millimetre_of_a_splice_moves_a_check(int seed)
    {
        LaunchGirder launch = Sample(seed);
        Bridge bridge = launch.Bridge!;
        Bridge Shifted(double mm) =>
            bridge with { Sections = [.. bridge.Sections.Select(each => each with { From = each.From + mm })] };
        Tally usual = LaunchEnvelope.Of(launch)!.Tally;
        foreach (Bridge other in (Bridge[])[Shifted(1), Shifted(-1), bridge with { Step = 250 }, bridge with { Step = 2000 }])
        {
            Assert.All(
                LaunchEnvelope.Of(launch with { Bridge = other })!.Tally.Worst,
                use => Assert.Equal(1, use.Ratio / usual.RatioOf(use.Check), 1e-3));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_setting_of_the_supports_is_worse_than_the_worst_of_the_launch(int seed)
    {
        LaunchEnvelope envelope = LaunchEnvelope.Of(Sample(seed))!;
        LaunchLayout layout = envelope.Layout;
        double largest = envelope.Ranges.Max(range => range.MostKn);
        foreach (LaunchStage stage in envelope.Stages.Where((_, k) => k % 2 == 0))
        {
            List<BeamState> states = EverySetting(layout, stage);
            Assert.InRange(
                stage.Supports.Select((_, k) => states.Max(state => state.Reaction(k)) / 1e3).Max(), 0, 1.001 * largest);
            foreach (var (along, section) in layout.Extents.Zip(layout.Sections))
            {
                var moments = states.ConvertAll(state => state.Extremes(along.From, along.To));
                double sagging = moments.Max(each => each.Sagging) / section.Sagging.Resistance;
                double hogging = moments.Max(each => each.Hogging) / section.Hogging.Resistance;
                Assert.InRange(sagging, 0, 1.001 * envelope.Tally.RatioOf(LaunchCheck.Sagging));
                Assert.InRange(hogging, 0, 1.001 * envelope.Tally.RatioOf(LaunchCheck.Hogging));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_reaction_has_the_range_of_all_settings(int seed)
    {
        LaunchEnvelope envelope = LaunchEnvelope.Of(Sample(seed))!;
        double largest = envelope.Ranges.Max(range => range.MostKn);
        foreach (LaunchStage stage in envelope.Site)
        {
            // Only where the girder can lift off may the search end at a lesser peak; docs/bridge-launch.md gives this limit.
            List<BeamState> states = EverySetting(envelope.Layout, stage);
            double slack = (states.Exists(state => state.Bears.Contains(false)) ? 0.06 : 0.001) * largest;
            foreach (var (k, range) in stage.Supports.Index())
            {
                Assert.InRange(states.Max(state => state.Reaction(k)) / 1e3, 0, range.MostKn + slack);
                Assert.InRange(states.Min(state => state.Reaction(k)) / 1e3, range.LeastKn - slack, range.MostKn);
            }
        }
    }

    /// <summary>With each support at either end of its range.</summary>
    private static List<BeamState> EverySetting(LaunchLayout layout, LaunchStage stage)
    {
        var stance = new Stance(layout, stage.PositionMm);
        (int, double) Offset(int support, bool isHigh) => layout.LevelOf(support) is var level && isHigh
            ? (support, level.Tolerance)
            : (support, -level.Tolerance - level.Settlement);
        return
        [
            .. from highs in Enumerable.Range(0, 1 << stance.Numbers.Length)
               from kelvin in layout.Bridge.TemperatureDifferences
               let offsets = stance.Numbers.Select((number, k) => Offset(number!.Value, (highs >> k & 1) == 1))
               select stance.Rest(new([.. offsets], kelvin)),
        ];
    }

    private static LaunchGirder Sample(int seed)
    {
        var random = new Random(seed);
        double Between(double least, double most) => Math.Round(double.Lerp(least, most, random.NextDouble()));
        var front = new PatchGirder(new(1800, 14, new(355)), new(600, 30, new(355)), 4000, new(600));
        double[] spans = [Between(30000, 40000), Between(40000, 50000), Between(30000, 40000)];
        SectionChange Section(double from) => new(
            from, front.Web with { Depth = Between(1700, 2100), Thickness = Between(12, 18) },
            front.Flange with { Thickness = Between(25, 50) }, front.Flange with { Width = Between(400, 600) });
        return new(front)
        {
            Bridge = new(spans)
            {
                ExtraWeight = 5,
                Nose = new(Between(18000, 26000), 2),
                Sections = [Section(Between(20000, 40000)), Section(Between(60000, 80000))],
                Precamber = [.. Enumerable.Range(0, 6).Select(k => new CamberPoint(20000 * k, Between(0, 120)))],
                Levels = [.. Enumerable.Range(0, 4).Select(_ => new SupportLevel(Between(-50, 50), Between(0, 30), 10))],
                TemperatureDifferences = [15, -10],
                CrossFrames = new Bridge(spans).EvenCrossFrames(8000),
            },
        };
    }

    private static double Camber(LaunchGirder launch, double station)
    {
        double place = Math.Clamp(station / 20000, 0, 5);
        int before = Math.Min((int)place, 4);
        return double.Lerp(launch.Bridge!.Precamber[before].Height, launch.Bridge.Precamber[before + 1].Height, place - before);
    }

    private static StiffnessBeam Independent(LaunchGirder launch, double[] supports, double temperature)
    {
        Bridge bridge = launch.Bridge!;
        SectionChange[] sections = [new(0, launch.Girder.Web, launch.Girder.Flange, launch.Girder.Flange), .. bridge.Sections];
        (double Rigidity, double Weight, double Curvature) Of(SectionChange section)
        {
            var (_, web, near, far) = section;
            (double Width, double Depth, double Middle)[] plates =
            [
                (near.Width, near.Thickness, -near.Thickness / 2), (web.Thickness, web.Depth, web.Depth / 2),
                (far.Width, far.Thickness, web.Depth + far.Thickness / 2),
            ];
            double area = plates.Sum(each => each.Width * each.Depth);
            double centroid = plates.Sum(each => each.Width * each.Depth * each.Middle) / area;
            double inertia = plates.Sum(
                each => each.Width * each.Depth * (each.Depth * each.Depth / 12 + Math.Pow(each.Middle - centroid, 2)));
            return (210000 * inertia, 78.5e-6 * area + bridge.ExtraWeight, -12e-6 * temperature / plates.Sum(each => each.Depth));
        }

        return new(
            [-bridge.Nose!.Length, bridge.Spans.Sum(), .. supports, .. sections.Select(section => section.From)],
            station => station < 0
                ? (Of(sections[0]).Rigidity / 4, bridge.Nose.Weight, 0)
                : Of(sections.Last(each => each.From < station)));
    }
}
