using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>Several models that are calibrated alike, from the <c>[[candidates]]</c> of a file.</summary>
internal static class Candidates
{
    public const string Option = "--candidates";

    private const int Most = 100;

    /// <summary>The calibration of the first, with those of all beside it. Only the first gets intervals.</summary>
    /// <exception cref="ModelException">The file or one of its models is faulty.</exception>
    public static CalibrationResult Run(TestTable table, CalibrationRequest common, string path)
    {
        if (common is not { Method: null, Formula: null, Constants: [] })
        {
            throw new ModelException(Option, "gives the models already. Leave out --method, --formula and --fit.");
        }

        var keys = new KeyReader(KeyFile.Load(path));
        string shared = keys.Text("shared", "")!;
        List<(string Table, string Name, CalibrationRequest Request)> models =
            [.. keys.Tables("candidates").Select(own => Read(keys, own, shared, common))];
        keys.Finish(new ProblemList()
            .AddIf(models.Count is 0 or > Most, "candidates", $"give 1 to {Most} tables [[candidates]].")
            .AddIf(models.DistinctBy(each => each.Name).Count() < models.Count, "candidates", $"give each a name of its own.")
            .Found);
        CalibrationResult Calibrated(string own, CalibrationRequest request)
        {
            try
            {
                return Calibration.Run(table, request);
            }
            catch (ModelException fault)
            {
                string inFile = fault.Message.Replace("--formula", "formula", StringComparison.Ordinal)
                    .Replace("--fit", "fit", StringComparison.Ordinal);
                throw new ModelException([keys.Locate(new(own, inFile))]);
            }
        }

        List<(string Name, CalibrationResult Result)> all =
            [.. models.Select(
                (each, k) => (each.Name, Calibrated(each.Table, k == 0 ? each.Request : each.Request with { Resamples = 0 })))];
        IEnumerable<string> unlike = all.Where(each => RowsOf(each.Result) != RowsOf(all[0].Result))
            .Select(each => $"{each.Name} predicts other rows than {all[0].Name}, so their figures are not of the same sample.");
        IEnumerable<string> ofOthers =
            all.SelectMany(each => each.Result.Warnings.Except(all[0].Result.Warnings).Select(own => $"{each.Name}: {own}"));
        return all[0].Result with { Candidates = all, Warnings = [.. all[0].Result.Warnings, .. ofOthers, .. unlike] };
    }

    private static (int Tests, int? Analyses) RowsOf(CalibrationResult result) =>
        (result.Tests.Count, result.Analyses?.Rows.Count);

    private static (string Table, string Name, CalibrationRequest Request) Read(
        KeyReader keys, string table, string shared, CalibrationRequest common)
    {
        string? method = keys.Text(table + ".method");
        string? formula = keys.Text(table + ".formula");
        if (method is null == formula is null)
        {
            keys.Refuse(table, "needs either a method or a formula.");
        }

        if (keys.Text(table + ".shared") is not null)
        {
            keys.Refuse(table + ".shared", "belongs above the first [[candidates]]; move it there.");
        }

        NamedValue[] constants = keys.HasTable(table + ".fit")
            ? [.. keys.NamesIn(table + ".fit").Select(name => new NamedValue(name, keys.Number($"{table}.fit.{name}")))]
            : [];
        string? whole = formula is null ? null : $"{shared}\n{formula}".Trim();
        return (
            table,
            keys.Text(table + ".name", method ?? table)!,
            common with { Method = method, Formula = whole, Constants = constants });
    }
}
