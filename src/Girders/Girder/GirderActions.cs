using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The supports, the bracing and the loads of a whole girder, on its mesh.</summary>
internal sealed class GirderActions
{
    private const double NewtonsPerKn = 1000, NmmPerKnm = 1e6;

    private readonly PlateGirder _girder;
    private readonly GirderPlates _plates;
    private readonly Restraints _restraints;
    private readonly Mesh _mesh;
    private readonly NodeSet _web;
    private readonly Dictionary<double, Node> _ends = [];

    public GirderActions(PlateGirder girder, GirderPlates plates, Restraints restraints)
    {
        _restraints = restraints;
        _girder = girder;
        _plates = plates;
        _mesh = plates.Mesh;
        _web = _mesh.NodesOf(Parts.Web);
        bool endsTied = restraints.Warping == true || girder.Loads.Any(load => load is EndMoments or AxialLoad);
        foreach (double x in new[] { 0, girder.Length }.Where(x => endsTied || girder.IsBuiltInAt(x)))
        {
            _ends[x] = AddEnd(x);
        }

        foreach (GirderSupport support in girder.ActualSupports)
        {
            Hold(support);
        }

        double first = girder.ActualSupports[0].At;
        Node anchor = _ends.GetValueOrDefault(first) ?? Station(first).Nearest((first, girder.Web.Depth / 2, 0));
        Supports.Add((_mesh.IsTied(anchor, Dof.X) ? _ends.MinBy(end => Math.Abs(end.Key - first)).Value : anchor).Held(Dof.X));
        foreach (Bracing bracing in girder.Bracing)
        {
            Array.ForEach(Array.FindAll(Enum.GetValues<FlangeSide>(), bracing.Holds), side => Brace(bracing, side));
        }

        foreach (GirderLoad load in girder.Loads)
        {
            (load.Constant ? Constant : Rising).AddRange(LoadsOf(load));
        }
    }

    public bool HasPlaneEnd => _ends.Count > 0;

    public List<Support> Supports { get; } = [];

    public List<PointLoad> Rising { get; } = [];

    public List<PointLoad> Constant { get; } = [];

    /// <summary>The nodes in which a flange meets the web, along the girder.</summary>
    public NodeSet Junction(FlangeSide side) => _web.At(y: side == FlangeSide.Top ? _girder.Web.Depth : 0).Along(Axis.X);

    /// <summary>The places at which a flange is held laterally; null if it is all along.</summary>
    public double[]? HeldAt(FlangeSide side)
    {
        Bracing[] braces = [.. _girder.Bracing.Where(bracing => bracing.Holds(side))];
        IEnumerable<double> loads = _girder.Loads.OfType<GirderPatch>()
            .Where(patch => _restraints.Bearing == true && patch.Flange == side).Select(patch => patch.At);
        return braces.Any(bracing => bracing.Continuous)
            ? null
            : [.. _girder.ActualSupports.Select(support => support.At), .. braces.SelectMany(bracing => bracing.At), .. loads];
    }

    /// <summary>The x of the mesh line that stands for a place.</summary>
    private double Line(double x) => Junction(FlangeSide.Bottom).NearestRow(Axis.X, x)[0].Position.X;

    private NodeSet Station(double x) => _web.At(Line(x)).Along(Axis.Y);

    /// <summary>
    /// Lets an end take a moment or a force as beam theory has it: it stays plane in the girder's own plane, and each flange
    /// stays straight but turns by itself, so that it is free to warp. Returns a node at the centroid with its shift and its
    /// rotation.
    /// </summary>
    private Node AddEnd(double x)
    {
        // A corrugated web yields to such stresses like an accordion.
        string[] parts = _girder.Corrugation is null ? Parts.InEndPlane(_restraints) : [Parts.TopFlange, Parts.BottomFlange];
        var section = new CrossSection(_mesh, x, parts);
        Xyz centroid = section.Centroid with { X = x };
        if (_girder.IsBuiltInAt(x))
        {
            Node plane = _mesh.KeepPlane(section.Nodes, Axis.X, centroid);
            Supports.Add(plane.Held(Dof.AboutY | Dof.AboutZ));
            return plane;
        }

        // A lever turns the section, so that the moment keeps its size through a large rotation.
        Node end = _mesh.AddNode(centroid);
        Node top = _mesh.AddNode(centroid with { Y = _girder.Web.Depth });
        Node bottom = _mesh.AddNode(centroid with { Y = 0 });
        _mesh.AddRigidBody(new RigidBody(end) { Pinned = [top, bottom] });
        Supports.Add(end.Held(Dof.AboutX | Dof.AboutY));
        if (_restraints.Warping == true)
        {
            _mesh.Tie(top, Dof.AboutY, bottom[Dof.AboutY]);
        }

        Node middle = Station(x).Nearest(centroid);
        _mesh.Tie(end, Dof.Y, middle[Dof.Y]);
        _mesh.Tie(end, Dof.Z, middle[Dof.Z]);
        HashSet<Node> flanges = [.. _mesh.NodesOf(Parts.TopFlange, Parts.BottomFlange).At(x)];
        HashSet<Node> stiffenerFlanges = [.. _mesh.NodesOf(Parts.OnWeb.Flanges).At(x)];
        foreach (Node node in section.Nodes)
        {
            double height = node.Position.Y / _girder.Web.Depth;
            Motion yaw = height * top[Dof.AboutY] + (1 - height) * bottom[Dof.AboutY];
            Motion shift = height * top[Dof.X] + (1 - height) * bottom[Dof.X];
            _mesh.Tie(node, Dof.X, shift + (node.Position.Z - centroid.Z) * yaw);

            // The force in an offset plate acts beside its nodes, so the plate has to turn with the section.
            if (flanges.Contains(node))
            {
                _mesh.Tie(node, Dof.AboutZ, end[Dof.AboutZ]);
            }
            else if (stiffenerFlanges.Contains(node))
            {
                _mesh.Tie(node, Dof.AboutY, yaw);
            }
        }

        return end;
    }

    private void Hold(GirderSupport support)
    {
        NodeSet web = Station(support.At);
        if (!_plates.Bearings.TryGetValue(support, out Contact? bearing))
        {
            NodeSet flanges = _mesh.NodesOf(Parts.TopFlange, Parts.BottomFlange).At(Line(support.At));
            Supports.AddRange([AddMeanOf(web).Held(Dof.Y), web.Held(Dof.Z | Dof.AboutX), flanges.Held(Dof.AboutX)]);
            return;
        }

        var seat = new FlangeBearing(_mesh, FlangeSide.Bottom, _girder.SegmentAt(support.At).Bottom) { Braces = false };
        Node plate = seat.AddPlate(bearing.Footprints[0]);
        Supports.AddRange([plate.Held(Dof.Y), new([web[0], web[^1]], Dof.Z), .. seat.Supports]);
    }

    /// <summary>
    /// Adds a node with the mean deflection of a line over the web. Holding each node of that line would stretch it as it turns,
    /// and so add to the girder's resistance.
    /// </summary>
    private Node AddMeanOf(NodeSet line)
    {
        double Share(int k) =>
            (line[Math.Min(k + 1, line.Count - 1)].Position.Y - line[Math.Max(k - 1, 0)].Position.Y) / (2 * _girder.Web.Depth);
        int middle = line.Count / 2;
        Node mean = _mesh.AddNode(line[middle].Position with { Y = _girder.Web.Depth / 2 });
        Motion Sum(Dof dof, IEnumerable<int> nodes) => nodes.Select(k => Share(k) * line[k][dof]).Aggregate((a, b) => a + b);
        IEnumerable<int> all = Enumerable.Range(0, line.Count);
        _mesh.Tie(line[middle], Dof.Y, 1 / Share(middle) * (mean[Dof.Y] - Sum(Dof.Y, all.Where(k => k != middle))));
        _mesh.Tie(mean, Dof.X, Sum(Dof.X, all));
        return mean;
    }

    private void Brace(Bracing bracing, FlangeSide side)
    {
        NodeSet junction = Junction(side);
        Supports.AddRange(bracing.Continuous ? [junction.Held(Dof.Z)] : bracing.At.Select(x => junction.At(Line(x)).Held(Dof.Z)));
    }

    private IEnumerable<PointLoad> LoadsOf(GirderLoad load)
    {
        switch (load)
        {
            case GirderPatch patch:
                Contact contact = _plates.Loads[patch];
                FlangeBearing bearing = new FlangeBearing(_mesh, patch.Flange, _girder.SegmentAt(patch.At).Flange(patch.Flange))
                {
                    FreeToTwist = _restraints.FlangeTwist != true,
                    Braces = _restraints.Bearing == true,
                    Eccentricity = patch.Eccentricity,
                }.Press(contact.Footprints, contact.Rigid, -NewtonsPerKn * patch.Force);
                Supports.AddRange(bearing.Supports);
                return bearing.Loads;
            case LineLoad line:
                return _girder.Segments.SelectMany(segment => Spread(line, segment));
            case EndMoments moments:
                return
                [
                    new(_ends[0], default, (0, 0, -NmmPerKnm * moments.First)),
                    new(_ends[_girder.Length], default, (0, 0, NmmPerKnm * moments.Second)),
                ];
            default:
                Xyz push = (NewtonsPerKn * ((AxialLoad)load).Force, 0, 0);
                return [new(_ends[0], push), new(_ends[_girder.Length], -push)];
        }
    }

    private List<PointLoad> Spread(LineLoad line, GirderSegment segment)
    {
        double from = Math.Max(line.From, segment.From);
        double to = Math.Min(line.To ?? _girder.Length, segment.To);

        // A kN/m is a N/mm.
        return to <= from ? []
            : new FlangeBearing(_mesh, FlangeSide.Top, segment.Top) { FreeToTwist = true, Braces = false }.Press(
                [new((from + to) / 2, from, to)], rigid: false, -line.ForcePerLength * (to - from)).Loads;
    }
}
