using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>What one hand method gives for one case, without its working.</summary>
internal sealed record HandLoad(string Id, HandRole Role, double? Kn, double? WithInteractionKn, double? Psi, bool OutsideRange)
{
    /// <inheritdoc cref="HandResult.ComparableKn"/>
    public double? ComparableKn { get; init; }

    /// <inheritdoc cref="HandResult.LoadFactor"/>
    public double? LoadFactor { get; init; }

    /// <inheritdoc cref="HandResult.ComparableFactor"/>
    public double? ComparableFactor { get; init; }

    /// <summary>Those of its intermediate values that the study asks for, by the names that it gives them.</summary>
    public IReadOnlyList<NamedValue> Values { get; init; } = [];

    /// <summary>One for each method. For a whole girder, each where it is lowest, after the one that governs.</summary>
    public static IReadOnlyList<HandLoad> Of(StructuralModel model, IReadOnlyList<string> wanted)
    {
        IReadOnlyList<HandResult> results = HandMethods.Evaluate(model);
        HandLoad WithValues(HandResult hand) => wanted.Count == 0 ? Of(hand) : Of(hand) with
        {
            Values = [.. hand.Values.Select(each => new NamedValue($"{hand.Id}.{each.Name}", each.Value)).Where(
                each => wanted.Contains(each.Name))],
        };
        var governing = results.Where(result => result.Governs).Select(result => Of(result) with
        {
            Id = "governing",
            Kn = result.ComparableKn / result.ComparableFactor * result.LoadFactor,
            WithInteractionKn = null,
        });
        var lowest = results.Where(result => result.Id != Uncovered.Method.Id).GroupBy(result => result.Id)
            .Select(method => WithValues(method.MinBy(result => result.LoadFactor ?? double.PositiveInfinity)!));
        return [.. governing, .. lowest];
    }

    private static HandLoad Of(HandResult hand) =>
        new(hand.Id, hand.Role, hand.ResistanceKn, hand.WithInteractionKn, hand.Psi, hand.Flags.Count > 0)
        {
            ComparableKn = hand.ComparableKn,
            LoadFactor = hand.LoadFactor,
            ComparableFactor = hand.ComparableFactor,
        };
}

/// <summary>One row of a sweep's table.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Case">Its input.</param>
/// <param name="Result">How its analysis ended, or why it has none.</param>
/// <param name="Hand">Its hand methods.</param>
internal sealed record SweepRow(int Number, SweepCase Case, CaseResult Result, IReadOnlyList<HandLoad> Hand)
{
    public FailureCaveat? Caveat { get; } = FailureCaveat.Of(Result);

    /// <summary>The highest load, unless it is only the cap that the model set.</summary>
    public double? ResistanceKn => Caveat is { Counts: false } ? null : Result.Number("ultimate_load_kn");

    /// <summary>The same as a factor on a whole girder's rising loads.</summary>
    public double? PeakFactor => Caveat is { Counts: false } ? null : Result.Number("peak_load_factor");

    /// <summary>Whether only the cap keeps the case from being compared with the method.</summary>
    public bool IsCappedFor(HandLoad method) =>
        Caveat is { Counts: false } && method is { Role: HandRole.Resistance } && (method.Kn ?? method.LoadFactor) > 0;

    /// <summary>The analysis's load over the method's, where the two stand for the same thing.</summary>
    public double? FeOver(HandLoad method) => method.Role switch
    {
        HandRole.Resistance => PeakFactor / method.ComparableFactor ?? ResistanceKn / method.ComparableKn,
        HandRole.Buckling => Result.Number("critical_load_factor") / method.ComparableFactor
            ?? Result.Number("critical_load_kn") / method.ComparableKn,
        HandRole.Serviceability => Result.Number("reversible_load_kn") / method.ComparableKn,
        _ => null,
    };
}

/// <summary>A study with what is known of each case.</summary>
/// <param name="Study">The study.</param>
/// <param name="Rows">Its cases.</param>
/// <param name="Count">How many distinct analyses it needs, and where their results came from.</param>
internal sealed record SweepResult(StudyFile Study, IReadOnlyList<SweepRow> Rows, CaseCount Count)
{
    /// <summary>The status of a case that is yet to be analysed.</summary>
    public const string Pending = "pending";

    /// <summary>The status of a case of which only the hand methods were asked.</summary>
    public const string HandOnly = "hand-only";

    public IReadOnlyList<KeyValuePair<string, int>> Statuses => [.. Rows.CountBy(row => row.Result.Status)];

    /// <summary>The cases that failed or stopped short.</summary>
    public IReadOnlyList<SweepRow> Faulty => [.. Rows.Where(row => row.Result.Status is CaseResult.Failed or "stopped")];

    /// <summary>The cases whose highest load is not plainly a failure load.</summary>
    public IReadOnlyList<string> Warnings =>
        [.. SampleWarnings.OfAnalyses(Rows.Select(row => ($"{row.Number}", row.Caveat))), .. Unfound];

    private IEnumerable<string> Unfound =>
        Study.HandValues.Except(Rows.SelectMany(row => row.Hand).SelectMany(hand => hand.Values).Select(value => value.Name))
            .Select(name => $"{StudyFile.HandValuesKey}: no case has {name}. `femplate check` prints each method's values.");

    public double Seconds => Rows.Select(row => row.Result).Distinct().Sum(result => result.Number("seconds") ?? 0);

    /// <summary>Finite elements over each hand method that predicts the same load. Caps are not counted.</summary>
    public IReadOnlyList<(string Id, RatioStatistics Ratios)> Statistics =>
    [
        .. Rows.SelectMany(row => row.Hand.Select(hand => (hand.Id, Ratio: row.FeOver(hand), Capped: row.IsCappedFor(hand))))
            .Where(one => one.Capped || one.Ratio is > 0 and < double.PositiveInfinity)
            .GroupBy(one => one.Id, one => one.Ratio)
            .Select(method => (method.Key, RatioStatistics.Of(method.OfType<double>()))),
    ];

    /// <param name="study">The study.</param>
    /// <param name="cases">Its cases.</param>
    /// <param name="results">Their analyses; null if only the hand methods are wanted.</param>
    /// <param name="count">Where the analyses came from.</param>
    public static SweepResult Of(
        StudyFile study, IReadOnlyList<SweepCase> cases, IReadOnlyList<CaseResult?>? results, CaseCount count)
    {
        var without = results is null ? CaseResult.Without(HandOnly, "") : CaseResult.Without(Pending, "Not analysed yet.");
        SweepRow Row(SweepCase one, int i) => one.Analysis is { Model: var model }
            ? new(i + 1, one, (results is null ? ByHand(model) : results[i]) ?? without, HandLoad.Of(model, study.HandValues))
            : new(i + 1, one, one.Run is null ? CaseResult.Refusal(one.Problems) : results?[i] ?? without, []);
        return new SweepResult(study, [.. cases.AsParallel().AsOrdered().Select(Row)], count);
    }

    /// <summary>The verdict on a launch; null for another kind.</summary>
    private static CaseResult? ByHand(StructuralModel model)
    {
        try
        {
            return model is LaunchGirder launch
                ? CaseResult.Without(HandOnly, "", json => json.WriteVerdict(LaunchVerdict.Of(launch)))
                : null;
        }
        catch (ModelException error)
        {
            return CaseResult.Refusal(error.Problems);
        }
    }
}
