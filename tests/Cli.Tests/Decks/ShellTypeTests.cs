using FemPlate.Formats;
using static System.FormattableString;
using static System.Math;

namespace FemPlate.Cli.Tests;

/// <summary>
/// Every type of shell on the problems of MacNeal and Harder (1985), of Sze, Liu and Lo (2004) and of Timoshenko, with its nodes
/// equally far apart.
/// </summary>
public sealed class ShellTypeTests : DeckBench
{
    private const string Fixed = "*BOUNDARY\nSTART, ENCASTRE\n";
    private const string Hinged = "*BOUNDARY\nSTART, 3\nEND, 3\nLOW, 3\nHIGH, 3\nSTART, 4\nEND, 4\nLOW, 5\nHIGH, 5\n";

    public static TheoryData<string> Types => ShellGrid.Types;

    [Theory]
    [MemberData(nameof(Types))]
    public void A_distorted_patch_carries_constant_stress_and_curvature_exactly(string type)
    {
        // The corners are shifted unevenly, and the sides stay straight.
        static (double, double, double) Place(double s, double t)
        {
            double Hat(double at, double peak) => Max(0, 1 - 3 * Abs(at - peak / 3));
            double first = Hat(s, 1) * Hat(t, 1), second = Hat(s, 2) * Hat(t, 1), third = Hat(s, 2) * Hat(t, 2);
            return (30 * s + 3 * first - 2 * second + 2.5 * third, 20 * t - 2 * first + 1.5 * second + 2 * third, 0);
        }

        var grid = new ShellGrid(type, 3, 3, type == "S6" ? (s, t) => (30 * s + 4 * t, 20 * t, 0) : Place);
        double[] Exact(double x, double y) => [x + y / 2, y + x / 2, (x * x + x * y + y * y) / 2, y + x / 2, -x - y / 2, 0];
        var rim = new ShellGrid(type, 3, 3, (s, t) => (s, t, 0))
            .Places.Where(node => node.Value is (0 or 1, _, _) or (_, 0 or 1, _));
        string supports = string.Concat(rim.SelectMany(node =>
            Exact(grid.Places[node.Key].X, grid.Places[node.Key].Y)
                .Select((value, k) => Invariant($"{node.Key}, {k + 1}, , {value}\n"))));

        DeckResult result = Run(grid + ShellGrid.Section(0.1, 1e6, 0.25) + Printing("ALL", "*BOUNDARY\n" + supports));

        Assert.All(Last(result), row =>
        {
            var (x, y, _) = grid.Places[int.Parse(row.Node, System.Globalization.CultureInfo.InvariantCulture)];
            Assert.All(Exact(x, y).Zip([row.U1, row.U2, row.U3]), pair => Assert.Equal(pair.First, pair.Second, 1e-6));
        });
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void The_roof_of_Scordelis_and_Lo_sags_under_its_weight(string type)
    {
        var grid = ShellGrid.Spaced(type, 32, 32, (s, t) => (25 * s, 25 * Sin(t * PI * 2 / 9), 25 * Cos(t * PI * 2 / 9)));
        string deck = grid + ShellGrid.Section(0.25, 4.32e8, 0) + "*BOUNDARY\nSTART, 2, 3\nEND, XSYMM\nLOW, YSYMM\n";
        Near(-0.3024, End(Run(deck + Printing("P11", "*DLOAD\nSHELL, BZ, -360"))).U3, 0.02);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void A_pinched_hemisphere_bends_without_locking(string type) =>
        Near(0.0935, End(Run(Hemisphere(type) + Printing("P00", "*CLOAD\nP00, 1, 1\nP10, 2, -1"))).U1, 0.03);

    [Theory]
    [InlineData("S6")]
    [InlineData("S8R")]
    public void It_also_does_so_through_large_rotations(string type)
    {
        // Sze's has the same shape, and loads of 400.
        DeckResult result =
            Run(Hemisphere(type) + Printing("P10", "*CLOAD\nP00, 1, 200\nP10, 2, -200", ", NLGEOM", "*STATIC\n0.1, 1"));
        Near(-8.178, End(result).U2, 0.02);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void A_twisted_beam_bends_in_both_planes(string type)
    {
        var grid = ShellGrid.Spaced(type, 48, 8, (s, t) =>
            (12 * s, 1.1 * (t - 0.5) * Cos(s * PI / 2), 1.1 * (t - 0.5) * Sin(s * PI / 2)));
        string deck = grid + ShellGrid.Section(0.32, 29e6, 0.22) + Fixed;
        Near(5.424e-3, End(Run(deck + Printing("P11", "*DLOAD\nATEND, EDLD2, 0.9090909, 0, 0, 1"))).U3, 0.02);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void A_very_thin_plate_under_pressure_does_not_lock(string type)
    {
        string deck = ShellGrid.Plate(type, 16, 16, 1000, 1000) + ShellGrid.Section(0.1, 10920, 0.3) + Hinged
            + "P00, 1, 2\nP10, 2\n";
        Near(0.004062 * 1e12, End(Run(deck + Printing("PMM", "*DLOAD\nSHELL, P, 1"))).U3, 0.015);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void A_plate_buckles_under_an_edge_load_and_vibrates_as_theory_says(string type)
    {
        string deck = ShellGrid.Plate(type, 20, 20, 1000, 1000) + ShellGrid.Section(2, 210000, 0.3, "*DENSITY\n7.85e-9\n")
            + Hinged + "START, 1\nP00, 2\n";
        DeckResult result = Run(
            deck + Printing("PMM", "*DLOAD\nATEND, EDNOR2, 1", procedure: "*BUCKLE\n1")
                + Printing("PMM", "", procedure: "*FREQUENCY\n2"));
        double rigidity = 210000 * 8 / (12 * 0.91), lowest = PI * Sqrt(rigidity / (2 * 7.85e-9)) / 1e6;
        Near(4 * PI * PI * rigidity / 1e6, result.BucklingFactors[0], 0.015);
        Near(lowest, result.Frequencies[0], 0.01);
        Near(2.5 * lowest, result.Frequencies[1], 0.025);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void A_cantilever_follows_the_elastica(string type)
    {
        string deck = ShellGrid.Plate(type, 32, 2, 10, 1) + ShellGrid.Section(0.1, 1.2e6, 0) + Fixed;
        NodeHistory tip =
            End(Run(deck + Printing("P10", "*DLOAD, FOLLOWER=NO\nATEND, EDLD2, 4, 0, 0, 1", ", NLGEOM", "*STATIC\n0.1, 1")));
        Near(-3.286, tip.U1, 0.01);
        Near(6.698, tip.U3, 0.01);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void A_strip_reaches_its_plastic_moment_in_plane_strain(string type)
    {
        string deck = ShellGrid.Plate(type, 4, 2, 100, 20) + ShellGrid.Section(10, 210000, 0.3, "*PLASTIC\n300\n")
            + "*BOUNDARY\nSTART, 1\nSTART, 3\nSTART, 5\nALL, 2\nALL, 4\n";
        DeckResult result = Run(deck + Printing("END", "*BOUNDARY\nEND, 5, 5, 1", procedure: "*STATIC\n0.02, 1"));
        Near(2 / Sqrt(3) * 300 * 20 * 100 / 4, result.Curve[^1].Reaction, 0.005);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void A_tapered_strip_with_an_offset_stretches_by_its_thickness_at_the_nodes(string type)
    {
        var grid = ShellGrid.Plate(type, 16, 2, 100, 10);
        string thicknesses = "*NODAL THICKNESS\n"
            + string.Concat(grid.Places.Select(node => Invariant($"{node.Key}, {2 - node.Value.X / 100}\n")));
        string deck = grid + thicknesses
            + ShellGrid.Section(0, 1000, 0).Replace("=M\n0", "=M, NODAL THICKNESS, OFFSET=0.5\n0", StringComparison.Ordinal);

        // A force at the upper face stretches that four times as much as one in the middle.
        Near(4 * 0.1 * Log(2), End(Run(deck + Fixed + Printing("P10", "*DLOAD\nATEND, EDNOR2, -1"))).U1, 0.02);
    }

    private static string Hemisphere(string type) =>
        ShellGrid.Spaced(type, 32, 32, (s, t) =>
            (10 * Cos(t * PI * 0.4) * Cos(s * PI / 2), 10 * Cos(t * PI * 0.4) * Sin(s * PI / 2), 10 * Sin(t * PI * 0.4)))
        + ShellGrid.Section(0.04, 6.825e7, 0.3) + "*BOUNDARY\nSTART, YSYMM\nEND, XSYMM\nP01, 3\n";
}
