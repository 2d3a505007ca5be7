using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using ILGPU;

namespace FemPlate.Gpu;

/// <summary>One thread's entries in an array where those of a batch alternate, so that a warp's accesses coalesce.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct DeviceView(ArrayView<Lane64> memory, int first) : IView<Lane64, DeviceView>
{
    /// <summary>The elements of a batch: one warp.</summary>
    public const int Width = 32;

    public ref Lane64 this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => ref memory[first + Width * index];
    }

    [MethodImpl(Jit.Inline)]
    public DeviceView Slice(int start) => new(memory, first + Width * start);
}
