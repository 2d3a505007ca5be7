using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>A view of a <see cref="LaneBuffer"/>, without bounds checks.</summary>
internal readonly unsafe struct PointerView<T>(T* first) : IView<T, PointerView<T>>
    where T : unmanaged, ILane<T>
{
    public ref T this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => ref first[index];
    }

    [MethodImpl(Jit.Inline)]
    public PointerView<T> Slice(int start) => new(first + start);
}
