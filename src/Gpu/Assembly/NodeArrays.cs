using FemPlate.Fem;
using ILGPU;

namespace FemPlate.Gpu;

/// <summary>A <see cref="Configuration"/> on the device.</summary>
internal readonly record struct NodeArrays(ArrayView<double> Displacements, ArrayView<double> Quaternions)
{
    public Rotation RotationOf(int node) => new(Quaternions.Vector(4 * node), Quaternions[4 * node + 3]);
}
