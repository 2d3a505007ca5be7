using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FemPlate.Numerics;

/// <summary>The operations that the dense kernels need from a vector register of type <typeparamref name="T"/>.</summary>
internal unsafe interface IRegister<T>
    where T : unmanaged
{
    static abstract T Broadcast(double* value);

    static abstract T Multiply(T a, T b);

    static abstract T Subtract(T a, T b);

    /// <summary>a b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract double Sum(T a);
}

internal readonly unsafe struct Register512 : IRegister<Vector512<double>>
{
    public static Vector512<double> Broadcast(double* value) => Vector512.Create(*value);

    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    public static Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Vector512.MultiplyAddEstimate(a, b, c);

    [MethodImpl(Jit.Inline)]
    public static double Sum(Vector512<double> a) => Register256.Sum(a.GetLower() + a.GetUpper());
}

internal readonly unsafe struct Register256 : IRegister<Vector256<double>>
{
    public static Vector256<double> Broadcast(double* value) => Vector256.Create(*value);

    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    public static Vector256<double> Subtract(Vector256<double> a, Vector256<double> b) => a - b;

    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Vector256.MultiplyAddEstimate(a, b, c);

    [MethodImpl(Jit.Inline)]
    public static double Sum(Vector256<double> a) => Register128.Sum(a.GetLower() + a.GetUpper());
}

internal readonly unsafe struct Register128 : IRegister<Vector128<double>>
{
    public static Vector128<double> Broadcast(double* value) => Vector128.Create(*value);

    public static Vector128<double> Multiply(Vector128<double> a, Vector128<double> b) => a * b;

    public static Vector128<double> Subtract(Vector128<double> a, Vector128<double> b) => a - b;

    public static Vector128<double> MultiplyAdd(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        Vector128.MultiplyAddEstimate(a, b, c);

    [MethodImpl(Jit.Inline)]
    public static double Sum(Vector128<double> a) => Vector128.Sum(a);
}
