using System.Globalization;
using FemPlate.Formats;
using FemPlate.Girders;
using static System.FormattableString;
using static System.Math;

namespace FemPlate.Cli.Tests;

/// <summary>Two jobs, parameters, sweeps and the result files, on a pinned strip with an Euler load of pi squared.</summary>
public sealed class WorkflowTests : DeckBench
{
    private const string Push = "*DLOAD, FOLLOWER=NO\nATEND, EDNOR2, ";

    private static readonly ShellGrid Grid = ShellGrid.Plate("S8R", 16, 2, 10, 1);

    private static readonly string Column = "*PARAMETER\nt = 0.1  # thickness\nmodulus = 12. * 10**5\nbow = t / 10\n" + Grid
        + "*SHELL SECTION, ELSET=SHELL, MATERIAL=M\n<t>\n*MATERIAL, NAME=M\n*ELASTIC\n<modulus>, 0\n*BOUNDARY\nSTART, 1, 3\n"
        + "END, 3\n";

    private static readonly string Buckle = Printing("P10", Push + "1", procedure: "*BUCKLE\n2");

    private static readonly string Half = Printing("LOW", Invariant($"{Push}{PI * PI / 2}"), ", NLGEOM");

    [Fact]
    public void An_imperfection_from_another_job_or_a_table_is_amplified_as_Southwell_found()
    {
        Space.Write("modes.inp", Column + Buckle);
        Near(0.01, Last(Run(Column + "*IMPERFECTION, FILE=modes, STEP=1\n1, <bow>\n" + Half)).Max(row => row.U3), 0.003);

        Space.Write("shape.txt",
            string.Concat(Grid.Places.Select(node => Invariant($"{node.Key}, 0, 0, {-0.02 * Sin(PI * node.Value.X / 10)}\n"))));
        Near(-0.02, Last(Run(Column + "*IMPERFECTION, INPUT=shape.txt\n" + Half)).Min(row => row.U3), 0.003);
    }

    [Theory]
    [InlineData("FILE=other\n1, 1", "The job is analysed from its deck")]
    [InlineData("FILE=modes\n3, 1", "has 2 shape(s)")]
    [InlineData("FILE=modes, STEP=2\n1, 1", "has no step 2")]
    [InlineData("FILE=deck\n1, 1", "from itself")]
    public void An_imperfection_that_cannot_be_had_is_refused(string card, string text)
    {
        Space.Write("modes.inp", Column + Buckle);
        Assert.Contains(text, Refusal($"{Column}*IMPERFECTION, {card}\n{Half}").Message);
    }

    [Fact]
    public void A_stabilised_step_passes_a_bifurcation_and_a_snap()
    {
        // At 1.152 times the Euler load, the elastica's ends have turned by 60 degrees and come nearer by 0.259 of its length.
        string beyond = Printing("P10", Invariant($"{Push}{1.1517 * PI * PI}"), ", NLGEOM", "*STATIC, STABILIZE=2e-4\n0.1, 1");
        Near(-2.59, End(Run(Column + beyond)).U1, 0.01);

        const string Truss =
            "*NODE\n1, -1000\n2, 0, 20\n3, 1000\n*ELEMENT, TYPE=T3D2, ELSET=B\n1, 1, 2\n2, 2, 3\n*NSET, NSET=TIP\n2\n"
            + "*SOLID SECTION, ELSET=B, MATERIAL=M\n100\n*MATERIAL, NAME=M\n*ELASTIC\n2e5\n*BOUNDARY\n1, 1, 3\n3, 1, 3\n2, 3\n";
        DeckResult snapped = Run(Truss + Step("*CLOAD\nTIP, 2, -300", ", NLGEOM", "*STATIC, STABILIZE\n0.1, 1"));
        Near(-50, End(snapped).U2, 0.002);
        Near(61.58 / 300, snapped.FirstLimit!.LoadFactor, 0.003);
        Assert.NotEqual(RunStatus.Stopped, snapped.Status);
    }

    [Fact]
    public void A_parameter_is_set_and_swept()
    {
        string deck = Space.Write("column.inp", Column + Buckle);
        Near(8 * PI * PI, Space.RunForJson("run", deck, "--set", "parameters.t=0.2").Json.GetProperty("buckling_factors")[0]
            .GetDouble(), 0.003);
        Assert.Contains("Did you mean", Space.RunForJson("run", deck, "--set", "parameters.modulos=1").Error);

        string study = Space.Write(
            "study.toml", "model = 'column.inp'\n[grid]\nparameters.t = [0.1, 0.2]\n[derived]\nparameters.modulus = "
                + "'parameters.modulus * 2'");
        Outcome outcome = Workspace.Run("sweep", study, "--out", Space.Out + "s");
        Assert.True(outcome.Code == 0, outcome.Error);
        double[] factors = CsvTable.Read(Path.Combine(Space.Out + "s", "results.csv")).Numbers("critical_load_factor");
        Near(2 * PI * PI, factors[0], 0.003);
        Near(16 * PI * PI, factors[1], 0.003);
    }

    [Fact]
    public void The_result_files_of_CalculiX_have_the_motion_the_reactions_and_the_stresses_of_the_faces()
    {
        string requests = "*DLOAD, FOLLOWER=NO\nATEND, EDMOM2, 1\nATEND, EDNOR2, -2\n*EL PRINT, ELSET=ATEND\nS\n*NODE PRINT, "
            + "NSET=START, TOTALS=ONLY\nRF";
        string deck = Space.Write("deck.inp", Column.Replace("START, 1, 3\nEND, 3", "START, 1, 6", StringComparison.Ordinal)
            + Printing("P10", requests));
        Assert.Equal(0, Space.RunForJson("run", deck).Code);

        string[] tables = Space.Result("results.dat").Split('\n');
        double[] Under(string title, int row = 0) =>
            [.. tables[Array.FindIndex(tables, line => line.Contains(title, StringComparison.Ordinal)) + 2 + row]
            .Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
        Near(-2, Under("total force (fx,fy,fz) for set START")[0]);
        Near(-0.5, Under("displacements (vx,vy,vz) for set P10")[3]);
        Near(20 - 600, Under("stresses")[2]);
        Near(20 + 600, Under("stresses", 2)[2]);

        // The file has the deck's own nodes, in fixed columns.
        string[] frd = Space.Result("results.frd").Split('\n');
        double[] Entries(string block, int entry) =>
            [.. frd.SkipWhile(line => !line.StartsWith(" -4  " + block, StringComparison.Ordinal))
            .TakeWhile(line => line != " -3").Where(line => line.StartsWith(" -1", StringComparison.Ordinal))
            .Select(line => double.Parse(line.AsSpan(13 + 12 * entry, 12), CultureInfo.InvariantCulture))];
        Assert.Equal(Grid.Places.Count, Entries("DISP", 2).Length);
        Near(-0.5, Entries("DISP", 2).Min());
        Near(-2, Entries("FORC", 0).Sum());
        Assert.All(Entries("STRPOS", 0), stress => Near(620, stress));
    }

    [Fact]
    public void All_that_is_not_supported_is_listed_at_once_and_what_cannot_act_is_passed_over()
    {
        string faulty = Strip + "*CREEP\n1\n*CONTACT PAIR\nA, B\n*ELEMENT, TYPE=C3D8\n" + Clamped
            + Step("*DLOAD, SPIN=1\nSTRIP, VP, 1\n*MODEL CHANGE");
        var problems = Assert.Throws<Analytical.ModelException>(() => Run(faulty)).Problems;
        Assert.Equal([20, 22, 24, 29, 30, 31], problems.Select(problem => problem.Line!.Value));

        string idle = Strip
            + "*EXPANSION, DEPENDENCIES=2\n1\n*MATERIAL, NAME=RUBBER\n*HYPERELASTIC\n1\n*SURFACE, NAME=S, TYPE=CYLINDER\n"
            + "*NSET, NSET=LOST\n77\n" + Clamped + Step("*CLOAD\nTIP, 1, 5\n*CONTROLS, RESET");
        Outcome outcome = Space.RunForJson("run", Space.Write("idle.inp", idle));
        Assert.Equal(0, outcome.Code);
        Assert.All(["*EXPANSION", "RUBBER", "*SURFACE", "LOST", "*CONTROLS"], name => Assert.Contains(name, outcome.Error));
        Assert.Contains("node 77", Refusal(idle.Replace("TIP, 1, 5", "LOST, 1, 5", StringComparison.Ordinal)).Message);
    }

    [Fact]
    public void A_deck_beyond_the_limit_is_refused_before_its_end_is_read()
    {
        string deck = "*ELEMENT, TYPE=S8R\n" + string.Concat(Enumerable.Repeat("1, 1, 2, 3, 4, 5, 6, 7, 8\n", 300_000)) + "\0";
        Assert.Contains("up to line", Refusal(deck).Message);
    }
}
