using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>A study file, read and checked: a model, and what varies from case to case.</summary>
internal sealed class StudyFile
{
    public const int Format = 1;
    public const int MostCases = 100_000;
    public const int MostVariables = 500;
    public const string HandValuesKey = "hand_values";

    private static readonly string[] OwnKeys =
        ["format", "model", "where", "rows", "list", "grid", "sample", "derived", HandValuesKey];

    private readonly KeyReader keys;

    /// <exception cref="ModelException">The study has faults, or exceeds a limit.</exception>
    public StudyFile(KeyFile file)
    {
        Path = file.Path;
        RefuseMisspeltTables(file);
        var own = file with { Entries = [.. file.Entries.Where(entry => OwnKeys.Contains(Head(entry)))] };
        Fixed = file with { Entries = [.. file.Entries.Except(own.Entries)] };
        keys = new KeyReader(own);
        if (keys.Integer("format", Format) > Format)
        {
            throw Error("format", $"this version of FemPlate reads studies up to format {Format}. Update it.");
        }

        RefuseIfMore(own.Entries.Count, 10 * MostVariables, "keys");
        string? model = keys.Text("model"), rows = keys.Text("rows");
        Condition = keys.Text("where");
        static bool AreNames(object value) => value is object[] items && Array.TrueForAll(items, item => item is string);
        HandValues = [.. ((object[]?)keys.Take(HandValuesKey, null, AreNames, "a list like [\"gozzi-2007.F_cr\"]") ?? [])
            .Cast<string>().Distinct()];
        StudySection Section(string name) => new(own, keys, name);
        List<Axis> axes =
            [.. ListedAxes.List(Section("list")), .. ListedAxes.Grid(Section("grid")), .. SampledAxis.Read(Section("sample"))];
        var derived = Section("derived");
        Derived = derived.Variables().ConvertAll(variable => (variable, keys.Text(derived.KeyOf(variable))!));
        keys.Finish([]);

        Model = model is null ? new KeyFile(Path, [])
            : Deck.IsDeck(model) ? DeckKeys.Of(Beside(model))
            : KeyFile.Load(Beside(model));
        RowsPath = rows is null ? null : Beside(rows);
        Axes = RowsPath is null ? axes : [Axis.Of(TableFile.Read(RowsPath)), .. axes];
        Variables = [.. Axes.SelectMany(axis => axis.Variables), .. Derived.Select(formula => formula.Variable)];
        RefuseIfMore(Variables.Count, MostVariables, "variables");
        RefuseIfMore(Axes.Aggregate(1.0, (count, axis) => count * axis.Count), MostCases, "cases");
        RefuseWhatCannotVary();
    }

    public string Path { get; }

    /// <summary>The intermediate values of hand methods that get a column, each as the method's id, a dot and its name.</summary>
    public IReadOnlyList<string> HandValues { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The model file that the cases start from; empty if the study holds the whole model.</summary>
    public KeyFile Model { get; }

    public bool IsOfDeck => Deck.IsDeck(Model.Path);

    /// <summary>The study's own keys of the model. Those without a line were set from outside, and are not varied.</summary>
    public KeyFile Fixed { get; }

    public string? RowsPath { get; }

    /// <summary>The last one changes fastest.</summary>
    public IReadOnlyList<Axis> Axes { get; }

    public IReadOnlyList<(Variable Variable, string Formula)> Derived { get; }

    /// <summary>What a combination must meet to be a case.</summary>
    public string? Condition { get; }

    /// <summary>Those of the axes, then the derived ones.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    public static StudyFile Load(string path, params IEnumerable<string> settings) => new(KeyFile.Load(path).With(settings));

    public ModelException Error(string key, string message) => new([keys.Locate(new ModelProblem(key, message))]);

    private static string Head(KeyEntry entry) => entry.Key.Split('.')[0].ToLowerInvariant();

    // The model reader would refuse these too, but could not suggest the study's names.
    private static void RefuseMisspeltTables(KeyFile file)
    {
        foreach (var entry in file.Entries.Where(entry => !OwnKeys.Contains(Head(entry))))
        {
            if (Spelling.Nearest(Head(entry), OwnKeys) is { } meant)
            {
                var problem = new ModelProblem(entry.Key, $"unknown key. Did you mean {meant}?");
                throw new ModelException([new KeyReader(file).Locate(problem)]);
            }
        }
    }

    private string Beside(string name) => NamedFile.In(System.IO.Path.GetDirectoryName(Path), name);

    private void RefuseIfMore(double count, int most, string what)
    {
        if (count > most)
        {
            throw Error("", FormattableString.Invariant(
                $"the study has {count:G9} {what}, and the limit is {most}. Split it, or take a [sample]."));
        }
    }

    private void RefuseWhatCannotVary()
    {
        if (Axes.Count == 0)
        {
            throw Error("", "nothing varies. Add [grid], [list], [sample] or rows = \"FILE.csv\".");
        }

        var byName = Variables.GroupBy(variable => variable.Name, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new ModelException([twice.Last().Problem("is varied twice. Keep one, or give one of them another name.")]);
        }
    }
}
