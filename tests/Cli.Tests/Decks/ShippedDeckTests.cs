using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Cli.Tests;

/// <summary>The decks in models/decks against the published values that their headings cite, within 2 %.</summary>
public sealed class ShippedDeckTests : DeckBench
{
    [Theory]
    [InlineData("scordelis-lo", 1, 1, "EDGE", 3, -0.3024)]
    [InlineData("twisted-beam", 1, 1, "TIP", 3, 5.424e-3)]
    [InlineData("twisted-beam", 2, 1, "TIP", 2, 1.754e-3)]
    [InlineData("twisted-beam-thin", 1, 1, "TIP", 3, 5.256e-3)]
    [InlineData("twisted-beam-thin", 2, 1, "TIP", 2, 1.294e-3)]
    [InlineData("hemisphere-linear", 1, 1, "A", 1, 0.093)]
    [InlineData("pinched-cylinder", 1, 1, "LOAD", 3, -1.82488e-5)]
    [InlineData("cook-membrane", 1, 1, "MIDDLE", 2, 23.97)]
    [InlineData("cantilever-shear", 1, 0.5, "TIP", 3, 4.933)]
    [InlineData("cantilever-shear", 1, 1, "TIP", 1, -3.286)]
    [InlineData("cantilever-moment", 1, 0.5, "TIP", 3, 7.639)]
    [InlineData("cantilever-moment", 1, 1, "TIP", 1, -12)]
    [InlineData("hemisphere", 1, 1, "B", 2, -8.178)]
    public void A_node_moves_as_published(string deck, int step, double factor, string set, int axis, double expected)
    {
        NodeHistory row = Load(deck).History.First(row => (row.Step, row.LoadFactor, row.Set) == (step, factor, set));

        Near(expected, axis == 1 ? row.U1 : axis == 2 ? row.U2 : row.U3, 0.02);
    }

    [Fact]
    public void The_hinged_roof_turns_at_the_published_loads()
    {
        DeckResult result = Load("hinged-roof");

        Assert.Equal(RunStatus.Completed, result.Status);
        Near(0.1953, result.Curve.TakeWhile(state => state.LoadFactor > 0).Max(state => state.LoadFactor), 0.02);
        Near(-0.1288, result.Curve.Min(state => state.LoadFactor), 0.02);
    }

    [Fact]
    public void The_hinged_roof_is_driven_through_its_snap_back()
    {
        string deck = File.ReadAllText(Shipped("decks/hinged-roof.inp"))
            .Replace("meshes/", Shipped("decks/meshes/"), StringComparison.Ordinal);

        DeckResult result = Run(deck[..deck.IndexOf("*STEP", StringComparison.Ordinal)]
            + "*STEP, NLGEOM\n*STATIC\n0.05, 1, , 0.05\n*BOUNDARY\nCENTRE, 3, 3, -20\n*END STEP");

        Assert.Equal(RunStatus.Peak, result.Status);
        Near(585.9 / 4, result.Peak?.Reaction, 0.02);
        Near(-0.1055 * 750, result.Curve[^1].Reaction, 0.03);
    }

    [Fact]
    public void A_square_plate_buckles_as_theory_says() =>
        Assert.All(Load("plate-buckling").BucklingFactors.Zip([4, 6.25, 100 / 9.0]), k => Near(18.98 * k.Second, k.First, 0.02));

    private static DeckResult Load(string name) => Deck.Load(Shipped($"decks/{name}.inp")).Run(threads: 1);
}
