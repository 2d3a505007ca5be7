using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>The loads at one moment of a shoe's history.</summary>
/// <param name="Position">The x of the shoe's centre.</param>
/// <param name="Force">The force on the shoe; zero lifts it.</param>
/// <param name="Factor">The factor on the step's loads.</param>
public sealed record ShoePlace(double Position, double Force, double Factor)
{
    /// <summary>The factor on the travel's second loads.</summary>
    public double Second { get; init; }

    /// <summary>A part of the way to another.</summary>
    public ShoePlace Towards(ShoePlace other, double part) => Of(Stop.Towards(other.Stop, part));

    internal ShoeStop Stop => new(Position, Force, Factor, Second);

    internal static ShoePlace Of(ShoeStop stop) => new(stop.Position, stop.Force, stop.Factor) { Second = stop.Second };
}

/// <summary>A state of equilibrium under a shoe, set aside. The moves that followed it can be repeated bit for bit.</summary>
public sealed class ShoeBookmark
{
    internal ShoeBookmark(StepperState state) => State = state;

    /// <summary>Its loads.</summary>
    public ShoePlace Place => ShoePlace.Of(State.Stop);

    internal StepperState State { get; }
}

/// <summary>Takes a simulation from one place of its mesh's <see cref="Shoe"/> to the next.</summary>
public sealed class ShoeTravel
{
    private readonly Simulation _simulation;
    private readonly ShoeStepper _stepper;
    private readonly Fem.Shoe _shoe;
    private int _countedIterations;

    /// <summary>Starts with the shoe lifted and a load factor of zero.</summary>
    /// <param name="simulation">The structure.</param>
    /// <param name="step">Its supports and its other loads.</param>
    /// <param name="second">Further loads, which have a factor of their own.</param>
    /// <exception cref="ModellingException">Its mesh has no shoe.</exception>
    public ShoeTravel(Simulation simulation, Step step, IReadOnlyList<Load>? second = null)
    {
        _simulation = simulation;
        _shoe = simulation.Model.Shoe ?? throw new ModellingException("The mesh has no shoe to travel.");
        _stepper = simulation.Guarded(() => new ShoeStepper(
            simulation.System,
            _shoe,
            simulation.Model.StageWithoutShoe(step),
            simulation.Model.StageWithoutShoe(step with { Loads = second ?? [] }).Scaled));
        simulation.Model.ShoeContact = _stepper.Contact.Smooth;
    }

    /// <summary>The loads of the last state of equilibrium.</summary>
    public ShoePlace Place => ShoePlace.Of(_stepper.Stop);

    /// <summary>Solutions of the equations so far.</summary>
    public int Iterations => _stepper.Iterations;

    /// <summary>The moves so far that passed through an unstable state, as when a buckle snaps.</summary>
    public int Snaps => _stepper.Snaps;

    /// <summary>Goes to a place, in shorter steps if need be. False leaves the last state that was reached.</summary>
    /// <param name="place">The place.</param>
    /// <param name="tolerance">The work of the out-of-balance forces on their correction that counts as equilibrium.</param>
    /// <param name="cancellation">Gives the move up.</param>
    public bool MoveTo(ShoePlace place, double tolerance, CancellationToken cancellation = default) =>
        MoveInSteps(place, 1, tolerance, cancellation);

    /// <summary>The same in a number of even steps, which follow plastic flow more closely.</summary>
    public bool MoveInSteps(ShoePlace place, int steps, double tolerance, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(steps);
        _countedIterations = Iterations;
        return _stepper.MoveTo(place.Stop, tolerance, steps, cancellation);
    }

    /// <summary>
    /// Describes the present state, and brings <see cref="Simulation.Now"/> up to date. Its load is the force on the shoe, its
    /// displacement how far the shoe has sunk, and its iterations those of the last move.
    /// </summary>
    public State Observe()
    {
        EquationSystem system = _simulation.System;
        double plastic = 0;
        foreach (ref ElementResult result in system.Results.AsSpan())
        {
            plastic = Math.Max(plastic, result.PlasticStrain);
        }

        double sunk = 0;
        foreach (Pad pad in _shoe.Pads)
        {
            sunk -= system.Committed.Translation(pad.Node).Y / _shoe.Pads.Length;
        }

        var point = new PathPoint(
            Step: 0,
            Place.Factor,
            sunk,
            Iterations - _countedIterations,
            NegativePivots: 0,
            Rising: true,
            _stepper.Residual(),
            plastic,
            system.Gauge.Read(system.Results));
        return _simulation.Reach(_stepper.Stage, point) with { Load = Place.Force };
    }

    /// <summary>Sets the present state aside.</summary>
    public ShoeBookmark Save() => new(_stepper.Save());

    /// <summary>Goes back to a state that was set aside.</summary>
    public void Restore(ShoeBookmark bookmark)
    {
        _stepper.Restore(bookmark.State);
        _countedIterations = Iterations;
        _simulation.System.Evaluate(_stepper.Stage, Place.Factor, false);
    }
}
