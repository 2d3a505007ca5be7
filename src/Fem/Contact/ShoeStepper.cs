using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The loads at one moment of a shoe's history.</summary>
/// <param name="Position">The x of the shoe's centre.</param>
/// <param name="Force">The force on the shoe; zero lifts it.</param>
/// <param name="Factor">The factor on the stage's scaled loads.</param>
internal readonly record struct ShoeStop(double Position, double Force, double Factor)
{
    public ShoeStop Towards(ShoeStop other, double part) => part == 1 ? other : new(
        Position + part * (other.Position - Position),
        Force + part * (other.Force - Force),
        Factor + part * (other.Factor - Factor));
}

/// <summary>A state of equilibrium under a shoe, complete enough to repeat the steps that followed it bit for bit.</summary>
internal sealed record StepperState(ShoeStop Stop, double[] LastIncrement, SystemState System, ShoeState Shoe);

/// <summary>
/// Takes a structure from one stop of a shoe to the next by Newton's method. A factorisation is kept while it converges
/// quickly. Where a buckle snaps through, the tangent is shifted until it is positive, which leads to the next stable state.
/// </summary>
internal sealed class ShoeStepper
{
    private const int MostIterations = 40, MostHalvings = 4;
    private readonly EquationSystem system;
    private readonly Stage pressed, lifted;
    private readonly double[] correction, motion, unbalanced, increment, lastIncrement, touching, counts = new double[3];
    private readonly SecantUpdates secants;
    private readonly double thinnest, firstShift;

    public ShoeStepper(EquationSystem system, Shoe shoe, Stage stage)
    {
        (this.system, Contact) = (system, new ShoeContact(shoe, system));
        lifted = stage with { Supports = [.. stage.Supports, .. shoe.Supports(lifted: true)] };
        pressed = stage with
        {
            Supports = [.. stage.Supports, .. shoe.Supports(lifted: false)],
            Constant = [.. stage.Constant, Contact.Load],
        };
        (correction, increment, lastIncrement) = (system.NewVector(), system.NewVector(), system.NewVector());
        (motion, unbalanced, secants) = (system.NewVector(), system.NewVector(), new SecantUpdates(system));
        touching = new double[2 * Contact.Points.Length];
        ShellSection thin = system.Model.Elements.MinBy(element => element.Section.Thickness)!.Section;

        // About a hundredth of the stiffness, per node, with which a panel a hundred thicknesses wide resists bulging.
        (thinnest, firstShift) = (thin.Thickness, 1e-4 * thin.Material.E * thin.Thickness / system.Model.Nodes.Count);
        system.Restrain(lifted);
    }

    public ShoeContact Contact { get; }

    /// <summary>The loads of the committed state.</summary>
    public ShoeStop Stop { get; private set; }

    /// <summary>The supports and loads of the committed state.</summary>
    public Stage Stage => Stop.Force > 0 ? pressed : lifted;

    /// <summary>Solutions of the equations so far, with a new factorisation or a kept one.</summary>
    public int Iterations { get; private set; }

    /// <summary>The steps that passed through an unstable state.</summary>
    public int Snaps { get; private set; }

    /// <summary>Goes to a stop, in shorter steps if need be. False leaves the last state that was reached.</summary>
    /// <param name="target">The stop.</param>
    /// <param name="tolerance">The work of the out-of-balance forces on their correction that counts as equilibrium.</param>
    /// <param name="cancellation">Gives the step up.</param>
    public bool MoveTo(ShoeStop target, double tolerance, CancellationToken cancellation = default)
    {
        ShoeStop start = Stop.Force == 0 ? Stop with { Position = target.Position } : Stop;
        double done = 0, part = 1;
        for (int halvings = 0; done < 1;)
        {
            if (Step(start.Towards(target, done + part), tolerance, cancellation))
            {
                done += part;
            }
            else if (++halvings > MostHalvings || cancellation.IsCancellationRequested)
            {
                return false;
            }
            else
            {
                part /= 2;
            }
        }

        return true;
    }

    /// <summary>The out-of-balance forces of the last evaluation over the internal ones, moments aside.</summary>
    public double Residual()
    {
        double unbalanced = 0, carried = 0;
        for (int i = 0; i < correction.Length; i++)
        {
            bool isForce = i % Freedom.PerNode < Freedom.AboutX;
            unbalanced += isForce && !system.Held[i] ? system.Residual[i] * system.Residual[i] : 0;
            carried += isForce ? system.Internal[i] * system.Internal[i] : 0;
        }

        return carried > 0 ? Math.Sqrt(unbalanced / carried) : 0;
    }

    public StepperState Save() => new(Stop, [.. lastIncrement], system.Save(), Contact.Save());

    public void Restore(StepperState state)
    {
        Stop = state.Stop;
        state.LastIncrement.CopyTo(lastIncrement, 0);
        system.Restore(state.System);
        Contact.Restore(state.Shoe);
        system.Restrain(Stage);
    }

    private bool Step(ShoeStop target, double tolerance, CancellationToken cancellation)
    {
        Stage stage = target.Force > 0 ? pressed : lifted;
        system.Mark(stage.Supports, system.Held);

        // The shoe leaves behind what it has just made yield. Starting a hair back gives the first tangent that unloading.
        Vectors.SetScaled(increment, -1e-3, lastIncrement);
        for (int i = 0; i < increment.Length; i++)
        {
            increment[i] = system.Held[i] && !system.Constraints.IsFollower[i] ? 0 : increment[i];
        }

        system.Trial.CopyFrom(system.Committed);
        system.Trial.Advance(increment, 1);
        Contact.Begin(target.Position, target.Force);
        if (Solve(stage, target, tolerance, cancellation) is not { } snapped)
        {
            return false;
        }

        Contact.Commit(system.Trial);
        system.Commit();
        increment.CopyTo(lastIncrement, 0);
        (Stop, Snaps) = (target, Snaps + (snapped ? 1 : 0));
        return true;
    }

    /// <summary><see cref="Converge"/>, unless the journal has its outcome.</summary>
    private bool? Solve(Stage stage, ShoeStop target, double tolerance, CancellationToken cancellation)
    {
        double question = target.Position + target.Force + target.Factor;
        ReadOnlySpan<double[]> outcome = [counts, touching, increment, system.Trial.Displacements, system.Trial.Quaternions];
        if (system.Journal?.Recall(question, outcome) == true)
        {
            Iterations = (int)counts[2];
            Contact.SetTouching(touching);
            system.Evaluate(stage, target.Factor, false);
            return counts[0] > 0 ? counts[1] > 0 : null;
        }

        bool? snapped = Converge(stage, target.Factor, tolerance, cancellation);
        (counts[0], counts[1], counts[2]) = (snapped is null ? 0 : 1, snapped == true ? 1 : 0, Iterations);
        Contact.GetTouching(touching);
        if (!cancellation.IsCancellationRequested)
        {
            system.Journal?.Note(question, outcome);
        }

        return snapped;
    }

    /// <summary>Whether the iterations passed an unstable state; null if they found no equilibrium.</summary>
    private bool? Converge(Stage stage, double factor, double tolerance, CancellationToken cancellation)
    {
        double before = double.PositiveInfinity, shift = 0;
        bool fresh = true, snapped = false;
        for (int iteration = 0; iteration < MostIterations && !cancellation.IsCancellationRequested; iteration++)
        {
            if (fresh)
            {
                secants.Clear();
                system.Evaluate(stage, factor, true);
                if (!Factorize(ref shift))
                {
                    return null;
                }
            }

            Iterations++;
            secants.Solve(correction);
            double work = Vectors.Dot(correction, system.Residual);
            snapped |= shift > 0;
            if (!double.IsFinite(work) || (work <= tolerance && iteration > 0 && shift == 0))
            {
                return double.IsFinite(work) ? snapped : null;
            }

            system.Residual.CopyTo(unbalanced, 0);
            double part = Move(Reach(shift > 0 && work < 1e3 * tolerance));
            bool changed = Contact.Revise(system.Trial), slow = !fresh && work > 0.3 * before;
            if (!changed)
            {
                // Points that swing between yielding and unloading make a full correction overshoot the minimum of energy.
                system.Evaluate(stage, factor, false);
                double left = Vectors.Dot(correction, system.Residual);
                if (left < -0.5 * work)
                {
                    part += Move(part * (Math.Max(0.1, work / (work - left)) - 1));
                    changed = Contact.Revise(system.Trial);
                    system.Evaluate(stage, factor, false);
                }

                secants.Add(correction, part, unbalanced);
            }

            (fresh, before) = (changed || slow || shift > 0 || secants.IsFull, work);
        }

        return null;
    }

    /// <summary>Factorises with the least shift that leaves no negative pivot, starting well below the last one.</summary>
    private bool Factorize(ref double shift)
    {
        double added = 0;
        for (shift = shift > 2 * firstShift ? shift / 8 : 0; shift < 1e9 * firstShift; shift = Math.Max(4 * shift, firstShift))
        {
            for (int node = 0; shift > 0 && node < system.Tangent.Nodes; node++)
            {
                int block = system.Tangent.Offset(node, node);
                for (int axis = 0; axis < 3; axis++)
                {
                    system.Tangent.Values[block + 7 * axis] += shift - added;
                }
            }

            added = shift;
            if (system.Solver.Factorize(system.Tangent, system.Held) && system.Solver.NegativePivots == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The part of the correction that bulges by half a thickness at most. Near an unstable equilibrium it is amplified.
    /// </summary>
    private double Reach(bool lingers)
    {
        double bulge = 0;
        for (int freedom = Freedom.Z; freedom < correction.Length; freedom += Freedom.PerNode)
        {
            bulge = Math.Max(bulge, Math.Abs(correction[freedom]));
        }

        return Math.Min(lingers ? 1.9 : 1, 0.5 * thinnest / bulge);
    }

    private double Move(double part)
    {
        correction.CopyTo(motion, 0);
        system.Constraints.Expand(motion);
        system.Trial.Advance(motion, part);
        Vectors.AddScaled(increment, part, motion);
        return part;
    }
}
