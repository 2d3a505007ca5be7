using FemPlate.Analytical;
using FemPlate.Studies;

namespace FemPlate.Reports;

/// <summary>The tables of a validation.</summary>
internal static class ValidationTables
{
    public static TextTable Methods(IReadOnlyList<MethodValidation> methods) => new(
        [methods is [{ Role: HandRole.Bound }, ..] ? "Bound" : "Method", "n", "Mean", "CoV", "Min", "Max", "Outside range"],
        [.. methods.Select(method => (string[])
        [
            method.Id,
            .. StudyTables.CellsWithRange(method.Statistics),
            Digits.Whole(method.OutsideRange),
        ])]);

    /// <summary>The count and cost of the analyses, and their model factor.</summary>
    public static string Analyses(FeValidation fe) =>
        $"{fe.Results.Count(result => result is not null)} in {Digits.Fixed(fe.Seconds, 1)} s, {fe.Unfinished} unfinished; "
        + $"model factor gamma_FE {Digits.Fixed(fe.ModelFactor, 3)}";

    /// <summary>A row for each laboratory and a column for each method, holding the mean with its CoV in brackets.</summary>
    public static TextTable Laboratories(ValidationResult result, IReadOnlyList<MethodValidation> methods) => new(
        ["Tests by", "n", .. methods.Select(method => method.Id)],
        [.. result.Series.Select(series => (string[])
        [
            StudyTables.Named(series),
            Digits.Whole(result.Tests.Count(test => test.Test.Series == series)),
            .. methods.Select(method => method.OfSeries(series))
                .Select(ratios => Digits.Fixed(ratios.Mean, 2) + (ratios.Cov is null ? "" : $" ({Digits.Fixed(ratios.Cov, 2)})")),
        ])]);

    public static TextTable Tests(ValidationResult result, IReadOnlyList<MethodValidation> methods) => new(
        ["Id", "Tests by", result.Table.TestColumn, .. methods.Select(method => method.Id)],
        [.. result.Tests.Select((test, i) => (string[])
        [
            test.Test.Id,
            test.Test.Series,
            Digits.Significant(test.Test.Measured),
            .. methods.Select(method => Digits.Fixed(method.Comparisons[i].Ratio, 2)),
        ])]);
}
