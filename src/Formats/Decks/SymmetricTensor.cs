using FemPlate.Numerics;

namespace FemPlate.Formats;

/// <summary>A stress or a strain in the global axes, in the order of a deck.</summary>
/// <param name="Direct">xx, yy, zz.</param>
/// <param name="Shear">xy, xz, yz.</param>
internal readonly record struct SymmetricTensor(Vector3D Direct, Vector3D Shear)
{
    /// <summary>From the components 11, 22 and 12 along two directions at right angles.</summary>
    public static SymmetricTensor Of(Vector3D plane, Vector3D first, Vector3D second)
    {
        double At(int i, int j) =>
            plane.X * first[i] * first[j] + plane.Y * second[i] * second[j]
                + plane.Z * (first[i] * second[j] + second[i] * first[j]);
        return new(new(At(0, 0), At(1, 1), At(2, 2)), new(At(0, 1), At(0, 2), At(1, 2)));
    }

    /// <summary>The components 11, 22 and 12 along two directions at right angles.</summary>
    public Vector3D InPlane(Vector3D first, Vector3D second) =>
        new(first.Dot(Times(first)), second.Dot(Times(second)), first.Dot(Times(second)));

    private Vector3D Times(Vector3D v) => new(
        Direct.X * v.X + Shear.X * v.Y + Shear.Y * v.Z,
        Shear.X * v.X + Direct.Y * v.Y + Shear.Z * v.Z,
        Shear.Y * v.X + Shear.Z * v.Y + Direct.Z * v.Z);
}
