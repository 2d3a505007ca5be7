using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>A table of a study file whose keys are the names of variables.</summary>
internal sealed class StudySection(KeyFile file, KeyReader keys, string table)
{
    private static readonly string[] RangeMarks = ["from", "to", "mean"];

    public KeyReader Keys => keys;

    public bool IsGiven { get; } = keys.HasTable(table);

    /// <summary>The variables in the order of the file. A range such as <c>{ from = 1, to = 2 }</c> is one variable.</summary>
    public List<Variable> Variables(params string[] settings) =>
    [
        .. file.Entries
            .Where(entry => entry.Value != KeyFile.Table && entry.Key.StartsWith(table + ".", StringComparison.OrdinalIgnoreCase))
            .Select(entry => entry.Key[..entry.Key.LastIndexOf('.')] is var parent && parent.Length > table.Length
                && RangeMarks.Any(mark => keys.Given($"{parent}.{mark}") is not (null or object[])) ? parent : entry.Key)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(key => new Variable(key[(table.Length + 1)..], keys.Locate(new ModelProblem(key, ""))))
            .Where(variable => !settings.Contains(variable.Name, StringComparer.OrdinalIgnoreCase)),
    ];

    public string KeyOf(Variable variable) => $"{table}.{variable.Name}";

    /// <summary>The variable's list of values, or null if it is given as a range.</summary>
    public object[]? List(Variable variable) =>
        keys.Given(KeyOf(variable)) is { } given && given != KeyFile.Table
            ? keys.Take(KeyOf(variable), null, value => value is object[] { Length: > 0 }, "a list such as [4, 6, 8], or a range")
                as object[] ?? [0.0]
            : null;

    /// <summary>A finite number of a range that is required, unless <paramref name="optional"/>.</summary>
    public double? Number(Variable variable, string name, bool optional = false)
    {
        string key = $"{KeyOf(variable)}.{name}";
        return !optional && keys.Given(key) is null
            ? keys.Number(key)
            : (double?)keys.Take(key, null, value => value is double number && double.IsFinite(number), "a number");
    }

    public void RefuseIf(bool faulty, Variable variable, string message)
    {
        if (faulty)
        {
            keys.Refuse(KeyOf(variable), message);
        }
    }
}
