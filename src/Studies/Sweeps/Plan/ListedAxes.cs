namespace FemPlate.Studies;

/// <summary>The tables <c>[grid]</c> and <c>[list]</c>, in which each value is named or lies on even steps.</summary>
internal static class ListedAxes
{
    // Lets 0.1 to 0.3 in steps of 0.1 reach its end.
    private const double StepSlack = 1e-9;

    /// <summary>An axis for each variable.</summary>
    public static List<Axis> Grid(StudySection grid) => grid.Variables().ConvertAll(variable => Read(grid, variable));

    /// <summary>One axis, on which the variables go in step.</summary>
    public static IEnumerable<Axis> List(StudySection list)
    {
        var axes = Grid(list);
        foreach (var axis in axes)
        {
            list.RefuseIf(
                axis.Count != axes[0].Count,
                axis.Variables[0],
                $"has {axis.Count} value(s), but {axes[0].Variables[0].Name} has {axes[0].Count}. "
                + "Lists go in step; [grid] takes all combinations.");
        }

        return axes.Take(1).Select(first => new Axis(
            [.. axes.SelectMany(axis => axis.Variables)], first.Count, () => [.. axes.SelectMany(axis => axis.Columns())]));
    }

    private static Axis Read(StudySection section, Variable variable)
    {
        if (section.List(variable) is { } values)
        {
            return new Axis([variable with { MayBeLabel = values[0] is string }], values.Length, () => [values]);
        }

        double from = section.Number(variable, "from") ?? double.NaN, to = section.Number(variable, "to") ?? double.NaN;
        double? step = section.Number(variable, "step", optional: true);
        double? count = section.Number(variable, "count", optional: true);
        section.RefuseIf(from >= to, variable, "\"to\" must lie above \"from\".");
        section.RefuseIf(
            (step, count) is not (( > 0, null) or (null, >= 2)) || count % 1 > 0,
            variable,
            "give either a step above 0 or a whole count of at least 2, as in { from = 4, to = 12, step = 2 }.");
        double points = count ?? Math.Floor((to - from) / (step ?? 1) + StepSlack) + 1, gap = step ?? (to - from) / (points - 1);
        object? Point(int i) => Math.Abs(from + i * gap) < StepSlack * gap ? 0 : Variable.Rounded(from + i * gap);
        return new Axis([variable], points, () => [[.. Enumerable.Range(0, (int)points).Select(Point)]]);
    }
}
