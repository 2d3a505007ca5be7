using FemPlate.Fem;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>
/// An idealisation in the terms that a deck has. CalculiX has no arc-length method, so the main load becomes the reaction
/// of a driven node: an equation makes that node's motion the one on which the load does work.
/// </summary>
internal sealed class ExportedModel
{
    private readonly Dictionary<int, LinearConstraint> _followers;
    private readonly HashSet<int> _used = [];

    /// <param name="idealisation">Its model is added to.</param>
    public ExportedModel(Idealisation idealisation)
    {
        Model = idealisation.Model;
        ShellNodes = [.. Model.Elements.SelectMany(element => element.Nodes)];
        _followers = Model.Constraints.ToDictionary(constraint => constraint.Follower);
        _used.UnionWith(Model.Constraints.SelectMany(c => c.Terms.Where(term => term.Factor != 0).Select(term => term.Leader)));
        _used.UnionWith(_followers.Keys);
        _used.UnionWith(Model.RigidBodies.SelectMany(body => Enumerable.Range(Freedom.Of(body.Reference, 0), Freedom.PerNode)));
        Held = [.. idealisation.Stage.Supports.Select(support => support.Freedom).Where(IsUsed)];
        Loaded = LoadedNodes(idealisation);
        Constant = Forces(idealisation.Stage.Constant);
        Dictionary<int, double> gauge = [];
        foreach (var (freedom, force) in Forces(idealisation.Stage.Scaled))
        {
            Fold(freedom, force / (1000 * idealisation.Share), gauge);
        }

        Drive = Model.AddNode(default);
        HashSet<int> carried = [.. Model.RigidBodies.SelectMany(body => body.Tied.Concat(body.Pinned))];
        var (follower, own) = gauge.Where(term => !carried.Contains(term.Key / Freedom.PerNode))
            .MaxBy(term => (term.Key % Freedom.PerNode < Freedom.AboutX, Math.Abs(term.Value)));
        Model.Constraints.Add(new LinearConstraint(follower,
        [
            (Freedom.Of(Drive, Freedom.X), 1 / own),
            .. gauge.Where(term => term.Key != follower).Select(term => (term.Key, -term.Value / own)),
        ]));
    }

    public ShellModel Model { get; }

    public HashSet<int> ShellNodes { get; }

    public SortedSet<int> Held { get; }

    /// <summary>The constant loads, by freedom.</summary>
    public Dictionary<int, double> Constant { get; }

    /// <summary>The node whose reaction along x is the main load on the modelled part, in N.</summary>
    public int Drive { get; }

    /// <summary>The nodes of elements that the main load reaches.</summary>
    public int[] Loaded { get; }

    private bool IsUsed(int freedom) => ShellNodes.Contains(freedom / Freedom.PerNode) || _used.Contains(freedom);

    private int[] LoadedNodes(Idealisation idealisation)
    {
        int axis = Enumerable.Range(0, 3).MaxBy(k => Math.Abs(idealisation.Direction[k]));
        HashSet<int> pushed =
        [
            .. idealisation.MainLoads.OfType<NodalLoad>().Where(load => load.Force.Dot(idealisation.Direction) > 0)
                .Select(load => Freedom.Of(load.Node, axis)),
        ];
        bool Reached(int freedom) => pushed.Contains(freedom)
            || (_followers.TryGetValue(freedom, out var constraint) && constraint.Terms.Any(term => Reached(term.Leader)));
        return [.. ShellNodes.Where(node => Reached(Freedom.Of(node, axis))).Order()];
    }

    private Dictionary<int, double> Forces(Load[] loads)
    {
        Load[] placed = Array.ConvertAll(loads, load => load is NodalLoad nodal ? OnOwnNode(nodal) : load);
        double[] forces = new double[Freedom.PerNode * Model.Nodes.Count];
        var rest = new Configuration(Model.Nodes.Count);
        Array.ForEach(placed, load => load.AddForce(rest, 1, forces));
        return Enumerable.Range(0, forces.Length).Where(i => forces[i] != 0 && !Held.Contains(i))
            .ToDictionary(i => i, i => forces[i]);
    }

    /// <summary>
    /// A force along its arm, as on a flange that is free to twist, has a moment only once the arm has turned. It gets a
    /// node of its own, on a rigid post that turns with the loaded node. Any other arm becomes a fixed moment.
    /// </summary>
    private NodalLoad OnOwnNode(NodalLoad load)
    {
        int axis = Enumerable.Range(0, 3).MaxBy(k => Math.Abs(load.Force[k])), pushed = Freedom.Of(load.Node, axis);
        if (load.Arm == default || load.Arm.Cross(load.Force) != default
            || Held.Contains(pushed) || _followers.ContainsKey(pushed))
        {
            return load;
        }

        int tip = Model.AddNode(Model.Nodes[load.Node] + load.Arm), foot = Model.AddNode(Model.Nodes[load.Node]);
        Model.RigidBodies.Add(new RigidBody(tip, [foot], []));
        Tie(pushed, Freedom.Of(foot, axis));
        for (int k = 0; k < Freedom.PerNode; k++)
        {
            int leader = Freedom.Of(load.Node, k);
            if (k >= Freedom.AboutX && k != Freedom.AboutX + axis && IsUsed(leader) && !Held.Contains(leader))
            {
                Tie(Freedom.Of(tip, k), leader);
            }
            else if (k != axis)
            {
                Held.Add(Freedom.Of(tip, k));
            }
        }

        return load with { Node = tip, Arm = default };
    }

    private void Tie(int follower, int leader) => Model.Constraints.Add(_followers[follower] = new(follower, (leader, 1)));

    /// <summary>Moves a force to the freedoms that are solved for, or the equation could depend on itself.</summary>
    private void Fold(int freedom, double force, Dictionary<int, double> gauge)
    {
        if (_followers.TryGetValue(freedom, out var constraint))
        {
            Array.ForEach(constraint.Terms, term => Fold(term.Leader, term.Factor * force, gauge));
        }
        else if (force != 0 && !Held.Contains(freedom))
        {
            gauge[freedom] = gauge.GetValueOrDefault(freedom) + force;
        }
    }
}
