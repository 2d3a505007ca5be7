using FemPlate.Fem;
using FemPlate.Materials;

namespace FemPlate.Modelling;

/// <summary>
/// The solver's materials, sections and curves, each made once: elements that share one are assembled together.
/// </summary>
internal sealed class Kernels
{
    private readonly Dictionary<ShellMaterial, Material> _materials = [];
    private readonly Dictionary<PlateSection, ShellSection> _plates = new(ReferenceEqualityComparer.Instance);
    private Dictionary<(object, ShellMaterial), RodSection>? _rods;
    private Dictionary<IReadOnlyList<SpringPoint>, (double, double)[]>? _curves;

    public ShellSection Of(PlateSection plate) =>
        _plates.TryGetValue(plate, out ShellSection? section) ? section : _plates[plate] = plate.ToKernel(Of(plate.Material));

    /// <param name="shape">What tells the section from others of its material.</param>
    /// <param name="material">Its material.</param>
    /// <param name="make">Makes it.</param>
    public RodSection Of(object shape, ShellMaterial material, Func<Material, RodSection> make)
    {
        ModellingException.Require(material.Cyclic is null, "A beam or a truss cannot have cyclic hardening.");
        return (_rods ??= []).TryGetValue((shape, material), out RodSection? section)
            ? section
            : _rods[(shape, material)] = make(Of(material)) with { Density = material.Density };
    }

    public (double, double)[] Of(IReadOnlyList<SpringPoint> curve) => (_curves ??= []).TryGetValue(curve, out var points)
        ? points
        : _curves[curve] = [.. curve.Select(point => (point.Extension, point.Force))];

    private Material Of(ShellMaterial material) =>
        _materials.TryGetValue(material, out Material? own) ? own : _materials[material] = material.ToKernel();
}
