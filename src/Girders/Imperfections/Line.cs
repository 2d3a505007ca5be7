using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A line of nodes along the girder, whose motion can be read between them.</summary>
internal sealed class Line
{
    private readonly NodeSet _nodes;
    private readonly double[] _xs;

    public Line(NodeSet nodes)
    {
        _nodes = nodes.Along(Axis.X);
        _xs = [.. _nodes.Select(node => node.Position.X)];
    }

    public Xyz Start => _nodes[0].Position;

    public Xyz At(Func<Node, Xyz> motion, double x)
    {
        int found = Array.BinarySearch(_xs, x);
        int next = Math.Clamp(found < 0 ? ~found : found, 1, _xs.Length - 1);
        double share = (x - _xs[next - 1]) / (_xs[next] - _xs[next - 1]);
        return (1 - share) * motion(_nodes[next - 1]) + share * motion(_nodes[next]);
    }
}
