using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>Rows whose columns are the keys of a model file, as a sweep writes them. Each is read as that model file.</summary>
internal static class ModelKeyRows
{
    public static IEnumerable<string> KeysOf(Table table) => table.Columns.Select(table.OurName).Where(Heading.IsDottedKey);

    public static Specimen? Describe(TableRow row, string kind, out string reason)
    {
        var entries = KeysOf(row.Table).Where(key => row.Text(key).Length > 0)
            .Select(key => new KeyEntry(key, ValueOf(row, key), row.Line));
        try
        {
            reason = "";
            var keys = new KeyFile(row.Table.Source, [new("kind", kind, row.Line), .. entries]);
            return new Specimen(ModelFile.From(keys).Model) { Keys = keys.Entries };
        }
        catch (ModelException error)
        {
            var missing = error.Problems
                .Where(problem => problem.Message.StartsWith("is missing", StringComparison.Ordinal)).ToList();
            reason = missing.Count == error.Problems.Count
                ? row.Lacking(missing.Select(problem => row.Table.Require(problem.Key)))
                : throw new ModelException(
                    [.. error.Problems.Except(missing).Select(problem => row.Problem(problem.Key, problem.Message))]);
            return null;
        }
    }

    public static object ValueOf(TableRow row, string key) =>
        row.HoldsNumber(key)
            ? row.Number(key)!.Value
            : (object?)row.Flag(key) ?? TomlEntries.ParseValue(row.Text(key));
}
