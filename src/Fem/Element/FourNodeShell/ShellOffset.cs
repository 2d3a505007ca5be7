using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>Carries forces and stiffness from the mid-surface to the nodes, over rigid arms along the directors.</summary>
internal static class ShellOffset<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    // From an entry of a block to the next in its column, and in its row.
    private const int Down = 1, Across = Freedom.PerNode;

    [MethodImpl(Jit.Kernel)]
    public static void Transfer(T offset, bool stiffness, bool turning, ShellScratch<T, TView> scratch)
    {
        for (int a = 0; a < Nodes; a++)
        {
            MovedVector<T, TView> director = scratch.Vector(Field.Director, a);
            CarryForce(offset, director, scratch.Force(a));
            for (int b = 0; stiffness && b <= a; b++)
            {
                CarryBlock(offset, director, offset, scratch.Vector(Field.Director, b), scratch.Block(a, b));
            }

            if (stiffness && turning)
            {
                StressStiffness<T, TView>.AddTurning(scratch.Block(a, a), scratch.Force(a), director.Components, offset);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void CarryForce(T offset, MovedVector<T, TView> director, TView force) =>
        Carry(offset, director, force, Down, lines: 1, nextLine: 0);

    [MethodImpl(Jit.Inline)]
    public static void CarryBlock(
        T rowOffset, MovedVector<T, TView> ofRow, T columnOffset, MovedVector<T, TView> ofColumn, StiffnessBlock<T, TView> block)
    {
        Carry(rowOffset, ofRow, block.Column(0), Down, Freedom.PerNode, nextLine: Across);
        Carry(columnOffset, ofColumn, block.Column(0), Across, Freedom.PerNode, nextLine: Down);
    }

    /// <summary>In each of several lines of three forces and three moments, adds the forces' moment about the node.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Carry(T offset, MovedVector<T, TView> director, TView first, int stride, int lines, int nextLine)
    {
        Vec3<T> arm = offset * director.Value;
        for (int i = 0; i < lines; i++)
        {
            TView line = first.Slice(i * nextLine);
            Vec3<T> moment = arm.Cross(new Vec3<T>(line[Freedom.X], line[Freedom.Y * stride], line[Freedom.Z * stride]));
            line[Freedom.AboutX * stride] += moment.X;
            line[Freedom.AboutY * stride] += moment.Y;
            line[Freedom.AboutZ * stride] += moment.Z;
        }
    }
}
