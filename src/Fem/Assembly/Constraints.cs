using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Linear constraints and rigid bodies, met exactly by elimination. Each follower's force and stiffness are folded into
/// its leaders after assembly; the solver then treats the follower as held, and its motion is filled in afterwards.
/// </summary>
internal sealed class Constraints
{
    private readonly ShellModel _model;

    // One entry for each term, grouped by follower. A follower comes before any of its leaders that is a follower too.
    private readonly int[] _followers, _leaders, _siblings;
    private readonly double[] _factors;

    // For each rigid-body node and axis, its first term: the reference's translation, then its two other rotations.
    private readonly List<int> _rigidTerms = [];

    // The first terms of the followers that hang on a rigid body's node, leaders first. Those of rigid bodies are complemented.
    private readonly int[] _chained;

    public Constraints(ShellModel model)
    {
        _model = model;
        IsFollower = new bool[Freedom.PerNode * model.Nodes.Count];
        List<LinearConstraint> all = [.. model.Constraints];
        int firstRigid = all.Count;
        List<LinearConstraint> turning = [];
        foreach (RigidBody body in model.RigidBodies)
        {
            int reference = Freedom.Of(body.Reference, 0);
            for (int k = 0; k < 3 * (body.Tied.Length + body.Pinned.Length); k++)
            {
                int axis = k % 3, node = NodeOf(body, k / 3);
                all.Add(new(
                    Freedom.Of(node, axis),
                    (reference + axis, 1),
                    (reference + 3 + (axis + 1) % 3, 0),
                    (reference + 3 + (axis + 2) % 3, 0)));
                if (k / 3 < body.Tied.Length)
                {
                    turning.Add(new(Freedom.Of(node, 3 + axis), (reference + 3 + axis, 1)));
                }
            }
        }

        _rigidTerms.AddRange(new int[all.Count - firstRigid]);
        all.AddRange(turning);
        List<int> followerList = [], leaderList = [], siblingList = [];
        List<double> factorList = [];
        foreach (int c in ConstraintOrder.FollowersFirst(all, IsFollower))
        {
            if (c >= firstRigid && c - firstRigid < _rigidTerms.Count)
            {
                _rigidTerms[c - firstRigid] = followerList.Count;
            }

            foreach (var (leader, factor) in all[c].Terms)
            {
                followerList.Add(all[c].Follower);
                leaderList.Add(leader);
                factorList.Add(factor);
                siblingList.Add(all[c].Terms.Length);
            }
        }

        _followers = [.. followerList];
        _leaders = [.. leaderList];
        _factors = [.. factorList];
        _siblings = [.. siblingList];
        _chained = Chained();
        Folding = new MatrixFolding(model, _followers, _leaders);
    }

    public bool[] IsFollower { get; }

    public MatrixFolding Folding { get; }

    /// <summary>For each term, in the order of folding: its freedoms, its factor, and how many terms its follower has.</summary>
    public (int[] Followers, int[] Leaders, double[] Factors, int[] Siblings) Terms =>
        (_followers, _leaders, _factors, _siblings);

    /// <summary>For each node of each rigid body, tied ones first, and for each axis: the first of its three terms.</summary>
    public IReadOnlyList<int> RigidTerms => _rigidTerms;

    /// <summary>Turns the rigid arms to a configuration; with <paramref name="place"/>, puts the nodes at their ends.</summary>
    public void Align(Configuration configuration, bool place)
    {
        int term = 0;
        foreach (RigidBody body in _model.RigidBodies)
        {
            for (int k = 0; k < body.Tied.Length + body.Pinned.Length; k++)
            {
                int node = NodeOf(body, k);
                Vector3D rest = _model.Nodes[node] - _model.Nodes[body.Reference], arm = configuration.Turn(body.Reference, rest);
                Vector3D translation = configuration.Translation(body.Reference) + (arm - rest);
                for (int axis = 0; axis < 3; axis++, term++)
                {
                    _factors[_rigidTerms[term] + 1] = arm[(axis + 2) % 3];
                    _factors[_rigidTerms[term] + 2] = -arm[(axis + 1) % 3];
                    if (place)
                    {
                        configuration.Displacements[Freedom.Of(node, axis)] = translation[axis];
                    }
                }
            }
        }

        if (place)
        {
            PlaceChained(configuration);
        }
    }

    /// <summary>Adds the followers' forces to their leaders'. The followers keep theirs.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Fold(double[] force)
    {
        for (int t = 0; t < _followers.Length; t++)
        {
            force[_leaders[t]] += _factors[t] * force[_followers[t]];
        }
    }

    /// <summary>
    /// Adds the followers' share to a diagonal bound of the stiffness: a sum of n squared is at most n squares.
    /// </summary>
    public void FoldBound(double[] bound)
    {
        for (int t = 0; t < _followers.Length; t++)
        {
            bound[_leaders[t]] += _siblings[t] * _factors[t] * _factors[t] * bound[_followers[t]];
        }
    }

    public void Fold(BlockMatrix stiffness) => Folding.Apply(stiffness.Values, _factors);

    /// <summary>Adds the stiffness of the forces that the rigid arms carry, from the folded out-of-balance forces.</summary>
    public void AddArmStiffness(Configuration configuration, double[] residual, BlockMatrix stiffness)
    {
        foreach (RigidBody body in _model.RigidBodies)
        {
            for (int k = 0; k < body.Tied.Length + body.Pinned.Length; k++)
            {
                int node = NodeOf(body, k);
                Vector3D arm = configuration.Turn(body.Reference, _model.Nodes[node] - _model.Nodes[body.Reference]);
                TurningArm.AddStiffness(stiffness, body.Reference, -1 * Vector3D.At(residual, Freedom.Of(node, 0)), arm);
            }
        }
    }

    /// <summary>Fills in the followers' motion from their leaders'.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Expand(double[] motion)
    {
        foreach (int follower in _followers)
        {
            motion[follower] = 0;
        }

        for (int t = _followers.Length - 1; t >= 0; t--)
        {
            motion[_followers[t]] += _factors[t] * motion[_leaders[t]];
        }
    }

    private int[] Chained()
    {
        HashSet<int> placed = [.. _rigidTerms.Select(term => _followers[term])];
        HashSet<int> rigid = [.. _rigidTerms];
        List<int> chained = [];
        for (int end = _followers.Length; end > 0 && placed.Count > 0; end -= _siblings[end - 1])
        {
            int first = end - _siblings[end - 1];
            if (_leaders[first..end].Any(placed.Contains))
            {
                placed.Add(_followers[first]);
                chained.Add(rigid.Contains(first) ? ~first : first);
            }
        }

        return [.. chained];
    }

    /// <summary>Putting a node at the end of its arm moves it a little, and whatever follows it must go along.</summary>
    private void PlaceChained(Configuration configuration)
    {
        double[] u = configuration.Displacements;
        foreach (int marked in _chained)
        {
            int first = marked < 0 ? ~marked : marked;
            double sum = 0;
            if (marked < 0)
            {
                var (node, axis) = Math.DivRem(_followers[first], Freedom.PerNode);
                int reference = _leaders[first] / Freedom.PerNode;
                Vector3D rest = _model.Nodes[node] - _model.Nodes[reference];
                sum = u[_leaders[first]] + (configuration.Turn(reference, rest) - rest)[axis];
            }

            for (int t = first; marked >= 0 && t < first + _siblings[first]; t++)
            {
                sum += _factors[t] * u[_leaders[t]];
            }

            u[_followers[first]] = sum;
        }
    }

    private static int NodeOf(RigidBody body, int k) => k < body.Tied.Length ? body.Tied[k] : body.Pinned[k - body.Tied.Length];
}
