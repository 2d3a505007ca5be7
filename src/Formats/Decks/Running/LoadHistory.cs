using FemPlate.Fem;

namespace FemPlate.Formats;

/// <summary>
/// The loads and supports as they stand between steps. A step ramps each from there to the value that it gives, and
/// keeps those that it does not mention. A support that it removes lets go gradually, as its reaction is ramped to zero.
/// </summary>
internal sealed class LoadHistory(EquationSystem system, StepConditions initial)
{
    private Dictionary<Target, double> _standing = new(initial.Values);

    /// <summary>The reactions of the last state of equilibrium, six a node.</summary>
    public double[] Reactions { get; } = system.NewVector();

    /// <summary>The values at the end of a static step.</summary>
    private Dictionary<Target, double> Goal(StepConditions conditions)
    {
        Dictionary<Target, double> goal = new(_standing.Where(pair => !conditions.Cleared.Contains(pair.Key.Kind)));
        foreach (var (target, value) in conditions.Values)
        {
            goal[target] = value;
        }

        foreach (Target target in goal.Keys.Where(target => double.IsNaN(goal[target])).ToList())
        {
            goal[target] = system.Committed.Displacements[target.Index];
        }

        return goal;
    }

    /// <summary>The way from the present state to the end of a step.</summary>
    public Ramp RampTo(StepConditions conditions)
    {
        Dictionary<Target, double> goal = Goal(conditions), start = [], change = [];
        foreach (var (target, value) in _standing)
        {
            if (target.Kind != Condition.Support)
            {
                start[target] = start.GetValueOrDefault(target) + value;
            }
            else if (!goal.ContainsKey(target))
            {
                Target released = target with { Kind = Condition.Concentrated };
                start[released] = start.GetValueOrDefault(released) + Reactions[target.Index];
            }
        }

        foreach (Target target in start.Keys.Union(goal.Keys))
        {
            double from = target.Kind == Condition.Support
                ? system.Committed.Displacements[target.Index]
                : start.GetValueOrDefault(target);
            double by = goal.GetValueOrDefault(target) - from;

            // A value that an earlier step reached, but for rounding, stays as it is.
            change[target] = Math.Abs(by) <= 1e-9 * Math.Abs(from) ? 0 : by;
        }

        return new Ramp(start, change);
    }

    /// <summary>Notes that a ramp was followed to a factor.</summary>
    public void Advance(Ramp ramp, double factor) => _standing = ramp.Change.ToDictionary(
        pair => pair.Key,
        pair => pair.Key.Kind == Condition.Support
            ? system.Committed.Displacements[pair.Key.Index]
            : ramp.Start.GetValueOrDefault(pair.Key) + factor * pair.Value);

    /// <summary>Reads the reactions while the system holds the forces of a state of equilibrium.</summary>
    public void ReadReactions(Stage stage)
    {
        Array.Clear(Reactions);
        foreach (Support support in stage.Supports)
        {
            Reactions[support.Freedom] = -system.Residual[support.Freedom];
        }
    }
}

/// <summary>The loads at a factor of 0, and the change of loads and supports for a factor of 1.</summary>
internal sealed record Ramp(Dictionary<Target, double> Start, Dictionary<Target, double> Change)
{
    public Stage StageOn(ShellModel model, bool finiteMotion) => new(
        [.. Change.Where(pair => pair.Key.Kind == Condition.Support).Select(pair => new Support(pair.Key.Index, pair.Value))],
        DeckLoads.Of(model, Change))
    {
        Constant = DeckLoads.Of(model, Start),
        FiniteMotion = finiteMotion,
    };
}
