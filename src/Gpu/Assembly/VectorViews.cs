using FemPlate.Numerics;
using ILGPU;

namespace FemPlate.Gpu;

/// <summary>Three numbers of an array on the device as a vector.</summary>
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
