using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>
/// The tests of a table as model files. A validation analyses what it reads from these, so running one gives the same load.
/// </summary>
internal sealed class TestModels
{
    private const string Imperfection = "imperfection";
    private readonly ValidationResult _tests;

    /// <param name="tests">The tests.</param>
    /// <param name="settings">Keys that change in every one, as <c>key=value</c>.</param>
    /// <exception cref="ModelException">The kind has no analysis, or the settings suit no test.</exception>
    public TestModels(ValidationResult tests, IReadOnlyList<string> settings)
    {
        _tests = tests;
        Settings = settings;
        Recipe = FeRecipe.For(tests.Table.Kind) ?? throw new ModelException(
            "--fe", $"{tests.Table.Kind.Name} tests have no finite-element model; {string.Join(", ", FeRecipe.Kinds)} have.");
        var start = new KeyFile(tests.Table.Table.Source, []);
        All = [.. tests.Tests.Select(each => Read(each.Test, each.Specimen, start, settings))];
        if (All.All(model => model.File is null) && All.FirstOrDefault(model => model.Fault is not null)?.Fault is { } fault)
        {
            throw fault;
        }
    }

    public FeRecipe Recipe { get; }

    public IReadOnlyList<string> Settings { get; }

    /// <summary>One for each test.</summary>
    public IReadOnlyList<TestModel> All { get; }

    /// <summary>Writes those that can be analysed, each under the id of its test.</summary>
    public void Write(OutputFolder folder)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (var ((test, _), model) in _tests.Tests.Zip(All).Where(pair => pair.Second.File is not null))
        {
            string stem = string.Concat(test.Id.Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : '_'));
            string name = stem;
            for (int number = 2; !names.Add(name); number++)
            {
                name = FormattableString.Invariant($"{stem}_{number}");
            }

            string origin = $"test {test.Id} of {Path.GetFileName(_tests.Table.Table.Source)}".ReplaceLineEndings(" ");
            folder.Write(
                name + ".toml",
                $"{OwnFiles.ModelHeader} {Product.Version}: {origin}, as `femplate validate --fe` analyses it.\n"
                    + TomlText.Of(
                        [.. model.Keys!.Entries.Select(entry => InFull(entry, model.File!)), .. Measured(test, model.File!)]));
        }
    }

    /// <summary>A file that a key names must be found from the folder of the written model too.</summary>
    private static KeyEntry InFull(KeyEntry entry, ModelFile file)
    {
        var (_, path) = file.NamedFiles.FirstOrDefault(named => named.Key.Equals(entry.Key, StringComparison.OrdinalIgnoreCase));
        string? sheet = path is null ? null : TableFile.Split((string)entry.Value).Sheet;
        return path is null ? entry : entry with { Value = Path.GetFullPath(path) + (sheet is null ? "" : "#" + sheet) };
    }

    private KeyEntry[] Measured(TestRecord test, ModelFile file) =>
        _tests.Table.MeasuresPsi || file.Options.Test is not null || file.Model is LaunchGirder or PatchGirder { WebHeld: true }
            ? []
            : [new("test.ultimate_load", test.Measured, null)];

    private TestModel Read(TestRecord test, Specimen specimen, KeyFile start, IReadOnlyList<string> settings)
    {
        if (specimen.Keys is null && Recipe.Gap(specimen) is { } gap)
        {
            return new(null, null, gap);
        }

        FeCase? built = specimen.Keys is null ? Recipe.Build(test, specimen) : null;
        IEnumerable<KeyEntry> own = specimen.Keys
            ?? SpecimenKeys.Of(built!.Model, built.Options).Select(entry => entry with { Line = test.Row.Line });

        // An imperfection that is set replaces the test's own as a whole.
        bool replaces = settings.Any(setting => setting.TrimStart().StartsWith(Imperfection, StringComparison.OrdinalIgnoreCase));
        own = own.Where(entry => !replaces || !entry.Key.StartsWith(Imperfection, StringComparison.OrdinalIgnoreCase));
        KeyFile keys = (start with { Entries = [.. own] }).With(settings);
        try
        {
            return new(keys, ModelFile.From(keys), null);
        }
        catch (ModelException fault)
        {
            string reason = string.Join(" ", fault.Problems.Select(problem => $"{problem.Key}: {problem.Message}"));
            return new(keys, null, reason) { Fault = fault };
        }
    }
}

/// <summary>One test as a model file.</summary>
/// <param name="Keys">Its keys.</param>
/// <param name="File">What is read from them; null if it has no analysis.</param>
/// <param name="Reason">Why not.</param>
internal sealed record TestModel(KeyFile? Keys, ModelFile? File, string? Reason)
{
    /// <summary>Set if its keys were refused.</summary>
    public ModelException? Fault { get; init; }
}
