namespace FemPlate.Numerics;

/// <summary>
/// A few doubles worked on at once, one for each element of a batch. Kernels are generic over this, so that one source
/// serves every vector width and the GPU.
/// </summary>
internal interface ILane<T>
    where T : unmanaged, ILane<T>
{
    static abstract int Width { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator -(T a);

    /// <summary>a b + c, fused where the hardware can.</summary>
    static abstract T MulAdd(T a, T b, T c);

    static abstract T Sqrt(T a);

    static abstract T Max(T a, T b);

    /// <summary>In each lane, a > b ? then : otherwise.</summary>
    static abstract T IfGreater(T a, T b, T then, T otherwise);

    static abstract bool AnyGreater(T a, T b);
}
