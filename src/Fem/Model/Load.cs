using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>An external load, which may depend on how the structure has moved. Neither method may allocate.</summary>
internal abstract record Load
{
    public abstract void AddForce(Configuration configuration, double scale, double[] force);

    /// <summary>Adds the symmetric part of minus the derivative of the force.</summary>
    public virtual void AddStiffness(Configuration configuration, double scale, BlockMatrix stiffness)
    {
    }

    /// <summary>Adds that part for one column of the derivative: the change of the force at a node by a freedom.</summary>
    protected static void AddChange(BlockMatrix stiffness, int node, int freedom, Vector3D change)
    {
        void Add(int row, int column, double value)
        {
            var (rowNode, i) = Math.DivRem(row, Freedom.PerNode);
            var (columnNode, j) = Math.DivRem(column, Freedom.PerNode);
            if (rowNode >= columnNode)
            {
                stiffness.Values[stiffness.Offset(rowNode, columnNode) + Freedom.PerNode * j + i] += value;
            }
        }

        for (int axis = 0; axis < 3; axis++)
        {
            Add(Freedom.Of(node, axis), freedom, -change[axis] / 2);
            Add(freedom, Freedom.Of(node, axis), -change[axis] / 2);
        }
    }
}

/// <summary>A force and a moment of fixed direction at a node.</summary>
internal sealed record NodalLoad(int Node, Vector3D Force, Vector3D Moment = default) : Load
{
    /// <summary>From the node to where the force acts. The arm turns with the node.</summary>
    public Vector3D Arm { get; init; }

    public override void AddForce(Configuration configuration, double scale, double[] force)
    {
        (scale * Force).AddTo(force, Freedom.Of(Node, Freedom.X));
        (scale * (Moment + configuration.Turn(Node, Arm).Cross(Force))).AddTo(force, Freedom.Of(Node, Freedom.AboutX));
    }

    public override void AddStiffness(Configuration configuration, double scale, BlockMatrix stiffness)
    {
        if (Arm != default)
        {
            TurningArm.AddStiffness(stiffness, Node, -scale * Force, configuration.Turn(Node, Arm));
        }
    }
}
