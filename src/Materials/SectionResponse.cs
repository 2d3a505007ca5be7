using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Materials;

/// <summary>
/// The response of a shell section by the theory that its material asks for, and the memory that all theories share.
/// </summary>
internal static class SectionResponse<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    /// <summary>
    /// The answer is three groups of this size: the forces and their tangent to the strains; the moments and the symmetric
    /// part of the coupling tangent; three unused entries and the bending tangent. Tangents run 11, 22, 33, 12, 13, 23.
    /// </summary>
    public const int Moment = PlaneStressPoint<T, TView>.ResponseSize;

    /// <summary>After the answer, the input: membrane strains 11, 22, 12 (engineering), then curvatures likewise.</summary>
    public const int Strain = 3 * Moment, Curvature = Strain + 3;

    /// <summary>Resultant sections alone set this: the skew part 12, 13, 23 of the forces' tangent to the curvatures.</summary>
    public const int Skew = Curvature + 3;

    public const int Scratch = Skew + 3, WorkSize = Scratch + ResultantLayout.Size;

    /// <summary>Responds to the strains in <paramref name="work"/>. The committed state is only read.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Respond(in SectionConstants section, TView flow, T thickness, TView committed, TView trial, TView work)
    {
        if (section.Theory == SectionTheory.Layered)
        {
            LayeredSection<T, TView>.Respond(section, flow, thickness, committed, trial, work);
        }
        else
        {
            ResultantSection<T, TView>.Respond(section, flow, thickness, committed, trial, work);
        }
    }
}
