using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Materials.ResultantLayout;

namespace FemPlate.Materials;

/// <summary>One step of Newton's method for <see cref="ResultantReturn{T, TView}"/>.</summary>
/// <remarks>It is solved for the change of the multiplier x and for x times that of each parameter, which is symmetric.</remarks>
internal static class ResultantNewton<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    /// <summary>
    /// In the lanes that are good, accepts the unknowns and sets a new step. Returns the squared relative error.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static T FindStep(in SectionConstants section, T multiplier, T yields, T good, TView work)
    {
        int count = YieldSurface<T, TView>.UnknownCount(section.Theory), last = count - 1;
        T radius = work[Radius], x = T.Max(multiplier, 1e-60), perX = 1.0 / x;
        T strainRate = radius / T.Max(1.0 - multiplier * work[Slope], 0.05);
        work[Diagonal] = radius * work[Slope] * strainRate;
        YieldSurface<T, TView>.SetCurvatures(section.Theory, perX, work);
        SetRows(count, work);

        // From the trial state the step is for the reciprocal of the equivalent stress, which is nearly linear in x.
        T square = 2.0 * work[Rows + RightSide], ratio = T.Sqrt(T.Max(square, 0.0)) / radius;
        work[Rows + RightSide] = T.IfGreater(multiplier, 0.0, 0.5 * (square - radius * radius), square * (ratio - 1.0));
        Eliminate(count, yields, work);

        T error = 0.0;
        for (int j = last; j >= 0; j--)
        {
            TView row = work.Slice(Rows + RowSize * j);
            T force = row[RightSide], now = work[Unknowns + j];
            for (int k = j + 1; k < count; k++)
            {
                force -= row[k] * work[Rows + RowSize * k + RightSide];
            }

            T change = force * work[Pivots + j], step = j == 0 ? T.Max(change * strainRate, -0.9 * now) : change * perX;
            if (j == last)
            {
                // At its bound the parameter is held: the stresses lie on one side of the ridge.
                T wanted = now + step;
                work[Pivots + j] = T.IfGreater(wanted * wanted, 1.0, 0.0, work[Pivots + j]);
                step = YieldSurface<T, TView>.Limit(wanted, 1.0) - now;
                change = x * step;
            }

            row[RightSide] = change;
            error += change * force;
            work[Accepted + j] = T.IfGreater(good, 0.0, now, work[Accepted + j]);
            work[Step + j] = T.IfGreater(good, 0.0, j == 0 ? step : T.IfGreater(multiplier, 0.0, step, 0.0), work[Step + j]);
        }

        return error * section.AreaModulus / (radius * radius);
    }

    [MethodImpl(Jit.Kernel)]
    private static void SetRows(int count, TView work)
    {
        Vec3<T> n = Vec3<T>.Load(work, Stress), m = Vec3<T>.Load(work, Stress + 3);
        for (int j = 0; j < count; j++)
        {
            var form = Vec3<T>.Load(work, Forms + 3 * j);
            Vec3<T> stretch = form.X * n + form.Z * m, bend = form.Z * n + form.Y * m;
            TView row = work.Slice(Rows + RowSize * j);
            row[RightSide] = 0.5 * (stretch.Dot(n) + bend.Dot(m));
            stretch.Store(row, Sensitivity);
            bend.Store(row, Sensitivity + 3);
            for (int i = 0; i < 3; i++)
            {
                var moduli = Vec3<T>.Load(work, Moduli + 3 * i);
                T e = row[Sensitivity + i], curvature = row[Sensitivity + 3 + i];
                row[Sensitivity + i] = moduli.X * e + moduli.Z * curvature;
                row[Sensitivity + 3 + i] = moduli.Z * e + moduli.Y * curvature;
            }

            for (int k = 0; k <= j; k++)
            {
                TView earlier = work.Slice(Rows + RowSize * k);
                earlier[j] = stretch.Dot(Vec3<T>.Load(earlier, Sensitivity)) + bend.Dot(Vec3<T>.Load(earlier, Sensitivity + 3));
            }

            row[j] += work[Diagonal + j];
        }
    }

    /// <summary>Gauss's elimination on the upper triangle. Lanes that do not yield get no pivots, and so no step.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Eliminate(int count, T yields, TView work)
    {
        for (int j = 0; j < count; j++)
        {
            TView row = work.Slice(Rows + RowSize * j);
            T pivot = work[Pivots + j] = yields / T.Max(row[j], 1e-100);
            for (int k = j + 1; k < count; k++)
            {
                TView later = work.Slice(Rows + RowSize * k);
                T factor = -(row[k] * pivot);
                for (int i = k; i < count; i++)
                {
                    later[i] = T.MulAdd(factor, row[i], later[i]);
                }

                later[RightSide] = T.MulAdd(factor, row[RightSide], later[RightSide]);
                Vec3<T>.Load(row, Sensitivity).AddTo(later, Sensitivity, factor);
                Vec3<T>.Load(row, Sensitivity + 3).AddTo(later, Sensitivity + 3, factor);
            }
        }
    }
}
