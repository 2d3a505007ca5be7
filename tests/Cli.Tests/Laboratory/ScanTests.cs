using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Cli.Tests;

public sealed class ScanTests : IDisposable
{
    private const string Header = "x_mm,y_mm,z_mm", Measured = "imperfection={shape=measured, file='scan.csv'}";
    private const string Coarse = "mesh.refine=0.5", Brief = "analysis.max_load=20";

    private readonly Bench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(5000, 0.3, false)]
    [InlineData(1000, 0.2, true)]
    public void A_noisy_scan_of_a_known_shape_gives_that_shapes_load(int points, double noise, bool hasOwnFrame)
    {
        var random = new Random(points);
        double Read(double x, double y) => Web(x, y) + noise * Bench.Normal(random) + (random.Next(100) == 0 ? 20 : 0)
            + (hasOwnFrame ? 900 + 0.01 * x - 0.02 * y : 0);
        Write(Enumerable.Range(0, points).Select(_ => (2000 * random.NextDouble(), 1000 * random.NextDouble())), Read);
        CollapseResult scanned =
            _bench.Run(Samples.Minimal, Coarse, Measured, $"imperfection.remove_plane={hasOwnFrame}".ToLowerInvariant());
        CollapseResult known = _bench.Run(
            Samples.Minimal, Coarse, "imperfection=[{shape=sine, amplitude=4}, {shape=sine, amplitude=-2, waves_across=2}]");
        Assert.Equal(1, scanned.UltimateLoadKn!.Value / known.UltimateLoadKn!.Value, 0.01);

        // 4 sin t - 2 sin 2t is largest at t = 120 degrees, and the tolerance is 1000/200.
        ScanResult scan = Assert.Single(scanned.Scans);
        Assert.Equal(3 * Math.Sqrt(3), scan.AmplitudeMm, 0.2);
        Assert.Equal(3 * Math.Sqrt(3) / 5, scan.Tolerance!.Value.Share, 0.05);

        // A fitted surface takes up a part of the noise.
        Assert.InRange(scan.Fit.Noise / noise, 0.8, 1.05);
        Assert.InRange(scan.Fit.Strays, points / 200, points / 50);
        Assert.InRange(scan.Fit.Coverage, 0.95, 1);
    }

    [Fact]
    public void The_shares_of_a_plates_modes_are_those_of_its_sine_waves()
    {
        static double Waves(double x, double y) =>
            (2 * Math.Sin(Math.PI * x / 500) + Math.Sin(3 * Math.PI * x / 500)) * Math.Sin(Math.PI * y / 500);
        Write(Grid(500, 500, 30), Waves);
        double[] shares = _bench.Run(Bench.Plate, Measured, Brief).Scans[0].ModeShares;

        // The modes have 1, 2 and 3 half-waves, and share as the squares of their amplitudes.
        Assert.Equal(0.8, shares[0], 0.02);
        Assert.Equal(0, shares[1], 0.001);
        Assert.Equal(0.2, shares[2], 0.02);
    }

    [Theory]
    [InlineData("y\\x")]
    [InlineData("")]
    [InlineData("x/y")]
    public void A_coarse_grid_between_the_edges_is_tied_to_them(string corner)
    {
        double[] lines = [100, 200, 300, 400];
        static double Bulge(double x, double y) => (2 + x / 500) * Math.Sin(Math.PI * x / 500) * Math.Sin(Math.PI * y / 500);
        _bench.Folder.Write("scan.csv", Bench.Table(
            corner + ",100,200,300,400",
            lines.Select(
                row => lines.Select(top => corner == "x/y" ? Bulge(row, top) : Bulge(top, row)).Prepend(row).ToArray())));
        ScanFit fit = _bench.Run(Bench.Plate, Measured, Brief).Scans[0].Fit;
        foreach (Xyz place in (Xyz[])[(250, 250, 0), (350, 150, 0), (450, 250, 0), (0, 250, 0), (250, 500, 0)])
        {
            Assert.Equal(Bulge(place.X, place.Y), fit.At(place), 0.1);
        }
    }

    [Fact]
    public void A_flanges_scan_moves_it_upwards_and_leaves_the_other_flange()
    {
        static double Twist(double x, double z) => (1 + z / 50) * Math.Sin(Math.PI * x / 2000);
        Write(Grid(2000, 300, 20).Select(at => (at.X, at.Y - 150)), Twist);
        CollapseResult result = _bench.Run(Samples.Minimal, Coarse, Brief, Measured, "imperfection.part=top flange");
        double[][] nodes = [.. result.Mesh.Coordinates.Chunk(3)];
        Assert.All(
            nodes.Where(at => at[1] > 995 && Math.Abs(at[2]) > 1), at => Assert.Equal(1000 + Twist(at[0], at[2]), at[1], 0.03));
        Assert.All(nodes.Where(at => at[1] < 10), at => Assert.Equal(0, at[1]));
    }

    [Theory]
    [InlineData(0.001, 0.001, 0, 0, "metres, centimetres or inches")]
    [InlineData(1 / 25.4, 1 / 25.4, 0, 0, "metres, centimetres or inches")]
    [InlineData(1000, 1000, 0, 0, "no scan in mm")]
    [InlineData(1, 0.001, 0, 0, "looks like metres")]
    [InlineData(1, 1000, 0, 0, "Give z in mm")]
    [InlineData(1, 1, -1000, 0, "origin = [x, y]")]
    [InlineData(1, 1, 0, 800, "remove_plane = true")]
    public void A_scan_off_the_plate_or_in_other_units_is_refused_with_the_cause(
        double inPlane, double across, double shift, double offset, string cause)
    {
        _bench.Folder.Write("scan.csv", Bench.Table(Header, Grid(2000, 1000, 12).Select(at =>
            new[] { inPlane * at.X + shift, inPlane * at.Y, across * Web(at.X, at.Y) + offset })));
        Assert.Contains(cause, _bench.Refusal(Samples.Minimal, Coarse, Measured));
    }

    [Fact]
    public void Units_an_origin_and_an_amplitude_are_applied()
    {
        _bench.Folder.Write("scan.csv", Bench.Table("x [m],y [cm],z [um]", Grid(2000, 1000, 16).Select(at =>
            new[] { at.X / 1000 - 1, at.Y / 10, 1000 * Web(at.X, at.Y) })));
        string[] settings = [Coarse, Brief, Measured, "imperfection.origin=[1000, 0]"];
        Assert.Equal(3 * Math.Sqrt(3), _bench.Run(Samples.Minimal, settings).Scans[0].AmplitudeMm, 0.15);
        double[] scaled = _bench.Run(Samples.Minimal, [.. settings, "imperfection.amplitude=-2"]).Mesh.Coordinates;
        Assert.Equal(
            -2, scaled.Chunk(3).Where(at => Math.Abs(at[0] - 1000) < 1 && at[1] is > 1 and < 999).Min(at => at[2]), 0.02);
    }

    [Fact]
    public void A_scan_of_a_part_of_the_plate_is_warned_of()
    {
        Write(Grid(800, 1000, 12), Web);
        CollapseResult result = _bench.Run(Samples.Minimal, Coarse, Brief, Measured);
        Assert.Equal(0.4, result.Scans[0].Fit.Coverage, 0.02);
        Assert.Contains(result.Warnings, warning => warning.Contains("covers only"));
    }

    [Theory]
    [InlineData("X,Y,Z,Deviation", "")]
    [InlineData("Nominal X,Nominal Y,Nominal Z,Surface deviation (mm)", "")]
    [InlineData("a,b,z,gap", "imperfection.columns={x=a, y=2, z=gap}")]
    public void A_deviation_is_read_in_place_of_the_nominal_surface_beside_it(string header, string setting)
    {
        _bench.Folder.Write(
            "scan.csv", Bench.Table(header, Grid(2000, 1000, 16).Select(at => new[] { at.X, at.Y, 4, Web(at.X, at.Y) })));
        CollapseResult result = _bench.Run(Samples.Minimal, [Coarse, Brief, Measured, .. setting == "" ? [] : new[] { setting }]);
        Assert.Equal(3 * Math.Sqrt(3), result.Scans[0].AmplitudeMm, 0.15);
    }

    [Theory]
    [InlineData(1, 0, 0, null)]
    [InlineData(1, 2.5, 0, "not zero at the edges")]
    [InlineData(1 / 25.4, 0, 0, "deviates by only")]
    [InlineData(0, 0, 0, "deviates by only")]
    [InlineData(1, 0, 40, "at x = 1000, y = 500 misses")]
    public void A_doubtful_scan_is_warned_of(double scale, double offset, double slip, string? doubt)
    {
        Write(
            Grid(1800, 800, 10).Select(at => (at.X + 100, at.Y + 100)),
            (x, y) => scale * Web(x, y) + offset + ((x, y) == (1000, 500) ? slip : 0));
        string warnings =
            string.Concat(_bench.Run(Samples.Minimal, Coarse, Brief, Measured).Warnings.Where(each => each.Contains("scan.csv")));
        Assert.Matches(doubt ?? "^$", warnings);
    }

    private static double Web(double x, double y) =>
        Math.Sin(Math.PI * x / 2000) * (4 * Math.Sin(Math.PI * y / 1000) - 2 * Math.Sin(2 * Math.PI * y / 1000));

    private static IEnumerable<(double X, double Y)> Grid(double length, double width, int cells) =>
        from i in Enumerable.Range(0, cells + 1)
        from j in Enumerable.Range(0, cells + 1)
        select (length * i / cells, width * j / cells);

    private void Write(IEnumerable<(double X, double Y)> places, Func<double, double, double> height) =>
        _bench.Folder.Write("scan.csv", Bench.Table(Header, places.Select(at => new[] { at.X, at.Y, height(at.X, at.Y) })));
}
