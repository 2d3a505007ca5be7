using FemPlate.Fem;
using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Modelling;

/// <summary>A structure in the state that paths and initial stresses have left, to be buckled without changing it.</summary>
/// <param name="loaded">Its equations.</param>
/// <param name="last">The stage of its last path, if it has followed one.</param>
internal sealed class Preloaded(EquationSystem loaded, Stage? last)
{
    public bool HasYielded { get; } = Array.Exists(loaded.Results, result => result.PlasticStrain > 0);

    public bool IsStressed => last is not null || loaded.Model.HasInitialStress;

    public bool IsDeformed => last is { FiniteMotion: true };

    /// <summary>
    /// The structure made elastic, and after finite motion in its present shape. If it has yielded, it has its present membrane
    /// stresses.
    /// </summary>
    public ShellModel Elastic()
    {
        ShellModel model = loaded.Model;
        Dictionary<Material, Material> elastic = model.Elements.Select(element => element.Section.Material).Distinct()
            .ToDictionary(material => material, material => material.AsElastic());
        var sections = model.Elements.Select(element => element.Section).Distinct()
            .ToDictionary(section => section, section => section with { Material = elastic[section.Material] });
        return new ShellModel
        {
            Nodes = [.. model.Nodes.Select((x, node) => IsDeformed ? x + loaded.Committed.Translation(node) : x)],
            Elements =
            [
                .. model.Elements.Select((element, e) => element with
                {
                    Section = sections[element.Section],
                    InitialStress = HasYielded ? loaded.Results[e].MembraneStress : element.InitialStress,
                }),
            ],
            Members =
            [
                .. model.Members.Select((member, m) => member.AsElastic(
                    HasYielded ? loaded.Results[model.Elements.Count + m]
                        .MembraneStress.X : member.InitialStress, IsDeformed ? loaded.Committed : null)),
            ],
            Constraints = model.Constraints,
            RigidBodies = model.RigidBodies,
        };
    }

    /// <summary>
    /// Gives the equations of <see cref="Elastic"/> the tangent of this state. An element's mean stress leaves out its bending in
    /// and out of its plane, which turns a beam sideways, so an elastic state is taken from its displacements.
    /// </summary>
    public void Prestress(EquationSystem elastic, Stage stage)
    {
        if (IsDeformed && !HasYielded)
        {
            loaded.Trial.CopyFrom(loaded.Committed);
            loaded.Evaluate(stage, 0, true);
            loaded.Tangent.Values.CopyTo(elastic.Tangent.Values, 0);
            return;
        }

        // The stresses of a structure that has yielded hold those of its heat already.
        elastic.Evaluate(
            HasYielded ? stage with { Constant = Array.FindAll(stage.Constant, load => load is not Heat) } : stage, 0, true);
        if (!HasYielded)
        {
            Configuration displaced = last is null ? Relaxed(elastic) : loaded.Committed;
            BlockMatrix added = LinearAnalysis.StressStiffness(elastic, new Stage([], []), displaced);
            Vectors.AddScaled(elastic.Tangent.Values, 1, added.Values);
        }
    }

    /// <summary>
    /// The small motion that brings initial stresses to equilibrium, while the system holds their forces and the factors of
    /// the elastic stiffness.
    /// </summary>
    private static Configuration Relaxed(EquationSystem system)
    {
        var relaxed = new Configuration(system.Model.Nodes.Count);
        system.Residual.CopyTo(relaxed.Displacements, 0);
        system.Solver.Solve(relaxed.Displacements);
        system.Constraints.Expand(relaxed.Displacements);
        return relaxed;
    }
}
