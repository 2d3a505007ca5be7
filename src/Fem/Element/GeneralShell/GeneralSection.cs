using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.GeneralLayout;

namespace FemPlate.Fem;

/// <summary>From the strains at a point of a general shell to its stresses and tangent, each times its area.</summary>
internal static class GeneralSection<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    /// <summary>Elastic kinds of analysis neither read nor write the history and the initial stress.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Respond(GeneralShell type, in ElementMemory<TView> memory, int point, Kinematics kinematics)
    {
        GeneralLayout layout = type.Layout;
        var scratch = new GeneralScratch<T, TView>(layout, memory.Scratch);
        var section = new SectionScratch<T, TView>(scratch.Section);
        TView own = memory.Constants.Slice(layout.Points + PointSize * point);
        Vec3<T>.Load(scratch.Strains, Membrane).Store(section.Strains(SectionPart.Membrane), 0);
        Vec3<T>.Load(scratch.Strains, Bending).Store(section.Strains(SectionPart.Bending), 0);
        T rise = Heat(scratch, point, NodalLayout.Rise), gradient = Heat(scratch, point, NodalLayout.Gradient);
        if (type.IsLaminate)
        {
            LaminateSection<T,
            TView>.Respond(memory.Constants.Slice(layout.Laminate), own[Thickness], rise, gradient, scratch.Section);
            T initial = kinematics.HasHistory() ? own[Thickness] : 0.0;
            Vec3<T>.Load(memory.Constants, layout.Initial).AddTo(section.Forces(SectionPart.Membrane), 0, initial);
        }
        else
        {
            var free = new Vec3<T>(-memory.Constants[layout.Expansion], -memory.Constants[layout.Expansion], 0.0);
            free.AddTo(section.Strains(SectionPart.Membrane), 0, rise);
            free.AddTo(section.Strains(SectionPart.Bending), 0, gradient);
            RespondInOneMaterial(type, memory, point, own[Thickness], kinematics);
        }

        SetStresses(own, scratch);
        if (kinematics == Kinematics.FiniteBound && !type.IsLaminate)
        {
            LayeredSection<T, TView>.RespondElastically(type.Section, own[Thickness], scratch.Section);
        }

        SetTangent(own, scratch);
        if (kinematics.HasHistory())
        {
            AddMeans(memory, scratch, point);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static T Heat(GeneralScratch<T, TView> scratch, int point, int component)
    {
        double[] weights = scratch.Layout.Shape.Points[point].Values;
        TView heat = scratch.Nodal.Heat;
        T sum = 0.0;
        for (int node = 0; node < weights.Length; node++)
        {
            sum = T.MulAdd(weights[node], heat[NodalLayout.HeatSize * node + component], sum);
        }

        return sum;
    }

    [MethodImpl(Jit.Kernel)]
    private static void RespondInOneMaterial(
        GeneralShell type, in ElementMemory<TView> memory, int point, T thickness, Kinematics kinematics)
    {
        TView work = memory.Scratch.Slice(type.Layout.Section);
        if (!kinematics.HasHistory())
        {
            LayeredSection<T, TView>.RespondElastically(type.Section, thickness, work);
            return;
        }

        int state = type.SectionAt(point);
        Vec3<T>.Load(memory.Constants, type.Layout.Initial)
            .AddTo(new SectionScratch<T, TView>(work).Strains(SectionPart.Membrane), 0, 1.0);
        LayeredSection<T, TView>.Respond(
            type.Section, memory.Table, thickness, memory.Committed.Slice(state), memory.Trial.Slice(state), work);
    }

    [MethodImpl(Jit.Kernel)]
    private static void SetStresses(TView point, GeneralScratch<T, TView> scratch)
    {
        var section = new SectionScratch<T, TView>(scratch.Section);
        TView strains = scratch.Strains, stresses = scratch.Stresses;
        T area = point[Area];
        Vec3<T> shear = area * Vec3<T>.Load(point, ShearModuli);
        Vec3<T>.Load(section.Forces(SectionPart.Membrane), 0).AddTo(stresses, Membrane, area);
        Vec3<T>.Load(section.Forces(SectionPart.Bending), 0).AddTo(stresses, Bending, area);
        stresses[Shear] = shear.X * strains[Shear] + shear.Z * strains[Shear + 1];
        stresses[Shear + 1] = shear.Z * strains[Shear] + shear.Y * strains[Shear + 1];
        stresses[Drilling] = area * point[DrillingSpring] * strains[Drilling];
    }

    [MethodImpl(Jit.Kernel)]
    private static void SetTangent(TView point, GeneralScratch<T, TView> scratch)
    {
        RowTangent<T, TView> tangent = scratch.Tangent;
        T area = point[Area];
        for (int pair = 0; pair < SectionPart.Count * SectionPart.Count; pair++)
        {
            var (part, other) = Math.DivRem(pair, SectionPart.Count);
            Modulus<T, TView> modulus = new SectionScratch<T, TView>(scratch.Section).Modulus(part, other);
            RowTangent<T, TView> block = tangent.Block(Bending * part, Bending * other);
            block.AddToRow(0, modulus.FirstRow, area);
            block.AddToRow(1, modulus.SecondRow, area);
            block.AddToRow(2, modulus.ThirdRow, area);
        }

        tangent[Shear, Shear] = area * point[ShearModuli];
        tangent[Shear + 1, Shear + 1] = area * point[ShearModuli + 1];
        tangent[Shear, Shear + 1] = tangent[Shear + 1, Shear] = area * point[ShearModuli + 2];
        tangent[Drilling, Drilling] = area * point[DrillingSpring];
    }

    /// <summary>Adds a point's share to the element's mean results. The first point starts them.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void AddMeans(in ElementMemory<TView> memory, GeneralScratch<T, TView> scratch, int point)
    {
        GeneralLayout layout = scratch.Layout;
        TView points = memory.Constants.Slice(layout.Points);
        T whole = 0.0;
        for (int g = 0; g < layout.Shape.Points.Length; g++)
        {
            whole += points[PointSize * g + Area];
        }

        GeneralScratch<T, TView>.Clear(memory.Trial, point == 0 ? Sections : 0);
        T thickness = points[PointSize * point + Thickness], perVolume = 1.0 / (whole * thickness);
        Vec3<T>.Load(scratch.Strains, Membrane).AddTo(memory.Trial, MeanStrain, points[PointSize * point + Area] / whole);
        Vec3<T>.Load(scratch.Stresses, Membrane).AddTo(memory.Trial, MeanStress, perVolume);
        Vec3<T>.Load(scratch.Stresses, Bending).AddTo(memory.Trial, MeanBending, 6.0 * perVolume / thickness);
    }
}
