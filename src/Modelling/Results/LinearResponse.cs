using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Modelling;

/// <summary>The small elastic response to a stage, without the initial stresses.</summary>
internal sealed class LinearResponse : Response
{
    // A structure is expected to carry this much more than first yield, or to move by this share of its size.
    private const double PlasticReserve = 1.5, LargeMotion = 0.02;

    private readonly Vector3D[] _positions;
    private readonly double[] _displacements;
    private readonly double[] _reactions;
    private readonly Lazy<ElementResult[]> _results;
    private readonly double _largestMotion;

    /// <remarks>If given, <c>prestress</c> sets the system's tangent to that of the state that the loads are added to.</remarks>
    public LinearResponse(Discretisation model, EquationSystem system, Stage stage, Action? prestress = null)
        : base(model.Mesh)
    {
        _positions = [.. model.Shells.Nodes];
        _displacements = LinearAnalysis.Solve(system, stage, prestress);
        foreach (Node node in Mesh.Nodes)
        {
            _largestMotion = Math.Max(_largestMotion, Displacement(node).Length);
        }

        var moved = new Configuration(_positions.Length);
        _displacements.CopyTo(moved.Displacements, 0);
        system.Elements.Assemble(moved, Kinematics.Elastic, system.Internal, null);
        system.Unbalance(stage, 1, system.Rest);
        if (prestress is not null)
        {
            ResistWithTangent(system, stage);
        }

        _reactions = system.NewVector();
        foreach (Fem.Support support in stage.Supports)
        {
            _reactions[support.Freedom] = -system.Residual[support.Freedom];
        }

        Resultants = ShellResponse.Sum(system.Model, system.Rest, stage, 1, _reactions, 0);
        double[]? temperatures = system.Model.Temperatures?.ToArray();
        _results = new(() => Results(system, moved, temperatures));
    }

    public override Resultants Resultants { get; }

    public override ElementState this[Element element] => ShellResponse.StateOf(_results.Value[element.Index]);

    public override ElementState this[Member member] => ShellResponse.StateOf(_results.Value[Mesh.Elements.Count + member.Index]);

    public override Xyz Position(Node node) => Xyz.Of(_positions[node.Index]);

    public override Xyz Displacement(Node node) => ShellResponse.Part(_displacements, node, Freedom.X);

    public override Xyz Rotation(Node node) => ShellResponse.Part(_displacements, node, Freedom.AboutX);

    public override Xyz Reaction(Node node) => ShellResponse.Part(_reactions, node, Freedom.X);

    public override Xyz ReactionMoment(Node node) => ShellResponse.Part(_reactions, node, Freedom.AboutX);

    /// <summary>
    /// A guess of the factor at collapse, to size steps by. Buckling reduces it as in von Karman's effective width.
    /// </summary>
    public double ExpectedFactor(double critical)
    {
        ModellingException.Require(_largestMotion > 0, "The step has no load that moves the structure.");
        double yielding = LargeMotion * Mesh.Size / _largestMotion;
        foreach (Element element in Mesh.Elements)
        {
            yielding = Math.Min(yielding, PlasticReserve * element.Section.Material.YieldStress / this[element].Stress.VonMises);
        }

        return Math.Min(yielding, Math.Sqrt(yielding * critical));
    }

    /// <summary>
    /// Sets the out-of-balance forces from the prestressed tangent, which holds more than the elements' elasticity.
    /// </summary>
    private void ResistWithTangent(EquationSystem system, Stage stage)
    {
        system.Heating.Restrained(stage, 1, system.Internal);
        system.Unbalance(stage, 1, system.Rest);
        double[] leading = [.. _displacements.Select((motion, i) => system.Constraints.IsFollower[i] ? 0 : motion)];
        system.Tangent.Multiply(leading, system.Internal);
        Vectors.AddScaled(system.Residual, -1, system.Internal);
    }

    private ElementResult[] Results(EquationSystem system, Configuration moved, double[]? temperatures)
    {
        // The system's own elements may yield, so these are others: elastic, and free of initial stress.
        var shells = new ShellModel
        {
            Nodes = [.. _positions],
            Members = system.Model.Members.ConvertAll(member => member.AsElastic()),
            Temperatures = temperatures,
        };
        Dictionary<ShellSection, ShellSection> elastic = new(ReferenceEqualityComparer.Instance);
        foreach (ShellElement element in system.Model.Elements)
        {
            ShellSection own = element.Section;
            if (!elastic.TryGetValue(own, out ShellSection? section))
            {
                elastic[own] = section = own with { Material = own.Material with { Flow = [] } };
            }

            shells.Elements.Add(element with { Section = section, InitialStress = default });
        }

        using var team = new WorkerTeam(1);
        var elements = new CpuAssembler(shells, system.Tangent, team, LaneWidth.Best);
        var results = new ElementResult[shells.ElementCount];
        elements.Assemble(moved, Kinematics.Small, system.NewVector(), null);
        elements.ReadTrial(results);
        return results;
    }
}
