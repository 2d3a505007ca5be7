using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>A diagonal matrix that is at least as stiff as the element in every motion.</summary>
internal static class ShellBound<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    /// <summary>
    /// Replaces the forces by Gershgorin's row sums, taken of the stiffness scaled to a unit diagonal. The scaling makes
    /// rotations comparable with translations, and keeps the stiff membrane out of the sums for the soft deflection.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static void Replace(TView work)
    {
        TView scale = work.Slice(Work.Product), sum = work.Slice(Work.Force);
        for (int i = 0; i < Freedoms; i++)
        {
            T diagonal = work[Work.Block(i / 6, i / 6) + 7 * (i % 6)];
            scale[i] = 1.0 / T.Sqrt(T.Max(T.Max(diagonal, -diagonal), 1e-100));
            sum[i] = 0.0;
        }

        for (int i = 0; i < Freedoms; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                T entry = work[Work.Block(i / 6, j / 6) + 6 * (j % 6) + i % 6], size = T.Max(entry, -entry);
                sum[i] = T.MulAdd(size, scale[j], sum[i]);
                if (j < i)
                {
                    sum[j] = T.MulAdd(size, scale[i], sum[j]);
                }
            }
        }

        for (int i = 0; i < Freedoms; i++)
        {
            sum[i] /= scale[i];
        }
    }
}
