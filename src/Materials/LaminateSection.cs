using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Materials;

/// <summary>The response of a <see cref="Laminate"/>, in the memory of a <see cref="SectionResponse{T, TView}"/>.</summary>
internal static class LaminateSection<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    /// <summary>All layers are scaled to the given thickness. The temperature rises by the gradient along the normal.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Respond(TView laminate, T thickness, T rise, T gradient, TView work)
    {
        const int Group = Laminate.GroupSize;
        T ratio = thickness / laminate[0], scale = 1.0;
        for (int i = 0; i < 3 * Group; i++)
        {
            scale = i % Group == 0 ? scale * ratio : scale;
            work[i] = scale * laminate[Laminate.Groups + i];
        }

        // A part's forces replace the stresses of heat in its own group, once those have been used.
        var section = new SectionScratch<T, TView>(work);
        for (int part = 0; part < SectionPart.Count; part++)
        {
            Vec3<T> forces = -rise * Vec3<T>.Load(work, Group * part) + -gradient * Vec3<T>.Load(work, Group * (part + 1));
            for (int other = 0; other < SectionPart.Count; other++)
            {
                Modulus<T, TView> modulus = section.Modulus(part, other);
                var strains = Vec3<T>.Load(section.Strains(other), 0);
                forces += new Vec3<T>(
                    modulus.FirstRow.Dot(strains), modulus.SecondRow.Dot(strains), modulus.ThirdRow.Dot(strains));
            }

            forces.Store(section.Forces(part), 0);
        }
    }
}
