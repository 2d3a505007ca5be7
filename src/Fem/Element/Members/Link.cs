using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>What makes the links of a model firm.</summary>
/// <param name="Stiffness">Of a link's springs.</param>
/// <param name="Arm">A rotation counts as the motion at the end of this arm.</param>
internal sealed record LinkScale(double Stiffness, double Arm)
{
    // A link is this many times as stiff as a square of the stiffest plate in its plane, or a cube of the stiffest rod.
    private const double Firmness = 1000;

    /// <summary>Null without a shell or a rod.</summary>
    public static LinkScale? Of(ShellModel model)
    {
        (double Modulus, double Thickness)[] bodies =
        [
            .. model.Elements.Select(shell => (shell.Section.Material.E, shell.Thickness)),
            .. model.Members.OfType<Rod>().Select(rod => (rod.Section.Material.E, rod.Thickness)),
        ];
        return bodies.Length > 0
            ? new(Firmness * bodies.Max(body => body.Modulus * body.Thickness), bodies.Max(body => body.Thickness))
            : null;
    }
}

/// <summary>
/// A constraint that cannot be met by elimination, as very stiff springs on its gaps. Forces pass through them exactly, and any
/// of its nodes may be supported or tied.
/// </summary>
/// <param name="Nodes">Its nodes.</param>
/// <param name="Stiffness">Of each spring.</param>
/// <param name="Gaps">The terms of its gaps, which are lengths, for a model at rest.</param>
internal sealed record Link(int[] Nodes, double Stiffness, Func<Vector3D[], Product[]> Gaps) : ProductMember(Nodes, "links")
{
    // A mean is summed over so many nodes at a time, which keeps the matrix sparse.
    private const int Group = 8;

    // Nodes lie on a line if their inertia about it is below this share of that about their centre.
    private const double OnLine = 1e-6;

    public override IElementType Type
    {
        get
        {
            Product[] terms = Gaps(new Vector3D[Nodes.Length]);
            return new LinkType(Nodes.Length, terms.Max(term => term.Strain) + 1, terms.Length);
        }
    }

    public override IEnumerable<int> Freedoms => base.Freedoms.Concat(
        from term in Gaps(new Vector3D[Nodes.Length])
        from vector in new[] { term.Left, term.Right }
        where vector.Moves == Moves.Turning
        from axis in Enumerable.Range(Freedom.AboutX, 3)
        select Freedom.Of(Nodes[vector.Node], axis));

    /// <summary>Keeps two nodes at their distance.</summary>
    public static Link Distance(LinkScale scale, int first, int second) => new([first, second], scale.Stiffness, x =>
    {
        var chord = Carried.Span(x, 0, 1);
        return [new(0, 0.5 / chord.Rest.Length, chord, chord)];
    });

    /// <summary>Makes a node follow a reference along some axes and about others, all of which turn with the reference.</summary>
    public static Link Guide(LinkScale scale, int reference, int node, Vector3D[] along, Vector3D[] about) =>
        new([reference, node], scale.Stiffness, x =>
        [
            .. along.Select((axis, k) => new Product(k, 1, Carried.Turning(0, axis), Carried.Span(x, 0, 1))),
            .. about.SelectMany((axis, k) => Product.Twist(along.Length + k, scale.Arm, axis, 1, 0)),
        ]);

    /// <summary>
    /// Makes a reference move as the rigid body that best fits some nodes. About a line that holds them all, it turns with their
    /// mean rotation. Each group of nodes hands its six sums on to the next through two nodes that are added for that.
    /// </summary>
    public static List<Link> Mean(ShellModel model, LinkScale scale, int reference, (int Node, double Weight)[] nodes)
    {
        double total = nodes.Sum(each => each.Weight);
        Vector3D centre = nodes.Aggregate(default(Vector3D), (sum, each) => sum + each.Weight / total * model.Nodes[each.Node]);
        var cloud =
            Array.ConvertAll(nodes, each => (each.Node, Weight: each.Weight / total, Arm: model.Nodes[each.Node] - centre));
        Vector3D farthest = cloud.MaxBy(each => each.Arm.Length).Arm;
        Vector3D line = farthest.Length > 0 ? farthest.Unit : Vector3D.Axis(0);
        Vector3D[] axes = [line, line.Across, line.Cross(line.Across)];
        double[] inertias =
            Array.ConvertAll(axes, axis => cloud.Sum(each => each.Weight * Math.Pow(axis.Cross(each.Arm).Length, 2)));
        double least = OnLine * inertias.Sum();
        IEnumerable<Product> Terms(Vector3D[] x, int node, double weight, Vector3D place, int k) =>
        [
            new(k, weight, Carried.Turning(0, axes[k]), Carried.Span(x, 0, node)),
            .. inertias[k] > least
                ? [new(3
                    + k, weight / Math.Sqrt(inertias[k]), Carried.Turning(0, axes[k].Cross(place)), Carried.Span(x, 0, node))]
                : Product.Twist(3 + k, weight * scale.Arm, axes[k], node, 0),
        ];

        var groups = cloud.Chunk(Group).ToArray();
        double stiffness = groups.Length * scale.Stiffness;
        List<Link> links = [];
        int[] before = [];
        foreach (var group in groups)
        {
            Vector3D place = model.Nodes[group[^1].Node];
            int[] after = group == groups[^1] ? [] : [model.AddNode(place), model.AddNode(place)];
            Product[] carried = [.. Carry(before, 1 + group.Length, 1), .. Carry(after, 1 + group.Length + before.Length, -1)];
            links.Add(new([reference, .. group.Select(each => each.Node), .. before, .. after], stiffness, x =>
            [
                .. group.SelectMany((each, i) =>
                    Enumerable.Range(0, 3).SelectMany(k => Terms(x, 1 + i, each.Weight, each.Arm, k))),
                .. carried,
            ]));
            before = after;
        }

        return links;
    }

    public override Segment[] Segments(Vector3D[] x) => [new(Gaps(x), [Stiffness])];

    /// <summary>The six sums so far are the translations of two nodes.</summary>
    private static IEnumerable<Product> Carry(int[] pair, int first, double sign) => Enumerable.Range(0, 3 * pair.Length)
        .Select(gap => new Product(gap, sign, Carried.Fixed(Vector3D.Axis(gap % 3)), Carried.Shift(first + gap / 3)));
}

/// <summary>Linear springs of one stiffness on all strains.</summary>
internal sealed record LinkType(int Ends, int Gaps, int Terms) : ProductType("link", new(Ends, 1, Gaps, Terms, 1))
{
    public override bool TurnsNodes => false;

    protected override void Respond(ScalarElement element, SegmentLaw law)
    {
        for (int k = 0; k < Gaps; k++)
        {
            law.Stresses[k] = law.Numbers[0] * law.Strains[k];
            law.Tangent[(Gaps + 1) * k] = law.Numbers[0];
        }
    }
}
