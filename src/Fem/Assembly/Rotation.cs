using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A unit quaternion, in arithmetic that a GPU compiler accepts.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Rotation(Vector3D axis, double scalar)
{
    public Vector3D Axis { get; } = axis;

    public double Scalar { get; } = scalar;

    /// <summary>The rotation through twice a vector, by series: exact to rounding below 0.006 radians.</summary>
    [MethodImpl(Jit.Inline)]
    public static Rotation Small(Vector3D half)
    {
        double square = half.Dot(half);
        return new((1 - square / 6 * (1 - square / 20)) * half, 1 - square / 2 * (1 - square / 12));
    }

    [MethodImpl(Jit.Inline)]
    public Vector3D Turn(Vector3D vector)
    {
        Vector3D turn = 2 * Axis.Cross(vector);
        return vector + Scalar * turn + Axis.Cross(turn);
    }

    /// <summary>This rotation after another, normalised.</summary>
    [MethodImpl(Jit.Inline)]
    public Rotation After(Rotation old)
    {
        Vector3D vector = Scalar * old.Axis + old.Scalar * Axis + Axis.Cross(old.Axis);
        double real = Scalar * old.Scalar - Axis.Dot(old.Axis), unit = 1 / Math.Sqrt(real * real + vector.Dot(vector));
        return new(unit * vector, unit * real);
    }
}
