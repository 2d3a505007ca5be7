using CsCheck;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Studies;

namespace FemPlate.Cli.Tests;

/// <summary>Seeded damage to every sort of input. The outcome is a result or a list of faults, and never a crash.</summary>
public sealed class DamageTests : DeckBench
{
    private const string Table = SavedTableTests.Names + SavedTableTests.Rows;

    private static readonly string[] Scraps =
    [
        "", "", "\n", " ", "\t", "[", "]", "{", "}", "(", ")", "=", ".", ",", ";", "\"", "'", "#", "*", "^", "-", "é", "\\",
        "0", "9", "999", "e99", "e-99", "nan", "2147483647", " [m]", " in ",
    ];

    public static TheoryData<string> Kinds => [.. ModelKinds.Names];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_model(string kind)
    {
        var keys = ModelKinds.Find(kind)!.Starter.Split('\n').Select(line => line.Split('#')[0].Trim()).Where(line => line != "");
        Survives(string.Join('\n', keys), 400, text => Assert.All(
            HandMethods.Evaluate(ModelFile.Load(Space.Write("girder.toml", text)).Model),
            result => Assert.True(double.IsFinite(result.ResistanceKn ?? 0), result.Id)));
    }

    [Fact]
    public void A_study() => Survives(
        "where = \"k > 1\"\n[grid]\nk = { from = 1, to = 3, step = 1 }\n[sample]\ncount = 2\nweb.fy = { mean = 355, sd = 9 }\n"
            + "[derived]\nweb.thickness = \"4 * k\"\n",
        600,
        text => _ = new Combinations(new StudyFile(KeyFile.Parse(text, "study.toml"))).All().Take(20).Count());

    [Fact]
    public void A_deck() => Survives(
        Strip + "*PLASTIC\n9, 0\n12, 0.1\n*NSET, NSET=MID, GENERATE\n2, 12, 10\n*EQUATION\n2\n3, 3, 1, 13, 3, -1\n" + Clamped
            + Step("*CLOAD\nTIP, 1, 5\n*DLOAD\nSTRIP, P, 1e-5", ", NLGEOM, INC=3", "*STATIC\n0.5, 1"),
        1500,
        text => Assert.All(Run(text).History, row => Assert.True(double.IsFinite(row.U1 + row.U3 + row.Rf1))));

    [Fact]
    public void A_table() =>
        Survives("Tests\n" + Table.Replace("hw_mm", "hw [mm]"), 2000, text => Read(CsvTable.Parse(text, "t")));

    [Fact]
    public void A_workbook()
    {
        string path = Path.Combine(Space.Root, "tests.xlsx");
        Survives(System.Text.Encoding.Latin1.GetString(Sheets.Workbook(("Tests", Table))), 150, bytes =>
        {
            File.WriteAllText(path, bytes, System.Text.Encoding.Latin1);
            Read(TableFile.Read(path));
        });
    }

    [Fact]
    public void A_formula()
    {
        var table = CsvTable.Parse(Table, "tests.csv");
        Survives("x = min(a_mm / hw_mm, 2.5)^-2; if(id like 'A%' and x in (1, 2), 1e3, sqrt([tw_mm]) * -x)", 2000, text =>
        {
            var formula = new Formula(text, table, []);
            formula.Evaluate(formula.Read(table.Rows[0]), []);
        });
    }

    private static void Read(Table table)
    {
        foreach (var (_, specimen) in new TestTable(table).Specimens(new RowSelection(), []))
        {
            Assert.Empty(specimen.Model.Problems());
        }
    }

    private static void Survives(string sound, int trials, Action<string> use)
    {
        use(sound);
        var edits = Gen.Select(Gen.Int[0, 99999], Gen.Int[0, 3], Gen.Int[0, Scraps.Length - 1]).Array[1, 2];
        var random = new PCG(1, 2007);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            string text = sound;
            foreach (var (place, length, scrap) in edits.Generate(random, null, out _))
            {
                int start = place % (text.Length - length);
                text = text[..start] + Scraps[scrap] + text[(start + length)..];
            }

            var error = Record.Exception(() => use(text));
            Assert.True(error is null or ModelException { Problems: [{ Message.Length: > 0 }, ..] }, $"{error}\n{text}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, trials - 1);
    }
}
