using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The supports, ties and loads on the four edges of a plate.</summary>
internal sealed class PlateEnds
{
    private readonly PlatePanel _plate;
    private readonly Mesh _mesh;
    private readonly NodeSet _nodes;
    private readonly StiffenedSection _section;
    private readonly PlateLoad _stress;
    private readonly Restraints _restraints;

    /// <param name="plate">The plate.</param>
    /// <param name="mesh">Its mesh.</param>
    /// <param name="stress">The stresses in MPa at a load factor of 1.</param>
    /// <param name="restraints">What holds its stiffeners.</param>
    public PlateEnds(PlatePanel plate, Mesh mesh, PlateLoad stress, Restraints restraints)
    {
        _restraints = restraints;
        _plate = plate;
        _mesh = mesh;
        _stress = stress;
        _nodes = mesh.NodesOf(Parts.Plate);
        _section = new StiffenedSection(plate);
        AddEnd(0);
        AddEnd(plate.Length);
        NodeSet first = _nodes.At(y: 0).Along(Axis.X);
        NodeSet second = _nodes.At(y: plate.Width).Along(Axis.X);
        Supports.AddRange([first.Held(Held(FirstEdge(plate))), second.Held(Held(SecondEdge(plate)))]);
        GuideEdges(first, second);
        if (stress.Transverse != 0)
        {
            Transverse.AddRange(Pair(second, first, Axis.X, (0, -stress.Transverse * plate.Thickness * plate.Length, 0)));
        }

        if (stress.Shear != 0)
        {
            double flow = stress.Shear * plate.Thickness;
            EndShear.AddRange(Pair(_nodes.At(plate.Length), _nodes.At(0), Axis.Y, (0, -flow * plate.Width, 0)));
            EdgeShear.AddRange(Pair(second, first, Axis.X, (-flow * plate.Length, 0, 0)));
        }
    }

    public List<Support> Supports { get; } = [];

    public List<PointLoad> Axial { get; } = [];

    public List<PointLoad> Bending { get; } = [];

    public List<PointLoad> Transverse { get; } = [];

    public List<PointLoad> EndShear { get; } = [];

    public List<PointLoad> EdgeShear { get; } = [];

    public static EdgeHold FirstEdge(PlatePanel plate) =>
        plate.Edges == PlateEdges.Free ? EdgeHold.Free : plate.Edges == plate.PinnedEdges ? EdgeHold.Pinned : EdgeHold.Clamped;

    public static EdgeHold SecondEdge(PlatePanel plate) =>
        plate.PinnedEdges != PlateEdges.Supported ? EdgeHold.Free
        : plate.Edges == PlateEdges.Clamped ? EdgeHold.Clamped
        : EdgeHold.Pinned;

    /// <summary>A supported edge cannot twist either, or the shell is softer than thin-plate theory by about t/b.</summary>
    private static Dof Held(EdgeHold edge) => edge switch
    {
        EdgeHold.Pinned => Dof.Z | Dof.AboutY,
        EdgeHold.Clamped => Dof.Z | Dof.AboutY | Dof.AboutX,
        _ => Dof.None,
    };

    private static IEnumerable<PointLoad> Pair(NodeSet edge, NodeSet opposite, Axis along, Xyz force) =>
        [.. Load.Spread(edge, along, force), .. Load.Spread(opposite, along, -force)];

    /// <summary>An end stays straight. The first stands still; the other turns in the plane only under bending.</summary>
    private void AddEnd(double x)
    {
        NodeSet line = _nodes.At(x).Along(Axis.Y);
        double middle = _plate.Width / 2;
        Node end = _mesh.AddNode((x, middle, 0));
        Motion Straight(double y) => end[Dof.X] + (middle - y) * end[Dof.AboutZ];
        Supports.Add(line.Held(Dof.Z | Dof.AboutX | (_plate.ClampedEnds ? Dof.AboutY : Dof.None)));
        Supports.Add(end.Held(x == 0 ? Dof.X | Dof.AboutZ : _stress.Bending == 0 ? Dof.AboutZ : Dof.None));
        foreach (Node node in line)
        {
            _mesh.Tie(node, Dof.X, Straight(node.Position.Y));
        }

        if (x > 0)
        {
            double area = _plate.Width * _plate.Thickness;
            Xyz couple = (_stress.Bending * area / 6, 0, 0);
            Axial.Add(new(end, (-_stress.Compression * area, 0, 0)));
            Bending.AddRange([new(line[^1], -couple), new(line[0], couple)]);
        }

        var bays = new Bays(_plate.Width, _plate.Stiffeners);
        NodeSet outstands = _mesh.NodesOf(Parts.OnFlange.Both).At(x) - line;
        foreach (var (k, axis) in bays.Axes.Index())
        {
            AddStiffenerEnd(bays.Of(k, outstands, Axis.Y), line.Nearest((x, axis, 0)), axis, Straight);
        }
    }

    /// <summary>
    /// A stiffener's end stays plane, and carries its share of the load at its centroid or its root. Unless it is built
    /// in, it turns about its root by itself.
    /// </summary>
    private void AddStiffenerEnd(NodeSet outstand, Node root, double axis, Func<double, Motion> straight)
    {
        double x = root.Position.X;
        Node centroid = _mesh.AddNode((x, axis, _section.StiffenerCentroid));
        Motion tilt = 1 / _section.StiffenerCentroid * (centroid[Dof.X] - straight(axis));
        if (_restraints.StiffenerEnds == true)
        {
            _mesh.Tie(centroid, Dof.X, straight(axis));
        }

        if (_restraints.StiffenerTwist == true)
        {
            _mesh.KeepUpright(outstand, root, Axis.Z, Axis.Y);
            Supports.Add(outstand.Held(Dof.AboutX));
        }

        // A flange's force acts at its offset, so the flange has to turn with the plane.
        HashSet<Node> flange = [.. _mesh.NodesOf(Parts.OnFlange.Flanges).At(x)];
        foreach (Node node in outstand)
        {
            _mesh.Tie(node, Dof.X, straight(node.Position.Y) + node.Position.Z * tilt);
            if (flange.Contains(node))
            {
                _mesh.Tie(node, Dof.AboutY, tilt);
            }
        }

        double push = x == 0 ? _section.StiffenerArea : -_section.StiffenerArea;
        Node loaded = _stress.ThroughPlate ? root : centroid;
        Axial.Add(new(loaded, (push * _stress.Compression, 0, 0)));
        Bending.Add(new(loaded, (push * _stress.Bending * (2 * axis / _plate.Width - 1), 0, 0)));
    }

    private void GuideEdges(NodeSet first, NodeSet second)
    {
        if (_plate.InPlane != InPlaneEdges.Straight)
        {
            NodeSet end = _nodes.At(0).Along(Axis.Y);
            Supports.Add(_plate.InPlane == InPlaneEdges.Held ? (first + second).Held(Dof.Y) : end[end.Count / 2].Held(Dof.Y));
            return;
        }

        // The guide gives the widening of the plate and the slope that both edges share.
        Node guide = _mesh.AddNode((0, _plate.Width, 0));
        Supports.AddRange([first[0].Held(Dof.Y), guide.Held(_stress.Shear == 0 ? Dof.AboutZ : Dof.None)]);
        foreach (Node node in second.Concat(first.Skip(1)))
        {
            _mesh.Tie(node, Dof.Y, (node.Position.Y > 0 ? guide : first[0])[Dof.Y] + node.Position.X * guide[Dof.AboutZ]);
        }
    }
}
