using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The input and output of an element, as <see cref="NodalLayout"/> places them.</summary>
internal readonly struct NodalScratch<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    private readonly TView _memory;
    private readonly int _smallMotion, _force, _stiffness, _end;

    [MethodImpl(Jit.Inline)]
    public NodalScratch(TView memory, int nodes)
    {
        var layout = new NodalLayout(nodes);
        _memory = memory;
        _smallMotion = layout.SmallMotion;
        _force = layout.Force;
        _stiffness = layout.Stiffness;
        _end = layout.Size;
    }

    /// <summary>Six a node. They are only given where the kinematics are not finite, and may be overwritten.</summary>
    public TView SmallMotions { [MethodImpl(Jit.Inline)] get => _memory.Slice(_smallMotion); }

    /// <summary>Six a node.</summary>
    public TView Forces { [MethodImpl(Jit.Inline)] get => _memory.Slice(_force); }

    /// <summary>Each node's temperature, for a type that feels heat.</summary>
    public TView Heat { [MethodImpl(Jit.Inline)] get => _memory.Slice(_end); }

    /// <summary>None where the kinematics are not finite.</summary>
    [MethodImpl(Jit.Inline)]
    public NodeMotion<T, TView> Motion(int node) => new(_memory.Slice(NodalLayout.MotionSize * node));

    /// <summary>The row's node is not before the column's.</summary>
    [MethodImpl(Jit.Inline)]
    public StiffnessBlock<T, TView> Block(int row, int column) =>
        new(_memory.Slice(_stiffness + NodalLayout.BlockSize * NodalLayout.BlockIndex(row, column)));

    /// <summary>The entry for two of the element's freedoms. The row's node is not before the column's.</summary>
    [MethodImpl(Jit.Inline)]
    public ref T Stiffness(int row, int column) =>
        ref Block(row / Freedom.PerNode, column / Freedom.PerNode)[row % Freedom.PerNode, column % Freedom.PerNode];

    /// <summary>Sets the forces and the stiffness to zero.</summary>
    [MethodImpl(Jit.Inline)]
    public void Clear()
    {
        for (int i = _force; i < _end; i++)
        {
            _memory[i] = 0.0;
        }
    }
}

/// <summary>The finite motion of a node.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct NodeMotion<T, TView>(TView memory)
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    public Vec3<T> Translation { [MethodImpl(Jit.Inline)] get => Vec3<T>.Load(memory, NodalLayout.Translation); }

    /// <summary>The vector part of its quaternion.</summary>
    public Vec3<T> RotationAxis { [MethodImpl(Jit.Inline)] get => Vec3<T>.Load(memory, NodalLayout.RotationAxis); }

    public ref T RotationScalar { [MethodImpl(Jit.Inline)] get => ref memory[NodalLayout.RotationScalar]; }

    /// <summary>How a vector changes as it turns with the node.</summary>
    [MethodImpl(Jit.Inline)]
    public Vec3<T> ChangeOf(in Vec3<T> rest)
    {
        Vec3<T> axis = RotationAxis, turn = 2.0 * axis.Cross(rest);
        return RotationScalar * turn + axis.Cross(turn);
    }
}

/// <summary>The forces at one node per unit of another's motion. Rows and columns are <see cref="Freedom"/>s.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct StiffnessBlock<T, TView>(TView memory)
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    public ref T this[int row, int column] { [MethodImpl(Jit.Inline)] get => ref memory[Freedom.PerNode * column + row]; }

    /// <summary>Columns beyond the last run on into the next block of the same row.</summary>
    [MethodImpl(Jit.Inline)]
    public TView Column(int column) => memory.Slice(Freedom.PerNode * column);
}
