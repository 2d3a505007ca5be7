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
