using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>The four-node shell in one material. docs/theory.md describes it.</summary>
/// <param name="material">Types are equal only if this is the same object.</param>
/// <param name="points">Simpson points through the thickness.</param>
internal sealed class FourNodeShell(Material material, int points) : IElementType
{
    // In a strip one element wide, no more elements than this meet at a node.
    private const int InStrip = 2;

    private readonly Material _material = material;
    private readonly SectionConstants _section = new(material, points);

    public SectionConstants Section => _section;

    public string Name => "four-node shell";

    public int Nodes => ShellLayout.Nodes;

    public int ConstantsSize => Geometry.Size;

    public int HistorySize => State.Size(_section);

    public int ScratchSize => Work.Size;

    /// <summary>What an element's history says of it, wherever that history lives.</summary>
    [MethodImpl(Jit.Inline)]
    public static ElementResult Read<TView>(in SectionConstants section, TView history)
        where TView : struct, IView<Lane64, TView>
    {
        Lane64 largest = 0.0, mid = 0.0;
        for (int g = 0; g < GaussPoints; g++)
        {
            TView point = history.Slice(State.Section(section, g));
            largest = Lane64.Max(largest, point[SectionConstants.LargestPlasticStrain]);
            mid = Lane64.Max(mid, point[SectionConstants.MidPlasticStrain]);
        }

        return new(
            Vector(history, State.MembraneStrain), Vector(history, State.MembraneStress), largest.Value, mid.Value,
            Vector(history, State.BendingStress));
    }

    public double[] Table() => _material.FlowTable();

    public void Describe(RestShape shape, int element, Span<double> constants)
    {
        ShellElement shell = shape.Model.Elements[element];
        Span<Vector3D> corners = stackalloc Vector3D[ShellLayout.Nodes];
        shape.Model.Corners(shell, corners);

        // A strip one element wide twists without mean shear, so its elements may count with their full length.
        ShellSection own = Array.TrueForAll(shell.Nodes, node => shape.ShellsAt(node) <= InStrip)
            ? shell.Section with { LongestAspect = double.PositiveInfinity }
            : shell.Section;
        if (!ShellGeometry.Describe(corners, shape.Directors.Of(element), own, shell.InitialStress, constants))
        {
            throw ShellModelException.Folded(element);
        }
    }

    [MethodImpl(Jit.Kernel)]
    void IElementType.Evaluate<T, TView>(in ElementMemory<TView> memory, Kinematics kinematics, bool stiffness) =>
        ShellKernel<T, TView>.Evaluate(_section, memory, kinematics, stiffness);

    [MethodImpl(Jit.Kernel)]
    public ElementResult Read(OneLane history) => Read(_section, history);

    public override bool Equals(object? obj) =>
        obj is FourNodeShell other && ReferenceEquals(_material, other._material) && _section.Points == other._section.Points;

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(_material) ^ _section.Points;

    [MethodImpl(Jit.Inline)]
    private static Vector3D Vector<TView>(TView view, int at)
        where TView : struct, IView<Lane64, TView> => new(view[at].Value, view[at + 1].Value, view[at + 2].Value);
}
