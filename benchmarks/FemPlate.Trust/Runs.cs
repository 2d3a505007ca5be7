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
    public Run Of(Sample sample, params string[] settings) => Analyse(sample, string.Join(' ', settings), Read(sample, settings));

    public Run WithOneStiffenerFewer(Sample sample) => Analyse(sample, "one stiffener fewer", ReadWithOneStiffenerFewer(sample));

    /// <summary>Every imperfection on the default mesh, each followed up to a limit. The load is the lowest below that.</summary>
    public Run LowestBelow(Run usual, double limit) => Kept(usual.Sample, "all imperfections", () =>
    {
        ImperfectionSearch search = Search(Read(usual.Sample));
        double Load(Candidate candidate) =>
            usual.Trials.FirstOrDefault(trial => trial.Name == candidate.Name)?.Full
            ?? search.LoadOf(candidate, refine: 1, limit);
        Trial[] trials = [.. search.Candidates.Select(candidate => new Trial(candidate.Name, null, Load(candidate)))];
        return new Run(usual.Sample, "", trials.Min(trial => trial.Full < limit ? trial.Full : null)) { Trials = trials };
    });

    /// <summary>What a finer mesh gives. That repeats the default's search, which is spared unless it must go on.</summary>
    public Run Refined(Sample sample, double refine)
    {
        string setting = FormattableString.Invariant($"mesh.refine={refine}");
        Run usual = Of(sample);
        Run carried = Repeated(usual, setting);
        return carried.Load > ImperfectionSearch.OtherBranch * usual.Load ? Of(sample, setting) : carried;
    }

    /// <summary>The governing imperfection of a run once more, with a setting.</summary>
    public Run Repeated(Run run, string setting) => Kept(run.Sample, $"governing, {setting}", () =>
    {
        ModelFile file = Read(run.Sample, setting);
        ImperfectionSearch search = Search(file);
        return new Run(run.Sample, "", search.LoadOf(Governing(search, run), file.Options.Refine));
    });

    /// <summary>The structure with one stiffener fewer, but with the governing imperfection of a run that had them all.</summary>
    public Run Carried(Run usual) => Kept(usual.Sample, "governing, one stiffener fewer", () =>
    {
        Candidate governing = Governing(Search(Read(usual.Sample)), usual) with { IsSymmetric = false };
        return new Run(usual.Sample, "", Search(ReadWithOneStiffenerFewer(usual.Sample)).LoadOf(governing, refine: 1));
    });

    private static ModelFile Read(Sample sample, params string[] settings) =>
        new RandomStructure(sample.Kind, sample.Seed).Read(settings);

    private static ModelFile ReadWithOneStiffenerFewer(Sample sample) =>
        new RandomStructure(sample.Kind, sample.Seed, oneStiffenerFewer: true).Read();

    private static ImperfectionSearch Search(ModelFile file) =>
        new(Idealisation.Of(file.Model), file.Options with { Threads = 1 });

    private static Candidate Governing(ImperfectionSearch search, Run run) =>
        search.Candidates.First(candidate => candidate.Name == run.Governing);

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
