using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// A shell of three, four, six or nine nodes, in one material or in plies. It may vary in thickness, and be heated.
/// docs/theory.md describes it.
/// </summary>
internal sealed class GeneralShell(GeneralLayout layout, ShellSection section) : IElementType
{
    private static readonly Material OfPlies = Material.Elastic(1, 0);

    private readonly Material _material = section.Laminate is null ? section.Material : OfPlies;
    private readonly SectionConstants _section = new(section.Laminate is null ? section.Material : OfPlies, section.Points);

    public GeneralLayout Layout => layout;

    public ref readonly SectionConstants Section => ref _section;

    public bool IsLaminate => ReferenceEquals(_material, OfPlies);

    public string Name => $"general shell of {Nodes} nodes";

    public int Nodes => layout.Nodes;

    public bool FeelsHeat => true;

    public int ConstantsSize => layout.Laminate + (IsLaminate ? Laminate.Size : 0);

    public int HistorySize => SectionAt(layout.Shape.Points.Length);

    public int ScratchSize => layout.ScratchSize;

    /// <summary>Where the section at a point lies in the history.</summary>
    public int SectionAt(int point) => GeneralLayout.Sections + point * _section.StateSize;

    public double[] Table() => _material.FlowTable();

    public void Describe(RestShape shape, int element, Span<double> constants)
    {
        ShellElement shell = shape.Model.Elements[element];
        if (!new GeneralGeometry(layout, shell, shape.Model.Positions(shell), [.. shape.Directors.Of(element)]).Write(constants))
        {
            throw ShellModelException.Folded(element);
        }
    }

    void IElementType.Evaluate<T, TView>(in ElementMemory<TView> memory, Kinematics kinematics, bool stiffness) =>
        GeneralKernel<T, TView>.Evaluate(this, memory, kinematics, stiffness);

    public ElementResult Read(OneLane history)
    {
        double largest = 0, mid = 0;
        for (int g = 0; g < layout.Shape.Points.Length && !IsLaminate; g++)
        {
            largest = Math.Max(largest, history[SectionAt(g) + SectionConstants.LargestPlasticStrain].Value);
            mid = Math.Max(mid, history[SectionAt(g) + SectionConstants.MidPlasticStrain].Value);
        }

        Vector3D At(int first) => new(history[first].Value, history[first + 1].Value, history[first + 2].Value);
        return new(At(GeneralLayout.MeanStrain), At(GeneralLayout.MeanStress), largest, mid, At(GeneralLayout.MeanBending));
    }

    public override bool Equals(object? obj) => obj is GeneralShell other
        && layout == other.Layout && ReferenceEquals(_material, other._material) && _section.Points == other._section.Points;

    public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(_material), Nodes, _section.Points);
}
