using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>What a spring's extension is.</summary>
internal enum SpringKind
{
    /// <summary>The change of the distance between its two nodes.</summary>
    Axial,

    /// <summary>The translation of its first node along a fixed direction, less that of its second if it has one.</summary>
    Sliding,

    /// <summary>The same for rotations about fixed axes, up to a right angle.</summary>
    Turning,
}

/// <summary>An elastic spring.</summary>
/// <param name="Nodes">One or two.</param>
/// <param name="Name">The part that it belongs to.</param>
/// <param name="Kind">What stretches it.</param>
/// <param name="Curve">Its force at rising extensions, level beyond them. A single point gives a line through the origin.</param>
/// <param name="Directions">Unless it is axial, a unit vector for each node.</param>
internal sealed record Spring(
    int[] Nodes, string Name, SpringKind Kind, (double Extension, double Force)[] Curve, Vector3D[] Directions)
    : ProductMember(Nodes, Name)
{
    public override IElementType Type => new SpringType(Kind, Curve, Nodes.Length);

    /// <summary>A node that has nothing but a spring of fixed direction can move only along that.</summary>
    public override IEnumerable<int> Freedoms => Kind == SpringKind.Axial ? base.Freedoms :
        from end in Nodes.Zip(Directions)
        from axis in Enumerable.Range(0, 3)
        where end.Second[axis] != 0
        select Freedom.Of(end.First, axis + (Kind == SpringKind.Turning ? Freedom.AboutX : 0));

    public override Segment[] Segments(Vector3D[] x)
    {
        if (Kind == SpringKind.Axial)
        {
            var chord = Carried.Span(x, 0, 1);
            return [new([new(0, 0.5 / chord.Rest.Length, chord, chord)], [chord.Rest.Length])];
        }

        Product[] Of(Vector3D direction, int node) => Kind == SpringKind.Sliding
            ? [new(node, 1, Carried.Fixed(direction), Carried.Shift(node))]
            : Product.Twist(node, 1, direction, node, null);
        return [new([.. Directions.SelectMany(Of)], [0])];
    }

    /// <summary>A spring between two fixed directions has a strain for each, and resists only their difference.</summary>
    public override IEnumerable<(int Freedom, double Factor)[]> Strains(ShellModel model) =>
        [[.. base.Strains(model).SelectMany((terms, k) => terms.Select(term => (term.Freedom, (1 - 2 * k) * term.Factor)))]];
}

/// <summary>Springs of one kind and curve.</summary>
internal sealed record SpringType(SpringKind Kind, (double Extension, double Force)[] Curve, int Ends) : ProductType(
    "spring", new(Ends, 1, Kind == SpringKind.Axial ? 1 : Ends,
        Kind == SpringKind.Axial ? 1 : Kind == SpringKind.Sliding ? Ends : 2 * Ends, 1))
{
    public override bool TurnsNodes => Kind == SpringKind.Turning;

    protected override (double Value, double Slope, double Bend) Convert(int strain, double sum, ReadOnlySpan<double> numbers)
    {
        if (Kind != SpringKind.Axial)
        {
            return Kind == SpringKind.Turning ? Arc(sum, 1) : (sum, 1, 0);
        }

        double length = numbers[0], stretch = Math.Sqrt(1 + 2 * sum / length);
        return (2 * sum / (1 + stretch), 1 / stretch, -1 / (length * stretch * stretch * stretch));
    }

    protected override void Respond(ScalarElement element, SegmentLaw law)
    {
        int count = law.Strains.Length;
        double extension = law.Strains[0] - (count > 1 ? law.Strains[1] : 0);
        var (force, slope) = law.Kinematics.HasHistory() ? At(extension) : (At(0).Slope * extension, At(0).Slope);
        for (int pair = 0; pair < count * count; pair++)
        {
            var (k, l) = Math.DivRem(pair, count);
            law.Stresses[k] = k == 0 ? force : -force;
            law.Tangent[pair] = k == l ? slope : -slope;
        }
    }

    /// <summary>
    /// At a corner of the curve, the slope is the steeper one, so that a spring that acts one way holds at rest.
    /// </summary>
    private (double Force, double Slope) At(double extension)
    {
        if (Curve.Length == 1)
        {
            return (extension * Curve[0].Force / Curve[0].Extension, Curve[0].Force / Curve[0].Extension);
        }

        (double Force, double Slope) found = (extension < Curve[0].Extension ? Curve[0].Force : Curve[^1].Force, 0);
        for (int k = 1; k < Curve.Length; k++)
        {
            var (from, to) = (Curve[k - 1], Curve[k]);
            double slope = (to.Force - from.Force) / (to.Extension - from.Extension);
            if (extension >= from.Extension && extension <= to.Extension && (extension > from.Extension || slope >= found.Slope))
            {
                found = (from.Force + slope * (extension - from.Extension), slope);
            }
        }

        return found;
    }
}
