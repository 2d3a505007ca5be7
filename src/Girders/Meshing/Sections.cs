using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Materials;

namespace FemPlate.Girders;

/// <summary>Turns plates into shell sections. Plates of one steel share a material, to be assembled together.</summary>
internal sealed class Sections(AnalysisOptions options)
{
    private readonly Dictionary<Steel, Material> materials = [];

    public static Material MaterialOf(Steel steel) => new(
        steel.E,
        steel.Nu,
        steel.Hardening switch
        {
            Hardening.None => FlowCurves.PerfectlyPlastic(steel.Fy),
            Hardening.Linear => FlowCurves.Linear(steel.E, steel.Fy, steel.Fu),
            Hardening.QuadLinear =>
                FlowCurves.FromEngineering(steel.E, steel.Fy, FlowCurves.QuadLinear(steel.Fy, steel.Fu!.Value)),
            _ => FlowCurves.FromEngineering(steel.E, steel.Fy, steel.Curve.Select(point => (point.Strain, point.Stress))),
        },
        steel.KinematicShare);

    /// <summary>The steel with the plasticity that the options ask for.</summary>
    public static Material MaterialOf(Steel steel, AnalysisOptions options) => MaterialOf(steel) with
    {
        Theory = options.Plasticity switch
        {
            Plasticity.Ilyushin => SectionTheory.Ilyushin,
            Plasticity.Ivanov => SectionTheory.Ivanov,
            _ => SectionTheory.Layered,
        },
        GradualYield = options.GradualYield,
    };

    public ShellSection Of(string name, double thickness, Steel steel, double offset = 0)
    {
        if (!materials.TryGetValue(steel, out Material? material))
        {
            materials[steel] = material = MaterialOf(steel, options);
        }

        // These meshes have their long elements along welds, and are held to refinement with the full flexibility.
        return new ShellSection(name, thickness, material, options.ThicknessPoints, offset)
        {
            LongestAspect = double.PositiveInfinity,
        };
    }
}
