using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>
/// Converts the constant strains to those that the material is defined in, and stress and tangent back again.
/// </summary>
/// <remarks>
/// Green's strain E becomes E (I + E)^-1, which is the logarithmic strain to 0.1 % at a strain of 5 %, so the flow curve is
/// one of true stress. A curvature is measured as the sine of half the angle that the element bends through, and becomes
/// that angle by the series of the arc sine.
/// </remarks>
internal static class StrainMeasure<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    [MethodImpl(Jit.Kernel)]
    public static void Convert(TView reach, TView strains, StrainConversion<T, TView> conversion)
    {
        T e11 = strains[Row.Membrane], e22 = strains[Row.Membrane + 1], e12 = 0.5 * strains[Row.Membrane + 2];
        T reciprocal = 1.0 / ((1.0 + e11) * (1.0 + e22) - e12 * e12);
        T a11 = (1.0 + e22) * reciprocal, a22 = (1.0 + e11) * reciprocal, a12 = -(e12 * reciprocal);
        new Vec3<T>(a11, a22, a12).Store(conversion.Inverse, 0);
        new Vec3<T>(a11 * e11 + a12 * e12, a22 * e22 + a12 * e12, -(a12 + a12)).Store(strains, Row.Membrane);
        new Vec3<T>(a11 * a11, a12 * a12, 2.0 * a11 * a12).Store(conversion.Derivative(0), 0);
        new Vec3<T>(a12 * a12, a22 * a22, 2.0 * a22 * a12).Store(conversion.Derivative(1), 0);
        new Vec3<T>(a11 * a12, a22 * a12, a11 * a22 + a12 * a12).Store(conversion.Derivative(2), 0);
        for (int axis = 0; axis < 2; axis++)
        {
            T curvature = strains[Row.Bending + axis];
            T bend = curvature * reach[axis];
            strains[Row.Bending + axis] = curvature * (1.0 + bend * curvature * (1.0 / 6));
            conversion.ArcSlope(axis) = 1.0 + 0.5 * bend * curvature;
            conversion.ArcBend(axis) = bend;
        }
    }

    [MethodImpl(Jit.Kernel)]
    public static void Restore(
        StrainConversion<T, TView> conversion, TView stresses, RowTangent<T, TView> tangent, bool stiffness)
    {
        if (!stiffness)
        {
            PullBack(conversion, stresses, 1);
            return;
        }

        for (int row = 0; row < Row.Coupled; row++)
        {
            PullBack(conversion, tangent.From(row, 0), 1);
        }

        for (int column = 0; column < Row.Coupled; column++)
        {
            PullBack(conversion, tangent.From(0, column), RowTangent<T, TView>.Down);
        }

        // The stresses times the second derivative of the conversion.
        for (int axis = 0; axis < 2; axis++)
        {
            int row = Row.Bending + axis;
            tangent[row, row] += stresses[row] * conversion.ArcBend(axis);
        }

        PullBack(conversion, stresses, 1);
        var s = Vec3<T>.Load(stresses, Row.Membrane);
        var a = Vec3<T>.Load(conversion.Inverse, 0);
        T d12 = 2.0 * s.Z * a.Z, d13 = s.X * a.Z + s.Z * a.X, d23 = s.Y * a.Z + s.Z * a.Y;
        tangent.AddToRow(0, new Vec3<T>(2.0 * s.X * a.X, d12, d13), -1.0);
        tangent.AddToRow(1, new Vec3<T>(d12, 2.0 * s.Y * a.Y, d23), -1.0);
        tangent.AddToRow(2, new Vec3<T>(d13, d23, 0.5 * (s.X * a.Y + s.Y * a.X + d12)), -1.0);
    }

    /// <summary>Multiplies the coupled stresses, or a line of the tangent, by the conversion's transposed derivative.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void PullBack(StrainConversion<T, TView> conversion, TView line, int stride)
    {
        var membrane = new Vec3<T>(line[0], line[stride], line[2 * stride]);
        for (int i = 0; i < 3; i++)
        {
            line[i * stride] = membrane.Dot(Vec3<T>.Load(conversion.Derivative(i), 0));
        }

        line[Row.Bending * stride] *= conversion.ArcSlope(0);
        line[(Row.Bending + 1) * stride] *= conversion.ArcSlope(1);
    }
}
