using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>
/// A constraint that holds through any rotation, and whose nodes may all be supported or tied. It is made of springs a thousand
/// times as stiff as a square of the stiffest plate is in its plane.
/// </summary>
public abstract record Coupling
{
    private protected Coupling()
    {
    }

    internal abstract IEnumerable<Link> ToKernel(Mesh mesh, ShellModel model, LinkScale scale);
}

/// <summary>Keeps two nodes at their distance.</summary>
/// <param name="First">One node.</param>
/// <param name="Second">The other, at another place.</param>
public sealed record DistanceCoupling(Node First, Node Second) : Coupling
{
    internal override IEnumerable<Link> ToKernel(Mesh mesh, ShellModel model, LinkScale scale)
    {
        ModellingException.Positive((First.Position - Second.Position).Length, "The distance of two coupled nodes");
        return [Link.Distance(scale, mesh.Own(First).Index, mesh.Own(Second).Index)];
    }
}

/// <summary>
/// Makes a node move with a reference as a rigid body does, but only in some directions. Those turn with the reference.
/// </summary>
/// <param name="Reference">The node that leads.</param>
/// <param name="Node">The node that follows.</param>
/// <param name="Along">The directions of the translations that follow.</param>
/// <param name="About">The axes of the rotations that follow.</param>
public sealed record GuidedCoupling(Node Reference, Node Node, IReadOnlyList<Xyz> Along, IReadOnlyList<Xyz> About) : Coupling
{
    internal override IEnumerable<Link> ToKernel(Mesh mesh, ShellModel model, LinkScale scale)
    {
        ModellingException.Require(
            Along.Count + About.Count > 0 && Reference != Node, "A guide needs two nodes and a direction.");
        return
        [
            Link.Guide(
                scale, mesh.Own(Reference).Index, mesh.Own(Node).Index, [.. Along.Select(axis => axis.Unit.Vector)],
                [.. About.Select(axis => axis.Unit.Vector)]),
        ];
    }
}

/// <summary>
/// Makes a reference move as the rigid body that best fits some nodes, without stiffening them. Its force and moment reach them
/// as they would a group of bolts. If they lie on one line, the moment about it reaches them as moments.
/// </summary>
/// <param name="Reference">The node that has the mean motion.</param>
/// <param name="Nodes">The others, each with a positive weight such as its area.</param>
public sealed record MeanCoupling(Node Reference, IReadOnlyList<(Node Node, double Weight)> Nodes) : Coupling
{
    internal override IEnumerable<Link> ToKernel(Mesh mesh, ShellModel model, LinkScale scale)
    {
        ModellingException.Require(
            Nodes.Count > 0 && Nodes.All(each => each.Weight > 0)
                && Nodes.Select(each => each.Node).Append(Reference).Distinct().Count() > Nodes.Count,
            "A mean needs different nodes with positive weights, of which the reference is none.");
        return Link.Mean(
            model, scale, mesh.Own(Reference).Index, [.. Nodes.Select(each => (mesh.Own(each.Node).Index, each.Weight))]);
    }
}
