using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>From the generalised strains to their stresses and tangent, by the section at 2x2 Gauss points.</summary>
internal static class ShellResultants<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    private const int Membrane = SectionPart.Membrane, Bending = SectionPart.Bending;

    /// <summary>Elastic kinds of analysis neither read nor write the history and the initial stress.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Integrate(
        in SectionConstants section, in ElementMemory<TView> memory, Kinematics kinematics, bool stiffness)
    {
        bool hasHistory = kinematics.HasHistory();
        var constants = new ShellConstants<T, TView>(memory.Constants);
        var scratch = new ShellScratch<T, TView>(memory.Scratch);
        TView point = scratch.Section;
        T thickness = constants.Thickness;
        scratch.ClearStressesAndTangent();
        for (int g = 0; g < GaussPoints; g++)
        {
            GaussPoint<T, TView> gauss = constants.Gauss(g);
            SetStrains(gauss, scratch);
            if (hasHistory)
            {
                constants.InitialStrain.AddTo(new SectionScratch<T, TView>(point).Strains(Membrane), 0, 1.0);
                int history = State.Section(section, g);
                SectionResponse<T, TView>.Respond(
                    section, memory.Table, thickness, memory.Committed.Slice(history), memory.Trial.Slice(history), point);
            }
            else
            {
                LayeredSection<T, TView>.RespondElastically(section, thickness, point);
            }

            AddStresses(gauss, scratch);
            if (!stiffness)
            {
                continue;
            }

            if (kinematics == Kinematics.FiniteBound)
            {
                LayeredSection<T, TView>.RespondElastically(section, thickness, point);
            }
            else if (hasHistory && section.Theory != SectionTheory.Layered)
            {
                AddSkew(gauss, new SectionScratch<T, TView>(point).Skew, scratch.Tangent.Block(Row.Membrane, Row.Bending));
            }

            AddModuli(gauss, scratch);
        }

        Finish(constants, scratch);
        if (hasHistory)
        {
            T perVolume = 1.0 / (thickness * constants.Area), perModulus = 6.0 * perVolume / thickness;
            for (int i = 0; i < Row.FirstLinear; i++)
            {
                memory.Trial[State.MembraneStrain + i] = scratch.Strains[Row.Membrane + i];
                memory.Trial[State.MembraneStress + i] = perVolume * scratch.Stresses[Row.Membrane + i];
                memory.Trial[State.BendingStress + i] = perModulus * scratch.Stresses[Row.Bending + i];
            }
        }
    }

    /// <summary>Gives the section the strains and curvatures at a Gauss point.</summary>
    [MethodImpl(Jit.Inline)]
    private static void SetStrains(GaussPoint<T, TView> gauss, ShellScratch<T, TView> scratch)
    {
        var point = new SectionScratch<T, TView>(scratch.Section);
        for (int part = 0; part < SectionPart.Count; part++)
        {
            TView rows = scratch.Strains.Slice(Row.PerPart * part);
            Vec3<T> strains = Vec3<T>.Load(rows, Row.Constant)
                + rows[Row.FirstLinear] * gauss.Mode(Row.FirstLinear)
                + rows[Row.SecondLinear] * gauss.Mode(Row.SecondLinear);
            strains.Store(point.Strains(part), 0);
        }
    }

    /// <summary>Adds a Gauss point's share of the section's forces and moments to the generalised stresses.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void AddStresses(GaussPoint<T, TView> gauss, ShellScratch<T, TView> scratch)
    {
        var point = new SectionScratch<T, TView>(scratch.Section);
        for (int part = 0; part < SectionPart.Count; part++)
        {
            var forces = Vec3<T>.Load(point.Forces(part), 0);
            TView rows = scratch.Stresses.Slice(Row.PerPart * part);
            forces.AddTo(rows, Row.Constant, gauss.Area);
            rows[Row.FirstLinear] = T.MulAdd(gauss.Area, forces.Dot(gauss.Mode(Row.FirstLinear)), rows[Row.FirstLinear]);
            rows[Row.SecondLinear] = T.MulAdd(gauss.Area, forces.Dot(gauss.Mode(Row.SecondLinear)), rows[Row.SecondLinear]);
        }
    }

    /// <summary>Adds a Gauss point's share to the blocks of the tangent on and above its diagonal.</summary>
    [MethodImpl(Jit.Inline)]
    private static void AddModuli(GaussPoint<T, TView> gauss, ShellScratch<T, TView> scratch)
    {
        var point = new SectionScratch<T, TView>(scratch.Section);
        RowTangent<T, TView> tangent = scratch.Tangent;
        AddModulus(gauss, point.Modulus(Membrane, Membrane), tangent.Block(Row.Membrane, Row.Membrane));
        AddModulus(gauss, point.Modulus(Membrane, Bending), tangent.Block(Row.Membrane, Row.Bending));
        AddModulus(gauss, point.Modulus(Bending, Bending), tangent.Block(Row.Bending, Row.Bending));
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddModulus(GaussPoint<T, TView> gauss, Modulus<T, TView> modulus, RowTangent<T, TView> block)
    {
        Vec3<T> first = gauss.Area * modulus.FirstRow;
        Vec3<T> second = gauss.Area * modulus.SecondRow;
        Vec3<T> third = gauss.Area * modulus.ThirdRow;
        block.AddToRow(0, first, 1.0);
        block.AddToRow(1, second, 1.0);
        block.AddToRow(2, third, 1.0);
        for (int linear = Row.FirstLinear; linear <= Row.SecondLinear; linear++)
        {
            Vec3<T> mode = gauss.Mode(linear);
            var stress = new Vec3<T>(first.Dot(mode), second.Dot(mode), third.Dot(mode));
            block.AddToRow(linear, stress, 1.0);
            block.AddToColumn(linear, stress);
            block[linear, Row.FirstLinear] += stress.Dot(gauss.Mode(Row.FirstLinear));
            block[linear, Row.SecondLinear] += stress.Dot(gauss.Mode(Row.SecondLinear));
        }
    }

    /// <summary>The same for a skew modulus, given by its entries 12, 13 and 23.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void AddSkew(GaussPoint<T, TView> gauss, TView skew, RowTangent<T, TView> block)
    {
        T zero = 0.0, c12 = skew[0], c13 = skew[1], c23 = skew[2];
        block.AddToRow(0, new Vec3<T>(zero, c12, c13), gauss.Area);
        block.AddToRow(1, new Vec3<T>(-c12, zero, c23), gauss.Area);
        block.AddToRow(2, new Vec3<T>(-c13, -c23, zero), gauss.Area);

        // A skew matrix acts as a cross product with its axis, so a mode does no work on itself.
        var axis = new Vec3<T>(c23, -c13, c12);
        for (int linear = Row.FirstLinear; linear <= Row.SecondLinear; linear++)
        {
            int other = Row.FirstLinear + Row.SecondLinear - linear;
            Vec3<T> stress = gauss.Area * axis.Cross(gauss.Mode(linear));
            block.AddToRow(linear, stress, 1.0);
            block.AddToColumn(linear, -1.0 * stress);
            block[linear, other] += stress.Dot(gauss.Mode(other));
        }
    }

    /// <summary>Completes the tangent by symmetry, and finds the elastic shear and drilling stresses.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Finish(ShellConstants<T, TView> constants, ShellScratch<T, TView> scratch)
    {
        RowTangent<T, TView> tangent = scratch.Tangent;
        for (int bending = Row.Bending; bending < Row.Coupled; bending++)
        {
            for (int membrane = Row.Membrane; membrane < Row.Bending; membrane++)
            {
                tangent[bending, membrane] = tangent[membrane, bending];
            }
        }

        TView strains = scratch.Strains, stresses = scratch.Stresses;
        for (int row = Row.Coupled; row < Row.Count; row++)
        {
            stresses[row] = constants.Spring(row) * strains[row];
        }

        stresses[Row.Shear] += constants.ShearCoupling * strains[Row.Shear + 1];
        stresses[Row.Shear + 1] += constants.ShearCoupling * strains[Row.Shear];
    }
}
