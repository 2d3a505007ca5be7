using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>A study's variables case by case: its axes crossed, its formulas worked out and its condition met.</summary>
internal sealed class Combinations
{
    private readonly StudyFile study;
    private readonly Dictionary<string, object> constants = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> used = [];
    private readonly List<Func<object?[], double>> formulas = [];
    private readonly Func<object?[], double> condition = _ => 1;
    private readonly int varied;

    public Combinations(StudyFile study)
    {
        this.study = study;
        foreach (var (key, value) in study.IsOfDeck ? DeckKeys.Defaults(study.Model.Path) : [])
        {
            constants[key] = value;
        }

        foreach (var entry in study.Model.Entries.Concat(study.Fixed.Entries).Where(entry => entry.Value != KeyFile.Table))
        {
            constants[entry.Key] = entry.Value;
        }

        varied = study.Variables.Count - study.Derived.Count;
        foreach (var (variable, text) in study.Derived)
        {
            formulas.Add(Compile(text, varied + formulas.Count, variable.Origin));
        }

        if (study.Condition is { } where)
        {
            condition = Compile(where, study.Variables.Count, study.Error("where", "").Problems[0]);
        }
    }

    /// <summary>The variables that are no keys and enter no formula, and so change nothing.</summary>
    public IEnumerable<Variable> Idle => study.Variables.Where(variable => !variable.IsKey && !used.Contains(variable.Name));

    /// <summary>A value for each of <see cref="StudyFile.Variables"/>.</summary>
    public IEnumerable<object?[]> All()
    {
        IEnumerable<object?[]> points = [[]];
        foreach (var axis in study.Axes)
        {
            var columns = axis.Columns();
            points = points.SelectMany(
                _ => Enumerable.Range(0, (int)axis.Count),
                (point, i) => (object?[])[.. point, .. columns.Select(column => column[i])]);
        }

        object?[] set = [.. study.Variables.Select(variable => study.Fixed.Entries.FirstOrDefault(
            entry => entry.Line is null && entry.Key.Equals(variable.Name, StringComparison.OrdinalIgnoreCase))?.Value)];
        return points.Select(point => Complete(point, set)).Where(values => condition(values) is not (0 or double.NaN));
    }

    private object?[] Complete(object?[] point, object?[] set)
    {
        object?[] values = new object?[set.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = set[i] ?? (i < varied ? point[i] : Variable.Rounded(formulas[i - varied](values)));
        }

        return values;
    }

    /// <summary>A formula sees the variables before its own, and the model's keys that no later formula changes.</summary>
    private Func<object?[], double> Compile(string text, int place, ModelProblem origin)
    {
        string[] before = [.. study.Variables.Take(place).Select(variable => variable.Name)];
        var later = study.Variables.Skip(place + 1).Select(variable => variable.Name);
        string[] names = [.. before, .. constants.Keys.Except(before.Concat(later), StringComparer.OrdinalIgnoreCase)];
        var table = new Table("the study", names, []);
        var scope = new FormulaScope(table, origin.Key);
        var compiler = new FormulaCompiler(scope, origin.Key);
        var term = Placed(origin, () => compiler.Compile(FormulaSyntax.Expression(text, origin.Key)));
        used.UnionWith(names.Where(scope.IsUsed));
        return values => Placed(origin, () => term(scope.Read(new TableRow(table, 0, names.Select(
            (name, i) => Variable.Cell((i < place ? values[i] : null) ?? constants.GetValueOrDefault(name)))))));
    }

    private static T Placed<T>(ModelProblem origin, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (ModelException error)
        {
            throw new ModelException([.. error.Problems.Select(problem => origin with { Message = problem.Message })]);
        }
    }
}
