using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A flange, an open stiffener or the free strip of a plate, which may twist about the line that holds it.</summary>
/// <param name="Nodes">Its nodes, on one side of that line or on both.</param>
/// <param name="Root">That line.</param>
/// <param name="Outward">The axis along which it stands out.</param>
/// <param name="Sideways">The axis along which its tip moves.</param>
internal sealed record Outstand(NodeSet Nodes, Line Root, Axis Outward, Axis Sideways)
{
    /// <summary>Its slope at some x from turning with the whole cross-section, which is no twist of its own.</summary>
    public Func<Shape, double, double> Turn { get; init; } = (_, _) => 0;

    /// <summary>Its half-waves between nodal lines.</summary>
    public IEnumerable<Deviation> Deviations(double[] lines, int sense = 1)
    {
        double Arm(Xyz point) => point[Outward] - Root.Start[Outward];
        double Twist(Shape shape, Node node) => (shape[node] - Root.At(each => shape[each], node.Position.X))[Sideways]
            - Turn(shape, node.Position.X) * Arm(node.Position);
        for (int k = 1; k < lines.Length; k++)
        {
            double from = lines[k - 1];
            double to = lines[k];
            NodeSet nodes = Nodes.Between(Axis.X, from, to);
            double reach = nodes.Select(node => Math.Abs(Arm(node.Position))).DefaultIfEmpty().Max();
            double Wave(Xyz point) => Arm(point) / reach * Deviation.HalfWave(point.X, from, to);
            yield return new(Flaw.Twist, Deviation.OutstandTwist * reach, nodes, Sideways, Wave)
            {
                Reading = Twist,
                Sense = k % 2 == 1 ? sense : -sense,
            };
        }
    }
}
