using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Cli.Tests;

public sealed class ResidualStressTests : IDisposable
{
    private readonly Bench _bench = new();

    public void Dispose() => _bench.Dispose();

    // The web is 1000 x 8 mm with fy = 355, and the flanges are 300 x 20 mm with fy = 345.
    [Theory]
    [InlineData("welded", 355, -88.75, 345, -86.25)]
    [InlineData("flame-cut", 288.8, -72.2, 284.7, 142.4)]
    [InlineData("rolled", 70.5, -70.5, 70.5, -70.5)]
    public void A_named_pattern_has_its_sources_stresses_and_is_in_balance(
        string pattern, double webEdge, double webMiddle, double flangeMiddle, double flangeTip)
    {
        Element[] cut = Section($"residual_stress.pattern={pattern}");
        double Stress(string part, Xyz near) =>
            cut.Where(each => each.Section.Part == part).MinBy(each => (each.Centre - near).Length)!.InitialStress.S11;

        // An element has the mean over its width, which is less than a peak.
        double tolerance = pattern == "rolled" ? 7 : 0.1;
        Assert.Equal(webEdge, Stress(Parts.Web, (0, 1000, 0)), tolerance);
        Assert.Equal(webMiddle, Stress(Parts.Web, (0, 500, 0)), tolerance);
        Assert.Equal(flangeMiddle, Stress(Parts.TopFlange, (0, 1000, 0)), tolerance);
        Assert.Equal(flangeTip, Stress(Parts.BottomFlange, (0, 0, 150)), tolerance);
        AssertBalance(cut);
    }

    [Fact]
    public void Measured_stresses_keep_their_shape_and_are_balanced_over_the_section()
    {
        _bench.Folder.Write("stress.csv", """
            part,position_mm,stress_mpa
            web,0,100
            web,200,-60
            web,800,-60
            web,1000,160
            flange,-150,-50
            flange,0,120
            flange,150,-30
            """);
        Element[] cut = Section("residual_stress.file=stress.csv");
        AssertBalance(cut);

        // The readings have a force of 8 x 1000 x -22 + 2 x 20 x 300 x 40 N on an area of 20000 mm².
        Element middle = cut.MinBy(each => Math.Abs(each.Centre.Y - 500))!;
        Assert.Equal(-60 - 15.2, middle.InitialStress.S11, 0.3);
    }

    [Theory]
    [InlineData("web,0,100\nweb,0.5,-50\nweb,1,100", "Give them in mm, over its whole width")]
    [InlineData("web,0,300\nweb,500,250\nweb,1000,300", "from being in balance")]
    [InlineData("web,0,50\nweb,500,-50\nweb,1000,50\nplate,0,1", "no plate of this model takes the readings of the plate")]
    [InlineData("wbe,0,50", "\"web\"")]
    public void Readings_that_do_not_fit_are_refused(string rows, string cause)
    {
        _bench.Folder.Write("stress.csv", "part,position_mm,stress_mpa\n" + rows);
        Assert.Contains(cause, _bench.Refusal(Samples.Minimal, "residual_stress.file=stress.csv"));
    }

    [Fact]
    public void A_pattern_that_buckles_the_web_by_itself_is_warned_of()
    {
        CollapseResult result = _bench.Run(
            Samples.Minimal,
            "residual_stress.pattern=welded",
            "imperfection.amplitude=2",
            "mesh.refine=0.5",
            "analysis.max_load=20");
        Assert.Contains(result.Warnings, warning => warning.Contains("deepen the imperfection"));
        Assert.Equal([Parts.Web, Parts.TopFlange, Parts.BottomFlange], result.ResidualStresses.Select(plate => plate.Part));
    }

    private static void AssertBalance(Element[] cut)
    {
        double Force(Element each) => each.InitialStress.S11 * each.Area * each.Section.Thickness;
        Xyz Arm(Element each) => each.Centre + each.Section.Offset * each.Normal;
        double size = cut.Sum(each => Math.Abs(Force(each)));
        Assert.Equal(0, cut.Sum(Force) / size, 1e-5);
        Assert.Equal(0, cut.Sum(each => Force(each) * Arm(each).Y) / (1000 * size), 1e-3);
        Assert.Equal(0, cut.Sum(each => Force(each) * Arm(each).Z) / (300 * size), 1e-3);
    }

    private Element[] Section(string setting)
    {
        ModelFile file = _bench.Load(Samples.Minimal, setting, "mesh.refine=6");
        return [.. Idealisation.Of(file.Model).Shells(file.Options, half: true).Mesh.ElementsOf(Parts.Lengthwise)
            .Where(element => element.Nodes.Any(node => node.Position.X == 0))];
    }
}
