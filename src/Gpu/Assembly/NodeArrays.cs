using FemPlate.Fem;
using FemPlate.Numerics;
using ILGPU;

namespace FemPlate.Gpu;

/// <summary>A <see cref="Configuration"/> on the device.</summary>
internal readonly record struct NodeArrays(ArrayView<double> Displacements, ArrayView<double> Quaternions)
{
    public Rotation RotationOf(int node) => new(Quaternions.Vector(4 * node), Quaternions[4 * node + 3]);
}

internal static class VectorViews
{
    public static Vector3D Vector(this ArrayView<double> view, int at) => new(view[at], view[at + 1], view[at + 2]);

    public static void Set(this ArrayView<double> view, int at, Vector3D value)
    {
        view[at] = value.X;
        view[at + 1] = value.Y;
        view[at + 2] = value.Z;
    }
}
