using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>One case of a study, read as a model file.</summary>
/// <param name="Values">One for each of <see cref="StudyFile.Variables"/>.</param>
/// <param name="Input">The model file that they make.</param>
internal sealed record SweepCase(object?[] Values, KeyFile Input)
{
    /// <summary>Null if the model reader refuses the case, for the <see cref="Problems"/> given.</summary>
    public FeCase? Analysis { get; private init; }

    /// <summary>The analysis of a model or of a deck.</summary>
    public ICase? Run { get => field ?? Analysis; private init; }

    public IReadOnlyList<ModelProblem> Problems { get; private init; } = [];

    /// <summary>Every key that applies, with the value used.</summary>
    public IReadOnlyList<ResolvedKey> Keys { get; private init; } = [];

    /// <summary>The cases in the order of the table of results.</summary>
    /// <exception cref="ModelException">The fault is the study's: a name is misspelt, or no case is possible.</exception>
    public static IReadOnlyList<SweepCase> Of(StudyFile study)
    {
        var combinations = new Combinations(study);
        var start = study.Fixed.Entries.Aggregate(
            study.Model with { SettingsFolder = Path.GetDirectoryName(study.Path) },
            (file, entry) => file.With(entry.Key, entry.Value));
        Deck? deck = study.IsOfDeck ? Deck.Load(study.Model.Path) : null;
        List<SweepCase> cases = [];
        foreach (object?[] values in combinations.All())
        {
            KeyFile input = study.Variables.Zip(values).Where(given => given is { First.IsKey: true, Second: not null })
                .Aggregate(start, (file, given) => file.With(given.First.Name, given.Second!));
            cases.Add(deck is null ? Read(values, input) : OfDeck(values, input, deck));
            if (cases[^1].Problems.Any(problem => problem.Message.StartsWith("unknown", StringComparison.Ordinal)))
            {
                throw Refusal(study, cases[^1]);
            }
        }

        var possible = cases.Find(one => one.Run is not null) ?? throw (cases.Count > 0
            ? Refusal(study, cases[0])
            : study.Error("where", "no combination meets the condition. Loosen it."));
        RefuseIdle(study, combinations.Idle, [.. possible.Keys.Select(key => key.Key).Where(Heading.IsDottedKey)]);
        return cases;
    }

    private static SweepCase Read(object?[] values, KeyFile input)
    {
        try
        {
            var file = ModelFile.From(input);
            return new SweepCase(values, input) { Analysis = new FeCase(file.Model, file.Options), Keys = file.Keys };
        }
        catch (ModelException error)
        {
            return new SweepCase(values, input) { Problems = error.Problems };
        }
    }

    /// <summary>The deck is read with these values only when the case is run.</summary>
    private static SweepCase OfDeck(object?[] values, KeyFile input, Deck deck)
    {
        string[] known = [.. deck.Parameters.Keys.Select(name => Parameters.Prefix + name)];
        KeyEntry[] given = [.. input.Entries.Where(entry => entry.Value != KeyFile.Table)];
        return Array.Find(given, entry => !known.Contains(entry.Key)) is { } unknown
            ? new(values, input)
            {
                Problems =
                [new(unknown.Key, "unknown parameter of the deck: " + Spelling.NotAmong(unknown.Key, known))]
            }
            : new(values, input)
            {
                Run = new DeckCase(input, deck.Checksum),
                Keys = Array.ConvertAll(given, entry => new ResolvedKey(entry.Key, entry.Value, IsDefault: false)),
            };
    }

    /// <summary>The faults of a case, each placed where its value was given.</summary>
    private static ModelException Refusal(StudyFile study, SweepCase one)
    {
        var fixedKeys = new KeyReader(study.Fixed);
        return new ModelException([.. one.Problems.Select(problem =>
            study.Variables.FirstOrDefault(variable => variable.Name.Equals(problem.Key, StringComparison.OrdinalIgnoreCase))
                ?.Problem(problem.Message)
            ?? (fixedKeys.Given(problem.Key) is null ? problem : fixedKeys.Locate(problem)))]);
    }

    // Otherwise web_thickness would pass for a label, and every case would have the same web.
    private static void RefuseIdle(StudyFile study, IEnumerable<Variable> idle, string[] keys)
    {
        foreach (var variable in idle)
        {
            string? meant = Spelling.Nearest(variable.Name, keys);
            bool alone = study.Axes.Any(axis => axis.Variables.Contains(variable) && !axis.Variables.Except(idle).Any());
            bool derived = study.Derived.Any(formula => formula.Variable == variable);
            if (meant is not null || alone || !(variable.MayBeLabel || derived))
            {
                throw new ModelException([variable.Problem("is no key of a model, and no formula under [derived] uses it. "
                    + (meant is null ? "Keys have their table in front, as in web.thickness." : $"Did you mean {meant}?"))]);
            }
        }
    }
}
