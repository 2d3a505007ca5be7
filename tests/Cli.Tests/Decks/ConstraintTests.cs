using FemPlate.Formats;
using FemPlate.Modelling;
using static System.FormattableString;
using static System.Math;

namespace FemPlate.Cli.Tests;

/// <summary>Couplings, ties and local axes, on a strip 10 long and 1 wide with EI = 100.</summary>
public sealed class ConstraintTests : DeckBench
{
    private const string Reference = "*NODE, NSET=TIP\n9000, 10, 0.5, 0\n*SURFACE, NAME=EDGE\nATEND, E2\n";
    private const string Coupling = "*COUPLING, CONSTRAINT NAME=C, REF NODE=TIP, SURFACE=EDGE\n";
    private const string Finite = ", NLGEOM", Slowly = "*STATIC\n0.1, 1";
    private const string Root = "*BOUNDARY\nSTART, ENCASTRE\n";

    private static readonly string Section = ShellGrid.Section(0.1, 1.2e6, 0);

    public static TheoryData<string, string> Joints => new()
    {
        { "S4", Coupling + "*KINEMATIC\n" },
        { "S4", Coupling + "*KINEMATIC\n1\n3, 6\n*BOUNDARY\nTIP, 2\n" },
        { "S4", Coupling + "*DISTRIBUTING\n" },
        { "S8R", Coupling + "*DISTRIBUTING\n1, 3\n" },
        { "S6", "*MPC\nBEAM, END, TIP\n" },
        { "S4", "*KINEMATIC COUPLING, REF NODE=TIP\nEND\n" },
    };

    [Theory]
    [MemberData(nameof(Joints))]
    public void A_load_passes_through_a_joint_as_the_strip_turns_and_is_balanced(string type, string joint)
    {
        // Ten nodes on the edge make more than one group of a mean.
        string deck = ShellGrid.Plate(type, 24, 10, 10, 1) + Reference + Section + joint + Root;
        DeckResult result = Run(deck + Step("*CLOAD\nTIP, 3, 4", Finite, Slowly));
        Near(-3.286, End(result).U1, 0.005);
        Near(6.698, End(result).U3, 0.005);
        AssertBalanced(result);
    }

    [Fact]
    public void A_distributing_coupling_shares_a_moment_as_bolts_do_and_may_be_supported()
    {
        // The end is free to contract, so a pull through the coupling leaves an even stress. A kinematic one would stiffen it.
        string deck = ShellGrid.Plate("S4", 4, 20, 1, 10) + Reference.Replace("10, 0.5", "3, 5", StringComparison.Ordinal)
            + ShellGrid.Section(0.1, 1e6, 0.3) + Coupling + "*DISTRIBUTING\n*BOUNDARY\nSTART, 1\nALL, 3, 5\nP00, 2\n";
        Near(1e6, Run(deck + Step("*BOUNDARY\nTIP, 1, 1, 1")).Curve[^1].Reaction, 0.012);

        string held = deck + "END, 1, 2\n";
        List<NodeHistory> bolts = Last(Run(held + Printing("END", "*CLOAD\nTIP, 2, 1")));
        double inertia = Enumerable.Range(-10, 21).Sum(k => (Abs(k) == 10 ? 0.5 : 1) * k * k / 4);
        Near(-0.05, bolts[10].Rf2);
        Near(2 * 4.5 / inertia, bolts[19].Rf1);
    }

    [Theory]
    [InlineData("S4", "S4", 0)]
    [InlineData("S3", "S8R", 0)]
    [InlineData("S4", "S6", 0.1)]
    public void Two_meshes_that_are_tied_bend_as_one(string first, string second, double gap)
    {
        // The outer half begins beyond a gap, which stays straight, and so turns by a little less than a whole strip.
        string deck = new ShellGrid(first, 12, 3, (s, t) => (5 * s, t, 0)).ToString()
            + new ShellGrid(second, 12, 2, (s, t) => (5 + gap + 5 * s, t, 0), "B", 1000)
            + "*ELSET, ELSET=SHELL\nBSHELL\n" + Section
            + "*SURFACE, NAME=INNER\nATEND, E2\n*SURFACE, NAME=OUTER, TYPE=NODE\nBSTART\n"
            + Invariant($"*TIE, NAME=T, POSITION TOLERANCE={gap}\n")
            + "OUTER, INNER\n" + Root;
        DeckResult result =
            Run(deck + Printing("BP11", Invariant($"*DLOAD, FOLLOWER=NO\nBATEND, EDMOM2, {-10 * PI}"), Finite, Slowly));
        Near(-10 - gap, End(result).U1, 0.005);
        Near(20 / PI + gap, End(result).U3, 0.005);
        AssertBalanced(result);
    }

    [Fact]
    public void A_cover_plate_that_is_tied_on_makes_a_plate_of_twice_the_thickness()
    {
        string deck = new ShellGrid("S8R", 10, 1, (s, t) => (10 * s, t, 0)).ToString()
            + new ShellGrid("S4", 37, 3, (s, t) => (10 * s, t, 0.1), "B", 1000) + "*ELSET, ELSET=SHELL\nBSHELL\n" + Section
            + "*SURFACE, NAME=PLATE\n1, SPOS\n*SURFACE, NAME=COVER\nBSHELL, SNEG\n*TIE, NAME=T\nCOVER, PLATE\n" + Root
            + "BSTART, 1, 6\n";
        Assert.Contains(Run(deck + Printing("P11", "*CLOAD\nP11, 3, 1")).Warnings, warning =>
            warning.Contains("untied", StringComparison.Ordinal));

        string whole = deck.Replace("1, SPOS", "PLATES, SPOS\n*ELSET, ELSET=PLATES, GENERATE\n1, 10", StringComparison.Ordinal);
        DeckResult result = Run(whole + Printing("P11", "*DLOAD\nATEND, EDTRA2, -1"));
        Near(1000.0 / 2400, End(result).U3, 0.005);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("S4", 40, 4, "START, 1, 6\nBSTART, 1, 6")]
    [InlineData("S4", 53, 5, "START, 1, 6\nBSTART, 1, 6")]
    [InlineData("S8R", 20, 2, "START, 1, 6\nBSTART, 1, 6")]
    [InlineData("S4", 20, 2, "BSTART, 1, 6")]
    public void A_finer_cover_plate_does_not_lock_and_its_support_holds_both(string type, int along, int across, string supports)
    {
        string deck = new ShellGrid("S4", 20, 2, (s, t) => (10 * s, t, 0)).ToString()
            + new ShellGrid(type, along, across, (s, t) => (10 * s, t, 0.1), "B", 1000)
            + "*SURFACE, NAME=PLATE\nPLATES, SPOS\n*ELSET, ELSET=PLATES, GENERATE\n1, 40\n*ELSET, ELSET=SHELL\nBSHELL\n" + Section
            + $"*SURFACE, NAME=COVER\nBSHELL, SNEG\n*TIE, NAME=T\nCOVER, PLATE\n*BOUNDARY\n{supports}\n";
        Near(1000.0 / 2400, End(Run(deck + Printing("P11", "*DLOAD\nATEND, EDTRA2, -1"))).U3, 0.03);
    }

    [Fact]
    public void A_link_keeps_its_length_and_a_pin_its_place()
    {
        string deck = ShellGrid.Plate("S4", 20, 2, 10, 1)
            + "*NODE\n9001, 10, 0.5, 8\n9002, 10, 0.5, 0\n*NSET, NSET=TIP\n62\n" + Section
            + "*MPC\nPIN, 9002, 62\nLINK, 9001, 9002\n" + Root + "9001, 1, 2\n";
        DeckResult result = Run(deck + Step("*BOUNDARY\n9001, 3, 3, 5", Finite, Slowly));
        NodeHistory tip = End(result);
        Assert.InRange(tip.U1, -2, -1);
        Near(8, double.Hypot(tip.U1, 13 - tip.U3), 1e-6);
        AssertBalanced(result);
    }

    [Theory]
    [MemberData(nameof(ShellGrid.Types), MemberType = typeof(ShellGrid))]
    public void A_sector_of_a_tube_on_cylindrical_supports_swells_under_pressure(string type)
    {
        var grid = ShellGrid.Spaced(type, 16, 2, (s, t) => (100 * Cos(0.3 + s), 100 * Sin(0.3 + s), 20 * t));
        string deck = grid + ShellGrid.Section(1, 1e5, 0)
            + "*TRANSFORM, NSET=ALL, TYPE=C\n0, 0, 0, 0, 0, 1\n*SURFACE, NAME=INSIDE\nSHELL, SNEG\n"
            + "*BOUNDARY\nSTART, 2\nEND, 2\nSTART, 6\nEND, 6\nLOW, 3, 5\nHIGH, 4, 5\n";
        List<NodeHistory> end = Last(Run(deck + Printing("END", "*DSLOAD\nINSIDE, P, 2")));
        Near(0.2, (end[0].U1 + 2 * end[1].U1 + end[2].U1) / 4, 0.005);
        Near(2 * 100 * 20, end.Sum(row => row.Rf2), 0.005);
    }

    [Fact]
    public void A_local_load_replaces_only_itself()
    {
        string deck = Strip + Clamped + "*TRANSFORM, NSET=TIP\n1, 0, 1, 0, 1, 0\n";
        string second = Step("*CLOAD\nTIP, 3, -5").Replace("NSET=TIP", "NSET=TIP, GLOBAL=YES", StringComparison.Ordinal);
        NodeHistory tip = End(Run(deck + Step("*CLOAD\nTIP, 1, 5\nTIP, 3, 1") + second), 2);
        Near(0.1 * Sqrt(2), tip.U1);
        Assert.Equal(0, tip.U3, 1e-6);
    }

    private static void AssertBalanced(DeckResult result)
    {
        var (force, moment, reaction, reactionMoment, _) = result.Balance!;
        double scale = force.Length + moment.Length + reactionMoment.Length + Abs(result.Curve[^1].Reaction ?? 0);
        Assert.All<Xyz>([force + reaction, moment + reactionMoment], sum => Assert.InRange(sum.Length, 0, 1e-3 * scale));
    }
}
