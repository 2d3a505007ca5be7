using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;
using static FemPlate.Cli.Tests.Samples;

namespace FemPlate.Cli.Tests;

public sealed class ModelKeyTests
{
    private const string Everything = Minimal + """
        case = "end"
        count = 2
        plate_length = 80
        end_distance = 50
        twist = "free"
        [bottom_flange]
        width = 260
        hardening_rule = "mixed"
        kinematic_share = 0.25
        [end_stiffeners]
        thickness = 12
        [[longitudinal_stiffeners]]
        position = 200
        width = 90
        thickness = 9
        [[longitudinal_stiffeners]]
        position = 500
        width = 80
        thickness = 7
        fy = 235
        paired = true
        [[imperfection]]
        mode = 2
        amplitude = -3
        [[imperfection]]
        shape = "sine"
        waves_along = 3
        waves_across = 2
        [residual_stress]
        tension = 0.8
        width = 3
        [mesh]
        refine = 2
        symmetry = false
        [analysis]
        method = "load"
        plasticity = "layered"
        thickness_points = 7
        load_drop = 0.1
        strain_limit = 0.03
        max_load = 300
        max_displacement = 12
        max_steps = 40
        step_scale = 0.5
        """;

    [Fact]
    public void The_shortest_file_is_the_librarys_model_with_the_librarys_defaults()
    {
        var file = Read(Minimal);
        var expected = new PatchGirder(new Web(1000, 8, new Steel(355)), new Flange(300, 20, new Steel(345)), 2000, new(200));
        Assert.Equivalent(expected, file.Model, strict: true);
        Assert.Equivalent(new AnalysisOptions(), file.Options, strict: true);
    }

    [Fact]
    public void Every_key_reaches_its_property()
    {
        var file = Read(Everything);
        var girder = (PatchGirder)file.Model;
        Assert.Equal(
            new PatchLoad(200) { Case = PatchCase.End, Count = 2, PlateLength = 80, EndDistance = 50, FreeToTwist = true },
            girder.Load);
        Assert.Equal(new Flange(260, 20, new Steel(345) { KinematicShare = 0.25 }), girder.BottomFlange);
        Assert.Equal(new Stiffener((260 - 8) / 2, 12, new Steel(345)), girder.EndStiffener);
        Assert.Equal(
            [new(200, new(90, 9, new Steel(355))), new(500, new(80, 7, new Steel(235))) { Paired = true }],
            girder.LongitudinalStiffeners);
        var options = new AnalysisOptions
        {
            Imperfections =
            [
                new() { Mode = 2, Amplitude = -3 },
                new() { Shape = ImperfectionShape.Sine, WavesAlong = 3, WavesAcross = 2 },
            ],
            ResidualStress = new ResidualStress { Tension = 0.8, Width = 3 },
            Refine = 2,
            Symmetry = false,
            Method = PathControl.Load,
            ThicknessPoints = 7,
            LoadDrop = 0.1,
            StrainLimit = 0.03,
            MaxLoadKn = 300,
            MaxDisplacementMm = 12,
            MaxSteps = 40,
            StepScale = 0.5,
        };
        Assert.Equivalent(options, file.Options, strict: true);
    }

    [Fact]
    public void Each_name_selects_its_own_choice()
    {
        static PatchGirder Girder(params string[] settings) => (PatchGirder)Read(Minimal, settings).Model;
        Assert.Equal(PatchCase.Opposite, Girder("load.case=opposite").Load.Case);
        Assert.Equal(Bearing.Rollers, Girder("load.bearing=rollers", "load.count=2").Load.Bearing);
        Assert.Equal(Bearing.Pressure, Girder("load.bearing=pressure").Load.Bearing);
        Assert.Equal(Hardening.None, Girder("web.hardening=none").Web.Steel.Hardening);
        Assert.Equal(Hardening.QuadLinear, Girder("web.hardening=quad-linear", "web.fu=510").Web.Steel.Hardening);
        Assert.Equal(1, Girder("web.hardening_rule=kinematic").Web.Steel.KinematicShare);
        Assert.Equal(PathControl.Displacement, Read(Minimal, "analysis.method=displacement").Options.Method);
        Assert.Empty(Read(Minimal, "imperfection.shape=none", "imperfection.amplitude=2").Options.Imperfections);
    }

    [Fact]
    public void The_bottom_flange_inherits_a_measured_curve_unless_it_names_another_hardening()
    {
        static Steel Bottom(string setting) =>
            ((PatchGirder)Read(Minimal, "flange.hardening=[[0.02, 345], [0.15, 500]]", setting).Model).Bottom.Steel;
        Assert.Equal([new(0.02, 345), new(0.15, 500)], Bottom("bottom_flange.width=400").Curve);
        Assert.Equal(Hardening.Measured, Bottom("bottom_flange.width=400").Hardening);
        Assert.Equal(new Steel(345), Bottom("bottom_flange.hardening=linear"));
    }

    [Fact]
    public void Dotted_keys_inline_tables_and_capitals_mean_the_same()
    {
        var other = Read("""
            KIND = "Patch"
            web = { depth = 1e3, thickness = 8.0, FY = 355 }
            Flange.width = 300
            Flange.thickness = 20
            Flange."fy" = 345
            panel.length = 2_000
            load = { length = 200, case = 'PATCH' }
            """);
        Assert.Equivalent(Read(Minimal).Model, other.Model, strict: true);
    }

    [Fact]
    public void A_setting_replaces_adds_and_reaches_into_an_array()
    {
        var file = Read(
            Everything, "web.thickness=6", "web.thickness = .7e1", "web.fu=510", "longitudinal_stiffeners.2.width=70");
        var girder = (PatchGirder)file.Model;
        Assert.Equal((7, 510, 70), (girder.Web.Thickness, girder.Web.Steel.Fu, girder.LongitudinalStiffeners[1].Plate.Width));
    }

    [Fact]
    public void Resolved_keys_tell_what_was_given_from_what_was_assumed()
    {
        var keys = Read(Minimal, "web.nu=0.3").Keys;
        Assert.Contains(new ResolvedKey("web.nu", 0.3, IsDefault: false), keys);
        Assert.Contains(new ResolvedKey("web.E", 210000.0, IsDefault: true), keys);
        Assert.Contains(new ResolvedKey("panel.span", null, IsDefault: true), keys);
    }

    [Fact]
    public void The_resolved_keys_alone_rebuild_the_model()
    {
        var file = Read(Everything);
        var again = Read(string.Concat(file.Keys.Where(key => key.Value is not null).Select(key => $"{key.Key} = {key.Text}\n")));
        Assert.Equivalent(file.Model, again.Model, strict: true);
        Assert.Equivalent(file.Options, again.Options, strict: true);
    }
}
