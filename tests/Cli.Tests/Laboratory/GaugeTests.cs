using FemPlate.Girders;

namespace FemPlate.Cli.Tests;

public sealed class GaugeTests : IDisposable
{
    // A stocky, braced beam under a uniform moment.
    private const string Beam = """
        kind = "girder"
        girder.length = 3000
        web = { depth = 300, thickness = 12, fy = 355 }
        flange = { width = 150, thickness = 20, fy = 355 }
        bracing.continuous = true
        loads = [{ type = "end-moments", moments = [100, 100] }]
        imperfection.shape = "none"
        history.load = 1
        analysis.after_history = "stop"

        """;

    private const double Curvature = 100e6 / (210000 * (150.0 * 340 * 340 * 340 - 138.0 * 300 * 300 * 300) / 12);
    private const string Coarse = "mesh.refine=0.5", FirstMode = "imperfection.mode=1";

    private readonly Bench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Gauges_on_a_beam_in_pure_bending_read_what_beam_theory_says()
    {
        Dictionary<string, double> read = Last(_bench.Run(Beam + """
            gauges = [
              { name = "sag", at = [1500, 150], direction = "-y", relative_to = [500, 150] },
              { name = "slope", type = "rotation", at = [2210, 150], direction = "z" },
              { name = "outer", type = "strain", at = [1433, 320, 41], surface = "+y" },
              { name = "inner", type = "strain", at = [1433, 300, 41], surface = "-y" },
              { name = "under", type = "strain", at = [1433, -20, 0], surface = "-y" },
              { name = "web", type = "rosette", at = [1700, 37], surface = "membrane", angle = 30 },
            ]
            """));
        Assert.Equal(1, read["sag"] / (Curvature * 1000 * 1000 / 2), 0.005);
        Assert.Equal(1, read["slope"] / (Curvature * 710), 0.01);
        Assert.Equal(-170, read["outer"] / Curvature, 1.0);
        Assert.Equal(-150, read["inner"] / Curvature, 1.0);
        Assert.Equal(170, read["under"] / Curvature, 1.0);
        Assert.Equal(113, read["web_max"] / Curvature, 1.0);
        Assert.Equal(-0.3 * 113, read["web_min"] / Curvature, 1.0);
        Assert.Equal(113 * (0.75 - 0.3 * 0.25), read["web_0"] / Curvature, 1.0);
    }

    [Fact]
    public void The_faces_of_a_bowed_plate_differ_by_the_curvature_of_its_amplified_wave()
    {
        double critical = 4 * Math.PI * Math.PI * 200000 * 1000 / (12 * 0.91) / 500 / 1000;
        Dictionary<string, double> read = Last(_bench.Run(
            Bench.Plate,
            "imperfection={shape=sine, amplitude=0.2}",
            FormattableString.Invariant($"analysis.max_load={critical / 2}"),
            "gauges=[{name=w, at=[230, 260], direction=z}, {name=front, type=strain, at=[230, 260], surface='+z'}, "
                + "{name=back, type=strain, at=[230, 260], surface='-z'}]"));
        double wave = 0.2 * Math.Sin(Math.PI * 230 / 500) * Math.Sin(Math.PI * 260 / 500);
        Assert.Equal(1, read["w"] / wave, 0.02);
        Assert.Equal(1, (read["front"] - read["back"]) / (10 * wave * Math.Pow(Math.PI / 500, 2)), 0.02);
        Assert.Equal(-1, (read["front"] + read["back"]) / 2 / (1000 * critical / 2 / 5000 / 200000), 0.01);
    }

    [Fact]
    public void A_rosettes_angles_turn_from_x_towards_y()
    {
        Dictionary<string, double> read = Last(_bench.Run(
            Bench.Plate,
            "load.shear=1",
            "imperfection.shape=none",
            "analysis.max_load=250",
            "gauges=[{name=r, type=rosette, at=[250, 250], surface='-z'}, "
                + "{name=d, type=strain, at=[250, 250], surface=membrane, direction=[1, 1]}]"));
        Assert.Equal(1, Math.Abs(read["r_45"]) / (50 * 1.3 / 200000), 0.01);
        Assert.Equal(read["d"], read["r_45"], 1e-7);
    }

    [Theory]
    [InlineData("{name=a, at=[1000, 500, 80], direction=z}", "lies on no plate. The nearest place is (1000, 500, 0)")]
    [InlineData("{name=a, type=strain, at=[1000, 500], surface='+y'}", "surface: does not suit the web")]
    [InlineData("{name=a, type=strain, at=[1000, 500], surface='+z', direction=z}", "direction: does not suit the web")]
    [InlineData("{name=a, type=strain, at=[1000, 500]}", "surface: is missing")]
    [InlineData("{name=a, at=[1000, 500]}", "direction: is missing")]
    [InlineData("{name=load_kn, at=[1000, 500], direction=z}", "has a column load_kn already")]
    [InlineData("{name='a,b', at=[1000, 500], direction=z}", "letters, digits")]
    public void A_gauge_that_cannot_be_read_is_refused(string gauge, string cause) =>
        Assert.Contains(cause, _bench.Refusal(Samples.Minimal, Coarse, "gauges=[" + gauge + "]"));

    [Fact]
    public void Unloading_is_elastic_and_reloading_finds_the_same_peak()
    {
        const double Squash = 1500, Stiffness = 200000 * 5000 / 500 / 1000;
        CollapseResult flat = _bench.Run(
            Bench.Plate,
            "plate={thickness=25, width=200, hardening=none}",
            Coarse,
            "imperfection.shape=none",
            "history=[{displacement=1.5}, {load=0}]",
            "analysis.after_history=stop");
        Assert.Equal((0, RunStatus.Completed), (flat.Curve[^1].LoadKn, flat.Status));
        Assert.Equal(1.5 - Squash / Stiffness, flat.Curve[^1].DisplacementMm, 0.01);

        double straight = _bench.Run(Samples.Minimal, Coarse, FirstMode).UltimateLoadKn!.Value;
        CollapseResult cycled = _bench.Run(
            Samples.Minimal,
            Coarse,
            FirstMode,
            FormattableString.Invariant($"history.load=[300, 0, 300, 0, {0.97 * straight}, 400]"));
        Assert.Equal((RunStatus.Peak, null), (cycled.Status, cycled.FirstLevelKn));
        Assert.Equal(1, cycled.UltimateLoadKn!.Value / straight, 0.005);
        Assert.All(cycled.Curve, step => Assert.Equal(step.LoadKn, step.ReactionKn, 0.5));
    }

    [Fact]
    public void A_peak_is_told_from_an_unloading()
    {
        CollapseResult Run(string history) =>
            _bench.Run(Samples.Minimal, Coarse, FirstMode, history, "analysis.after_history=stop");
        Assert.Equal(RunStatus.Completed, Run("history.load=[600, 0, 500, 0]").Status);
        Assert.Equal(RunStatus.Peak, Run("history=[{displacement=9}, {load=0}]").Status);
        CollapseResult overloaded = Run("history.load=[300, 0, 2000, 0]");
        Assert.Equal(RunStatus.Peak, overloaded.Status);
        Assert.Contains("The run ended before turning point 3 of the 4 in the history.", overloaded.Warnings);
    }

    [Fact]
    public void A_record_that_is_the_analysis_scaled_and_shifted_gives_those_ratios()
    {
        string[] settings = [Coarse, FirstMode, "gauges=[{name=lvdt, at=[1000, 1020], direction=y}]"];
        CollapseResult own = _bench.Run(Samples.Minimal, settings);
        _bench.Folder.Write("record.csv", Bench.Table("Time (s),Jack (N),lvdt (cm)", own.Curve.Select(step =>
            new[] { step.Step, -2000 * step.LoadKn, 1.25 * own.Gauges[0].Values[step.Step] / 10 - 0.04 })));
        Outcome run = _bench.Folder.RunForJson(
        [
            "run", Path.Combine(_bench.Folder.Root, "model.toml"), "--plots",
            .. settings.Concat(["test.curve=record.csv", "test.load_scale=0.5"])
            .SelectMany(setting => new[] { "--set", setting }),
        ]);
        Assert.Equal(1, run.Number("test_load_ratio"), 1e-6);
        Assert.Equal(0.8, run.Number("test_stiffness_ratio"), 1e-6);
        Assert.Equal(1.25, run.Number("test_displacement_ratio"), 0.02);
        Assert.EndsWith(",lvdt", _bench.Folder.Result("curve.csv").Split('\n')[0]);

        // The saved plot holds its numbers, and so does the report's link.
        string numbers = _bench.Folder.Result("plots/test.csv");
        Assert.Equal(1 + 2 * own.Curve.Count, numbers.Count(letter => letter == '\n'));
        var plot = System.Xml.Linq.XElement.Parse(_bench.Folder.Result("plots/test.svg"));
        Assert.Equal(numbers, plot.Elements().Single(element => element.Name.LocalName == "metadata").Value);
        string link = _bench.Folder.Result("report.html").Split("download=\"test.csv\" href=\"")[1].Split('"')[0];
        Assert.Equal(numbers, Uri.UnescapeDataString(link.Split(',', 2)[1]));
        Assert.All(
            Directory.GetFiles(Path.Combine(_bench.Folder.Out, "plots"), "*.svg"), path => System.Xml.Linq.XElement.Load(path));
    }

    private static Dictionary<string, double> Last(CollapseResult result) =>
        result.Gauges.ToDictionary(gauge => gauge.Name, gauge => gauge.Values[^1]);
}
