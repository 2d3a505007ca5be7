namespace FemPlate.Fem;

/// <summary>
/// Temperatures at nodes. They put no force on the nodes themselves: the <see cref="Heating"/> hands them to the elements.
/// </summary>
/// <param name="Nodes">Each node's rise, and its gradient along the normals of shells.</param>
internal sealed record Heat((int Node, double Rise, double Gradient)[] Nodes) : Load
{
    public override void AddForce(Configuration configuration, double scale, double[] force)
    {
    }
}
