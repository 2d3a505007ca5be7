using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>A single double: the scalar lane, in arithmetic that a GPU compiler accepts (so nothing is fused).</summary>
internal readonly struct Lane64(double value) : ILane<Lane64>
{
    public double Value { get; } = value;

    public static int Width => 1;

    [MethodImpl(Jit.Inline)]
    public static implicit operator Lane64(double value) => new(value);

    [MethodImpl(Jit.Inline)]
    public static Lane64 operator +(Lane64 a, Lane64 b) => new(a.Value + b.Value);

    [MethodImpl(Jit.Inline)]
    public static Lane64 operator -(Lane64 a, Lane64 b) => new(a.Value - b.Value);

    [MethodImpl(Jit.Inline)]
    public static Lane64 operator *(Lane64 a, Lane64 b) => new(a.Value * b.Value);

    [MethodImpl(Jit.Inline)]
    public static Lane64 operator /(Lane64 a, Lane64 b) => new(a.Value / b.Value);

    [MethodImpl(Jit.Inline)]
    public static Lane64 operator -(Lane64 a) => new(-a.Value);

    [MethodImpl(Jit.Inline)]
    public static Lane64 MulAdd(Lane64 a, Lane64 b, Lane64 c) => new(a.Value * b.Value + c.Value);

    [MethodImpl(Jit.Inline)]
    public static Lane64 Sqrt(Lane64 a) => new(Math.Sqrt(a.Value));

    [MethodImpl(Jit.Inline)]
    public static Lane64 Max(Lane64 a, Lane64 b) => a.Value > b.Value ? a : b;

    [MethodImpl(Jit.Inline)]
    public static Lane64 IfGreater(Lane64 a, Lane64 b, Lane64 then, Lane64 otherwise) => a.Value > b.Value ? then : otherwise;

    [MethodImpl(Jit.Inline)]
    public static bool AnyGreater(Lane64 a, Lane64 b) => a.Value > b.Value;
}
