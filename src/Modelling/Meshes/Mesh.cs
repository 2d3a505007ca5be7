namespace FemPlate.Modelling;

/// <summary>
/// Nodes, shell elements, members and the ties between them. <see cref="Structure.Mesh"/> makes one, and so can you, node by
/// node. A <see cref="Simulation"/> takes it as it is when that is made.
/// </summary>
public sealed class Mesh
{
    // Coordinates are compared more loosely than the mesher places them.
    private const double SelectionTolerances = 20;

    private readonly List<Node> _nodes = [];
    private readonly List<Element> _elements = [];
    private readonly List<Member> _members = [];
    private readonly List<Coupling> _couplings = [];
    private readonly List<Tie> _ties = [];
    private readonly List<RigidBody> _rigidBodies = [];
    private readonly HashSet<int> _tied = [];
    private readonly Extent _extent = new();
    private Dictionary<Node, Node>? _arms;
    private NodeSet? _allNodes;
    private ElementSearch? _search;

    /// <summary>All nodes, in the order in which they were added.</summary>
    public NodeSet Nodes => _allNodes ??= new(_nodes);

    /// <summary>All elements, in the order in which they were added.</summary>
    public IReadOnlyList<Element> Elements => _elements;

    /// <summary>The beams, trusses, springs and masses, in the order in which they were added.</summary>
    public IReadOnlyList<Member> Members => _members;

    /// <summary>The constraints that are made of stiff springs.</summary>
    public IReadOnlyList<Coupling> Couplings => _couplings;

    /// <summary>The degrees of freedom that follow others.</summary>
    public IReadOnlyList<Tie> Ties => _ties;

    /// <summary>The nodes that move as rigid bodies.</summary>
    public IReadOnlyList<RigidBody> RigidBodies => _rigidBodies;

    /// <summary>The plane of symmetry, if this is half of a structure.</summary>
    public Mirror? Mirror { get; set; }

    /// <summary>A bearing that can travel over one of the plates; see <see cref="ShoeTravel"/>.</summary>
    public Shoe? Shoe { get; set; }

    /// <summary>The strain that ends a path is averaged over a radius of five thicknesses, or of this if that is more.</summary>
    public double LeastGaugeRadius { get; set; }

    /// <summary>
    /// The shells' nodes that moments or supports turn through finite angles. Such a node tilts as the plate curves across, and
    /// its moment then has a part about the normal. The springs that carry this part are made firmer around these nodes.
    /// </summary>
    public IReadOnlyList<Node> TurnedNodes { get; set; } = [];

    /// <summary>Whether results also hold the nodes that were added after the last element's.</summary>
    public bool StoresEveryNode { get; set; }

    internal double Tolerance => SelectionTolerances * _extent.Tolerance;

    internal double Size => _extent.Diagonal;

    internal ElementSearch Search => _search ??= new(this);

    /// <summary>Adds a node. One that belongs to no element has only the degrees of freedom that others are tied to.</summary>
    public Node AddNode(Xyz position)
    {
        ModellingException.Require(double.IsFinite(position.Length), "A node needs finite coordinates.");
        _extent.Add(position);
        _nodes.Add(new Node(this, _nodes.Count, position));
        _allNodes = null;
        return _nodes[^1];
    }

    /// <summary>Adds a shell.</summary>
    /// <param name="section">What it is made of.</param>
    /// <param name="nodes">
    /// Three or four corners, anticlockwise about its normal. A curved one also has the middles of the sides that start at them
    /// and, with four corners, its centre.
    /// </param>
    public Element AddElement(PlateSection section, params IReadOnlyList<Node> nodes)
    {
        ModellingException.Require(nodes.Count is 3 or 4 or 6 or 9, "A shell element needs three, four, six or nine nodes.");
        var own = new Node[nodes.Count];
        for (int n = 0; n < own.Length; n++)
        {
            own[n] = Own(nodes[n]);
        }

        _elements.Add(new Element(_elements.Count, section, own));
        _search = null;
        return _elements[^1];
    }

    /// <summary>Adds a beam, a truss, a spring or a mass.</summary>
    public void Add(Member member)
    {
        ModellingException.Require(member.Index < 0, "A member can be added only once.");
        ModellingException.Require(
            member.Nodes.Select(Own).Distinct().Count() == member.Nodes.Count, "A member has a node twice.");
        member.Index = _members.Count;
        _members.Add(member);
    }

    /// <summary>Adds a constraint.</summary>
    public void Couple(Coupling coupling) => _couplings.Add(coupling);

    /// <summary>The elements of the named parts.</summary>
    public IReadOnlyList<Element> ElementsOf(params string[] parts) =>
        _elements.FindAll(element => Array.IndexOf(parts, element.Section.Part) >= 0);

    /// <summary>The nodes of the named parts. A name that no part has adds none.</summary>
    public NodeSet NodesOf(params string[] parts) => new(ElementsOf(parts).SelectMany(element => element.Nodes));

    /// <summary>Makes a degree of freedom follow others. The tie is linear, so it holds for small rotations.</summary>
    /// <exception cref="ModellingException">It is tied already.</exception>
    public void Tie(Node node, Dof dof, Motion motion)
    {
        MarkTied(node, dof);
        _ties.Add(new(node, dof, motion));
    }

    /// <summary>Makes nodes move as a rigid body.</summary>
    /// <exception cref="ModellingException">One of them is tied already.</exception>
    public void AddRigidBody(RigidBody body)
    {
        Own(body.Reference);
        foreach (Axis axis in Enum.GetValues<Axis>())
        {
            foreach (Node node in body.Tied.Concat(body.Pinned))
            {
                MarkTied(node, axis.Translation());
            }

            foreach (Node node in body.Tied)
            {
                MarkTied(node, axis.Rotation());
            }
        }

        _rigidBodies.Add(body);
    }

    /// <summary>Makes a node follow a point between others. A gap between the two is bridged by nodes on rigid arms.</summary>
    /// <param name="node">The node that follows.</param>
    /// <param name="leaders">The others, with weights that add up to 1.</param>
    /// <param name="dofs">Its degrees of freedom that follow.</param>
    /// <exception cref="ModellingException">One of those is tied already.</exception>
    public void Attach(Node node, IReadOnlyList<(Node Node, double Weight)> leaders, Dof dofs)
    {
        const double Rounding = 1e-9;
        Xyz gap = leaders.Aggregate(node.Position, (rest, leader) => rest - leader.Weight * leader.Node.Position);
        Node EndOfArm(Node leader)
        {
            // Parallel plates have one gap everywhere, and need one arm at each node.
            if (!(_arms ??= []).TryGetValue(leader, out Node? end)
                || (end.Position - leader.Position - gap).Length > Rounding * Size)
            {
                _arms[leader] = end = AddNode(leader.Position + gap);
                AddRigidBody(new(leader) { Pinned = [end] });
            }

            return end;
        }

        Node[] ends = [.. leaders.Select(leader => gap.Length > Rounding * Size ? EndOfArm(leader.Node) : leader.Node)];
        for (Dof dof = Dof.X; dof <= Dof.AboutZ; dof = (Dof)((int)dof << 1))
        {
            if (dofs.HasFlag(dof))
            {
                Tie(node, dof,
                    new(leaders.Select((leader, k) => new MotionTerm(dof <= Dof.Z ? ends[k] : leader.Node, dof, leader.Weight))));
            }
        }
    }

    /// <summary>Whether a degree of freedom follows others. It can then be loaded, but not supported.</summary>
    public bool IsTied(Node node, Dof dof) => _tied.Contains(node.Number(dof));

    /// <summary>Keeps a cross-section plane, and leaves it free to change its shape within that plane.</summary>
    /// <param name="section">Its nodes.</param>
    /// <param name="normal">The axis that is normal to it.</param>
    /// <param name="centre">A point in it.</param>
    /// <returns>
    /// A new node there, which has the plane's translation along the axis and its two rotations about the others.
    /// </returns>
    public Node KeepPlane(NodeSet section, Axis normal, Xyz centre)
    {
        ModellingException.Require(section.Count > 0, "A section that is to stay plane has no nodes; check its coordinates.");
        Node plane = AddNode(centre);
        Axis second = normal.Next(1);
        Axis third = normal.Next(2);
        foreach (Node node in section)
        {
            Xyz arm = node.Position - centre;
            Motion turning = arm[third] * plane[second.Rotation()] - arm[second] * plane[third.Rotation()];
            Tie(node, normal.Translation(), plane[normal.Translation()] + turning);
        }

        // The force in an offset plate acts beside its nodes, so the plate has to turn with the plane.
        HashSet<Node> members = [.. section];
        foreach (Element element in _elements.FindAll(each => each.Section.Offset != 0 && each.Nodes.Any(members.Contains)))
        {
            Dof hinge = Xyz.Along(normal).Cross(element.Normal).MainAxis().Rotation();
            foreach (Node node in element.Nodes.Where(node => members.Contains(node) && !IsTied(node, hinge)))
            {
                Tie(node, hinge, plane[hinge]);
            }
        }

        return plane;
    }

    internal Node Own(Node node) =>
        node.Mesh == this ? node : throw new ModellingException($"A model uses {node}, which belongs to another mesh.");

    private void MarkTied(Node node, Dof dof)
    {
        if (!_tied.Add(Own(node).Number(dof)))
        {
            throw new ModellingException($"{dof} of {node} is tied twice; keep one tie.", ModellingFault.Mesh);
        }
    }
}
