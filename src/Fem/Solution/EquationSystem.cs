using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>What an analysis runs on. Results do not depend on the threads, and on the lanes only by rounding.</summary>
internal sealed record Hardware
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    public int Lanes { get; init; } = LaneWidth.Best;

    /// <summary>Where the elements are evaluated, if not on the processor.</summary>
    public IElementDevice? Device { get; init; }

    /// <summary>Where the run is kept so that it can be resumed, if anywhere.</summary>
    public IJournal? Journal { get; init; }
}

/// <summary>A shell model as equations: its state, its out-of-balance forces, its tangent and the solver for it.</summary>
internal sealed class EquationSystem : IDisposable
{
    private readonly WorkerTeam _team;

    // Freedoms that nothing gives stiffness to, such as those of a reference node that no constraint uses.
    private readonly bool[] _idle;

    public EquationSystem(ShellModel model, Hardware hardware)
    {
        Model = model;
        Journal = hardware.Journal;
        int nodes = model.Nodes.Count;
        Constraints = new Constraints(model);
        Tangent = Constraints.Folding.Pattern;
        _team = new WorkerTeam(hardware.Threads);
        try
        {
            Elements = hardware.Device?.CreateAssembler(model, Tangent)
                ?? new CpuAssembler(model, Tangent, _team, hardware.Lanes);
            Solver = new LdltSolver(Tangent, _team, model.Coordinates());
        }
        catch
        {
            _team.Dispose();
            throw;
        }

        Rest = new(nodes);
        Committed = new(nodes);
        Trial = new(nodes);
        Internal = NewVector();
        Residual = NewVector();
        ScaledLoad = NewVector();
        Held = new bool[Freedom.PerNode * nodes];
        Results = new ElementResult[model.ElementCount];
        Gauge = new StrainGauge(model);
        Heating = new Heating(this);
        _idle = IdleFreedoms(model);
    }

    public ShellModel Model { get; }

    public IJournal? Journal { get; }

    public Constraints Constraints { get; }

    public IElementAssembler Elements { get; }

    public LdltSolver Solver { get; }

    /// <summary>The configuration without any motion.</summary>
    public Configuration Rest { get; }

    /// <summary>The last state of equilibrium.</summary>
    public Configuration Committed { get; }

    public Configuration Trial { get; }

    /// <summary>The elements' results in the last state of equilibrium.</summary>
    public ElementResult[] Results { get; }

    public StrainGauge Gauge { get; }

    public Heating Heating { get; }

    /// <summary>The freedoms that are not solved for: supports, followers and idle ones.</summary>
    public bool[] Held { get; }

    public int Equations => Held.Length - Held.AsSpan().Count(true);

    /// <summary>The elements' nodal forces.</summary>
    public double[] Internal { get; }

    /// <summary>Loads less internal forces, folded. At a support it is minus the reaction.</summary>
    public double[] Residual { get; }

    /// <summary>The stage's scaled loads at a factor of 1, folded.</summary>
    public double[] ScaledLoad { get; }

    public BlockMatrix Tangent { get; }

    /// <summary>What the stage's moments add to the tangent, if anything.</summary>
    public FixedMoments? Moments { get; private set; }

    public double[] NewVector() => new double[Freedom.PerNode * Model.Nodes.Count];

    /// <summary>Sets <see cref="Held"/> for a stage.</summary>
    public void Restrain(Stage stage)
    {
        Mark(stage.Supports, Held);
        Moments = FixedMoments.Of(this, stage);
        double[] load = NewVector();
        foreach (Load each in (Load[])[.. stage.Constant, .. stage.Scaled])
        {
            each.AddForce(Rest, 1, load);
        }

        foreach (Support support in stage.Supports)
        {
            load[support.Freedom] = 0;
        }

        for (int i = 0; i < load.Length; i++)
        {
            if (_idle[i] && load[i] != 0)
            {
                throw new ShellModelException("is loaded but belongs to no element; connect the node.") { Freedom = i };
            }
        }
    }

    /// <summary>Marks the freedoms that are not solved for under the given supports.</summary>
    public void Mark(Support[] supports, bool[] held)
    {
        for (int i = 0; i < held.Length; i++)
        {
            held[i] = _idle[i] || Constraints.IsFollower[i];
        }

        foreach (Support support in supports)
        {
            if (Constraints.IsFollower[support.Freedom])
            {
                throw new ShellModelException(
                    "is both supported and dependent on a constraint; support the leading node instead.")
                {
                    Freedom = support.Freedom,
                };
            }

            held[support.Freedom] = true;
        }
    }

    /// <summary>Finds the forces, and the tangent if asked, in the trial configuration.</summary>
    public void Evaluate(Stage stage, double factor, bool tangent)
    {
        Configuration shape = stage.FiniteMotion ? Trial : Rest;
        Constraints.Align(shape, stage.FiniteMotion);
        Kinematics kinematics = stage.FiniteMotion ? Kinematics.Finite : Kinematics.Small;
        bool heats = Heating.IsIn(stage.Scaled);
        if (heats)
        {
            Heating.LookAhead(stage, factor, kinematics);
        }

        Heating.Set(stage, factor);
        Elements.Assemble(Trial, kinematics, Internal, tangent ? Tangent : null);
        Unbalance(stage, factor, shape);
        if (heats)
        {
            Heating.AddRate();
        }

        if (tangent)
        {
            if (stage.FiniteMotion)
            {
                AddLoadStiffness(stage, factor, shape, Tangent);
                Moments?.Uncouple(factor);
            }

            Constraints.Fold(Tangent);
        }
    }

    /// <summary>Sets <see cref="Residual"/> and <see cref="ScaledLoad"/> from <see cref="Internal"/>.</summary>
    public void Unbalance(Stage stage, double factor, Configuration shape)
    {
        Vectors.SetScaled(Residual, -1, Internal);
        Array.Clear(ScaledLoad);
        foreach (Load load in stage.Constant)
        {
            load.AddForce(shape, 1, Residual);
        }

        foreach (Load load in stage.Scaled)
        {
            load.AddForce(shape, 1, ScaledLoad);
        }

        Vectors.AddScaled(Residual, factor, ScaledLoad);
        Constraints.Fold(Residual);
        Constraints.Fold(ScaledLoad);
    }

    /// <summary>Adds the stiffness of loads and rigid arms that turn, before folding.</summary>
    public void AddLoadStiffness(Stage stage, double factor, Configuration shape, BlockMatrix stiffness)
    {
        foreach (Load load in stage.Constant)
        {
            load.AddStiffness(shape, 1, stiffness);
        }

        foreach (Load load in stage.Scaled)
        {
            load.AddStiffness(shape, factor, stiffness);
        }

        Constraints.AddArmStiffness(shape, Residual, stiffness);
    }

    /// <summary>Accepts the configuration that was evaluated last.</summary>
    public void Commit()
    {
        Elements.ReadTrial(Results);
        Elements.Commit();
        Committed.CopyFrom(Trial);
    }

    /// <summary>A copy of the last state of equilibrium.</summary>
    public SystemState Save() => new([.. Committed.Displacements], [.. Committed.Quaternions], Elements.Save(), [.. Results]);

    public void Restore(SystemState state)
    {
        state.Displacements.CopyTo(Committed.Displacements, 0);
        state.Quaternions.CopyTo(Committed.Quaternions, 0);
        state.Results.CopyTo(Results, 0);
        Elements.Restore(state.History);
        Trial.CopyFrom(Committed);
    }

    public void Dispose()
    {
        (Elements as IDisposable)?.Dispose();
        _team.Dispose();
    }

    private static bool[] IdleFreedoms(ShellModel model)
    {
        var idle = new bool[Freedom.PerNode * model.Nodes.Count];
        Array.Fill(idle, true);
        void Use(int node) => idle.AsSpan(Freedom.Of(node, 0), Freedom.PerNode).Clear();
        void Pin(int node) => idle.AsSpan(Freedom.Of(node, 0), Freedom.AboutX).Clear();
        model.Elements.ForEach(shell => Array.ForEach(shell.Nodes, shell.Type.TurnsNodes ? Use : Pin));
        foreach (int freedom in model.Members.SelectMany(member => member.Freedoms))
        {
            idle[freedom] = false;
        }

        model.Couplings.ForEach(nodes => Array.ForEach(nodes, Use));
        foreach (RigidBody body in model.RigidBodies)
        {
            Use(body.Reference);
            Array.ForEach(body.Tied, Use);
            Array.ForEach(body.Pinned, Pin);
        }

        foreach (LinearConstraint constraint in model.Constraints)
        {
            idle[constraint.Follower] = false;
            foreach (var term in constraint.Terms)
            {
                idle[term.Leader] &= term.Factor == 0;
            }
        }

        return idle;
    }
}
