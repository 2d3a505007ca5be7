using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>A table whose rows are tests: a published set, a user's file or the results of a sweep.</summary>
internal sealed class TestTable
{
    // Plates and welds are tabulated with a second load beside the one that their methods predict.
    private static readonly string[] PreferredResults = ["be_b_test", "py_kn", "reversible_load_kn"];
    private static readonly string[] Results = ["fu_kn", "vu_kn", "pu_kn", "f_kn", "ultimate_load_kn", "test_kn", "test"];
    private static readonly string[] PlateColumns = ["hw_mm", "tw_mm", "bf_mm", "tf_mm", "t_mm", "throat_mm"];

    private Lazy<TestKind> kind;

    public TestTable(Table table, TestKind? kind = null, string? testColumn = null)
    {
        Table = table;
        if (table.Rows.Count == 0)
        {
            throw table.Error("", "the table has no rows. Give a line for each test under the column names.");
        }

        if (table.Find("version") is not null && table.Rows[0].NumberIfAny(SweepFiles.FormatColumn) > Product.ResultFormat)
        {
            throw table.Error(SweepFiles.FormatColumn, "a later version of FemPlate wrote these results. Update this one.");
        }

        this.kind = new(() => kind ?? TestKind.Of(table));
        TestColumn = testColumn is not null ? table.Require(testColumn) : FindTestColumn();
    }

    public Table Table { get; }

    /// <summary>What was tested. Only hand methods ask, so a formula also works on a table of no known kind.</summary>
    public TestKind Kind => kind.Value;

    /// <summary>The column of results.</summary>
    public string TestColumn { get; }

    /// <summary>Whether the result is a mean stress over the yield stress, and not a load in kN.</summary>
    public bool MeasuresPsi => TestColumn.ToLowerInvariant() is "be_b_test" or "psi_max";

    /// <summary>Whether the result is the force that a launch survives unharmed, and not a resistance.</summary>
    public bool MeasuresReversibleLoad => Kind.Name == "launch" && (Parts.Count > 0
        ? Parts.All(part => part.MeasuresReversibleLoad)
        : TestColumn.ToLowerInvariant() is "f_kn" or "reversible_load_kn");

    /// <summary>Whether hand methods allow for each test's coexisting moment, by their own interaction rules.</summary>
    public bool WithInteraction { get; private init; }

    /// <summary>Whether that moment stays as it is given, as in a design. In a test it rises with the load.</summary>
    public bool HoldsMoment { get; set; }

    /// <summary>The tables as the user gave them.</summary>
    public IReadOnlyList<TestTable> Sources => Parts.Count > 0 ? Parts : [this];

    /// <summary>The tables that were joined into this one, if any.</summary>
    private IReadOnlyList<TestTable> Parts { get; init; } = [];

    private List<string> PlateKeys => field ??= [.. ModelKeyRows.KeysOf(Table).Where(IsPlateKey)];

    /// <summary>The spellings of each series, in the order of the table.</summary>
    private ILookup<string, string> SeriesSpellings => field ??= Table.Rows.Select(WrittenSeries).ToLookup(SeriesKey);

    /// <summary>Whether a column holds the results, in any unit and of any of the joined tables.</summary>
    public bool HoldsResults(string column) =>
        Sources.Append(this).Any(source => source.Table.OurName(source.TestColumn) == Table.OurName(column));

    /// <summary>Whether the keys of a model file describe the row's specimen, and not the published sets' columns.</summary>
    public bool HasModelKeys(TableRow row) => (PlateKeys, Table.FindFirst(PlateColumns)) switch
    {
        ([], _) => false,
        (_, null) => true,

        // A sweep carries its input's columns along, and joined tables have rows of both sorts.
        (var keys, _) when Table.FindFirst(SweepFiles.FormatColumn, JoinedTables.SourceColumn) is not null =>
            keys.Exists(key => row.Text(key).Length > 0),
        var (keys, column) => throw Table.Error(keys[0], $"this and {column} describe the specimen in two ways. Keep to one."),
    };

    /// <exception cref="ModelException">The results were asked for in a unit that hand methods and other tables lack.</exception>
    public void RequireOurUnit()
    {
        var heading = Heading.Parse(TestColumn);
        if (!MeasuresPsi && (heading.Ours is null || heading.Unit?.Factor is not (null or 1)))
        {
            throw Table.Error("--test", $"{TestColumn} is not in kN. " + (heading.Unit?.Ours == "kn"
                ? $"Write --test {heading.Ours} to have it converted."
                : "Name a column of loads, with N, kN, MN or kip as its unit."));
        }
    }

    /// <summary>Several tables as one. Each has its own column of results.</summary>
    public static TestTable Join(IReadOnlyList<TestTable> tables) => tables is [var only] ? only
        : new TestTable(JoinedTables.Of(tables), testColumn: JoinedTables.ResultOf(tables))
        {
            Parts = tables,
            WithInteraction = tables[0].WithInteraction,
            kind = new(() => tables.FirstOrDefault(table => table.Kind != tables[0].Kind) is { } other
                ? throw other.Table.Error("", $"holds {other.Kind.Name} tests, and the first table {tables[0].Kind.Name} tests.")
                : tables[0].Kind),
        };

    /// <summary>Opens a built-in set by its name, or else a file.</summary>
    /// <remarks>A table that <c>mayLackColumn</c> then has its usual column of results.</remarks>
    public static TestTable Open(
        string name, string? kind = null, string? testColumn = null, bool withInteraction = false, bool mayLackColumn = false)
    {
        bool published = PublishedSets.Names.Contains(name);
        var table = published ? PublishedSets.Read(name)
            : TableFile.Exists(name) ? TableFile.Read(name)
            : throw new ModelException(
                name, $"there is no such file or set. The sets are {string.Join(", ", PublishedSets.Names)}.");
        var known = kind is not null ? TestKind.Named(kind) : published ? PublishedSets.KindOf(name) : null;
        bool isUsual = mayLackColumn && testColumn is not null && table.Find(testColumn) is null;
        return new TestTable(table, known, isUsual ? null : testColumn) { WithInteraction = withInteraction };
    }

    /// <summary>The selected tests. Selected rows that are excluded or have no result go to <paramref name="leftOut"/>.</summary>
    public IReadOnlyList<TestRecord> Select(RowSelection selection, ICollection<LeftOut> leftOut)
    {
        var faults = new RowFaults();
        var tests = Select(selection, leftOut, faults);
        faults.ThrowIfAny();
        return tests;
    }

    /// <summary>The selected tests with their models. Rows with a gap join <paramref name="leftOut"/>.</summary>
    public IReadOnlyList<(TestRecord Test, Specimen Specimen)> Specimens(RowSelection selection, ICollection<LeftOut> leftOut) =>
        Prepare<Specimen>(selection, leftOut, (TestRecord test, out string reason) => Kind.Describe(this, test, out reason));

    /// <summary>Makes something of each selected test. Where that fails, the test joins <paramref name="leftOut"/>.</summary>
    public IReadOnlyList<(TestRecord Test, T Value)> Prepare<T>(
        RowSelection selection, ICollection<LeftOut> leftOut, FromTest<T> make)
        where T : class
    {
        List<(TestRecord, T)> prepared = [];
        var faults = new RowFaults();
        foreach (var test in Select(selection, leftOut, faults))
        {
            faults.Note(() =>
            {
                if (make(test, out string reason) is { } value)
                {
                    prepared.Add((test, value));
                }
                else
                {
                    leftOut.Add(new LeftOut(test.Id, reason));
                }
            });
        }

        faults.ThrowIfAny();
        return prepared.Count > 0 ? prepared : throw NothingLeft(leftOut);
    }

    private List<TestRecord> Select(RowSelection selection, ICollection<LeftOut> leftOut, RowFaults faults)
    {
        var rows = selection.Only.Count == 0
            ? Table.Rows
            : [.. selection.Only.Select(Invisible.Tidied).SelectMany(Named).Distinct()];
        var wanted = selection.Where is null ? _ => true : Formula.Condition(selection.Where, Table, "--where");
        var chosen = rows.Where(row => wanted(row)).ToList();

        // A table of nothing but capped analyses can only be meant as it stands. A warning says what its loads are.
        bool countsCaps = selection.All || selection.Only.Count > 0 || chosen.TrueForAll(IsCapped);
        var summaries = SummaryRows.Of(Table);
        List<TestRecord> tests = [];
        void Take(TableRow row)
        {
            if (selection.Only.Count == 0 && summaries.Contains(row))
            {
                leftOut.Add(new LeftOut(IdOf(row), "a row of totals or means is no test"));
            }
            else if (!selection.All && selection.Only.Count == 0 && Exclusion(row) is { } reason)
            {
                leftOut.Add(new LeftOut(IdOf(row), $"excluded: {reason}"));
            }
            else if (row.Number(TestColumn) is not { } measured)
            {
                leftOut.Add(new LeftOut(IdOf(row), row.Lacking(TestColumn)));
            }
            else if (!countsCaps && IsCapped(row))
            {
                leftOut.Add(new LeftOut(IdOf(row), LeftOut.Capped));
            }
            else
            {
                tests.Add(measured > 0
                    ? new TestRecord(IdOf(row), SeriesOf(row), measured, row) { Caveat = CaveatOf(row) }
                    : throw row.Error(TestColumn, "a result must be positive. Give its size, or leave the cell empty."));
            }
        }

        foreach (var row in chosen)
        {
            faults.Note(() => Take(row));
        }

        return tests;
    }

    private bool IsCapped(TableRow row) => CaveatOf(row) is { Counts: false };

    private ModelException NothingLeft(IEnumerable<LeftOut> leftOut) => Table.Error(
        "",
        leftOut.Any()
            ? $"no test is left ({string.Join("; ", leftOut.Select(row => row.Reason).Distinct().Take(3))}). "
                + "Fill the gaps; --all counts excluded rows."
            : "no row meets --where. Loosen the condition.");

    private static bool IsPlateKey(string key) => key.Split('.')[0].ToLowerInvariant() is "web" or "flange" or "plate" or "weld";

    private static string? Exclusion(TableRow row) =>
        row.Text("excluded") is "" || row.Answer("excluded") == false ? null : row.Text("excluded");

    public FailureCaveat? CaveatOf(TableRow row) => FailureCaveat.Of(row, TestColumn);

    /// <summary>Names that differ only in letter case or blanks are one series, under the first of them.</summary>
    public string SeriesOf(TableRow row) => SeriesSpellings[SeriesKey(WrittenSeries(row))].FirstOrDefault(WrittenSeries(row));

    private string WrittenSeries(TableRow row) => row.Text(Table.FindFirst("laboratory", "series", "source"));

    private static string SeriesKey(string name) => name.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();

    public string IdOf(TableRow row) =>
        row.Text(Table.FindFirst("id", "case", "specimen")) is { Length: > 0 } id ? id : $"line {row.Line}";

    private List<TableRow> Named(string name)
    {
        var rows = Table.Rows.Where(row => IdOf(row) == name).ToList();
        if (rows.Count > 0)
        {
            return rows;
        }

        rows = [.. Table.Rows.Where(row => row.Text("specimen") == name)];
        return rows.Count == 1 ? rows : throw Table.Error(
            "--only",
            rows.Count == 0
                ? $"there is no test {name}. Ids look like {IdOf(Table.Rows[0])} or {IdOf(Table.Rows[^1])}."
                : $"several specimens are called {name}. Use one of the ids {string.Join(", ", rows.Select(IdOf))}.");
    }

    private string FindTestColumn()
    {
        string[] Filled(string[] names) =>
            [.. names.Select(Table.Find).OfType<string>().Where(column => Table.Rows.Any(row => row.Text(column).Length > 0))];

        return Filled(PreferredResults).FirstOrDefault() ?? Filled(Results) switch
        {
            [var only] => only,
            [] => throw Table.Error(
                "--test", $"no column holds the results. Name it, or call it one of {string.Join(", ", Results)}."),
            var several => throw Table.Error("--test", $"{string.Join(" and ", several)} could each be the result. Name one."),
        };
    }
}
