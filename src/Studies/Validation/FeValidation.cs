using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>The finite-element analyses of a table of tests, in the order of <see cref="ValidationResult.Tests"/>.</summary>
/// <param name="Method">Their predictions.</param>
/// <param name="Results">Null where a test has no model.</param>
internal sealed record FeValidation(MethodValidation Method, IReadOnlyList<CaseResult?> Results)
{
    public const string Id = "fe";

    /// <summary>The model factor of EN 1993-1-14, 1 / (mean (1 - k_n CoV)) and at least 1. Null with too few tests.</summary>
    public double? ModelFactor =>
        Method.Statistics is { Count: >= FractileFactors.FewestTests and var count, Mean: { } mean, Cov: { } cov }
        && mean * (1 - FractileFactors.Characteristic(count, scatterKnown: false) * cov) is > 0 and var fractile
            ? Math.Max(1, 1 / fractile)
            : null;

    /// <summary>The tests that the analyses do not predict, and why.</summary>
    public IReadOnlyList<LeftOut> Unpredicted =>
        [.. Method.Comparisons.Where(test => test.Predicted is null).Select(test => new LeftOut(test.Test.Id, test.Reason!))];

    /// <summary>How many tests make no possible model.</summary>
    public int Refused { get; init; }

    /// <summary>How many analyses were refused, failed, stopped short or ended at a cap.</summary>
    public int Unfinished => Refused + Results.Where((result, i) =>
        result is { Ended: false } || Method.Comparisons[i].Caveat is { Counts: false }).Count();

    public IEnumerable<string> Warnings =>
        SampleWarnings.OfAnalyses(Method.Comparisons.Select(comparison => (comparison.Test.Id, comparison.Caveat)));

    public double Seconds => Results.Distinct().Sum(result => result?.Number("seconds") ?? 0);

    /// <summary>Adds the analyses to a validation of the hand methods.</summary>
    /// <param name="hand">The tests and their hand methods.</param>
    /// <param name="runner">Runs the cases.</param>
    /// <param name="models">The tests as model files.</param>
    /// <exception cref="OperationCanceledException">The run was interrupted. What it finished is saved.</exception>
    public static ValidationResult AddTo(ValidationResult hand, CaseRunner runner, TestModels models)
    {
        var results =
            runner.Run([.. models.All.Select(model => model.File is { } file ? new FeCase(file.Model, file.Options) : null)]);
        var comparisons = hand.Tests.Select((test, i) => (models.All[i], results[i]) switch
        {
            ({ Reason: { } reason }, _) => new Comparison(test.Test, null) { Reason = reason },
            (_, null) => throw new OperationCanceledException(),
            (_, var result) => Compare(hand.Table, test.Test, result),
        });
        string source = hand.Tests.All(test => test.Specimen.Keys is not null)
            ? "Each row is analysed as the model file of its keys."
            : models.Recipe.Assumptions
                + " What a row says of its rig, imperfection_mm and welded take the place of these assumptions.";
        source += models.Settings.Count > 0 ? $" So does --set {string.Join(", ", models.Settings)}." : "";
        var method = new MethodValidation(Id, source, HandRole.Resistance, [.. comparisons]);
        var fe = new FeValidation(method, results) { Refused = models.All.Count(model => model.Fault is not null) };
        return hand with { Methods = [method, .. hand.Methods], Fe = fe };
    }

    private static Comparison Compare(TestTable table, TestRecord test, CaseResult result)
    {
        // A launch that was not loaded to failure predicts its reversible load, whatever the table calls that.
        bool reversible = table.Kind.Name == "launch"
            && (table.MeasuresReversibleLoad || result.Number("ultimate_load_kn") is null);
        double? yielding = result.Number("yield_load_kn");
        double? load =
            yielding ?? result.Number(reversible ? "reversible_load_kn" : table.MeasuresPsi ? "psi_max" : "ultimate_load_kn");
        var caveat = reversible || yielding is not null ? null : FailureCaveat.Of(result);
        return load > 0 && caveat is not { Counts: false }
            ? new Comparison(test, load) { Caveat = caveat }
            : new Comparison(test, null) { Reason = result.Reason, Caveat = caveat };
    }
}
