using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>A vector in space for each lane.</summary>
internal struct Vec3<T>
    where T : unmanaged, ILane<T>
{
    public T X, Y, Z;

    [MethodImpl(Jit.Inline)]
    public Vec3(T x, T y, T z)
    {
        X = x;
        Y = y;
        Z = z;
    }

    [MethodImpl(Jit.Inline)]
    public static Vec3<T> operator +(in Vec3<T> a, in Vec3<T> b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(Jit.Inline)]
    public static Vec3<T> operator *(T s, in Vec3<T> a) => new(s * a.X, s * a.Y, s * a.Z);

    [MethodImpl(Jit.Inline)]
    public static Vec3<T> Load<TView>(TView view, int at)
        where TView : struct, IView<T, TView> => new(view[at], view[at + 1], view[at + 2]);

    [MethodImpl(Jit.Inline)]
    public readonly T Dot(in Vec3<T> b) => T.MulAdd(X, b.X, T.MulAdd(Y, b.Y, Z * b.Z));

    [MethodImpl(Jit.Inline)]
    public readonly Vec3<T> Cross(in Vec3<T> b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    [MethodImpl(Jit.Inline)]
    public readonly void Store<TView>(TView view, int at)
        where TView : struct, IView<T, TView>
    {
        view[at] = X;
        view[at + 1] = Y;
        view[at + 2] = Z;
    }

    /// <summary>Adds a multiple of this vector to three entries of a view.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly void AddTo<TView>(TView view, int at, T scale)
        where TView : struct, IView<T, TView>
    {
        view[at] = T.MulAdd(scale, X, view[at]);
        view[at + 1] = T.MulAdd(scale, Y, view[at + 1]);
        view[at + 2] = T.MulAdd(scale, Z, view[at + 2]);
    }
}
