using System.Globalization;
using FemPlate.Analytical;
using FemPlate.Girders;
using static FemPlate.Cli.Tests.Samples;

namespace FemPlate.Cli.Tests;

/// <summary>Values that describe no real girder. Settings are separated by semicolons.</summary>
public sealed class InputCheckTests
{
    private const string First = "longitudinal_stiffeners.1", Second = "longitudinal_stiffeners.2";
    private const string OneStiffener = $"{First}.width=90;{First}.thickness=10;{First}.position=200";
    private const string TwoStiffeners = $"{OneStiffener};{Second}.width=90;{Second}.thickness=10";

    [Theory]
    [InlineData("web.depth=1.2", "web.depth", "not metres")]
    [InlineData("web.thickness=0.008", "web.thickness", "not metres")]
    [InlineData("load.length=0.2", "load.length", "not metres")]
    [InlineData("web.thickness=-8", "web.thickness", "greater than 0")]
    [InlineData("panel.length=inf", "panel.length", "finite")]
    [InlineData("load.moment=nan", "load.moment", "finite")]
    [InlineData("flange.width=20;flange.thickness=300", "flange.thickness", "swapped")]
    [InlineData("bottom_flange.width=8;bottom_flange.thickness=5", "bottom_flange.width", "web's thickness")]
    [InlineData("web.E=210", "web.E", "MPa: 210000")]
    [InlineData("web.E=2.1e11", "web.E", "MPa")]
    [InlineData("web.fy=355e6", "web.fy", "MPa")]
    [InlineData("web.nu=0.5", "web.nu", "between")]
    [InlineData("web.fu=300", "web.fu", "below the yield stress")]
    [InlineData("web.hardening=quad-linear", "web.fu", "missing")]
    [InlineData("web.hardening=[[0.02, 400], [0.1, 390]]", "web.hardening", "falls at point 2")]
    [InlineData("web.hardening=[[0.02, 400], [0.02, 450]]", "web.hardening", "strain must rise")]
    [InlineData("web.hardening=[[2, 400], [15, 500]]", "web.hardening", "0.02 for 2 %")]
    [InlineData("web.hardening=[[0.001, 400], [0.1, 500]]", "web.hardening", "steeper than E")]
    [InlineData("web.hardening=[[0.1, 300]]", "web.hardening", "beyond yield")]
    [InlineData("web.hardening=[]", "web.hardening", "beyond yield")]
    [InlineData("load.length=2001", "load.length", "longer than the panel")]
    [InlineData("load.count=2;load.plate_length=101", "load.plate_length", "overlap")]
    [InlineData("load.plate_length=100", "load.plate_length", "single plate")]
    [InlineData("load.length=0;load.count=2", "load.count", "knife edge")]
    [InlineData("load.bearing=rollers", "load.count", "one roller")]
    [InlineData("load.bearing=pressure;load.count=2", "load.count", "pressure")]
    [InlineData("load.end_distance=50", "load.end_distance", "needs case = \"end\"")]
    [InlineData("load.case=end;load.end_distance=1801", "load.end_distance", "beyond the panel")]
    [InlineData("load.case=end;load.moment=10", "load.moment", "free end")]
    [InlineData("load.case=end;panel.span=3000", "panel.span", "needs case = \"patch\"")]
    [InlineData("load.case=opposite;panel.span=3000", "panel.span", "needs case = \"patch\"")]
    [InlineData("panel.span=1999", "panel.span", "shorter than the panel")]
    [InlineData($"{OneStiffener};{First}.position=996", $"{First}.position", "outside the web")]
    [InlineData($"{TwoStiffeners};{Second}.position=209", $"{Second}.position", "overlaps stiffener 1")]
    [InlineData("analysis.method=load", "analysis.max_load", "missing")]
    [InlineData("analysis.thickness_points=4", "analysis.thickness_points", "odd")]
    [InlineData("analysis.strain_limit=5", "analysis.strain_limit", "5 %")]
    [InlineData("residual_stress.tension=355", "residual_stress.tension", "fraction of fy")]
    [InlineData("mesh.refine=0", "mesh.refine", "between")]
    public void An_impossible_value_is_refused_by_its_key(string settings, string key, string remedy)
    {
        var problem = Assert.Single(Problems(Minimal, settings.Split(';')));
        Assert.Equal(key, problem.Key);
        Assert.Contains(remedy, problem.Message);
    }

    [Theory]
    [InlineData("web.thickness=0.99;web.depth=250;panel.length=5000;flange.width=50;flange.thickness=3")]
    [InlineData("load.length=2000")]
    [InlineData("load.length=0")]
    [InlineData("load.length=30.3;load.count=3;load.plate_length=10.1")]
    [InlineData("load.case=end;load.end_distance=1800")]
    [InlineData("panel.span=2000;web.fu=355")]
    [InlineData("web.hardening=[[0, 0], [0.00169, 355], [0.02, 355], [0.15, 510]]")]
    [InlineData($"{TwoStiffeners};{Second}.position=210")]
    public void A_girder_at_the_edge_of_the_possible_is_accepted(string settings) =>
        Assert.Empty(Read(Minimal, settings.Split(';')).Model.Problems());

    [Fact]
    public void The_library_applies_the_same_checks_in_any_locale()
    {
        var steel = new Steel(355);
        var girder = new PatchGirder(new Web(1.5, 8, steel), new Flange(300, 20, steel), 2000, new PatchLoad(200));
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var error = Record.Exception(() =>
            Analysis.Run(girder, new AnalysisOptions { Threads = 0 }, null, TestContext.Current.CancellationToken));
        CultureInfo.CurrentCulture = culture;
        Assert.Equal(["web.depth", "threads"], Assert.IsType<ModelException>(error).Problems.Select(problem => problem.Key));
        Assert.Contains("1.5 is below", error.Message);
    }
}
