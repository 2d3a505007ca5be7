using System.Text.Json;
using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Cli.Tests;

/// <summary>Every file in models/ works as it stands. The files are discovered, so a new one is covered too.</summary>
public sealed class ShippedModelTests : IDisposable
{
    private const int Steps = 3;
    private readonly Workspace _work = new();

    public static TheoryData<string> Models => [.. Find("*.toml").Where(IsModel)];

    public static TheoryData<string> Studies => [.. Find("*.toml").Where(IsStudy)];

    public static TheoryData<string> Decks => [.. Find("*.inp")];

    public static TheoryData<string> Tables => [.. Find("*.csv").Where(name => Path.GetDirectoryName(name) == "tables")];

    public static TheoryData<string> FeModels =>
        [.. Find("*.toml").Where(name => IsModel(name) && Idealisation.Of(ModelFile.Load(PathOf(name)).Model).Gap is null)];

    public void Dispose() => _work.Dispose();

    [Theory]
    [MemberData(nameof(Models))]
    public void Each_hand_method_gives_a_model_a_figure_or_a_reason(string name)
    {
        var check = Workspace.Run("check", PathOf(name), "--json");
        Assert.True(check.Code == 0, check.Error);
        JsonElement[] methods = [.. check.Json.GetProperty("hand_methods").EnumerateArray()];
        Assert.NotEmpty(methods);
        Assert.All(methods, method => Assert.True(
            method.GetProperty("resistance_kn") is { ValueKind: JsonValueKind.Number } load
                ? load.GetDouble() > 0
                : method.GetProperty("values").GetArrayLength() > 0 || method.GetProperty("reason").GetString() is [_, ..]));
    }

    [Theory]
    [MemberData(nameof(FeModels))]
    public void Every_model_takes_up_load_in_equilibrium(string name)
    {
        var file = ModelFile.Load(PathOf(name), "mesh.refine=0.4");
        using var few = new FewSteps();
        Analysis.Run(file.Model, file.Options with { Threads = 1 }, few, few.Token);
        Assert.InRange(few.Loaded.Count, Steps, Steps + 1);
        var (first, last) = (few.Loaded[0], few.Loaded[^1]);
        Assert.True(last.DisplacementMm > first.DisplacementMm);
        Assert.Equal(last.LoadKn - first.LoadKn, last.ReactionKn - first.ReactionKn, 0.01 * Math.Max(1, last.LoadKn));
    }

    [Theory]
    [MemberData(nameof(Studies))]
    public void Every_case_of_a_study_is_a_possible_model(string name)
    {
        var outcome = _work.RunForJson("sweep", PathOf(name), "--hand-only");
        Assert.Equal(outcome.Number("cases"), outcome.Json.GetProperty("statuses").GetProperty("hand-only").GetDouble());
    }

    // ShippedDeckTests runs them against their published values.
    [Theory]
    [MemberData(nameof(Decks))]
    public void Every_deck_is_read(string name) => Assert.NotEmpty(Deck.Load(PathOf(name)).Steps);

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_table_of_tests_is_validated(string name)
    {
        var outcome = _work.RunForJson("validate", PathOf(name));
        Assert.True(outcome.Code == 0, outcome.Error);
        Assert.Contains(outcome.Json.GetProperty("statistics").EnumerateArray(), row => row.GetProperty("n").GetInt32() > 0);
    }

    private static string PathOf(string name) => Path.Combine(Samples.Shipped, name);

    private static bool IsModel(string name) => !name.StartsWith("studies", StringComparison.Ordinal);

    // ShippedFormulaTests fits the candidates.
    private static bool IsStudy(string name) => !IsModel(name) && Path.GetFileName(name) != "candidates.toml";

    private static IEnumerable<string> Find(string pattern) =>
        Directory.GetFiles(Samples.Shipped, pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Samples.Shipped, path)).Order(StringComparer.Ordinal);

    /// <summary>Ends a run after a few steps under load. A launch too, which has no limit on its steps.</summary>
    private sealed class FewSteps : CancellationTokenSource, IProgress<CurveStep>
    {
        public List<CurveStep> Loaded { get; } = [];

        public void Report(CurveStep value)
        {
            if (value.LoadFactor > 0)
            {
                Loaded.Add(value);
            }

            if (Loaded.Count >= Steps)
            {
                Cancel();
            }
        }
    }
}
