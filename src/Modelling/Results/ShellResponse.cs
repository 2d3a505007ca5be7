using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Modelling;

/// <summary>The state that a system of shells has committed last.</summary>
internal sealed class ShellResponse(Discretisation model, EquationSystem system) : Response(model.Mesh)
{
    private readonly double[] _reactions = system.NewVector();
    private Resultants _resultants = Resultants.None;

    public override Resultants Resultants => _resultants;

    /// <summary>Six a node.</summary>
    public double[] Reactions => _reactions;

    public override ElementState this[Element element] => StateOf(system.Results[element.Index]);

    public override ElementState this[Member member] => StateOf(system.Results[Mesh.Elements.Count + member.Index]);

    public static ElementState StateOf(in ElementResult result)
    {
        static PlaneStress Plane(Vector3D stress) => new(stress.X, stress.Y, stress.Z);
        return new(Plane(result.MembraneStress), result.PlasticStrain, result.MidPlasticStrain)
        {
            BendingStress = Plane(result.BendingStress),
        };
    }

    public static Xyz Part(double[] freedoms, Node node, int first) =>
        Xyz.Of(Vector3D.At(freedoms, Freedom.Of(node.Index, first)));

    /// <summary>Sums loads and reactions, six a node, on the structure in a shape.</summary>
    public static Resultants Sum(
        ShellModel shells, Configuration shape, Stage stage, double factor, double[] reactions, double residual)
    {
        double[] loads = new double[reactions.Length];
        Array.ForEach(stage.Constant, load => load.AddForce(shape, 1, loads));
        Array.ForEach(stage.Scaled, load => load.AddForce(shape, factor, loads));
        Xyz Total(double[] forces, bool moment)
        {
            Vector3D sum = default;
            for (int node = 0; node < shells.Nodes.Count; node++)
            {
                Vector3D force = Vector3D.At(forces, Freedom.Of(node, Freedom.X));
                Vector3D arm = shells.Nodes[node] + shape.Translation(node);
                sum += moment ? Vector3D.At(forces, Freedom.Of(node, Freedom.AboutX)) + arm.Cross(force) : force;
            }

            return Xyz.Of(sum);
        }

        return new(Total(loads, false), Total(loads, true), Total(reactions, false), Total(reactions, true), residual);
    }

    public override Xyz Position(Node node) => Xyz.Of(model.Shells.Nodes[node.Index]);

    public override Xyz Displacement(Node node) => Part(system.Committed.Displacements, node, Freedom.X);

    public override Xyz Rotation(Node node) => Part(system.Committed.Displacements, node, Freedom.AboutX);

    public override Xyz Reaction(Node node) => Part(_reactions, node, Freedom.X);

    public override Xyz ReactionMoment(Node node) => Part(_reactions, node, Freedom.AboutX);

    internal override Xyz Turned(Node node, Xyz vector) => Xyz.Of(system.Committed.Turn(node.Index, vector.Vector));

    /// <summary>
    /// Takes the reactions while the system still holds the forces of its state. Without a point, that is unloaded.
    /// </summary>
    public void Show(Stage stage, PathPoint? point)
    {
        Array.Clear(_reactions);
        foreach (Fem.Support support in stage.Supports)
        {
            _reactions[support.Freedom] = -system.Residual[support.Freedom];
        }

        Configuration shape = stage.FiniteMotion ? system.Committed : system.Rest;
        _resultants = Sum(model.Shells, shape, stage, point?.Factor ?? 0, _reactions, point?.Residual ?? 0);
    }
}
