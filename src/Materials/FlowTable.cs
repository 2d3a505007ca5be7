using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Materials;

/// <summary>Reads the table of <see cref="Material.FlowTable"/>.</summary>
internal static class FlowTable<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    /// <summary>The flow stress less the yield stress, at a plastic strain.</summary>
    [MethodImpl(Jit.Inline)]
    public static T Hardening(in SectionConstants section, TView flow, T strain, out T slope)
    {
        T zero = 0.0, hardening = zero;
        slope = zero;
        for (int k = 0; k < section.FlowPoints; k++)
        {
            T knot = flow[1 + 2 * k], change = T.IfGreater(knot, strain, zero, flow[2 + 2 * k]);
            hardening = T.MulAdd(change, strain - knot, hardening);
            slope += change;
            if (!T.AnyGreater(strain, knot))
            {
                break;
            }
        }

        return hardening;
    }
}
