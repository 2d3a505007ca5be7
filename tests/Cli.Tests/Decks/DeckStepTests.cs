using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Cli.Tests;

public sealed class DeckStepTests : DeckBench
{
    private const string Pull = "*CLOAD\nTIP, 1, 5", Halves = "*STATIC, DIRECT\n1, 2";
    private const double Bending = 1e4 / 12;

    [Fact]
    public void Loads_add_within_a_step_carry_over_and_are_replaced_or_removed_by_later_ones()
    {
        DeckResult result = Run(Strip + Clamped + Step(Pull + "\n" + Pull) + Step("")
            + Step("*CLOAD\nTIP, 1, 20", procedure: Halves) + Step("*CLOAD, OP=NEW", procedure: Halves));

        Assert.Equal(
            [0.2, 0.2, 0.3, 0.4, 0.2, 0], result.History.Where(row => row.Node == "3").Select(row => Math.Round(row.U1, 9)));
    }

    [Fact]
    public void A_support_moves_from_where_it_is_found_and_lets_go_gradually()
    {
        DeckResult result = Run(Strip + Clamped + Step(Pull) + Step("*BOUNDARY\nTIP, 1, 1, 0.5", procedure: Halves)
            + Step("*BOUNDARY, OP=NEW\nROOT, 1, 6", procedure: Halves) + Step("*BOUNDARY, FIXED\nTIP, 1\n*CLOAD, OP=NEW"));

        Assert.Equal(
            [(0.1, 0), (0.3, 10), (0.5, 20), (0.3, 0), (0.1, 0), (0.1, 5)],
            result.History.Where(row => row.Node == "3").Select(row => (Math.Round(row.U1, 9), Math.Round(row.Rf1, 6))));
    }

    [Fact]
    public void Nlgeom_stays_on_and_is_off_by_default()
    {
        const string Lift = "*CLOAD\nTIP, 3, 0.02";

        Assert.Equal(0, End(Run(Strip + Clamped + Step(Lift))).U1, 1e-12);
        Assert.InRange(End(Run(Strip + Clamped + Step("", ", NLGEOM") + Step(Lift)), 2).U1, -2, -1);
    }

    [Theory]
    [InlineData("ISOTROPIC", -15.0)]
    [InlineData("KINEMATIC", -5.0)]
    public void A_bar_yields_back_as_its_hardening_rule_says(string rule, double reversedYield)
    {
        // The stress reaches 15 at a strain of 0.065. Reversed by 0.03, the plastic modulus of 100 acts beyond yield.
        DeckResult result = Run(Strip + $"*PLASTIC, HARDENING={rule}\n10, 0\n110, 1\n*BOUNDARY\nALL, 3\nROOT, 1\n1, 2\n"
            + Step("*BOUNDARY\nTIP, 1, 1, 6.5") + Step("*BOUNDARY\nTIP, 1, 1, 3.5"));

        Near(15, End(result).Rf1 / 5, 1e-3);
        Near(reversedYield - (0.03 - (15 - reversedYield) / 1000) * 1000 / 11, End(result, 2).Rf1 / 5, 1e-3);
    }

    [Fact]
    public void A_load_beyond_the_limit_stops_the_run_and_is_no_peak()
    {
        string path = Space.Write("bar.inp", Strip + "*PLASTIC\n0.8\n" + Clamped + Step(Pull, procedure: "*STATIC\n0.1"));

        Outcome outcome = Space.RunForJson("run", path);

        Assert.Equal((3, "stopped"), (outcome.Code, outcome.Text("status")));
        Assert.Equal(System.Text.Json.JsonValueKind.Null, outcome.Json.GetProperty("peak_load_factor").ValueKind);
        Assert.StartsWith(
            "step,increment,load_factor,set,node,u1,u2,u3,rf1,rf2,rf3\n1,1,0.1,TIP,3,", Space.Result("history.csv"));
    }

    [Fact]
    public void Increments_keep_to_their_limits()
    {
        DeckResult result = Run(Strip + Clamped + Step(Pull, procedure: "*STATIC\n0.2, 4, , 1"));
        double[] factors = [0, .. result.Curve.Select(state => state.LoadFactor)];

        Near(0.05, factors[1]);
        Assert.Equal(3, Run(Strip + Clamped + Step(Pull, ", INC=3", "*STATIC, DIRECT\n0.33333333")).Peak?.Increment);
        Assert.All(factors.Zip(factors.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 0, 0.25 * 1.05));
        Assert.Equal(RunStatus.Stopped, Run(Strip + Clamped + Step(Pull, ", INC=3", "*STATIC\n0.1, 1, , 0.1")).Status);
    }

    [Theory]
    [InlineData("", "0.5, 1, , 0.5, 2.2", 2.2)]
    [InlineData("", "0.5, 1, , 0.5, , 3, 1, 0.27", 3)]
    [InlineData(", INC=4", "0.5, 1, , 0.5", 2)]
    public void A_Riks_step_ends_at_its_factor_its_displacement_or_its_count(string options, string line, double factor)
    {
        DeckResult result = Run(Strip + Clamped + Step(Pull, options, "*STATIC, RIKS\n" + line));

        Assert.Equal(RunStatus.Completed, result.Status);
        Near(factor, result.Peak?.LoadFactor);
    }

    [Fact]
    public void Pressure_acts_along_the_normal_and_weight_along_its_direction()
    {
        DeckResult result = Run(Strip + "*DENSITY\n0.5\n*BOUNDARY\nALL, 1, 6\n"
            + Step("*DLOAD\nSTRIP, P, 2") + Step("*DLOAD, OP=NEW\n, GRAV, 10, 0, 3, -4"));

        Near(-2 * 125, End(result).Rf3);
        Near(4 * 125, End(result, 2).Rf3);
        Near(-3 * 125, End(result, 2).Rf2);
    }

    [Theory]
    [InlineData("SPOS", -1)]
    [InlineData("-0.5", 1)]
    public void A_pull_on_the_top_face_bends_a_strip_down(string offset, double sense)
    {
        string deck = Strip.Replace("MATERIAL=M", "MATERIAL=M, OFFSET=" + offset, StringComparison.Ordinal);

        Near(sense * 10 * 0.5 * 100 * 100 / (2 * Bending), End(Run(deck + Clamped + Step(Pull))).U3);
    }

    [Theory]
    [InlineData("STRESS\nSTRIP, 3, 0, 0")]
    [InlineData("STRESS\nSTRIP, 1, 3, 0, 0, 0, 0, 0")]
    [InlineData("PLASTIC STRAIN\nSTRIP, 1, -0.003, 0, 0, 0, 0, 0")]
    public void An_initial_stress_along_x_is_released_however_the_nodes_are_ordered(string condition)
    {
        string deck = Strip.Replace("5, 2, 3, 13, 12", "5, 3, 13, 12, 2", StringComparison.Ordinal);

        Near(-0.3, End(Run($"{deck}{Clamped}*INITIAL CONDITIONS, TYPE={condition}\n{Step("")}")).U1);
    }

    [Theory]
    [InlineData("TIE NSET=TIP", "20, 5")]
    [InlineData("NSET=TIP, ROT NODE=21", "21, 2")]
    public void A_rigid_body_passes_on_a_moment(string body, string freedom)
    {
        string deck = $"{Strip}*NODE\n20, 100, 5, 0\n21\n*RIGID BODY, REF NODE=20, {body}\n{Clamped}";

        Near(-100 * 100 / (2 * Bending), End(Run(deck + Step($"*CLOAD\n{freedom}, 1"))).U3);
    }

    [Fact]
    public void An_equation_on_sets_is_a_lever()
    {
        DeckResult result = Run($"{Strip}*NODE\n20\n*EQUATION\n2\nTIP, 1, 1,\n20, 3, -2\n{Clamped}" + Step("*CLOAD\n20, 3, 10"));

        Near(0.05, End(result).U1);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", NLGEOM")]
    public void A_preload_is_taken_off_the_buckling_load_and_outlasts_the_buckling_step(string options)
    {
        string buckle = Step("*CLOAD\nTIP, 1, -0.005", ", PERTURBATION", "*BUCKLE\n1");
        double alone = Run(Strip + Clamped + buckle).BucklingFactors[0];

        DeckResult result = Run(Strip + Clamped + Step("*CLOAD\nTIP, 1, -0.05", options) + buckle + Step(""));

        Near(Math.PI * Math.PI * Bending / (4 * 100 * 100) / 0.01, alone, 0.06);
        Near(alone - 10, result.BucklingFactors[0], 1e-3);
        Near(-0.001, End(result, 3).U1, 1e-3);
    }

    [Theory]
    [InlineData("", 1e-6)]
    [InlineData(", NLGEOM", 0.02)]
    public void A_preload_that_bends_the_elements_in_their_plane_is_taken_off_too(string options, double tolerance)
    {
        // Lateral buckling. With NLGEOM the deflection before it adds about Iz/Iy, which is 1 %.
        string nodes = string.Concat(Enumerable.Range(0, 22).Select(n => $"{n + 1}, {n / 2 * 10}, {n % 2 * 10}\n"));
        string elements = string.Concat(
            Enumerable.Range(0, 10).Select(e => $"{e + 1}, {2 * e + 1}, {2 * e + 3}, {2 * e + 4}, {2 * e + 2}\n"));
        string beam = $"*NODE\n{nodes}*ELEMENT, TYPE=S4, ELSET=STRIP\n{elements}*NSET, NSET=ROOT\n1, 2\n*NSET, NSET=TIP\n21, 22\n"
            + Strip[Strip.IndexOf("*SHELL", StringComparison.Ordinal)..] + Clamped;
        string buckle = Step("*CLOAD\nTIP, 2, 0.01", ", PERTURBATION", "*BUCKLE\n1");
        double alone = Run(beam + buckle).BucklingFactors[0];

        DeckResult result = Run(beam + Step("*CLOAD\nTIP, 2, 0.12", options) + buckle);

        Near(alone, 12 + result.BucklingFactors[0], tolerance);
    }

    [Fact]
    public void An_elastic_strip_reaches_the_same_shape_if_Nlgeom_comes_after_the_load()
    {
        const string Lift = "*CLOAD\nTIP, 3, 0.04";

        DeckResult late = Run(Strip + Clamped + Step(Lift) + Step("", ", NLGEOM"));

        Near(End(Run(Strip + Clamped + Step(Lift, ", NLGEOM"))).U3, End(late, 2).U3, 1e-3);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", NLGEOM")]
    public void Steps_may_follow_one_that_leaves_no_forces(string options)
    {
        DeckResult result = Run(
            $"{Strip}{Clamped}*INITIAL CONDITIONS, TYPE=STRESS\nSTRIP, 0.01, 0, 0\n" + Step("") + Step("", options) + Step(Pull));

        Near(0.1 - 0.001, End(result, 3).U1, 3e-3);
    }

    [Theory]
    [InlineData("110, 1", 0)]
    [InlineData("20, 0.1", 1)]
    public void Cycles_that_use_up_a_kinematic_curve_are_warned_of(string lastPoint, int warnings)
    {
        // The plastic strain is 0.05 at each end of the cycle, and 0.15 in all.
        DeckResult result = Run(Strip + $"*PLASTIC, HARDENING=KINEMATIC\n10, 0\n{lastPoint}\n*BOUNDARY\nALL, 3\nROOT, 1\n1, 2\n"
            + Step("*BOUNDARY\nTIP, 1, 1, 6.5") + Step("*BOUNDARY\nTIP, 1, 1, -6.5") + Step(""));

        Assert.Equal(warnings, result.Warnings.Count(warning => warning.Contains("kinematic", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_perfect_strut_stays_straight_with_a_warning()
    {
        DeckResult result = Run(Strip + Clamped + Step("*CLOAD\nTIP, 1, -0.15", ", NLGEOM", "*STATIC\n0.2"));

        Assert.Equal(0, End(result).U3);
        Assert.Contains("bifurcation", Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_ring_under_a_following_pressure_buckles_at_three_EI_over_R_cubed()
    {
        // A pressure of fixed direction would give 4 EI/R^3.
        const int Around = 24;
        string nodes = string.Concat(Enumerable.Range(0, 2 * Around + 2).Select(n => FormattableString.Invariant(
            $"{n + 1}, {100 * double.CosPi(n / 2 * 0.5 / Around)}, {100 * double.SinPi(n / 2 * 0.5 / Around)}, {n % 2 * 5}\n")));
        string elements =
            string.Concat(Enumerable.Range(1, Around).Select(e => $"{e}, {2 * e - 1}, {2 * e}, {2 * e + 2}, {2 * e + 1}\n"));

        DeckResult result = Run($"*NODE, NSET=ALL\n{nodes}*ELEMENT, TYPE=S4, ELSET=STRIP\n{elements}*NSET, NSET=TIP\n49, 50\n"
            + Strip[Strip.IndexOf("*SHELL", StringComparison.Ordinal)..]
            + "*BOUNDARY\nALL, ZSYMM\n1, YSYMM\n2, YSYMM\nTIP, XSYMM\n" + Step("*DLOAD\nSTRIP, P, 1", procedure: "*BUCKLE\n1"));

        Near(3 * 1000 / 12.0 / 1e6, result.BucklingFactors[0], 0.01);
    }
}
