using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

/// <summary>Writes and runs small decks in a temporary folder.</summary>
public abstract class DeckBench : IDisposable
{
    /// <summary>A strip 100 long, 10 wide and 1 thick with E = 1000 and no contraction: EA/L = 100, and EI = 10000/12.</summary>
    protected const string Strip = """
        *NODE, NSET=ALL
        1, 0, 0, 0
        2, 50, 0, 0
        3, 100, 0, 0
        11, 0, 10, 0
        12, 50, 10, 0
        13, 100, 10, 0
        *ELEMENT, TYPE=S4, ELSET=STRIP
        1, 1, 2, 12, 11
        5, 2, 3, 13, 12
        *NSET, NSET=ROOT
        1, 11
        *NSET, NSET=TIP
        3, 13
        *SHELL SECTION, ELSET=STRIP, MATERIAL=M
        1
        *MATERIAL, NAME=M
        *ELASTIC
        1000, 0

        """;

    protected const string Clamped = "*BOUNDARY\nROOT, ENCASTRE\n";

    private protected Workspace Space { get; } = new();

    public void Dispose()
    {
        Space.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string Step(string conditions, string options = "", string procedure = "*STATIC") =>
        $"*STEP{options}\n{procedure}\n{conditions}\n*NODE PRINT, NSET=TIP\nU, RF\n*END STEP\n";

    /// <summary>A step that prints a set of its own.</summary>
    protected static string Printing(string set, string conditions, string options = "", string procedure = "*STATIC") =>
        Step(conditions, options, procedure).Replace("NSET=TIP", "NSET=" + set, StringComparison.Ordinal);

    /// <summary>The printed rows of the last increment of the last step.</summary>
    protected static List<NodeHistory> Last(DeckResult result) =>
        [.. result.History.Where(row => (row.Step, row.Increment) == (result.History[^1].Step, result.History[^1].Increment))];

    protected static string Shipped(string path) => Path.Combine(Samples.Shipped, path);

    protected static void Near(double expected, double? actual, double fraction = 1e-4) => Assert.InRange(
        actual ?? double.NaN, expected - fraction * Math.Abs(expected), expected + fraction * Math.Abs(expected));

    /// <summary>The last printed row of a step.</summary>
    protected static NodeHistory End(DeckResult result, int step = 1) => result.History.Last(row => row.Step == step);

    protected DeckResult Run(string deck) => Deck.Load(Space.Write("deck.inp", deck)).Run(threads: 1);

    protected ModelProblem Refusal(string deck) => Assert.Throws<ModelException>(() => Run(deck)).Problems[0];
}
