namespace FemPlate.Modelling;

/// <summary>Finds the place on a mesh that is nearest to a point, in a tree of the elements' bounding boxes.</summary>
internal sealed class ElementSearch
{
    private const int LeafSize = 4;

    // Newton's iterations for a point's place in an element. A parallelogram needs one.
    private const int Iterations = 3;

    private readonly Element[] _elements;
    private readonly Branch _root;
    private readonly double _tolerance;

    /// <param name="mesh">The mesh.</param>
    /// <param name="among">The elements to search; by default all.</param>
    public ElementSearch(Mesh mesh, IEnumerable<Element>? among = null)
    {
        _elements = [.. among ?? mesh.Elements];
        ModellingException.Require(_elements.Length > 0, "A shape needs elements to be read between its nodes.");
        _tolerance = mesh.Tolerance;
        _root = Grow(0, _elements.Length);
    }

    public Place Nearest(Xyz point)
    {
        var best = new Place(_elements[0], 0, 0, double.PositiveInfinity);
        Search(_root, point, ref best);
        return best;
    }

    private static Place Project(Element element, Xyz point)
    {
        var place = new Place(element, 0.5, 0.5, 0);
        Xyz At(double first, double second) => (place with { First = first, Second = second }).Read(node => node.Position);
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            var (_, first, second, _) = place;
            Xyz miss = point - At(first, second);
            Xyz byFirst = At(1, second) - At(0, second);
            Xyz bySecond = At(first, 1) - At(first, 0);
            Xyz normal = byFirst.Cross(bySecond);
            place = place with
            {
                First = Math.Clamp(first + miss.Cross(bySecond).Dot(normal) / normal.Dot(normal), 0, 1),
                Second = Math.Clamp(second + byFirst.Cross(miss).Dot(normal) / normal.Dot(normal), 0, 1),
            };
        }

        return place with { Distance = (point - At(place.First, place.Second)).Length };
    }

    private Branch Grow(int from, int to)
    {
        var box = new Extent();
        for (int k = from; k < to; k++)
        {
            IReadOnlyList<Node> nodes = _elements[k].Nodes;
            box.Add(nodes[0].Position, nodes[1].Position, nodes[2].Position, nodes[3].Position);
        }

        if (to - from <= LeafSize)
        {
            return new Branch(box, from, to, null, null);
        }

        Axis longest = box.LongestAxis;
        double[] centres = Array.ConvertAll(_elements[from..to], element => element.Centre[longest]);
        centres.AsSpan().Sort(_elements.AsSpan(from..to));
        int middle = (from + to) / 2;
        return new Branch(box, from, to, Grow(from, middle), Grow(middle, to));
    }

    private void Search(Branch branch, Xyz point, ref Place best)
    {
        if (best.Distance <= _tolerance || branch.Box.DistanceTo(point) >= best.Distance)
        {
            return;
        }

        if (branch is { Low: { } low, High: { } high })
        {
            bool lowFirst = low.Box.DistanceTo(point) <= high.Box.DistanceTo(point);
            Search(lowFirst ? low : high, point, ref best);
            Search(lowFirst ? high : low, point, ref best);
            return;
        }

        for (int k = branch.From; k < branch.To; k++)
        {
            Place place = Project(_elements[k], point);
            best = place.Distance < best.Distance ? place : best;
        }
    }

    /// <summary>A place in an element, by its shares from the first node towards the second and the fourth.</summary>
    public readonly record struct Place(Element Element, double First, double Second, double Distance)
    {
        public Xyz Read(Func<Node, Xyz> field)
        {
            IReadOnlyList<Node> nodes = Element.Nodes;
            return Xyz.Lerp(
                Xyz.Lerp(field(nodes[0]), field(nodes[1]), First), Xyz.Lerp(field(nodes[3]), field(nodes[2]), First), Second);
        }
    }

    private sealed record Branch(Extent Box, int From, int To, Branch? Low, Branch? High);
}
