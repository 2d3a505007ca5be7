using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>The lowest natural modes of a structure, confirmed by a count of pivots.</summary>
/// <param name="Squares">The squares of the circular frequencies. A free motion has about 0, and an unstable one less.</param>
/// <param name="Modes">The mode of each, with a largest translation of 1.</param>
/// <param name="Rotations">The rotations of the nodes in each mode.</param>
public sealed record Vibration(IReadOnlyList<double> Squares, IReadOnlyList<Shape> Modes, IReadOnlyList<Shape> Rotations)
{
    /// <summary>In cycles for each unit of time; 0 for a free or unstable motion.</summary>
    public IReadOnlyList<double> Frequencies => [.. Squares.Select(square => Math.Sqrt(Math.Max(square, 0)) / (2 * Math.PI))];
}

// Small elastic changes of the present state, which leave that state as it is. A step's constant loads must be those that act.
public sealed partial class Simulation
{
    /// <summary>
    /// The lowest factors on a step's loads and motions at which the structure buckles from its present state, with the elastic
    /// stiffness. The step's constant loads must be those that act. Initial stresses count, and the state stays as it is.
    /// </summary>
    public Buckling BuckleFromNow(Step step, int modes = 1) => Guarded(() =>
    {
        ModellingException.Positive(modes, "The number of modes");
        var state = new Preloaded(System, _last);
        Stage restrained = Restrained(step);

        // Buckling factorises anyway.
        _restraint.AwaitsPivots = false;
        Buckling found = FromNow(
            step, restrained, state.IsStressed ? state : null,
            (system, stage, prestress) => Buckling.Of(Mesh, LinearAnalysis.Buckle(system, stage, modes, prestress)));
        return found with { HasYielded = state.HasYielded };
    });

    /// <summary>
    /// What a step's loads and motions add to the present state, by linear elastic theory. The state's shape and stresses count
    /// only if it was reached with finite displacements.
    /// </summary>
    public Response SolveFromNow(Step step) => Guarded(() => FromNow(
        step, Restrained(step), Deformed(),
        (system, stage, prestress) => new LinearResponse(Model, system, stage with { Constant = [] }, prestress)));

    /// <summary>The lowest natural modes on a step's supports, of which there may be none. The state counts likewise.</summary>
    public Vibration Vibrate(Step step, int modes = 1) =>
        Guarded(() => FromNow(step, Model.Stage(step), Deformed(), (system, stage, prestress) =>
    {
        ModellingException.Positive(modes, "The number of modes");
        var (squares, shapes) = FreeVibration.Solve(system, stage, modes, prestress);
        return new Vibration(
            squares, Array.ConvertAll(shapes, shape => new Shape(Mesh, shape)),
            Array.ConvertAll(shapes, shape => new Shape(Mesh, shape, Freedom.AboutX)));
    }));

    private Preloaded? Deformed() => new Preloaded(System, _last) is { IsDeformed: true } state ? state : null;

    private T FromNow<T>(Step step, Stage stage, Preloaded? state, Func<EquationSystem, Stage, Action?, T> analyse)
    {
        ModellingException.Require(Mesh.Shoe is null, "A mesh with a shoe can only be analysed linearly at rest.");
        System.Restrain(stage);
        if (state is null)
        {
            return analyse(System, stage, null);
        }

        using var elastic = new EquationSystem(state.Elastic(), _hardware);
        Stage deformed = stage with
        {
            Scaled = Model.Loads(step.Loads, elastic.Model),
            Constant = Model.Loads(step.ConstantLoads, elastic.Model),
        };
        return analyse(elastic, deformed, () => state.Prestress(elastic, deformed));
    }
}
