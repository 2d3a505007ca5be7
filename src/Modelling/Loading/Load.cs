using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>An external load.</summary>
public abstract record Load
{
    private protected Load()
    {
    }

    /// <summary>A force that is spread evenly along a line of nodes, as the loads on those nodes.</summary>
    /// <param name="line">One node at each coordinate along the axis.</param>
    /// <param name="axis">The axis along which the force is even.</param>
    /// <param name="force">The whole force. What lies beyond the line's ends is left out.</param>
    /// <param name="from">Where it starts; by default at the first node.</param>
    /// <param name="to">Where it ends; by default at the last.</param>
    /// <exception cref="ModellingException">The nodes are no such line.</exception>
    public static IReadOnlyList<PointLoad> Spread(NodeSet line, Axis axis, Xyz force, double? from = null, double? to = null)
    {
        const double Rounding = 1e-9;
        NodeSet nodes = line.Along(axis);
        double[] at = line.Coordinates(axis);
        ModellingException.Require(
            at.Length > 1 && at.Length == nodes.Count, $"A load is spread on nodes that are no line along {axis}.");
        double start = from ?? at[0];
        double end = to ?? at[^1];
        double length = ModellingException.Positive(end - start, "The length of a spread load");
        double[] shares = new double[at.Length];
        for (int k = 1; k < at.Length; k++)
        {
            double first = Math.Max(start, at[k - 1]);
            double last = Math.Min(end, at[k]);
            double share = (last - first) / length;
            double further = ((first + last) / 2 - at[k - 1]) / (at[k] - at[k - 1]);
            shares[k - 1] += share > Rounding ? share * (1 - further) : 0;
            shares[k] += share > Rounding ? share * further : 0;
        }

        List<PointLoad> loads = [];
        for (int k = 0; k < shares.Length; k++)
        {
            loads.AddRange(shares[k] > 0 ? [new PointLoad(nodes[k], shares[k] * force)] : []);
        }

        return loads;
    }

    /// <summary>A multiple of it, for a history.</summary>
    internal virtual Load Scaled(double scale) =>
        throw new ModellingException("A history takes forces, pressures and weights only.");

    internal abstract IEnumerable<Fem.Load> On(Discretisation model, ShellModel shells);
}

/// <summary>A force and a moment at a node. Both keep their direction.</summary>
/// <param name="Node">The node.</param>
/// <param name="Force">The force.</param>
/// <param name="Moment">The moment.</param>
public sealed record PointLoad(Node Node, Xyz Force, Xyz Moment = default) : Load
{
    /// <summary>From the node to where the force acts. The arm turns with the node.</summary>
    public Xyz Arm { get; init; }

    /// <summary>Whether the force and the moment turn with the node instead.</summary>
    public bool Follows { get; init; }

    /// <summary>A multiple of it.</summary>
    public PointLoad Times(double scale) => this with { Force = scale * Force, Moment = scale * Moment };

    internal override Load Scaled(double scale) => Times(scale);

    internal override IEnumerable<Fem.Load> On(Discretisation model, ShellModel shells)
    {
        ModellingException.Require(double.IsFinite(Force.Length + Moment.Length + Arm.Length), "A load needs finite numbers.");
        int node = model.Mesh.Own(Node).Index;
        return Follows
            ? [new TurningLoad(node, Force.Vector, (Moment + Arm.Cross(Force)).Vector)]
            : [new NodalLoad(node, Force.Vector, Moment.Vector) { Arm = Arm.Vector }];
    }
}

/// <summary>Loads on nodes of an element that turn and stretch with it.</summary>
/// <param name="Element">The element.</param>
/// <param name="Loads">As they act at rest, without arms.</param>
public sealed record FollowerLoad(Element Element, IReadOnlyList<PointLoad> Loads) : Load
{
    internal override Load Scaled(double scale) => this with { Loads = [.. Loads.Select(load => load.Times(scale))] };

    internal override IEnumerable<Fem.Load> On(Discretisation model, ShellModel shells)
    {
        ModellingException.Require(
            Loads.All(load => Element.Nodes.Contains(load.Node)), "A follower load must lie on its element.");
        IEnumerable<NodalLoad> loads =
            Loads.Select(load => new NodalLoad(load.Node.Index, load.Force.Vector, load.Moment.Vector));
        return [new CarriedLoad(
            shells, model.Shells.Positions(shells.Elements[Element.Index]), shells.Elements[Element.Index].Nodes, loads)];
    }
}

/// <summary>How far nodes are above the temperature at which the structure is free of stress.</summary>
/// <param name="Nodes">Each one's rise at the mid-surface, and its gradient along the normals of shells.</param>
public sealed record Temperature(IReadOnlyList<(Node Node, double Rise, double Gradient)> Nodes) : Load
{
    internal override Load Scaled(double scale) =>
        new Temperature([.. Nodes.Select(each => (each.Node, scale * each.Rise, scale * each.Gradient))]);

    internal override IEnumerable<Fem.Load> On(Discretisation model, ShellModel shells) =>
        [new Heat([.. Nodes.Select(each => (model.Mesh.Own(each.Node).Index, each.Rise, each.Gradient))])];
}

/// <summary>A pressure along the normals of elements. It turns and stretches with them.</summary>
/// <param name="Elements">The elements.</param>
/// <param name="Value">The force on a unit area.</param>
public sealed record PressureLoad(IReadOnlyList<Element> Elements, double Value) : Load
{
    internal override Load Scaled(double scale) => this with { Value = scale * Value };

    internal override IEnumerable<Fem.Load> On(Discretisation model, ShellModel shells) =>
        [new Pressure(shells, [.. Elements.Select(element => (element.Index, Value))])];
}

/// <summary>The weight of elements.</summary>
/// <param name="Elements">The elements.</param>
/// <param name="PerVolume">Density times acceleration.</param>
public sealed record Weight(IReadOnlyList<Element> Elements, Xyz PerVolume) : Load
{
    internal override Load Scaled(double scale) => this with { PerVolume = scale * PerVolume };

    internal override IEnumerable<Fem.Load> On(Discretisation model, ShellModel shells) =>
        [new Gravity(shells, Elements.Select(element => (element.Index, PerVolume.Vector)))];
}
