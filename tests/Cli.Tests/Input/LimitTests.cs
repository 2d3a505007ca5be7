using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Studies;

namespace FemPlate.Cli.Tests;

/// <summary>What is too large is refused before it takes memory.</summary>
public sealed class LimitTests : DeckBench
{
    [Theory]
    [InlineData("patch", "panel.length=900000")]
    [InlineData("patch", "web.depth=20;web.thickness=0.2;load.length=900000;panel.length=900000")]
    [InlineData("launch", "panel.length=900000")]
    [InlineData("shear", "panel.length=900000")]
    [InlineData("box", "span.length=900000")]
    [InlineData("plate", "plate.length=900000")]
    public void A_mesh_is_refused_with_the_memory_it_would_need(string kind, string settings)
    {
        var file = Samples.Read(ModelKinds.Find(kind)!.Starter, ["mesh.refine=32", .. settings.Split(';')]);
        Assert.Matches(
            @"mesh.refine: gives about \d+ elements, which need [\d.]+ GB",
            Refused(() => Analysis.Run(file.Model, file.Options)));
    }

    [Fact]
    public void A_deck_counts_each_instance_of_a_part()
    {
        string deck = "*PART, NAME=P\n*ELEMENT, TYPE=S4\n" + Lines(2000, i => $"{i}, 1, 2, 3, 4") + "*END PART\n"
            + Lines(600, i => $"*INSTANCE, NAME=I{i}, PART=P\n*END INSTANCE");
        Assert.Contains("has about 1200000 elements, which need 32.6 GB", Refused(() => Run(deck)));
    }

    [Theory]
    [InlineData(20, 1, "nested more than 16 deep")]
    [InlineData(12, 10, "may include 1000 files")]
    public void Includes_cannot_nest_or_multiply_without_end(int depth, int each, string message)
    {
        for (int level = 0; level <= depth; level++)
        {
            Space.Write($"{level}.inp", level == depth ? "" : Lines(each, _ => $"*INCLUDE, INPUT={level + 1}.INP"));
        }

        Assert.Contains(message, Refusal("*INCLUDE, INPUT=0.inp").Message);
    }

    [Theory]
    [InlineData("large.toml", 1)]
    [InlineData("large.csv", 100)]
    [InlineData("large.xlsx", 100)]
    [InlineData("large.inp", 500)]
    public void A_file_is_measured_before_it_is_read(string name, int megabytes)
    {
        string path = Path.Combine(Space.Root, name);
        using (var file = File.Create(path))
        {
            file.SetLength(((long)megabytes << 20) + 1);
        }

        Assert.Contains($"limit of {megabytes} MB", Refused(() =>
            megabytes == 1 ? ModelFile.Load(path) : Deck.IsDeck(path) ? Deck.Load(path) : (object)TableFile.Read(path)));
    }

    [Fact]
    public void Cases_and_passes_are_counted_before_they_are_made()
    {
        string study = Space.Study("[grid]\nweb.depth = { from = 500, to = 2000, step = 1e-6 }");
        Assert.Contains("the limit is 100000", Refused(() => StudyFile.Load(study)));
        Assert.Contains("load.passes", Refused(() => Samples.Read(LaunchKind.Kind.Starter, "load.passes=10001")));
    }

    [Theory]
    [InlineData("(", ")", 40, null)]
    [InlineData("abs(", ")", 40, null)]
    [InlineData("-", "", 990, null)]
    [InlineData("a^", "", 490, null)]
    [InlineData("(", ")", 41, "too deeply nested")]
    [InlineData("(", "", 40, "cannot read")]
    [InlineData("abs(", " +)", 40, "cannot read")]
    [InlineData("(", " in (1, 2))", 30, "more than 100000 terms")]
    public void A_nested_formula_is_compiled_or_refused(string open, string close, int depth, string? message)
    {
        string text = string.Concat(Enumerable.Repeat(open, depth).Append("a").Concat(Enumerable.Repeat(close, depth)));
        var table = CsvTable.Parse("a\n1", "tests.csv");
        double Value() => Formula.Expression(text, table, "--where")(table.Rows[0]);
        if (message is null)
        {
            Assert.Equal(1, Value());
        }
        else
        {
            Assert.Contains(message, Refused(() => Value()));
        }
    }

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(1, count).Select(i => line(i) + "\n"));

    private static string Refused(Func<object> action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        string message = Assert.Throws<ModelException>(action).Message;
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50 << 20);
        return message;
    }
}
