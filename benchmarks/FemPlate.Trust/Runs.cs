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

/// <summary>What is kept of one analysis. Loads are factors.</summary>
internal sealed record Run(Sample Sample, string Variant, double? Load)
{
    public string Status { get; init; } = "";

    public string? Governing { get; init; }

    public double? Coarse { get; init; }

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

    /// <summary>The lowest load below a limit of all imperfections on the default mesh; none if all carry the limit.</summary>
    public Run LowestBelow(Sample sample, double limit) => Kept(sample, "all imperfections", () =>
    {
        ModelFile file = new RandomStructure(sample.Kind, sample.Seed).Read();
        var search = new ImperfectionSearch(Idealisation.Of(file.Model), file.Options with { Threads = 1 });
        return new Run(sample, "", search.LowestBelow(limit));
    });

    private Run Analyse(Sample sample, string variant, ModelFile file) => Kept(sample, variant, () =>
    {
        CollapseResult result = Analysis.Run(file.Model, file.Options with { Threads = 1 });
        ImperfectionTrial? governing = result.Imperfections.FirstOrDefault(trial => trial.Governs);
        return new Run(sample, variant, result.PeakLoadFactor)
        {
            Status = result.StatusName(),
            Governing = governing?.Name,
            Coarse = governing?.Coarse?.Factor,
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
