using FemPlate.Numerics;
using ILGPU;

namespace FemPlate.Gpu;

/// <summary>The terms of the constraints, as in <see cref="Fem.Constraints.Terms"/>.</summary>
internal readonly record struct TermArrays(
    ArrayView<int> Followers, ArrayView<int> Leaders, ArrayView<double> Factors, ArrayView<int> Siblings);

/// <summary>A node of a rigid body: its arm at rest, and the first term of each of its translations.</summary>
internal readonly record struct RigidNode(Vector3D Arm, int Node, int Reference, int TermX, int TermY, int TermZ);

/// <summary>Adds the followers' forces, or their bound, to their leaders'. A row lists the terms of one leader.</summary>
internal readonly struct FoldTerms(TermArrays terms, Rows rows, ArrayView<double> values, int bound) : IKernel
{
    public void Run(int index)
    {
        int first = rows.Starts[index], end = rows.Starts[index + 1];
        double sum = 0.0;
        for (int k = first; k < end; k++)
        {
            int t = rows.Items[k];
            double factor = terms.Factors[t];
            sum += (bound != 0 ? terms.Siblings[t] * factor * factor : factor) * values[terms.Followers[t]];
        }

        values[terms.Leaders[rows.Items[first]]] += sum;
    }
}

/// <summary>Fills in the followers' motion. A row lists the terms of one follower.</summary>
internal readonly struct ExpandTerms(TermArrays terms, Rows rows, ArrayView<double> motion) : IKernel
{
    public void Run(int index)
    {
        int first = rows.Starts[index], end = rows.Starts[index + 1];
        double sum = 0.0;
        for (int k = first; k < end; k++)
        {
            sum += terms.Factors[rows.Items[k]] * motion[terms.Leaders[rows.Items[k]]];
        }

        motion[terms.Followers[rows.Items[first]]] = sum;
    }
}

/// <summary>Turns the arms of rigid bodies with their reference nodes, and puts the nodes at their ends.</summary>
internal readonly struct AlignBodies(NodeArrays nodes, ArrayView<RigidNode> rigid, ArrayView<double> factors) : IKernel
{
    public void Run(int index)
    {
        RigidNode own = rigid[index];
        Vector3D arm = nodes.RotationOf(own.Reference).Turn(own.Arm);
        nodes.Displacements.Set(6 * own.Node, nodes.Displacements.Vector(6 * own.Reference) + (arm - own.Arm));
        SetLever(own.TermX, arm.Z, arm.Y);
        SetLever(own.TermY, arm.X, arm.Z);
        SetLever(own.TermZ, arm.Y, arm.X);
    }

    private void SetLever(int term, double first, double second)
    {
        factors[term + 1] = first;
        factors[term + 2] = -second;
    }
}
