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
        List<SweepCase> cases = [];
        foreach (object?[] values in combinations.All())
        {
            cases.Add(Read(values, study.Variables.Zip(values).Where(given => given is { First.IsKey: true, Second: not null })
                .Aggregate(start, (file, given) => file.With(given.First.Name, given.Second!))));
            if (cases[^1].Problems.Any(problem => problem.Message.StartsWith("unknown", StringComparison.Ordinal)))
            {
                throw Refusal(study, cases[^1]);
            }
        }

        var possible = cases.Find(one => one.Analysis is not null) ?? throw (cases.Count > 0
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
