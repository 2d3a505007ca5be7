using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The stiffness of a resisting force at the end of an arm that turns with a node.</summary>
internal static class TurningArm
{
    public static void AddStiffness(BlockMatrix stiffness, int node, Vector3D force, Vector3D arm)
    {
        int rotations = stiffness.Offset(node, node) + 7 * Freedom.AboutX;
        for (int j = 0; j < 3; j++)
        {
            (0.5 * arm[j] * force + 0.5 * force[j] * arm).AddTo(stiffness.Values, rotations + 6 * j);
            stiffness.Values[rotations + 7 * j] -= force.Dot(arm);
        }
    }
}
