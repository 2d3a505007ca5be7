using System.Collections.Concurrent;
using System.Text.Json;
using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Trust;

/// <summary>One of the random structures.</summary>
internal sealed record Sample(string Kind, int Seed)
{
    public override string ToString() => $"{Kind} {Seed}";
}

/// <summary>An imperfection with its loads on the coarse and on the full mesh.</summary>
internal sealed record Trial(string Name, double? Coarse, double? Full);

/// <summary>What is kept of one analysis. Loads are factors.</summary>
internal sealed record Run(Sample Sample, string Variant, double? Load)
{
    public string Status { get; init; } = "";

    public string? Governing { get; init; }

    public IReadOnlyList<Trial> Trials { get; init; } = [];

    /// <summary>The share of the highest load that was lost at the end.</summary>
    public double Fall { get; init; }

    public double? FirstLevel { get; init; }

    public Roughness? Roughness { get; init; }

    public double? MeshError { get; init; }

    public double? Refine { get; init; }

    public int Elements { get; init; }

    public double Seconds { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<string> Topics { get; init; } = [];

    public bool Warns(string words) => Warnings.Any(warning => warning.Contains(words, StringComparison.Ordinal));
}

/// <summary>Analyses random structures, each variant once, and keeps the outcomes as lines of a file.</summary>
internal sealed class Runs
{
    private readonly ConcurrentDictionary<(Sample, string), Run> _known = [];
    private readonly Lock _writing = new();
    private readonly string? _path;

    /// <param name="path">Null to keep nothing. Delete the file after a change of the program.</param>
    public Runs(string? path)
    {
        _path = path;
        foreach (Run run in File.Exists(path) ? File.ReadLines(path).Select(line => JsonSerializer.Deserialize<Run>(line)!) : [])
        {
            _known[(run.Sample, run.Variant)] = run;
        }
    }

    /// <summary>With the defaults, but for some settings.</summary>
    public Run Of(Sample sample, params string[] settings) =>
        Analyse(sample, string.Join(' ', settings), new RandomStructure(sample.Kind, sample.Seed).Read(settings));

    public Run WithOneStiffenerFewer(Sample sample) =>
        Analyse(sample, "one stiffener fewer", new RandomStructure(sample.Kind, sample.Seed, oneStiffenerFewer: true).Read());

    /// <summary>Every imperfection on the default mesh, each followed up to a limit. The load is the lowest below that.</summary>
    public Run LowestBelow(Sample sample, double limit) => Kept(sample, "all imperfections", () =>
    {
        ImperfectionSearch search = Search(sample);
        Trial[] trials = [.. search.Names.Select(name => new Trial(name, null, search.LoadOf(name, limit)))];
        return new Run(sample, "", trials.Min(trial => trial.Full < limit ? trial.Full : null)) { Trials = trials };
    });

    /// <summary>The governing imperfection of a run once more, with a setting.</summary>
    public Run Repeated(Run run, string setting) => Kept(run.Sample, $"governing, {setting}", () =>
        new Run(run.Sample, "", Search(run.Sample, setting).LoadOf(run.Governing!, double.PositiveInfinity)));

    private static ImperfectionSearch Search(Sample sample, params string[] settings)
    {
        ModelFile file = new RandomStructure(sample.Kind, sample.Seed).Read(settings);
        return new ImperfectionSearch(Idealisation.Of(file.Model), file.Options with { Threads = 1 });
    }

    private Run Analyse(Sample sample, string variant, ModelFile file) => Kept(sample, variant, () =>
    {
        CollapseResult result = Analysis.Run(file.Model, file.Options with { Threads = 1 });
        return new Run(sample, variant, result.PeakLoadFactor)
        {
            Status = result.StatusName(),
            Governing = result.Imperfections.FirstOrDefault(trial => trial.Governs)?.Name,
            Trials = [.. result.Imperfections.Select(trial => new Trial(trial.Name, trial.Coarse?.Factor, trial.Full?.Factor))],
            Fall = 1 - result.Curve[^1].LoadFactor / result.PeakLoadFactor ?? 0,
            FirstLevel = result.FirstLevelFactor,
            Roughness = result.Roughness,
            MeshError = result.MeshError,
            Refine = result.Convergence?.Levels[^1].Refine,
            Elements = result.Elements,
            Seconds = result.Seconds,
            Warnings = result.Warnings,
            Topics = [.. result.Assumptions.Select(assumption => assumption.Topic).Distinct()],
        };
    });

    private Run Kept(Sample sample, string variant, Func<Run> analyse) => _known.GetOrAdd((sample, variant), _ =>
    {
        Run run = analyse() with { Variant = variant };
        lock (_writing)
        {
            if (_path is not null)
            {
                File.AppendAllLines(_path, [JsonSerializer.Serialize(run)]);
            }
        }

        return run;
    });
}
