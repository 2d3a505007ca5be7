using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>An element's constants by name, as <see cref="Geometry"/> places them.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct ShellConstants<T, TView>(TView memory)
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    public ref T Thickness { [MethodImpl(Jit.Inline)] get => ref memory[Geometry.Thickness]; }

    /// <summary>From the nodes to the mid-surface.</summary>
    public ref T Offset { [MethodImpl(Jit.Inline)] get => ref memory[Geometry.Offset]; }

    public ref T Area { [MethodImpl(Jit.Inline)] get => ref memory[Geometry.Area]; }

    public Vec3<T> InitialStrain { [MethodImpl(Jit.Inline)] get => Vec3<T>.Load(memory, Geometry.InitialStrain); }

    /// <summary>The squared half-lengths along x and y.</summary>
    public TView Reach { [MethodImpl(Jit.Inline)] get => memory.Slice(Geometry.Reach); }

    /// <summary>The stiffness between the first two shear rows.</summary>
    public ref T ShearCoupling { [MethodImpl(Jit.Inline)] get => ref memory[Geometry.ShearCoupling]; }

    /// <summary>The stiffness of a shear or drilling <see cref="Row"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public ref T Spring(int row) => ref memory[Geometry.Springs + row - Row.Coupled];

    /// <summary>A <see cref="Field"/> of a node at rest.</summary>
    [MethodImpl(Jit.Inline)]
    public Vec3<T> AtRest(int field, int node) => Vec3<T>.Load(memory, Geometry.Vectors + 3 * (Nodes * field + node));

    /// <summary>Each node's weight in a <see cref="Pattern"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public TView Weights(int pattern) => memory.Slice(Geometry.Weights + Nodes * pattern);

    [MethodImpl(Jit.Inline)]
    public GaussPoint<T, TView> Gauss(int point) => new(memory.Slice(Geometry.Gauss + Geometry.GaussSize * point));
}

/// <summary>The constants of a Gauss point.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct GaussPoint<T, TView>(TView memory)
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    public ref T Area { [MethodImpl(Jit.Inline)] get => ref memory[Geometry.GaussArea]; }

    /// <summary>The strains here per unit of the <see cref="Row.FirstLinear"/> or <see cref="Row.SecondLinear"/> row.</summary>
    [MethodImpl(Jit.Inline)]
    public Vec3<T> Mode(int row) => Vec3<T>.Load(memory, Geometry.GaussModes + 3 * (row - Row.FirstLinear));
}
