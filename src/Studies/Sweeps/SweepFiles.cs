using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>The table and the summary that <c>sweep</c> writes.</summary>
internal static class SweepFiles
{
    public const string TableFile = "results.csv";

    /// <summary>The column by which a sweep's table is known.</summary>
    public const string FormatColumn = "format";

    /// <summary>What varies, the analysis, the hand methods, and then the rest of the resolved model.</summary>
    public static string Table(SweepResult result)
    {
        var rows = result.Rows;
        List<Column> found =
        [
            .. CaseResult.FieldNames(rows.Select(row => row.Result))
                .Select(name => new Column(name, row => Field(row, name))),
            .. HandColumns(rows),
            .. result.Study.HandValues.Select(name => new Column(
                name.Replace('.', '_'),
                row => row.Hand.SelectMany(hand => hand.Values).FirstOrDefault(value => value.Name == name)?.Value)),
            new("outside_range", row => string.Join(' ', row.Hand.Where(hand => hand.OutsideRange).Select(hand => hand.Id))),
            new(FailureCaveat.Column, row => row.Caveat?.Name),
        ];
        Column number = new("case", row => row.Number);
        Column[] versions = [new(FormatColumn, _ => Product.ResultFormat), new("version", _ => Product.Version)];
        var taken = found.Concat(versions).Append(number).Select(column => column.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var inputs = Inputs(result).Where(column => !taken.Contains(column.Name)).ToLookup(column => column.Varies);
        Column[] columns = [number, .. inputs[true], .. found, .. inputs[false], .. versions];
        return CsvTable.Format(
            columns.Select(column => column.Name), rows.Select(row => columns.Select(column => column.Of(row))));
    }

    public static string Summary(SweepResult result) => SummaryJson.Create(json =>
    {
        json.WriteString("study", result.Study.Path);
        json.WriteNumber("cases", result.Rows.Count);
        json.WriteStartObject("statuses");
        foreach (var (status, count) in result.Statuses)
        {
            json.WriteNumber(status, count);
        }

        json.WriteEndObject();
        json.WriteNumber("analysed", result.Count.Analysed);
        json.WriteNumber("reused", result.Count.Reused);
        json.WriteFinite("fe_seconds", Math.Round(result.Seconds, 2));
        json.WriteObjects("statistics", result.Statistics, method =>
        {
            json.WriteString("id", method.Id);
            json.WriteRatios(method.Ratios);
        });
        json.WriteValues("warnings", result.Warnings);
    });

    private static object? Field(SweepRow row, string name) =>
        name == CaseResult.WarningsField && row.Caveat is { } caveat && row.Result.Text(name) is var own
            ? $"{own}{(own == "" ? "" : " | ")}The analysis {caveat.Meaning}."
            : row.Result.Fields.GetValueOrDefault(name);

    private static IEnumerable<Column> Inputs(SweepResult result)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        static object? Used(SweepRow row, string name) =>
            row.Case.Keys.FirstOrDefault(key => key.Key.Equals(name, AnyCase))?.Value
            ?? (row.Case.Analysis is null ? row.Case.Input.Entries : [])
                .LastOrDefault(entry => entry.Key.Equals(name, AnyCase))?.Value;
        static object? Cell(object? value) => value is object[]? Variable.Cell(value) : value;

        string[] keys = [.. result.Rows.SelectMany(row => row.Case.Keys)
            .Where(key => key.Value is not null).Select(key => key.Key).Distinct()];
        var varied = result.Study.Variables.Select((variable, i) => new Column(
            Array.Find(keys, key => key.Equals(variable.Name, AnyCase)) ?? variable.Name,
            row => Cell(variable.IsKey ? Used(row, variable.Name) : row.Case.Values[i]),
            Varies: true));
        return varied.Concat(keys.Select(key => new Column(key, row => Cell(Used(row, key))))).DistinctBy(column => column.Name);
    }

    private static IEnumerable<Column> HandColumns(IReadOnlyList<SweepRow> rows)
    {
        foreach (var method in rows.SelectMany(row => row.Hand).GroupBy(hand => hand.Id))
        {
            HandLoad? In(SweepRow row) => row.Hand.FirstOrDefault(hand => hand.Id == method.Key);
            bool factored = method.Any(hand => hand.LoadFactor is not null);
            if (factored)
            {
                yield return new($"{method.Key}_load_factor", row => In(row)?.LoadFactor);
            }

            if (!factored || method.Any(hand => hand.Kn is not null))
            {
                yield return new($"{method.Key}_kn", row => In(row)?.Kn);
            }

            if (method.Any(hand => hand.WithInteractionKn < hand.Kn))
            {
                yield return new($"{method.Key}_with_interaction_kn", row => In(row)?.WithInteractionKn);
            }

            if (method.Any(hand => hand.Psi is not null))
            {
                yield return new($"{method.Key}_psi", row => In(row)?.Psi);
            }
        }
    }

    private sealed record Column(string Name, Func<SweepRow, object?> Of, bool Varies = false);
}
