using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>
/// A mesh under analysis. It starts at rest, and each path goes on from where the last one ended. Every method throws a
/// <see cref="ModellingException"/> for a model that cannot be solved.
/// </summary>
public sealed partial class Simulation : IDisposable
{
    private readonly ShellResponse _now;
    private readonly Hardware _hardware;
    private readonly RestraintCheck _restraint;
    private double _criticalFactor = double.PositiveInfinity;

    // Below this factor, buckling has shown that an elastic half model hides nothing.
    private double _symmetricUpTo;

    // The stage of the last path; null at rest.
    private Stage? _last;

    /// <summary>Sets up the equations of a mesh.</summary>
    public Simulation(Mesh mesh, Machine? machine = null)
    {
        Model = new Discretisation(mesh);
        _hardware = (machine ?? new()).Hardware;
        System = Guarded(() => new EquationSystem(Model.Shells, _hardware));
        _restraint = new RestraintCheck(mesh, System);
        _now = new ShellResponse(Model, System);
    }

    /// <summary>The mesh.</summary>
    public Mesh Mesh => Model.Mesh;

    /// <summary>The structure in its last state of equilibrium. It changes as the analysis goes on.</summary>
    public Response Now => _now;

    /// <summary>The unknowns that were solved for last.</summary>
    public int Equations => System.Equations;

    /// <summary>
    /// Whether supports are searched for motions that they leave free. Switch it off only where there can be none.
    /// </summary>
    public bool ChecksRestraint { get; init; } = true;

    internal Discretisation Model { get; }

    internal EquationSystem System { get; }

    /// <summary>Those of <see cref="Now"/>, six a node.</summary>
    internal double[] Reactions => _now.Reactions;

    /// <summary>Refuses supports that let a part move freely, as every analysis does unless it is told not to.</summary>
    /// <returns>
    /// The first time that loads drive it, a part that is held only by a rotation about its normal, which is a weak spring.
    /// </returns>
    public FreePart? CheckRestraint(Step step) => Guarded(() =>
    {
        Stage stage = Model.Stage(step);
        _restraint.Check(stage);
        return _restraint.WeaklyHeld(stage);
    });

    /// <summary>The small elastic response of the structure at rest to all loads of a step, at a factor of 1.</summary>
    public Response Solve(Step step) => Guarded(() =>
    {
        RequireRest("solved linearly");
        Stage stage = Restrained(step);
        return new LinearResponse(Model, System, stage);
    });

    /// <summary>
    /// The lowest factors on a step's loads at which the elastic structure at rest buckles beside the constant ones.
    /// </summary>
    public Buckling Buckle(Step step, int modes = 1) => Guarded(() =>
    {
        RequireRest("buckled");
        ModellingException.Positive(modes, "The number of modes");
        LinearBuckling found = LinearAnalysis.Buckle(System, Restrained(step), modes);
        _criticalFactor = found.Factors.Length > 0 ? found.Factors[0] : double.PositiveInfinity;
        bool isChecked = Mesh.Mirror is not null && found.Factors.Length > 0;
        bool hides = isChecked && found.CountBelow(_criticalFactor, AntisymmetricallyHeld(step)) > 0;
        _symmetricUpTo =
            isChecked && !hides && !found.ConstantLoadsBuckle && !Model.Shells.HasInitialStress ? _criticalFactor : 0;
        return Buckling.Of(Mesh, found) with { MirrorHidesMode = hides };
    });

    /// <summary>Moves the nodes of the structure at rest by an imperfection, free of stress.</summary>
    public void Distort(Shape imperfection) => Guarded(() =>
    {
        RequireRest("given an imperfection");
        foreach (Node node in Mesh.Nodes)
        {
            ModellingException.Require(double.IsFinite(imperfection[node].Length), "An imperfection needs finite numbers.");
            Model.Shells.Nodes[node.Index] += imperfection[node].Vector;
        }

        System.Elements.Reshape();
        return true;
    });

    /// <summary>Raises a step's loads from the present state, in which its constant loads must already act.</summary>
    /// <param name="step">The supports and loads.</param>
    /// <param name="stepping">The steps, and the end of the path.</param>
    /// <param name="observer">Told of each state of equilibrium while <see cref="Now"/> shows it.</param>
    /// <param name="cancellation">Ends the path with what it has reached.</param>
    public Leg Follow(Step step, Stepping stepping, Action<State>? observer = null, CancellationToken cancellation = default) =>
        Guarded(() =>
        {
            Stage stage = Restrained(step);
            ConfirmRestraint(stage);
            if (stage.FiniteMotion && _last is { FiniteMotion: false })
            {
                SettleDeformed(stage, cancellation);
            }

            Drive? drive = step.IsDriven ? new Drive(stage) : null;
            PathSettings settings = stepping.Settings(stepping.FirstStep ?? FirstStepOf(step, stepping)) with
            {
                Gauge = step.Gauge is null ? drive?.Gauge : Model.Loads(step.Gauge),
            };
            void Observe(State state) =>
                observer?.Invoke(drive is null ? state : state with { Load = drive.Reaction(Reactions) });
            return Follow(stage, settings, Observe, cancellation);
        });

    /// <inheritdoc/>
    public void Dispose() => System.Dispose();

    internal Leg Follow(Stage stage, PathSettings settings, Action<State>? observer, CancellationToken cancellation)
    {
        void Observe(PathPoint point)
        {
            State state = Reach(stage, point);
            observer?.Invoke(state);
        }

        PathOutcome outcome = PathFollower.Follow(System, stage, settings, Observe, cancellation);
        _last = stage;
        return Leg.Of(outcome);
    }

    /// <summary>Notes the state that the system has just committed.</summary>
    internal State Reach(Stage stage, PathPoint point)
    {
        _last = stage;
        _now.Show(stage, point);
        return State.Of(point) with { LargestStrain = stage.FiniteMotion ? System.Gauge.ReadLargest(System.Results) : 0 };
    }

    internal T Guarded<T>(Func<T> analysis)
    {
        try
        {
            return analysis();
        }
        catch (ShellModelException fault)
        {
            throw Model.Explain(fault);
        }
        catch (InsufficientMemoryException fault)
        {
            throw new ModellingException("The mesh has " + fault.Message, ModellingFault.TooLarge);
        }
        catch (ArithmeticException)
        {
            throw new ModellingException(
                "The buckling load cannot be confirmed on this mesh; check the proportions, or change the refinement.",
                ModellingFault.Unconfirmed);
        }
    }

    private void RequireRest(string what) =>
        ModellingException.Require(_last is null, $"A structure can only be {what} before it is loaded; make a new Simulation.");

    private Stage Restrained(Step step)
    {
        Stage stage = Model.Stage(step);
        if (ChecksRestraint)
        {
            _restraint.Check(stage);
        }

        return stage;
    }

    /// <summary>The pivots show what else is loose, such as a node outside the elements.</summary>
    private void ConfirmRestraint(Stage stage)
    {
        if (_restraint.AwaitsPivots)
        {
            LinearAnalysis.Factorize(System, stage);
            _restraint.AwaitsPivots = false;
        }
    }

    /// <summary>
    /// Takes the state of a linear step to equilibrium in its deformed shape. Finite kinematics finds huge membrane forces in
    /// that state, and convergence is judged against the forces at the start, so a second pass follows from the first.
    /// </summary>
    /// <remarks>A pass fails if the forces are mere rounding. That leaves no trace; the step itself gives the verdict.</remarks>
    private void SettleDeformed(Stage stage, CancellationToken cancellation)
    {
        Stage standing = stage.Preload() with { Scaled = [], Constant = stage.Constant };
        var settings = new PathSettings(StepControl.Load, 1) { EndFactor = 1 };
        for (int pass = 0; pass < 2; pass++)
        {
            PathFollower.Follow(System, standing, settings, cancellation: cancellation);
        }
    }

    private bool[] AntisymmetricallyHeld(Step step)
    {
        bool[] held = new bool[System.Held.Length];
        System.Mark(Model.AntisymmetricSupports(step), held);
        return held;
    }

    private double FirstStepOf(Step step, Stepping stepping)
    {
        const double Share = 0.11;
        var elastic = new LinearResponse(Model, System, Model.Stage(step with { ConstantLoads = [] }));
        return Share * stepping.StepScale * Math.Min(elastic.ExpectedFactor(_criticalFactor), stepping.EndFactor);
    }
}
