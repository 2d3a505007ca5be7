using FemPlate.Formats;
using FemPlate.Girders;
using static System.FormattableString;
using static System.Math;

namespace FemPlate.Cli.Tests;

/// <summary>Plies, heat, cyclic steel, amplitudes and the kinds of spread load.</summary>
public sealed class MaterialAndLoadTests : DeckBench
{
    private const string Carbon = "*MATERIAL, NAME=C\n*ELASTIC, TYPE=LAMINA\n140000, 10000, 0.3, 5000, 5000, 3500\n";
    private const string Sliding = "*BOUNDARY\nSTART, 1\nSTART, 3, 5\nP00, 2\n";

    [Theory]
    [MemberData(nameof(ShellGrid.Types), MemberType = typeof(ShellGrid))]
    public void A_ply_that_is_pulled_askew_has_the_compliance_of_its_angle(string type)
    {
        // A third of the angle comes from the orientation.
        string deck = ShellGrid.Plate(type, 4, 2, 100, 20) + Carbon + "*ORIENTATION, NAME=O\n1, 0, 0, 0, 1, 0\n3, 10\n"
            + "*SHELL SECTION, ELSET=SHELL, COMPOSITE, ORIENTATION=O\n2, 3, C, 20\n" + Sliding;
        NodeHistory corner = End(Run(deck + Printing("P10", "*DLOAD\nATEND, EDNOR2, -2")));
        var (s, c) = SinCos(PI / 6);
        double s11 = 1 / 140000.0, s22 = 1e-4, s12 = -0.3 * s11, s66 = 2e-4;
        Near(100 * (s11 * Pow(c, 4) + (2 * s12 + s66) * s * s * c * c + s22 * Pow(s, 4)), corner.U1);
        Near(100 * ((2 * s11 - 2 * s12 - s66) * s * Pow(c, 3) - (2 * s22 - 2 * s12 - s66) * Pow(s, 3) * c), corner.U2);
    }

    [Fact]
    public void A_sandwich_shears_in_its_core()
    {
        string deck = ShellGrid.Plate("S8R", 8, 2, 400, 50)
            + "*MATERIAL, NAME=FACE\n*ELASTIC\n70000, 0\n*MATERIAL, NAME=CORE\n*ELASTIC\n20, 0\n"
            + "*SHELL SECTION, ELSET=SHELL, COMPOSITE, SYMMETRIC\n1, , FACE\n19.5, , CORE\n*BOUNDARY\nSTART, 1, 6\n";

        // Allen's beam with thin faces, 40 apart.
        double bending = Pow(400, 3) / (3 * 70000 * 800), shear = 400 / (10 * 40 * 40 / 39.0);
        Near(bending + shear, End(Run(deck + Printing("P10", "*DLOAD\nATEND, EDTRA2, -1"))).U3, 0.01);
    }

    [Fact]
    public void Two_metals_curl_as_Timoshenko_found()
    {
        string deck = ShellGrid.Plate("S4", 8, 2, 100, 10) + "*MATERIAL, NAME=A\n*ELASTIC\n1000, 0\n*EXPANSION\n3e-5\n"
            + "*MATERIAL, NAME=B\n*ELASTIC\n1000, 0\n*EXPANSION\n1e-5\n*SHELL SECTION, ELSET=SHELL, COMPOSITE\n1, , A\n1, , B\n"
            + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 20\n*BOUNDARY\nP00, 1, 6\n";
        Near(1.5 * 2e-5 * 50 / 2 * 5000, End(Run(deck + Printing("P10", "*TEMPERATURE\nALL, 70"))).U3);
    }

    [Theory]
    [MemberData(nameof(ShellGrid.Types), MemberType = typeof(ShellGrid))]
    public void Heat_stretches_and_curls_a_free_plate_and_buckles_or_yields_a_held_one(string type)
    {
        string deck = ShellGrid.Plate(type, 24, 2, 1000, 50)
            + ShellGrid.Section(10, 2e5, 0, "*EXPANSION\n1e-5\n*PLASTIC\n200\n2200, 1\n");
        NodeHistory free = End(Run(deck + "*BOUNDARY\nP00, 1, 6\n" + Printing("P10", "*TEMPERATURE\nALL, 100, 2")));
        Near(1, free.U1);
        Near(-10, free.U3);

        string held = deck + Sliding + "END, 1\nEND, 3, 5\n";
        double euler = 4 * PI * PI * 100 / 12 / 1e6 / 1e-5;
        Near(euler, Run(held + Printing("END", "*TEMPERATURE\nALL, 1", procedure: "*BUCKLE\n1")).BucklingFactors[0], 0.025);

        // Squashed beyond yield at 100 degrees, it is left in tension.
        DeckResult cooled = Run(held + Printing("END", "*TEMPERATURE\nALL, 150") + Printing("END", "*TEMPERATURE\nALL, 0"));
        Assert.True(cooled.Status == RunStatus.Completed, cooled.Reason);
        Near(100 / 1.01 * 500, Last(cooled).Sum(row => row.Rf1), 0.001);
    }

    [Fact]
    public void Combined_hardening_follows_Voce_and_Chaboche_through_an_amplitude()
    {
        string deck = Strip
            + "*PLASTIC, HARDENING=COMBINED, DATATYPE=PARAMETERS\n2, 300, 100\n*CYCLIC HARDENING, PARAMETERS\n2, 1, 20\n"
            + "*AMPLITUDE, NAME=A\n0, 0, 1, 1, 3, -1\n*BOUNDARY\nROOT, 1\nROOT, 3, 5\n1, 2\n";
        DeckResult result = Run(deck + Step("*BOUNDARY, AMPLITUDE=A\nTIP, 1, 1, 3", procedure: "*STATIC\n0.1, 3"));
        double Solve(Func<double, double> stress) => Enumerable.Range(0, 50).Aggregate(0.0, (guess, _) => stress(guess));
        double pulled = Solve(stress => 3 - Exp(-20 * (0.03 - stress / 1000)) + 3 * (1 - Exp(-100 * (0.03 - stress / 1000))));
        double first = 0.03 - pulled / 1000, back = 3 * (1 - Exp(-100 * first));
        double pushed = Solve(stress =>
            first + 0.03 - stress / 1000 is var more ? 3 - Exp(-20 * (first + more)) + 3 - (3 + back) * Exp(-100 * more) : 0);
        Near(10 * pulled, result.Curve.Max(state => state.Reaction), 0.001);
        Near(-10 * pushed, result.Curve[^1].Reaction, 0.001);
        Assert.Equal(RunStatus.Completed, result.Status);
    }

    [Theory]
    [InlineData("\n0, 0, 1, 2, 2, 1", 1.5, 1, 1)]
    [InlineData("\n0, 3", 3, 3, 3)]
    [InlineData(", TIME=TOTAL TIME\n0, 0, 4, 2", 0.75, 1, 1.5)]
    [InlineData(", DEFINITION=EQUALLY SPACED, FIXED INTERVAL=1\n0, 4, 2", 3, 2, 2)]
    [InlineData(", DEFINITION=SMOOTH STEP\n0, 0, 2, 1", 0.896484375, 1, 1)]
    [InlineData(", DEFINITION=PERIODIC\n1, 1.0471975512, 0, 1\n0, 2", 3, 2.7320508, 2.7320508)]
    public void A_load_follows_its_amplitude_beside_one_that_is_ramped(
        string amplitude, double within, double atEnd, double later)
    {
        string deck = Strip + Clamped + $"*AMPLITUDE, NAME=A{amplitude}\n";
        DeckResult result = Run(deck
            + Step("*CLOAD, AMPLITUDE=A\nTIP, 1, 50\n*CLOAD\nTIP, 3, 0.001", procedure: "*STATIC, DIRECT\n0.5, 2") + Step(""));
        NodeHistory third = result.History.First(row => row.Increment == 3);
        Near(0.75, third.LoadFactor);
        Near(within, third.U1);
        Near(0.75 * End(result).U3, third.U3);
        Near(atEnd, End(result).U1);
        Near(later, End(result, 2).U1);
    }

    [Theory]
    [InlineData("*DSLOAD\nTOP, P, 2", 0, 0, -2000)]
    [InlineData("*DSLOAD\nTOP, TRVEC, 5, 3, 4, 0", 3000, 4000, 0)]
    [InlineData("*DLOAD\nSHELL, TRSHR, 5, 0, 1, 1", 0, 5000, 0)]
    [InlineData("*DLOAD\nSHELL, HP, 3, 9, 6", 0, 0, 9000)]
    [InlineData("*DSLOAD\nEDGE, EDNOR, 2", -20, 0, 0)]
    [InlineData("*DSLOAD\nEDGE, P, 2", -60, 0, 0)]
    [InlineData("*DSLOAD\nEDGE, EDSHR, 2", 0, 20, 0)]
    [InlineData("*DSLOAD\nEDGE, EDTRA, 2", 0, 0, -20)]
    [InlineData("*DLOAD\nSHELL, BY, 2", 0, 6000, 0)]
    [InlineData("*DLOAD\nSHELL, CENTRIF, 2, 0, 5, 0, 0, 0, 1", 1200000, 0, 0)]
    public void A_spread_load_has_its_resultant(string load, double x, double y, double z) => Assert.All(["S3", "S8R"], type =>
    {
        string deck = ShellGrid.Plate(type, 4, 2, 100, 10) + ShellGrid.Section(3, 1e6, 0, "*DENSITY\n4\n")
            + "*SURFACE, NAME=TOP\nSHELL, SPOS\n*SURFACE, NAME=EDGE\nATEND, E2\n*BOUNDARY\nSTART, 1, 6\n";
        List<NodeHistory> root = Last(Run(deck + Printing("START", load)));
        Assert.All([x + root.Sum(row => row.Rf1), y + root.Sum(row => row.Rf2), z + root.Sum(row => row.Rf3)], sum =>
            Assert.Equal(0, sum, 1e-4));
    });

    [Theory]
    [InlineData("*DLOAD\nATEND, EDTRA2, -3")]
    [InlineData("*CLOAD, FOLLOWER\nEND, 3, 1")]
    public void A_follower_load_stays_normal_to_the_tip(string load)
    {
        string deck = ShellGrid.Plate("S4", 40, 2, 10, 1) + ShellGrid.Section(0.1, 1.2e6, 0) + "*BOUNDARY\nSTART, 1, 6\n";
        List<NodeHistory> root = Last(Run(deck + Printing("START", load, ", NLGEOM", "*STATIC\n0.1, 1")));

        // With P L^2 / EI = 3, the elastica's equation turns the tip by 1.3975.
        Near(1.3975, Atan2(root.Sum(row => row.Rf1), -root.Sum(row => row.Rf3)), 0.005);
        Near(3, double.Hypot(root.Sum(row => row.Rf1), root.Sum(row => row.Rf3)), 0.002);
    }

    [Fact]
    public void An_edge_load_buckles_a_cantilever_as_a_weight_does_and_an_edge_moment_rolls_it_up()
    {
        string deck = ShellGrid.Plate("S4", 40, 2, 10, 1) + ShellGrid.Section(0.1, 1.2e6, 0) + "*BOUNDARY\nSTART, 1, 6\n";
        DeckResult buckled = Run(deck + Printing("P10", "*DLOAD\nATEND, EDNOR2, 1", procedure: "*BUCKLE\n1"));
        Near(PI * PI / 4, buckled.BucklingFactors[0], 0.002);
        Assert.Contains("FOLLOWER=NO", Assert.Single(buckled.Warnings));
        string moment = Invariant($"*DLOAD\nATEND, EDMOM2, {20 * PI}");
        Near(-10, End(Run(deck + Printing("P10", moment, ", NLGEOM", "*STATIC\n0.05, 1"))).U1, 0.002);
    }

    [Fact]
    public void A_perturbation_feels_the_tension_before_it_and_leaves_no_trace()
    {
        string deck = ShellGrid.Plate("S8R", 24, 2, 10, 1) + ShellGrid.Section(0.1, 1.2e6, 0, "*DENSITY\n10\n")
            + "*BOUNDARY\nSTART, 1, 3\nEND, 3\n";
        DeckResult result =
            Run(deck + Printing("PMM", Invariant($"*DLOAD, FOLLOWER=NO\nATEND, EDNOR2, {-3 * PI * PI}"), ", NLGEOM")
            + Printing("PMM", "", ", PERTURBATION", "*FREQUENCY\n1") + Printing("LOW", "*DLOAD\nSHELL, P, 1", ", PERTURBATION")
                + Printing("LOW", ""));

        // Three times the Euler load, in tension, doubles the frequency.
        double u = Sqrt(3) * PI / 2;
        Near(2 * PI / 2 * 10 / 100, result.Frequencies[0], 0.002);
        Near(1e4 / (32 * 100 * Pow(u, 4)) * (u * u - 2 + 2 / Cosh(u)), result.History.Where(row => row.Step == 3)
            .Max(row => row.U3), 0.003);
        Assert.Equal(0, End(result, 4).U3, 1e-9);
    }
}
