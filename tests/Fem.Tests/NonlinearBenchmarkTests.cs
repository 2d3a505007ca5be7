using FemPlate.Numerics;

namespace FemPlate.Fem.Tests;

/// <summary>The problems of Sze, Liu and Lo (2004), Finite Elements in Analysis and Design 40, 1551-1569.</summary>
public class NonlinearBenchmarkTests
{
    // Tables 2a and 5a, at each twentieth of the load.
    private static readonly (double Back, double Up)[] Cantilever =
    [
        (0.026, 0.663), (0.103, 1.309), (0.224, 1.922), (0.381, 2.493), (0.563, 3.015), (0.763, 3.488), (0.971, 3.912),
        (1.184, 4.292), (1.396, 4.631), (1.604, 4.933), (1.807, 5.202), (2.002, 5.444), (2.190, 5.660), (2.370, 5.855),
        (2.541, 6.031), (2.705, 6.190), (2.861, 6.335), (3.010, 6.467), (3.151, 6.588), (3.286, 6.698),
    ];

    private static readonly (double Out, double In)[] Hemisphere =
    [
        (0.855, 0.955), (1.499, 1.840), (1.969, 2.604), (2.321, 3.261), (2.596, 3.833), (2.819, 4.339), (3.002, 4.790),
        (3.158, 5.196), (3.291, 5.565), (3.406, 5.902), (3.508, 6.212), (3.598, 6.497), (3.678, 6.761), (3.750, 7.006),
        (3.816, 7.234), (3.875, 7.448), (3.929, 7.647), (3.979, 7.835), (4.025, 8.011), (4.067, 8.178),
    ];

    // Table 9d, along the path.
    private static readonly (double Factor, double Sag)[] Roof =
    [
        (0.0517, 1.846), (0.1182, 5.271), (0.1583, 8.257), (0.1837, 10.799), (0.1914, 11.904), (0.1953, 12.892),
        (0.1950, 13.752), (0.1901, 14.472), (0.1806, 15.050), (0.1671, 15.501), (0.1323, 16.145), (0.0923, 16.602),
        (0.0504, 16.915), (0.0083, 17.008), (-0.0312, 16.697), (-0.0622, 15.780), (-0.0739, 15.206), (-0.0861, 14.767),
        (-0.1001, 14.520), (-0.1142, 14.451), (-0.1247, 14.862), (-0.1288, 15.778), (-0.1271, 16.961), (-0.1196, 18.320),
        (-0.1055, 19.817), (-0.0825, 21.420), (-0.0484, 23.100), (-0.0006, 24.824), (0.0626, 26.565), (0.1427, 28.302),
        (0.2403, 30.023), (0.3559, 31.720), (0.4898, 33.388), (0.6417, 35.024), (0.8114, 36.626), (1.0313, 38.450),
    ];

    [Fact]
    public void A_cantilever_follows_the_elastica()
    {
        Surface strip = Surface.Rectangle(16, 1, 10, 1, Surface.Elastic(0.1, 1.2e6, 0));
        strip.Hold(strip.Start, Surface.All).Spread(strip.End, new(0, 0, 4));

        foreach (var (expected, tip) in Cantilever.Zip(strip.InStages(20, state => state.Translation(strip.End[0]))))
        {
            Near.Equal(expected.Back, -tip.X, 0.02);
            Near.Equal(expected.Up, tip.Z, 0.02);
        }
    }

    [Fact]
    public void An_end_moment_rolls_a_cantilever_into_a_circle()
    {
        Surface strip = Surface.Rectangle(16, 1, 12, 1, Surface.Elastic(0.1, 1.2e6, 0));
        strip.Hold(strip.Start, Surface.All).Spread(strip.End, default, new(0, -50 * Math.PI / 3, 0));

        foreach (var (index, tip) in strip.InStages(20, state => state.Translation(strip.End[0])).Index())
        {
            double angle = 2 * Math.PI * (index + 1) / 20;
            var exact = 12 * new Vector3D(Math.Sin(angle) / angle - 1, 0, (1 - Math.Cos(angle)) / angle);
            Assert.InRange((tip - exact).Length / exact.Length, 0, 0.005);
        }
    }

    [Fact]
    public void A_pinched_hemisphere_deforms_as_published()
    {
        Surface shell = LinearBenchmarkTests.Hemisphere(24, 200);

        var found =
            shell.InStages(20, state => (Out: state.Translation(shell.Start[0]).X, In: -state.Translation(shell.End[0]).Y));

        foreach (var (expected, actual) in Hemisphere.Zip(found))
        {
            Near.Equal(expected.Out, actual.Out, 0.02);
            Near.Equal(expected.In, actual.In, 0.02);
        }
    }

    [Fact]
    public void A_hinged_roof_is_followed_through_its_snap_back()
    {
        Surface roof = HingedRoof(24);
        using EquationSystem system = roof.System();
        var settings =
            new PathSettings(StepControl.ArcLength, 0.01) { EndFactor = 1.1, StepScale = 0.1, LargestFactorStep = 0.03 };

        PathOutcome outcome = PathFollower.Follow(system, roof.Stage, settings);

        Assert.Equal(PathEnd.EndFactor, outcome.End);
        Near.Equal(585.9, 3000 * outcome.Points.TakeWhile(point => point.Factor > 0).Max(point => point.Factor), 0.02);
        Near.Equal(-386.4, 3000 * outcome.Points.Min(point => point.Factor), 0.02);

        // Each published point lies within 2 % of the path, with the limit load and its sag as the scales.
        Vector3D[] path =
            [.. outcome.Points.Select(point => new Vector3D(point.Factor / 0.1953, point.Displacement / 750 / 12.892, 0))];
        foreach (var (factor, sag) in Roof)
        {
            var point = new Vector3D(factor / 0.1953, sag / 12.892, 0);
            double distance = path.Zip(path.Skip(1), (a, b) =>
                (a + Math.Clamp((point - a).Dot(b - a) / (b - a).Dot(b - a), 0, 1) * (b - a) - point).Length).Min();
            Assert.InRange(distance, 0, 0.02);
        }
    }

    internal static Surface HingedRoof(int divisions)
    {
        var roof = new Surface(
            divisions, divisions, (s, t) => new(254 * s, 2540 * Math.Sin(0.1 * t), 2540 * Math.Cos(0.1 * t)),
            Surface.Elastic(6.35, 3102.75, 0.3));
        roof.Hold(roof.Start, Surface.Symmetry(0)).Hold(roof.Bottom, Surface.Symmetry(1)).Hold(roof.Top, Surface.Translations);
        roof.Loads.Add(new NodalLoad(roof[0, 0], new(0, 0, -750)));
        return roof;
    }
}
