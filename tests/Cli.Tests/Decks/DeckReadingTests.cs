namespace FemPlate.Cli.Tests;

public sealed class DeckReadingTests : DeckBench
{
    private static readonly string Whole = Strip + Clamped + Step("*CLOAD\nTIP, 1, 5");

    [Fact]
    public void Case_comments_continuations_includes_and_Fortran_numbers_change_nothing()
    {
        Space.Write("more nodes.txt", "11, 0, 1.d1\n12, 5.+1, 10,\n13, 100., .1E2\n");
        string deck = """
            *Heading
            A title, with a comma
            *node,
            ** a comment
            1
            2, 50
            3, 1D2,,
            *include, input="more nodes.txt"
            *element, type=s4r,
              elset=Strip
            1, 1, 2,
            12, 11
            5, 2, 3, 13, 12,
            *nset, nset=root,
            generate
            1, 21, 10
            *Nset, nset=tip
            3, 13,
            *shellsection, elset=strip, material=m
            1.,
            *material, name=M
            *elastic
            1e3
            *boundary
            Root, encastre

            """;

        Near(0.1, End(Run(deck + Step("*cload\ntip, 1, 5."))).U1);
    }

    [Fact]
    public void An_instance_is_shifted_then_turned_and_named_in_the_results()
    {
        // Shifted to x = 20 and turned about z, the strip runs along y from (0, 20): 30 from the reference node at its root.
        string deck = $"""
            *Preprint, echo=NO
            *Part, name="Flat bar"
            {Strip[..Strip.IndexOf("*MATERIAL", StringComparison.Ordinal)]}*End Part
            *Assembly, name=Assembly
            *Instance, name=Bar-1, part="Flat bar"
            20., 0., 0.
            0., 0., 0., 0., 0., 1., 90.
            *End Instance
            *Node
            1, 0., -10., 0.
            *Nset, nset=_Picked, internal
            1,
            *Nset, nset=Tip, instance=Bar-1
            3,
            *Rigid Body, ref node=_Picked, tie nset=Bar-1.Root
            *End Assembly
            *Material, name=M
            *Elastic
            1000., 0.
            *Boundary
            _Picked, 1, 6

            """;

        var tip =
            End(Run(deck + Step("*Boundary\n_Picked, 4, 4, 0.01\n*Cload\nBar-1.3, 2, 5\nBar-1.13, 2, 5", ", name=S, nlgeom=NO")));

        Assert.Equal("BAR-1.3", tip.Node);
        Near(0.1, tip.U2);
        Near(1.3, tip.U3);
    }

    [Theory]
    [InlineData("TYPE=S4", "TYPE=SC8R", 8, "SC8R")]
    [InlineData("*ELASTIC", "*CREEP\n1e-5\n*ELASTIC", 18, "*CREEP")]
    [InlineData("*CLOAD", "*CLOAD, AMPLITUDE=A", 24, "AMPLITUDE")]
    [InlineData("*STATIC", "*STATIC, ADIABATIC", 23, "ADIABATIC")]
    [InlineData("*CLOAD\nTIP, 1, 5", "*DLOAD\nSTRIP, CORIO, 1", 25, "CORIO")]
    [InlineData("*CLOAD\nTIP, 1, 5", "*DLOAD\nSTRIP, GRAV, 1, 0, 0, 1", 25, "*DENSITY")]
    [InlineData("TIP, 1, 5", "TOP, 1, 5", 25, "Did you mean TIP")]
    [InlineData("TIP, 1, 5", "TIP, 1, NaN", 25, "must be a number")]
    [InlineData("3, 13, 12", "3, 14, 12", 10, "node 14 is not defined")]
    [InlineData("3, 13, 12", "3, 12, 13", 10, "element 5")]
    [InlineData("12, 50, 10", "2, 50, 10", 6, "already defined")]
    [InlineData("1000, 0", "1000, 0, 20\n900, 0, 300", 20, "temperature")]
    [InlineData("1000, 0", "1000, 0,3", 19, "decimal comma")]
    [InlineData("ROOT, ENCASTRE", "ROOT, 1, 2", 22, "degree of freedom")]
    [InlineData("*BOUNDARY", "*EQUATION\n2\n11, 1, 1, 3, 1, -1\n*BOUNDARY", 24, "node 11, degree of freedom 1")]
    [InlineData("*END STEP", "", 22, "*END STEP")]
    public void A_fault_is_named_with_its_line(string sound, string faulty, int line, string text)
    {
        var problem = Refusal(Whole.Replace(sound, faulty, StringComparison.Ordinal));

        Assert.Contains(text, problem.ToString());
        Assert.Equal(("deck.inp", line), (Path.GetFileName(problem.File), problem.Line));
    }

    [Fact]
    public void A_file_that_includes_itself_is_refused() =>
        Assert.Contains("itself", Refusal("*INCLUDE, INPUT=deck.inp").Message);

    [Fact]
    public void Output_requests_are_skipped_with_one_notice()
    {
        string path =
            Space.Write("deck.inp", Strip + Clamped + Step("*CLOAD\nTIP, 1, 5\n*NODE FILE\nU\n*EL FILE\nS\n*RESTART, WRITE"));

        Outcome outcome = Space.RunForJson("run", path);

        Assert.Equal((0, 1.0), (outcome.Code, outcome.Number("peak_load_factor")));
        Assert.Contains(
            "*EL FILE", Assert.Single(outcome.Error.Split('\n'), line => line.Contains("skipped", StringComparison.Ordinal)));
        Assert.All(["curve.csv", "results.h5", "results.xdmf", "report.html"], name => Assert.NotEmpty(Space.Result(name)));
    }

    [Fact]
    public void Buckle_takes_the_loads_of_a_static_step()
    {
        string path = Space.Write("deck.inp", Strip + Clamped + Step("*CLOAD\nTIP, 1, -0.5"));

        var factors = Space.RunForJson("buckle", path, "--modes", "2").Json.GetProperty("buckling_factors");

        Assert.Equal(2, factors.GetArrayLength());
        Near(Math.PI * Math.PI / 48, factors[0].GetDouble(), 0.06);
    }
}
