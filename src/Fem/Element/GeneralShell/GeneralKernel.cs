using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Fem.GeneralLayout;

namespace FemPlate.Fem;

/// <summary>The general shell, for one element in each lane.</summary>
internal static class GeneralKernel<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    private const int Six = Freedom.PerNode;

    [MethodImpl(Jit.Kernel)]
    public static void Evaluate(GeneralShell type, in ElementMemory<TView> memory, Kinematics kinematics, bool stiffness)
    {
        GeneralLayout layout = type.Layout;
        var scratch = new GeneralScratch<T, TView>(layout, memory.Scratch);
        bool finite = kinematics.IsFinite(), stressOnly = kinematics == Kinematics.StressStiffness;
        GeneralStrains<T, TView>.Measure(memory.Constants, scratch, finite);
        scratch.Nodal.Clear();
        for (int point = 0; point < layout.Shape.Points.Length; point++)
        {
            GeneralStrains<T, TView>.Mix(memory.Constants, scratch, point);
            if (finite)
            {
                StrainMeasure<T, TView>.Convert(memory.Constants.Slice(layout.Reach), scratch.Strains, scratch.Conversion);
            }

            GeneralSection<T, TView>.Respond(type, memory, point, kinematics);
            if (finite)
            {
                StrainMeasure<T, TView>.Restore(scratch.Conversion, scratch.Stresses, scratch.Tangent, stiffness);
            }

            AddStresses(scratch, point);
            if (stiffness && !stressOnly)
            {
                AddMaterialStiffness(scratch, point);
            }
        }

        Combine(layout, scratch.MeasuredGradient(0), scratch.MeasuredStresses, layout.Measures, scratch.Nodal.Forces);
        if (stiffness && (finite || stressOnly))
        {
            GeneralStrains<T, TView>.AddStressStiffness(scratch);
        }

        CarryToNodes(memory.Constants.Slice(layout.Offsets), scratch, stiffness, finite || stressOnly);
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddStresses(GeneralScratch<T, TView> scratch, int point)
    {
        for (int row = 0; row < Rows; row++)
        {
            var (first, count) = scratch.Layout.Sources(point, row);
            TView shares = scratch.Shares(row), measured = scratch.MeasuredStresses.Slice(first);
            for (int k = 0; k < count; k++)
            {
                measured[k] = T.MulAdd(shares[k], scratch.Stresses[row], measured[k]);
            }
        }
    }

    /// <summary>Adds the strains' transposed gradient at a point times that of the stresses.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void AddMaterialStiffness(GeneralScratch<T, TView> scratch, int point)
    {
        GeneralLayout layout = scratch.Layout;
        scratch.ClearGradients();
        for (int row = 0; row < Rows; row++)
        {
            var (first, count) = layout.Sources(point, row);
            Combine(layout, scratch.MeasuredGradient(first), scratch.Shares(row), count, scratch.Gradient(row));
        }

        TView strains = scratch.Gradient(0), stresses = scratch.StressGradient(0);
        for (int row = 0; row < Rows; row++)
        {
            Combine(layout, strains, scratch.Tangent.From(row, 0), Rows, scratch.StressGradient(row));
        }

        NodalScratch<T, TView> nodal = scratch.Nodal;
        int freedoms = layout.Freedoms;
        for (int node = 0; node < layout.Nodes; node++)
        {
            StiffnessBlock<T, TView> blocks = nodal.Block(node, 0);
            for (int column = 0; column < Six * (node + 1); column++)
            {
                AddSix(strains.Slice(Six * node), freedoms, stresses.Slice(column), freedoms, Rows, blocks.Column(column));
            }
        }
    }

    /// <summary>Adds a combination of some rows of a gradient.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Combine(GeneralLayout layout, TView rows, TView factors, int count, TView result)
    {
        for (int i = 0; i < layout.Freedoms; i += Six)
        {
            AddSix(rows.Slice(i), layout.Freedoms, factors, 1, count, result.Slice(i));
        }
    }

    /// <summary>Six entries of such a combination. Most of the element's arithmetic is here.</summary>
    [MethodImpl(Jit.Inline)]
    private static void AddSix(TView rows, int rowStride, TView factors, int factorStride, int count, TView result)
    {
        Vec3<T> forces = Vec3<T>.Load(result, Freedom.X), moments = Vec3<T>.Load(result, Freedom.AboutX);
        for (int k = 0; k < count; k++, rows = rows.Slice(rowStride), factors = factors.Slice(factorStride))
        {
            T factor = factors[0];
            forces.X = T.MulAdd(factor, rows[0], forces.X);
            forces.Y = T.MulAdd(factor, rows[1], forces.Y);
            forces.Z = T.MulAdd(factor, rows[2], forces.Z);
            moments.X = T.MulAdd(factor, rows[3], moments.X);
            moments.Y = T.MulAdd(factor, rows[4], moments.Y);
            moments.Z = T.MulAdd(factor, rows[5], moments.Z);
        }

        forces.Store(result, Freedom.X);
        moments.Store(result, Freedom.AboutX);
    }

    /// <summary>As <see cref="ShellOffset{T, TView}"/>, with an offset for each node.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void CarryToNodes(TView offsets, GeneralScratch<T, TView> scratch, bool stiffness, bool turning)
    {
        NodalScratch<T, TView> nodal = scratch.Nodal;
        for (int a = 0; a < scratch.Layout.Nodes && T.AnyGreater(offsets[0] * offsets[0], 0.0); a++)
        {
            MovedVector<T, TView> director = scratch.Vector(ShellLayout.Field.Director, a);
            TView force = nodal.Forces.Slice(Six * a);
            ShellOffset<T, TView>.CarryForce(offsets[a], director, force);
            for (int b = 0; stiffness && b <= a; b++)
            {
                MovedVector<T, TView> other = scratch.Vector(ShellLayout.Field.Director, b);
                ShellOffset<T, TView>.CarryBlock(offsets[a], director, offsets[b], other, nodal.Block(a, b));
            }

            if (stiffness && turning)
            {
                StressStiffness<T, TView>.AddTurning(nodal.Block(a, a), force, director.Components, offsets[a]);
            }
        }
    }
}
