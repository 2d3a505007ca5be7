using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The four-node shell, for one element in each lane. docs/theory.md describes it.</summary>
internal static class ShellKernel<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    [MethodImpl(Jit.Kernel)]
    public static void Evaluate(
        in SectionConstants section, in ElementMemory<TView> memory, Kinematics kinematics, bool stiffness)
    {
        var constants = new ShellConstants<T, TView>(memory.Constants);
        var scratch = new ShellScratch<T, TView>(memory.Scratch);
        bool finite = kinematics.IsFinite(), stressOnly = kinematics == Kinematics.StressStiffness;
        ShellKinematics<T, TView>.Move(constants, scratch);
        ShellKinematics<T, TView>.Combine(constants, scratch);
        ShellKinematics<T, TView>.Strain(constants, scratch);
        if (finite)
        {
            StrainMeasure<T, TView>.Convert(constants.Reach, scratch.Strains, scratch.Conversion);
        }
        else
        {
            ShellKinematics<T, TView>.Linearise(constants, scratch);
        }

        ShellResultants<T, TView>.Integrate(section, memory, kinematics, stiffness);
        if (finite)
        {
            StrainMeasure<T, TView>.Restore(scratch.Conversion, scratch.Stresses, scratch.Tangent, stiffness);
        }

        ShellStiffness<T, TView>.Force(scratch);
        if (stressOnly)
        {
            scratch.ClearStiffness();
        }
        else if (stiffness)
        {
            ShellStiffness<T, TView>.Material(constants, scratch);
        }

        if (stiffness && (finite || stressOnly))
        {
            StressStiffness<T, TView>.Add(constants, scratch);
        }

        T offset = constants.Offset;
        if (T.AnyGreater(offset * offset, 0.0))
        {
            ShellOffset<T, TView>.Transfer(offset, stiffness, finite || stressOnly, scratch);
        }
    }
}
