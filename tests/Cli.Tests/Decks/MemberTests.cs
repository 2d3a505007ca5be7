using FemPlate.Formats;
using static System.FormattableString;
using static System.Math;

namespace FemPlate.Cli.Tests;

/// <summary>Beams, trusses, springs and masses against closed forms.</summary>
public sealed class MemberTests : DeckBench
{
    private const double E = 200000, G = 80000, Length = 2000;
    private const string Steel = "*MATERIAL, NAME=M\n*ELASTIC\n200000, 0.25\n*DENSITY\n8e-9\n";

    /// <summary>The section's line, its area, its second moments about axes 1 and 2, and its constant of torsion.</summary>
    public static TheoryData<string, double, double, double, double> Sections => new()
    {
        { "RECT\n20, 40", 800, 20 * 64000 / 12.0, 40 * 8000 / 12.0, 0.2287 * 40 * 8000 },
        { "CIRC\n10", 100 * PI, 2500 * PI, 2500 * PI, 5000 * PI },
        { "CIRC\n20, 20", 100 * PI, 2500 * PI, 2500 * PI, 5000 * PI },
        { "CIRC\n20, 40", 200 * PI, 20000 * PI, 5000 * PI, 16000 * PI },
        { "PIPE\n20, 2", 76 * PI, 13756 * PI, 13756 * PI, 27512 * PI },
        { "BOX\n30, 40, 2, 2, 2, 2", 264, 58912, 37272, 4 * 1064.0 * 1064 / 66 },
        { "I\n20, 40, 30, 30, 3, 3, 2", 248, 68290.67, 13522.67, 630.67 },
    };

    [Theory]
    [MemberData(nameof(Sections))]
    public void A_cantilever_has_the_stiffness_of_its_section(
        string section, double area, double about1, double about2, double torsion)
    {
        DeckResult result = Run(Line("B31", 2, section) + Clamped
            + Step("*CLOAD\nTIP, 1, 1\nTIP, 2, 1\nTIP, 3, 1") + Step("*BOUNDARY\nTIP, 4, 4, 1\n*CLOAD, OP=NEW"));
        Near(Length / (E * area), End(result).U1);
        Near(Pow(Length, 3) / (3 * E * about2), End(result).U2, 0.002);
        Near(Pow(Length, 3) / (3 * E * about1), End(result).U3, 0.002);
        Near(G * torsion / Length, result.Curve[^1].Reaction, 0.005);
    }

    [Theory]
    [InlineData("*PREPRINT\n", "*NODE FILE\nU", 20, 1, 0)]
    [InlineData("", "*NODE FILE\nU", 10, 10, 2)]
    [InlineData("", "", 20, 1, 2)]
    public void A_line_with_two_meanings_is_read_as_the_program_of_the_deck_reads_it(
        string head, string request, double diameter, double load, int warnings)
    {
        DeckResult result = Run(head + Line("B31", 20, "CIRC\n10") + Clamped + Step("*DLOAD\nBEAM, P1, 1\n" + request));
        Near(load * Pow(Length, 4) / (8 * E * PI * Pow(diameter, 4) / 64), End(result).U2, 0.003);
        Assert.Equal(warnings, result.Warnings.Count);
    }

    [Fact]
    public void A_prestress_stiffens_a_beam_between_fixed_ends()
    {
        string deck = Line("B33", 4, "RECT\n4, 40") + "*BOUNDARY\nROOT, 1, 4\nTIP, 1, 3\n";
        double euler = PI * PI * E * 16 / 12 / (Length * Length);
        DeckResult result = Run(deck + Invariant($"*INITIAL CONDITIONS, TYPE=STRESS\nBEAM, {3 * euler}\n")
            + Step("", ", NLGEOM") + Step("", ", PERTURBATION", "*FREQUENCY\n1"));
        Near(3 * euler * 160, End(result).Rf1);
        Near(PI * Sqrt(E * 16 / 12 / 8e-9) / (Length * Length), result.Frequencies[0], 0.002);
    }

    [Fact]
    public void A_general_section_bends_sideways_by_its_product_moment()
    {
        string deck = Line("B31", 1, null)
            + "*BEAM GENERAL SECTION, ELSET=BEAM\n1e4, 300, 100, 200, 50\n0, 1, 0\n200000, 80000\n";
        NodeHistory tip = End(Run(deck + Clamped + Step("*CLOAD\nTIP, 3, 1")));
        double scale = Pow(Length, 3) / (3 * E * (300 * 200 - 100 * 100));
        Near(200 * scale, tip.U3);
        Near(-100 * scale, tip.U2);
    }

    [Theory]
    [InlineData("B31", 16)]
    [InlineData("B32", 4)]
    [InlineData("B33", 2)]
    public void A_cantilever_buckles_as_Euler_and_Prandtl_found_and_vibrates_as_Bernoulli(string type, int elements)
    {
        string deck = Line(type, elements, "RECT\n4, 40") + Clamped;
        double weak = E * 40 * 64 / 12, torsion = G * 0.312 * 40 * 64;
        Near(PI * PI * weak / (4 * Length * Length), Run(deck + Step("*CLOAD\nTIP, 1, -1", procedure: "*BUCKLE\n1"))
            .BucklingFactors[0], 0.003);
        Near(4.013 * Sqrt(weak * torsion) / (Length * Length), Run(deck + Step("*CLOAD\nTIP, 3, 1", procedure: "*BUCKLE\n1"))
            .BucklingFactors[0], 0.015);
        Near(3.516 / (2 * PI) * Sqrt(weak / (160 * 8e-9)) / (Length * Length), Run(deck + Step("", procedure: "*FREQUENCY\n1"))
            .Frequencies[0], 0.005);
    }

    [Fact]
    public void A_column_that_cannot_bend_buckles_by_twisting()
    {
        string deck = Line("B31", 4, "I\n20, 40, 30, 30, 3, 3, 2") + Clamped + "ALL, 2, 3\nALL, 5, 6\n";
        Near(G * 630.67 * 248 / (68290.67 + 13522.67), Run(deck + Step("*CLOAD\nTIP, 1, -1", procedure: "*BUCKLE\n1"))
            .BucklingFactors[0], 0.001);
    }

    [Fact]
    public void A_beam_is_rolled_into_a_circle_and_an_elastica()
    {
        double rigidity = E * 20 * 8000 / 12;
        string deck = Line("B32", 6, "RECT\n20, 20") + Clamped;
        NodeHistory rolled =
            End(Run(deck + Step(Invariant($"*CLOAD\nTIP, 5, {2 * PI * rigidity / Length}"), ", NLGEOM", "*STATIC\n0.05, 1")));
        Near(-Length, rolled.U1, 0.001);
        NodeHistory bent = End(
            Run(deck + Step(Invariant($"*CLOAD\nTIP, 3, {4 * rigidity / (Length * Length)}"), ", NLGEOM", "*STATIC\n0.1, 1")));
        Near(0.6700 * Length, bent.U3, 0.003);
    }

    [Fact]
    public void A_curved_cantilever_has_the_tip_of_Bathe_and_Bolourchi()
    {
        string nodes = string.Concat(Enumerable.Range(0, 9)
            .Select(k => Invariant($"{k + 1}, {100 * Sin(k * PI / 32)}, {100 - 100 * Cos(k * PI / 32)}\n")));
        string deck =
            $"*NODE\n{nodes}*ELEMENT, TYPE=B32, ELSET=B\n1, 1, 2, 3\n2, 3, 4, 5\n3, 5, 6, 7\n4, 7, 8, 9\n*NSET, NSET=TIP\n9\n"
            + "*BEAM SECTION, ELSET=B, MATERIAL=M, SECTION=RECT\n1, 1\n*MATERIAL, NAME=M\n*ELASTIC\n1e7, 0\n*BOUNDARY\n1, 1, 6\n";
        NodeHistory tip = End(Run(deck + Step("*CLOAD\nTIP, 3, 600", ", NLGEOM", "*STATIC\n0.1, 1")));
        Near(53.4, tip.U3, 0.01);
        Near(-23.5, tip.U1, 0.02);
    }

    [Fact]
    public void A_section_reaches_its_plastic_moment()
    {
        string deck = Line("B31", 1, "I\n20, 40, 30, 30, 3, 3, 2") + "*PLASTIC\n300\n" + Clamped;
        Near(300 * (90 * 37 + 2 * 17 * 17), Run(deck + Step("*BOUNDARY\nTIP, 5, 5, 10", procedure: "*STATIC\n0.01, 1")).Curve[^1]
            .Reaction, 0.002);
    }

    [Fact]
    public void A_beam_carries_its_weight_and_a_line_load()
    {
        string deck = Line("B31", 20, "RECT\n20, 40") + Clamped;
        NodeHistory tip = End(Run(deck + Step("*DLOAD\nBEAM, GRAV, 1e4, 0, 0, -1\nBEAM, P1, 1\nBEAM, PY, 2")));
        Near(-0.064 * Pow(Length, 4) / (8 * E * 20 * 64000 / 12), tip.U3, 0.003);
        Near(3 * Pow(Length, 4) / (8 * E * 40 * 8000 / 12), tip.U2, 0.003);
    }

    [Theory]
    [InlineData("S4", "B31")]
    [InlineData("S8R", "B32")]
    public void An_offset_beam_and_a_plate_act_as_one_section(string shell, string beam)
    {
        // A flat of 10 x 60 stands on each edge of a plate of 100 x 10, whose nodes are numbered across it.
        var grid = ShellGrid.Plate(shell, 40, 2, 4000, 100);
        int step = beam == "B31" ? 1 : 2;
        string beams = string.Concat(
            from edge in (int[])[1, 3]
            from k in Enumerable.Range(0, 40 / step)
            let nodes = Enumerable.Range(0, step + 1).Select(n => edge + 3 * (step * k + n))
            select Invariant($"{1000 * edge + k}, {string.Join(", ", nodes)}\n"));
        string deck = grid + $"*ELEMENT, TYPE={beam}, ELSET=FLATS\n{beams}" + ShellGrid.Section(10, E, 0)
            + "*BEAM SECTION, ELSET=FLATS, MATERIAL=M, SECTION=RECT, OFFSET2=-0.58333333\n10, 60\n0, 1, 0\n*BOUNDARY\nSTART, 1, "
            + "6\nALL, 2\nALL, 4\n";
        double inertia = 1e5 / 12 + 20 * 216000 / 12.0 + 1000 * 1200 / 2200.0 * 35 * 35;
        Near(100 * 64e9 / (3 * E * inertia), End(Run(deck + Printing("P10", "*DLOAD\nATEND, EDTRA2, -1"))).U3, 0.01);
    }

    [Fact]
    public void A_shallow_truss_snaps_at_the_load_of_von_Mises()
    {
        string deck =
            "*NODE\n1, -1000\n2, 0, 20\n3, 1000\n*ELEMENT, TYPE=T3D2, ELSET=BARS\n1, 1, 2\n2, 2, 3\n*NSET, NSET=TIP\n2\n"
            + "*SOLID SECTION, ELSET=BARS, MATERIAL=M\n100\n" + Steel + "*BOUNDARY\n1, 1, 3\n3, 1, 3\n2, 3\n";
        DeckResult result = Run(deck + Step("*CLOAD\nTIP, 2, -100", ", NLGEOM", "*STATIC, RIKS\n0.1, 1, , , , 2, 2, 30"));
        Near(2 * E * 100 * Pow(0.02, 3) / Sqrt(27) / 100, result.FirstLimit!.LoadFactor, 0.003);
    }

    [Fact]
    public void Springs_follow_their_curves_and_a_mass_swings_on_them()
    {
        const string Springs = """
            *NODE, NSET=ALL
            1, 0
            2, 30, 40
            3, 50
            *NSET, NSET=TIP
            3
            *ELEMENT, TYPE=SPRINGA, ELSET=AXIAL
            1, 1, 2
            *ELEMENT, TYPE=SPRING2, ELSET=BETWEEN
            2, 3, 2
            *ELEMENT, TYPE=SPRING1, ELSET=GROUND
            3, 3
            *ELEMENT, TYPE=MASS, ELSET=MASS
            4, 3
            *SPRING, ELSET=AXIAL

            100
            *SPRING, ELSET=BETWEEN, NONLINEAR
            3, 1
            -12, -1
            12, 1
            13, 2
            *SPRING, ELSET=GROUND
            5
            7
            *MASS, ELSET=MASS
            4
            *BOUNDARY
            1, 1, 3
            2, 2, 3
            3, 1, 2

            """;
        DeckResult result =
            Run(Springs + Step("", procedure: "*FREQUENCY\n1") + Step("*CLOAD\n3, 3, 12.5") + Step("*BOUNDARY\n3, 5, 5, 2"));

        // Along x the slanted spring has a stiffness of 36, in series with 12.
        Near(Sqrt(9.0 / 4) / (2 * PI), result.Frequencies[0]);
        Near(1.5 + 12.5 / 36, End(result, 2).U3);
        Near(14, result.Curve[^1].Reaction);
    }

    [Fact]
    public void A_free_beam_has_six_motions_without_a_frequency()
    {
        IReadOnlyList<double> found = Run(Line("B33", 6, "RECT\n4, 40") + Step("", procedure: "*FREQUENCY\n7")).Frequencies;
        Near(22.373 / (2 * PI) * Sqrt(E * 16 / 12 / 8e-9) / (Length * Length), found[6], 0.005);
        Assert.All(found.Take(6), frequency => Assert.InRange(frequency, 0, 0.01 * found[6]));
    }

    /// <summary>A beam along x, with axis 1 along y. Its material comes last.</summary>
    private static string Line(string type, int elements, string? section)
    {
        int step = type == "B32" ? 2 : 1, spaces = step * elements;
        return "*NODE, NSET=ALL\n"
            + string.Concat(Enumerable.Range(0, spaces + 1).Select(k => Invariant($"{k + 1}, {Length * k / spaces}\n")))
            + $"*ELEMENT, TYPE={type}, ELSET=BEAM\n"
            + string.Concat(Enumerable.Range(0, elements)
                .Select(e => Invariant($"{e + 1}, {string.Join(", ", Enumerable.Range(step * e + 1, step + 1))}\n")))
            + Invariant($"*NSET, NSET=ROOT\n1\n*NSET, NSET=TIP\n{spaces + 1}\n")
            + (section is null ? "" : $"*BEAM SECTION, ELSET=BEAM, MATERIAL=M, SECTION={section}\n0, 1, 0\n" + Steel);
    }
}
