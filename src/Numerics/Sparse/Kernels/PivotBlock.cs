using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>
/// The 6 x 6 diagonal block of a node, as L S L' with S = diag(±1). It is kept as the inverse of L, row by row, and S.
/// Written out, because loops this short cost more than their arithmetic.
/// </summary>
internal static unsafe class PivotBlock
{
    public const int Length = 48;

    /// <summary>Where S and the pivots, the D of L D L', follow the inverse.</summary>
    public const int Signs = 36, Pivots = 42;

    private const int Rows = Tile.Rows;

    /// <summary>Factorises the lower triangle of a block in a tile.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Factorize(double* a, double* m)
    {
        double* b = a + Rows, c = b + Rows, d = c + Rows, e = d + Rows, f = e + Rows, pivots = m + Pivots;
        double r = 1 / (pivots[0] = a[0]);
        double l10 = a[1] * r, l20 = a[2] * r, l30 = a[3] * r, l40 = a[4] * r, l50 = a[5] * r;

        r = 1 / (pivots[1] = b[1] - l10 * a[1]);
        double b2 = b[2] - l10 * a[2], b3 = b[3] - l10 * a[3], b4 = b[4] - l10 * a[4], b5 = b[5] - l10 * a[5];
        double l21 = b2 * r, l31 = b3 * r, l41 = b4 * r, l51 = b5 * r;

        r = 1 / (pivots[2] = c[2] - l20 * a[2] - l21 * b2);
        double c3 = c[3] - l20 * a[3] - l21 * b3, c4 = c[4] - l20 * a[4] - l21 * b4, c5 = c[5] - l20 * a[5] - l21 * b5;
        double l32 = c3 * r, l42 = c4 * r, l52 = c5 * r;

        r = 1 / (pivots[3] = d[3] - l30 * a[3] - l31 * b3 - l32 * c3);
        double d4 = d[4] - l30 * a[4] - l31 * b4 - l32 * c4, d5 = d[5] - l30 * a[5] - l31 * b5 - l32 * c5;
        double l43 = d4 * r, l53 = d5 * r;

        r = 1 / (pivots[4] = e[4] - l40 * a[4] - l41 * b4 - l42 * c4 - l43 * d4);
        double e5 = e[5] - l40 * a[5] - l41 * b5 - l42 * c5 - l43 * d5, l54 = e5 * r;
        pivots[5] = f[5] - l50 * a[5] - l51 * b5 - l52 * c5 - l53 * d5 - l54 * e5;

        Scale(m, 0);
        double s = Scale(m, 1);
        m[6] = -s * l10;
        s = Scale(m, 2);
        m[13] = -s * l21;
        m[12] = -(s * l20 + m[13] * l10);
        s = Scale(m, 3);
        m[20] = -s * l32;
        m[19] = -(s * l31 + m[20] * l21);
        m[18] = -(s * l30 + m[20] * l20 + m[19] * l10);
        s = Scale(m, 4);
        m[27] = -s * l43;
        m[26] = -(s * l42 + m[27] * l32);
        m[25] = -(s * l41 + m[27] * l31 + m[26] * l21);
        m[24] = -(s * l40 + m[27] * l30 + m[26] * l20 + m[25] * l10);
        s = Scale(m, 5);
        m[34] = -s * l54;
        m[33] = -(s * l53 + m[34] * l43);
        m[32] = -(s * l52 + m[34] * l42 + m[33] * l32);
        m[31] = -(s * l51 + m[34] * l41 + m[33] * l31 + m[32] * l21);
        m[30] = -(s * l50 + m[34] * l40 + m[33] * l30 + m[32] * l20 + m[31] * l10);
    }

    /// <summary>y = inverse(L) x and z = S y.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Forward(double* m, double* x, double* y, double* z)
    {
        double x0 = x[0], x1 = x[1], x2 = x[2], x3 = x[3], x4 = x[4], x5 = x[5];
        z[0] = m[Signs] * (y[0] = m[0] * x0);
        z[1] = m[Signs + 1] * (y[1] = m[6] * x0 + m[7] * x1);
        z[2] = m[Signs + 2] * (y[2] = m[12] * x0 + m[13] * x1 + m[14] * x2);
        z[3] = m[Signs + 3] * (y[3] = m[18] * x0 + m[19] * x1 + (m[20] * x2 + m[21] * x3));
        z[4] = m[Signs + 4] * (y[4] = m[24] * x0 + m[25] * x1 + (m[26] * x2 + m[27] * x3) + m[28] * x4);
        z[5] = m[Signs + 5] * (y[5] = m[30] * x0 + m[31] * x1 + (m[32] * x2 + m[33] * x3) + (m[34] * x4 + m[35] * x5));
    }

    /// <summary>x = inverse(L') (x - y).</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Backward(double* m, double* x, double* y)
    {
        double x0 = x[0] - y[0], x1 = x[1] - y[1], x2 = x[2] - y[2], x3 = x[3] - y[3], x4 = x[4] - y[4], x5 = x[5] - y[5];
        x[0] = m[0] * x0 + m[6] * x1 + (m[12] * x2 + m[18] * x3) + (m[24] * x4 + m[30] * x5);
        x[1] = m[7] * x1 + (m[13] * x2 + m[19] * x3) + (m[25] * x4 + m[31] * x5);
        x[2] = m[14] * x2 + m[20] * x3 + (m[26] * x4 + m[32] * x5);
        x[3] = m[21] * x3 + m[27] * x4 + m[33] * x5;
        x[4] = m[28] * x4 + m[34] * x5;
        x[5] = m[35] * x5;
    }

    [MethodImpl(Jit.Inline)]
    private static double Scale(double* m, int i)
    {
        m[Signs + i] = m[Pivots + i] < 0 ? -1 : 1;
        return m[7 * i] = 1 / Math.Sqrt(Math.Abs(m[Pivots + i]));
    }
}
