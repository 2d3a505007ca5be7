namespace FemPlate.Numerics;

/// <summary>The memory that a kernel sees: an array of lanes, wherever it lives.</summary>
internal interface IView<T, TSelf>
    where T : unmanaged, ILane<T>
    where TSelf : struct, IView<T, TSelf>
{
    ref T this[int index] { get; }

    TSelf Slice(int start);
}
