namespace FemPlate.Modelling;

/// <summary>
/// The elements around a hole. The plate's grid is left out within a frame, and a ray runs from each node of the frame to the
/// nearest point of the hole's edge. A hole with sharp corners is its own frame.
/// </summary>
internal sealed class HoleRing
{
    // The frame's margin, over the hole's shorter side and over the radius of its corners.
    private const double MarginBySide = 0.35, MarginByRadius = 1.5;

    // The frame moves to a line that is there already if that lies within this factor of the margin.
    private const double Snap = 1.6;

    // Elements over the shorter side of a hole: along a straight edge, and at a sharp corner.
    private const double AlongEdge = 6, AtSharpCorner = 12;

    // The free edge of a hole buckles and folds if it is longer than so many times t sqrt(E / fy). It then needs a denser mesh.
    private const double FoldingEdge = 1.5, DenserIfFolding = 1.5;

    // The growth of the elements away from a hole.
    private const double Growth = 0.3;

    // The stress falls by 7 % of the nominal one in the first hundredth of the radius (Kirsch), so the rings of a wide arc start
    // thin. The outer ones must still be narrow enough for a web to fold there.
    // Around a tight corner the steel yields early anyway.
    private static readonly Resolution Wide = new(PerEighth: 4, Rings: 8, FirstRings: 0.15);
    private static readonly Resolution Tight = new(PerEighth: 3, Rings: 3, FirstRings: 0.6);

    private readonly PlateGrid _grid;
    private readonly Hole _hole;
    private readonly double _tolerance;
    private readonly Area _outline;
    private readonly Area _frame = new(new double[2], new double[2]);

    public HoleRing(PlateGrid grid, Hole hole, double tolerance)
    {
        _grid = grid;
        _hole = hole;
        _tolerance = tolerance;
        Plate plate = grid.Plate;
        bool square = Math.Abs(plate.Edge(0).Unit.Dot(plate.Edge(1))) <= tolerance;
        ModellingException.Require(
            square && (plate.Edge(0) + plate.Edge(2)).Length <= tolerance, $"{plate} has a hole, and so must be a rectangle.");
        ModellingException.Require(
            ShorterSide > 0 && hole.Radius >= 0 && 2 * hole.Radius <= ShorterSide,
            $"{hole} needs sides above zero, and a radius of at most half the shorter one.");
        Xyz centre = hole.Centre - plate.Points[0];
        ModellingException.Require(Math.Abs(centre.Dot(plate.Normal)) <= tolerance, $"{hole} is not in the plane of its plate.");
        double first = centre.Dot(plate.Edge(0).Unit);
        double second = centre.Dot(plate.Edge(1).Unit);
        _outline = new([first - hole.Length / 2, second - hole.Height / 2], [first + hole.Length / 2, second + hole.Height / 2]);
    }

    /// <summary>The rings of elements, once the frame is placed.</summary>
    public int Rings { get; private set; }

    private double ShorterSide => Math.Min(_hole.Length, _hole.Height);

    private Resolution Fineness => _hole.Radius >= ShorterSide / 4 ? Wide : Tight;

    private double Density
    {
        get
        {
            var (_, thickness, material) = _grid.Plate.Section;
            bool yields = material.Flow.Count > 0;
            return yields && ShorterSide > FoldingEdge * thickness * Math.Sqrt(material.E / material.YieldStress)
                ? DenserIfFolding
                : 1;
        }
    }

    public bool Replaces(int direction, double share)
    {
        double at = share * _grid.Rulers[direction].Length;
        return at > _frame.Least[direction] && at < _frame.Most[direction];
    }

    /// <summary>Places the frame between the hole and whatever else is in the plate, and asks for its lines and sizes.</summary>
    public void Frame(double refine)
    {
        Area room = Room();
        Rings = _hole.Radius > 0 ? Band.Refined(Fineness.Rings, Density * refine) : 0;
        foreach (Ruler ruler in _grid.Rulers)
        {
            int k = ruler.Direction;
            _frame.Least[k] = Side(ruler, _outline.Least[k], room.Least[k], -1);
            _frame.Most[k] = Side(ruler, _outline.Most[k], room.Most[k], 1);
            ruler.NearHoles.Over(_outline.Least[k], _outline.Most[k], ShorterSide / (Density * AlongEdge), Growth);
        }
    }

    /// <summary>Adds the rings. Their first axis runs along the hole's edge.</summary>
    public void AddTo(Mesh mesh, Func<int, int, Node> gridNode, Action<Node[]> addElement)
    {
        if (Rings == 0)
        {
            return;
        }

        List<Node[]> rays = Perimeter(gridNode).ConvertAll(outer => Ray(mesh, outer));
        for (int k = 0; k < rays.Count; k++)
        {
            Node[] ray = rays[k];
            Node[] next = rays[(k + 1) % rays.Count];
            for (int ring = 0; ring < Rings; ring++)
            {
                addElement([next[ring], ray[ring], ray[ring + 1], next[ring + 1]]);
            }
        }
    }

    /// <summary>The rate of growth at which rings that start with a given slope just fill a ray.</summary>
    private static double Grading(double slope)
    {
        const int Halvings = 40;
        double low = 1e-6;
        double high = 20;
        for (int k = 0; k < Halvings; k++)
        {
            double middle = (low + high) / 2;
            bool tooEven = middle / double.ExpM1(middle) > slope;
            low = tooEven ? middle : low;
            high = tooEven ? high : middle;
        }

        return low;
    }

    /// <summary>As far as the frame may reach: to the edges and welds, and half way to other holes.</summary>
    private Area Room()
    {
        var room = new Area([0, 0], [_grid.Rulers[0].Length, _grid.Rulers[1].Length]);
        void KeepClear(Area other, double share, string what)
        {
            int k = _outline.Gap(other, 0) >= _outline.Gap(other, 1) ? 0 : 1;
            double gap = _outline.Gap(other, k);
            ModellingException.Require(gap > _tolerance, $"{_hole} in '{_grid.Plate.Section.Part}' reaches {what}; move it.");
            if (other.Least[k] > _outline.Most[k])
            {
                room.Most[k] = Math.Min(room.Most[k], _outline.Most[k] + share * gap);
            }
            else
            {
                room.Least[k] = Math.Max(room.Least[k], _outline.Least[k] - share * gap);
            }
        }

        for (int k = 0; k < 2; k++)
        {
            ModellingException.Require(
                _outline.Least[k] > _tolerance && _outline.Most[k] < room.Most[k] - _tolerance,
                $"{_hole} in '{_grid.Plate.Section.Part}' reaches an edge of its plate; move it.");
        }

        Array.ForEach(_grid.Rulers, ruler => ruler.Seams.ForEach(seam => KeepClear(Area.Of(seam), 1, "a weld")));
        Array.ForEach(
            Array.FindAll(_grid.Holes, other => other != this), other => KeepClear(other._outline, 0.5, "another hole"));
        return room;
    }

    /// <summary>Places one side of the frame beyond an edge of the hole, in the sense of the sign.</summary>
    private double Side(Ruler ruler, double edge, double limit, int sign)
    {
        double room = sign * (limit - edge);
        double margin = Math.Min(MarginBySide * ShorterSide, MarginByRadius * _hole.Radius);
        margin = room < Snap * margin ? room : margin;
        double there =
            sign * (ruler.Length * ruler.Breaks[Ruler.Nearest(ruler.Breaks, (edge + sign * margin) / ruler.Length)] - edge);
        margin = there > margin / Snap && there < Math.Min(room, Snap * margin) ? there : margin;

        double side = edge + sign * margin;
        ruler.Break(side / ruler.Length);
        if (_hole.Radius == 0)
        {
            ruler.NearHoles.Near(side, ShorterSide / (Density * AtSharpCorner), Growth);
            return side;
        }

        double tangent = edge - sign * _hole.Radius;
        double size = Math.Abs(side - tangent) / (Density * Fineness.PerEighth);
        ruler.NearHoles.Over(Math.Min(side, tangent), Math.Max(side, tangent), size, Growth);
        if (ruler.Clearance(tangent / ruler.Length) > size / 2)
        {
            ruler.Break(tangent / ruler.Length);
        }

        return side;
    }

    /// <summary>The frame's nodes, anticlockwise.</summary>
    private List<Node> Perimeter(Func<int, int, Node> gridNode)
    {
        int Line(int k, double[] side) => Ruler.Nearest(_grid.Rulers[k].Lines, side[k] / _grid.Rulers[k].Length);
        int[] firsts = [Line(0, _frame.Least), Line(0, _frame.Most), Line(0, _frame.Most), Line(0, _frame.Least)];
        int[] seconds = [Line(1, _frame.Least), Line(1, _frame.Least), Line(1, _frame.Most), Line(1, _frame.Most)];
        List<Node> nodes = [];
        for (int corner = 0; corner < 4; corner++)
        {
            int across = firsts[(corner + 1) % 4] - firsts[corner];
            int up = seconds[(corner + 1) % 4] - seconds[corner];
            for (int k = 0; k < Math.Abs(across + up); k++)
            {
                nodes.Add(gridNode(firsts[corner] + k * Math.Sign(across), seconds[corner] + k * Math.Sign(up)));
            }
        }

        return nodes;
    }

    /// <summary>The nodes from the hole's edge out to one of the frame.</summary>
    private Node[] Ray(Mesh mesh, Node outer)
    {
        Plate plate = _grid.Plate;
        Xyz centre = plate.Points[0];
        for (int k = 0; k < 2; k++)
        {
            // The centres of the corners' arcs span a rectangle, which for a round hole is a point.
            Xyz unit = plate.Edge(k).Unit;
            double at = (outer.Position - plate.Points[0]).Dot(unit);
            centre += Math.Min(Math.Max(at, _outline.Least[k] + _hole.Radius), _outline.Most[k] - _hole.Radius) * unit;
        }

        Xyz inner = centre + _hole.Radius * (outer.Position - centre).Unit;
        double grading = Grading(Fineness.FirstRings * _hole.Radius / (outer.Position - inner).Length);
        var nodes = new Node[Rings + 1];
        for (int ring = 0; ring < Rings; ring++)
        {
            double share = double.ExpM1(grading * ring / Rings) / double.ExpM1(grading);
            nodes[ring] = mesh.AddNode(Xyz.Lerp(inner, outer.Position, share));
        }

        nodes[Rings] = outer;
        return nodes;
    }

    /// <param name="PerEighth">Elements along 45 degrees of an arc.</param>
    /// <param name="Rings">Rings of elements.</param>
    /// <param name="FirstRings">The width of all rings, were they as thin as at the edge, over the radius.</param>
    private sealed record Resolution(int PerEighth, int Rings, double FirstRings);
}
