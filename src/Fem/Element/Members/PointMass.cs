using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A mass at a node. It has no stiffness, and for its weight counts as a unit volume.</summary>
internal sealed record PointMass(int Node, string Name, double Mass) : ProductMember([Node], Name)
{
    public override IElementType Type => new LinkType(1, 0, 0);

    public override Segment[] Segments(Vector3D[] x) => [new([], [0])];

    public override Lump[] Lumps(ShellModel model) => [new(1)];

    public override void AddMass(ShellModel model, MassMatrix mass) => mass.Add(Mass, Node, default, Node, default);
}
