namespace FemPlate.Modelling;

/// <summary>The kinds of thing that a <see cref="LoadCase"/> puts on a structure.</summary>
public enum Imposed
{
    /// <summary>Supports.</summary>
    Support,

    /// <summary>Forces and moments at nodes.</summary>
    Concentrated,

    /// <summary>Pressures.</summary>
    Pressure,

    /// <summary>Weights.</summary>
    Weight,

    /// <summary>Patterns of load on elements.</summary>
    OnElements,

    /// <summary>Patterns of load on surfaces, which are put on and taken off apart from those.</summary>
    OnSurfaces,

    /// <summary>Temperatures.</summary>
    Temperature,
}

/// <summary>
/// What changes in one step of a <see cref="LoadHistory"/>: the totals that supports and loads have at its end. A later value for
/// the same place replaces an earlier one.
/// </summary>
public sealed class LoadCase(Mesh mesh)
{
    internal Mesh Mesh => mesh;

    internal HashSet<Imposed> Removed { get; } = [];

    /// <summary>NaN keeps a support where the step finds it.</summary>
    internal Dictionary<Target, double> Values { get; } = [];

    /// <summary>Takes off all of one kind that earlier steps put on, but for what this case gives again.</summary>
    public LoadCase Remove(Imposed kind)
    {
        Removed.Add(kind);
        return this;
    }

    /// <summary>Holds one degree of freedom at a displacement; at null, where the step finds it.</summary>
    public LoadCase Hold(Node node, Dof dof, double? displacement = 0) =>
        Set(new(Imposed.Support, mesh.Own(node).Number(dof)), displacement ?? double.NaN);

    /// <summary>Puts a force or a moment on one degree of freedom.</summary>
    public LoadCase Load(Node node, Dof dof, double value) => Set(new(Imposed.Concentrated, mesh.Own(node).Number(dof)), value);

    /// <summary>Puts a pressure on an element, along its normal.</summary>
    public LoadCase Press(Element element, double pressure) => Set(new(Imposed.Pressure, element.Index), pressure);

    /// <summary>Gives an element weight.</summary>
    /// <param name="element">The element.</param>
    /// <param name="perVolume">Density times acceleration.</param>
    /// <param name="source">Weights of different sources act side by side.</param>
    public LoadCase Weigh(Element element, Xyz perVolume, int source = 0)
    {
        for (Axis axis = Axis.X; axis <= Axis.Z; axis++)
        {
            Set(new(Imposed.Weight, element.Index, axis, source), perVolume[axis]);
        }

        return this;
    }

    /// <summary>Puts on a multiple of some loads. A later multiple of the same list, as the same kind, replaces it.</summary>
    public LoadCase Apply(Imposed kind, IReadOnlyList<Load> pattern, double multiple)
    {
        ModellingException.Require(kind != Imposed.Support, "A pattern of loads is no support.");
        return Set(new(kind, 0, Pattern: pattern), multiple);
    }

    /// <summary>
    /// Sets how far a node is above the temperature that is free of stress, or the gradient along a shell's normal.
    /// </summary>
    public LoadCase Heat(Node node, double value, bool isGradient = false) =>
        Set(new(Imposed.Temperature, mesh.Own(node).Index, isGradient ? Axis.Z : default), value);

    private LoadCase Set(Target target, double value)
    {
        Values[target] = value;
        return this;
    }
}

/// <summary>What one number of a load or a support applies to.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Index">
/// The solver's number of a freedom; for a pressure or a weight, the element; for a temperature, the node.
/// </param>
/// <param name="Axis">The component of a weight; z for the gradient of a temperature.</param>
/// <param name="Source">Tells apart the weights that act side by side.</param>
/// <param name="Pattern">If given, the number is a multiple of these loads.</param>
internal sealed record Target(Imposed Kind, int Index, Axis Axis = default, int Source = 0, IReadOnlyList<Load>? Pattern = null);
