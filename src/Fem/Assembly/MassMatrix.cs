using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Assembles the inertia of masses that hang on arms from the nodes.</summary>
internal sealed class MassMatrix
{
    private readonly BlockMatrix _matrix;

    private MassMatrix(BlockMatrix matrix) => _matrix = matrix;

    /// <summary>That of a model at rest, folded as its stiffness is.</summary>
    public static BlockMatrix Of(EquationSystem system)
    {
        var mass = new MassMatrix(system.Tangent.CreateLike());
        foreach (FiniteElement element in system.Model.AllElements)
        {
            element.AddMass(system.Model, mass);
        }

        system.Constraints.Fold(mass._matrix);
        return mass._matrix;
    }

    /// <summary>Couples the ends of two arms by a mass. Give each pair of different nodes in both orders.</summary>
    public void Add(double mass, int node, Vector3D arm, int other, Vector3D otherArm) =>
        Couple(mass, Freedom.X, node, arm, other, otherArm);

    /// <summary>The same for the motion by rotation alone, as of a mass that lies on both sides of its node.</summary>
    public void AddTurning(double mass, int node, Vector3D arm, int other, Vector3D otherArm) =>
        Couple(mass, Freedom.AboutX, node, arm, other, otherArm);

    private static Vector3D Velocity(int freedom, Vector3D arm) =>
        freedom < Freedom.AboutX ? Vector3D.Axis(freedom) : Vector3D.Axis(freedom - Freedom.AboutX).Cross(arm);

    private void Couple(double mass, int first, int node, Vector3D arm, int other, Vector3D otherArm)
    {
        if (node < other || mass == 0)
        {
            return;
        }

        int block = _matrix.Offset(node, other);
        for (int j = first; j < Freedom.PerNode; j++)
        {
            for (int i = first; i < Freedom.PerNode; i++)
            {
                _matrix.Values[block + Freedom.PerNode * j + i] += mass * Velocity(i, arm).Dot(Velocity(j, otherArm));
            }
        }
    }
}
