using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// How the scratch memory of every element begins: what assembly hands in and takes out. Places are counted in lanes.
/// </summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct NodalLayout(int nodes)
{
    /// <summary>First comes each node's finite motion: its translation, then its rotation as a unit quaternion.</summary>
    public const int Translation = 0, RotationAxis = 3, RotationScalar = 6, MotionSize = 7;

    public const int BlockSize = Freedom.PerNode * Freedom.PerNode;

    /// <summary>A node's temperature: its rise on the mid-surface, and its gradient along a shell's normal.</summary>
    public const int Rise = 0, Gradient = 1, HeatSize = 2;

    public int Nodes => nodes;

    public int Freedoms => Freedom.PerNode * nodes;

    /// <summary>The small displacements, six a node.</summary>
    public int SmallMotion => MotionSize * nodes;

    public int Force => SmallMotion + Freedoms;

    /// <summary>Column-major blocks for the node pairs 00, 10, 11, 20, 21, 22 and so on.</summary>
    public int Stiffness => Force + Freedoms;

    public int Blocks => BlockIndex(nodes, 0);

    public int Size => Stiffness + BlockSize * Blocks;

    /// <summary>For a type that feels heat, the nodes' temperatures follow.</summary>
    public int SizeWithHeat => Size + HeatSize * nodes;

    /// <summary>The number of a pair's block. The row's node is not before the column's.</summary>
    [MethodImpl(Jit.Inline)]
    public static int BlockIndex(int row, int column) => row * (row + 1) / 2 + column;
}
