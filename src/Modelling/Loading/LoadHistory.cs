using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Modelling;

/// <summary>
/// The loads and supports of a simulation as they stand between steps. A step ramps each from there to the value that its case
/// gives, and keeps those that it does not mention. A support that it removes lets go as its reaction is ramped to zero.
/// </summary>
public sealed class LoadHistory
{
    // A value that an earlier step reached but for this share stays as it is.
    private const double Rounding = 1e-9;

    private readonly Simulation _simulation;
    private Dictionary<Target, double> _standing;
    private Way? _last;

    // The whole way of the last RampTo, with the supports' displacements among its start.
    private Way? _plan;

    /// <summary>Begins with the structure at rest.</summary>
    /// <param name="simulation">What follows the steps.</param>
    /// <param name="supports">The supports that stand before the first step, which makes their motion.</param>
    public LoadHistory(Simulation simulation, LoadCase? supports = null)
    {
        _simulation = simulation;
        _standing = supports is null ? [] : new(Own(supports).Values);
        ModellingException.Require(
            _standing.Keys.All(target => target.Kind == Imposed.Support), "Only supports can stand before the first step.");
    }

    private Mesh Mesh => _simulation.Mesh;

    private double[] Displacements => _simulation.System.Committed.Displacements;

    /// <summary>The step that leads from the present state, at a load factor of 0, to a case's totals, at 1.</summary>
    public Step RampTo(LoadCase totals)
    {
        _last = Ramp(Goal(Own(totals)));
        _plan = _last with { Start = _last.Change.Keys.ToDictionary(target => target, target => From(target, _last.Start)) };
        return StepOf(_last.Start, _last.Change);
    }

    /// <summary>
    /// One leg of the way of the last <see cref="RampTo"/>, in place of its step: from the present state to a share of that way,
    /// but for what has a course of its own.
    /// </summary>
    /// <param name="share">From 0 to 1.</param>
    /// <param name="own">The totals at the leg's end of what is not ramped.</param>
    public Step Onwards(double share, LoadCase own)
    {
        var (start, change) = _plan ?? throw new ModellingException("A load history can go onwards only after a RampTo.");
        var goal = change.ToDictionary(pair => pair.Key, pair => start[pair.Key] + share * pair.Value);
        foreach (var (target, value) in Own(own).Values)
        {
            goal[target] = value;
        }

        _last = Ramp(goal);
        return StepOf(_last.Start, _last.Change);
    }

    /// <summary>The step that adds a case's loads and motions to the present state, as for buckling from it.</summary>
    public Step Perturb(LoadCase added)
    {
        var (start, change) = Ramp(Goal(Own(added)));
        double Added(Target target) => added.Values.GetValueOrDefault(target) is var value && double.IsNaN(value) ? 0 : value;
        return StepOf(start, change.Keys.ToDictionary(target => target, Added));
    }

    /// <summary>Notes that the last step from <see cref="RampTo"/> has been followed, to some load factor.</summary>
    public void Advance(double factor)
    {
        var (start, change) = _last ?? throw new ModellingException("A load history can advance only once after each RampTo.");
        _last = null;
        _standing = change.ToDictionary(
            pair => pair.Key,
            pair => pair.Key.Kind == Imposed.Support
                ? Displacements[pair.Key.Index]
                : start.GetValueOrDefault(pair.Key) + factor * pair.Value);
    }

    private LoadCase Own(LoadCase loads) =>
        loads.Mesh == Mesh ? loads : throw new ModellingException("A load case belongs to another mesh.");

    private Dictionary<Target, double> Goal(LoadCase totals)
    {
        Dictionary<Target, double> goal = new(_standing.Where(pair => !totals.Removed.Contains(pair.Key.Kind)));
        foreach (var (target, value) in totals.Values)
        {
            goal[target] = value;
        }

        bool Stays(Target target) => target.Kind == Imposed.Support && double.IsNaN(goal[target]);
        foreach (Target target in goal.Keys.Where(Stays).ToList())
        {
            goal[target] = Displacements[target.Index];
        }

        return goal;
    }

    private double From(Target target, Dictionary<Target, double> loads) =>
        target.Kind == Imposed.Support ? Displacements[target.Index] : loads.GetValueOrDefault(target);

    private Way Ramp(Dictionary<Target, double> goal)
    {
        Dictionary<Target, double> start = [];
        foreach (var (target, value) in _standing)
        {
            if (target.Kind != Imposed.Support)
            {
                start[target] = start.GetValueOrDefault(target) + value;
            }
            else if (!goal.ContainsKey(target))
            {
                Target released = target with { Kind = Imposed.Concentrated };
                start[released] = start.GetValueOrDefault(released) + _simulation.Reactions[target.Index];
            }
        }

        Dictionary<Target, double> change = [];
        foreach (Target target in start.Keys.Union(goal.Keys))
        {
            double from = From(target, start);
            double by = goal.GetValueOrDefault(target) - from;
            change[target] = Math.Abs(by) <= Rounding * Math.Abs(from) ? 0 : by;
        }

        return new(start, change);
    }

    private Step StepOf(Dictionary<Target, double> start, Dictionary<Target, double> change)
    {
        List<Support> supports = [];
        foreach (var (target, motion) in change)
        {
            if (target.Kind == Imposed.Support)
            {
                supports.Add(new([Mesh.NodeOf(target.Index)], Dofs.Of(target.Index)) { Motion = motion });
            }
        }

        return new Step { Supports = supports, Loads = Loads(change), ConstantLoads = Loads(start) };
    }

    /// <summary>One load for each loaded node, and one for each value of pressure or weight.</summary>
    private List<Load> Loads(Dictionary<Target, double> values)
    {
        Dictionary<int, double[]> nodes = [];
        Dictionary<Intensity, List<Element>> spread = [];
        List<Load> spreadLoads = [];
        List<(Node, double, double)> heat = [];
        foreach (var (target, value) in values)
        {
            if (target.Kind == Imposed.Support || value == 0)
            {
                continue;
            }

            if (target.Pattern is not null)
            {
                spreadLoads.AddRange(target.Pattern.Select(load => load.Scaled(value)));
                continue;
            }

            if (target.Kind == Imposed.Temperature)
            {
                heat.Add(target.Axis == Axis.Z ? (Mesh.Nodes[target.Index], 0, value) : (Mesh.Nodes[target.Index], value, 0));
                continue;
            }

            if (target.Kind == Imposed.Concentrated)
            {
                var (node, own) = Math.DivRem(target.Index, Freedom.PerNode);
                nodes.TryAdd(node, new double[Freedom.PerNode]);
                nodes[node][own] = value;
                continue;
            }

            var key = new Intensity(target.Kind, target.Axis, value);
            if (!spread.TryGetValue(key, out List<Element>? elements))
            {
                spread[key] = elements = [];
                spreadLoads.Add(target.Kind == Imposed.Pressure
                    ? new PressureLoad(elements, value)
                    : new Weight(elements, value * Xyz.Along(target.Axis)));
            }

            elements.Add(Mesh.Elements[target.Index]);
        }

        List<Load> loads = [];
        foreach (var (node, six) in nodes)
        {
            loads.Add(new PointLoad(Mesh.Nodes[node], Xyz.Of(Vector3D.At(six, 0)), Xyz.Of(Vector3D.At(six, Freedom.AboutX))));
        }

        return heat.Count > 0 ? [.. loads, .. spreadLoads, new Temperature(heat)] : [.. loads, .. spreadLoads];
    }

    /// <summary>The loads at a factor of 0, and the change of loads and supports for a factor of 1.</summary>
    private sealed record Way(Dictionary<Target, double> Start, Dictionary<Target, double> Change);

    private sealed record Intensity(Imposed Kind, Axis Axis, double Value);
}
