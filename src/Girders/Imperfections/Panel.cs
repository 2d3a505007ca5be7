using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A plate between two lines along the girder, and how far it bulges from the straight lines that join them.</summary>
internal sealed class Panel
{
    private readonly Axis _across;
    private readonly Axis _normal;
    private readonly Line _first;
    private readonly Line _second;

    /// <param name="plate">The nodes of a plate.</param>
    /// <param name="across">The axis across it.</param>
    /// <param name="normal">The axis along which it bulges.</param>
    /// <param name="from">The coordinate of one line; by default that of the plate's first edge.</param>
    /// <param name="to">The coordinate of the other.</param>
    public Panel(
        NodeSet plate, Axis across, Axis normal, double from = double.NegativeInfinity, double to = double.PositiveInfinity)
    {
        _across = across;
        _normal = normal;
        Nodes = plate.Between(across, from, to);
        IReadOnlyList<NodeSet> lines = Nodes.Rows(across);
        _first = new Line(lines[0]);
        _second = new Line(lines[^1]);
    }

    public NodeSet Nodes { get; }

    public double Bulge(Func<Node, Xyz> motion, Node node)
    {
        double from = _first.Start[_across];
        double share = (node.Position[_across] - from) / (_second.Start[_across] - from);
        Xyz chord = (1 - share) * _first.At(motion, node.Position.X) + share * _second.At(motion, node.Position.X);
        return (motion(node) - chord)[_normal];
    }

    public double LargestBulge(Func<Node, Xyz> motion)
    {
        double largest = 0;
        foreach (Node node in Nodes)
        {
            largest = Math.Max(largest, Math.Abs(Bulge(motion, node)));
        }

        return largest;
    }

    /// <summary>Adds as much of a wave as its bulge lacks of an amplitude.</summary>
    public void TopUp(Shape mode, Func<Xyz, double> wave, double amplitude, int sense) =>
        mode.TopUp(Nodes, _normal, wave, amplitude, sense, node => Bulge(each => mode[each], node));
}
