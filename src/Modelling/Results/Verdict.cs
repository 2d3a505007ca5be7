using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>What a path has shown.</summary>
public enum Outcome
{
    /// <summary>The load rose and then clearly fell.</summary>
    Peak,

    /// <summary>The end that was asked for, or the strain limit, was reached.</summary>
    Completed,

    /// <summary>The analysis stopped short: no convergence, too many steps, or cancelled.</summary>
    Stopped,
}

/// <summary>Says what the end of a path means. A failure to converge is never taken for collapse.</summary>
public sealed partial class Verdict
{
    // A fall of the load that no iteration error explains.
    private const double ClearFall = 0.005;

    // A loss of stability this close to the peak does not change it.
    private const double NearPeak = 0.98;

    // A crushed plate thickens, so its force goes on rising well beyond the range: without hardening, to a strain of 0.4.
    private const double CrushingRange = 0.3;

    private readonly IReadOnlyList<State> _states;
    private readonly Stepping _stepping;
    private readonly State _top;
    private readonly Leg _leg;

    /// <summary>Judges the states of one step.</summary>
    /// <param name="states">In order, at least one.</param>
    /// <param name="leg">How the solver went through them.</param>
    /// <param name="stepping">What it was asked for.</param>
    public Verdict(IReadOnlyList<State> states, Leg leg, Stepping stepping)
    {
        ModellingException.Require(states.Count > 0, "A verdict needs at least one state.");
        _states = states;
        _stepping = stepping;
        _leg = leg;
        _top = HighestOf(states)!;
        Ending = leg.Ending;
        Branch = leg.Branches.Count > 0 ? leg.Branches[0] : null;
        BeyondRange = states.FirstOrDefault(IsBeyondRange);

        // A web that snaps into another shape springs back and then carries more, so a fall counts once the loads have moved on.
        bool movedOn = states[^1].Displacement > _top.Displacement || double.IsInfinity(stepping.LoadDrop);
        bool isFinal = movedOn || Ending == Ending.StrainLimit;
        bool fell = Fall > 0 && (Ending == Ending.LoadFell || (Fall >= ClearFall && isFinal));
        FellBeyondRange = fell && MayFeignFall(_top);
        Fell = fell && !FellBeyondRange;
        Highest = FellBeyondRange ? HighestOf(states.Where(state => !IsBeyondRange(state))) : _top;
    }

    /// <summary>
    /// The membrane strain up to which the element's forces are right to 1 %. Beyond it they fall short ever faster.
    /// </summary>
    public static double StrainRange => StrainGauge.Range;

    /// <summary>Why the path ended.</summary>
    public Ending Ending { get; }

    /// <summary>What it has shown.</summary>
    public Outcome Outcome => Failed ? Outcome.Stopped : Fell ? Outcome.Peak : Outcome.Completed;

    /// <summary>Whether it ended clearly below a true peak.</summary>
    public bool Fell { get; }

    /// <summary>Whether the load fell only at strains beyond <see cref="StrainRange"/>, which is no collapse.</summary>
    public bool FellBeyondRange { get; }

    /// <summary>The state of the highest load; if the load fell only beyond the range, the highest within it.</summary>
    public State? Highest { get; }

    /// <summary>The highest load, or that at the strain limit. Null if the analysis stopped short before the load fell.</summary>
    public double? Load
    {
        get
        {
            if (Failed && !Fell)
            {
                return null;
            }

            State last = _states[^1];
            if (Ending != Ending.StrainLimit || !ReferenceEquals(Highest, last) || _states.Count < 2)
            {
                return Highest?.Load ?? 0;
            }

            State before = _states[^2];
            double beyond = (last.MembraneStrain - _stepping.StrainLimit) / (last.MembraneStrain - before.MembraneStrain);
            return last.Load - Math.Clamp(beyond, 0, 1) * (last.Load - before.Load);
        }
    }

    /// <summary>The first state from which the load fell, whatever it did afterwards. Null if it never did.</summary>
    public State? FirstLimit
    {
        get
        {
            State top = _states[0];
            foreach (State state in _states)
            {
                top = state.Load > top.Load ? state : top;
                if (top.Load > 0 && state.Load <= (1 - ClearFall) * top.Load)
                {
                    return MayFeignFall(top) ? null : top;
                }
            }

            return null;
        }
    }

    /// <summary>The first state with a strain beyond <see cref="StrainRange"/>, if any.</summary>
    public State? BeyondRange { get; }

    /// <summary>The load factor at which the path first left for a crossing branch, if it did.</summary>
    public double? Branch { get; }

    /// <summary>The first state that shows a bifurcation to have been passed and not followed, if that matters.</summary>
    public State? Unstable
    {
        get
        {
            if (!_stepping.SwitchesBranches)
            {
                return FirstUnstable();
            }

            // One unstable state is where a branch is left; two in a row on a rising path mean that it was not.
            // A curve that only levels may hide a dip between them, and is stable again beyond.
            for (int i = 2; i + 1 < _states.Count && !ReferenceEquals(_states[i - 1], _top)
                && !ReferenceEquals(_states[i], _top); i++)
            {
                bool Rises(int to) => _states[to].Load > _states[to - 1].Load;
                bool levels = _states[i + 1].Load < (1 + ClearFall) * _states[i - 1].Load && _states[i + 1].NegativePivots == 0;
                bool unstable = _states[i].NegativePivots > 0 && _states[i - 1].NegativePivots > 0;
                if (unstable && !levels && _states[i].Load < NearPeak * _top.Load && Rises(i - 1) && Rises(i) && Rises(i + 1))
                {
                    return _states[i];
                }
            }

            return null;
        }
    }

    /// <summary>The first state in which the load factor falls. Driven supports then move backwards.</summary>
    public State? Turn => _states.FirstOrDefault(state => !state.Rising);

    /// <summary>If the structure did not carry its constant loads, the largest share of them that it did.</summary>
    public double? CarriedShare { get; private init; }

    /// <summary>Null without a history.</summary>
    internal Cycles? Cycles { get; init; }

    private bool Failed => Ending is Ending.NoConvergence or Ending.TooManySteps or Ending.Cancelled
        || CarriedShare is not null || Cycles is { FailsReversed: true };

    private double Fall => _top.Load > 0 ? 1 - _states[^1].Load / _top.Load : 0;

    internal static Verdict OfConstantLoads(List<State> states, Leg leg) =>
        new(
            [new State()],
            leg with { Branches = [], Snaps = [] },
            new Stepping())
        { CarriedShare = Math.Max(0, HighestOf(states)?.Load ?? 0) };

    private static bool IsBeyondRange(State state) => state.LargestStrain > StrainRange;

    private static bool MayFeignFall(State state) =>
        IsBeyondRange(state) && (state.MembraneStrain > StrainRange || state.LargestStrain > CrushingRange);

    private static State? HighestOf(IEnumerable<State> states)
    {
        State? highest = null;
        foreach (State state in states)
        {
            highest = highest is null || state.Load > highest.Load ? state : highest;
        }

        return highest;
    }

    /// <summary>Stability is lost at a limit point too, but the load then falls.</summary>
    private State? FirstUnstable()
    {
        State[] onward = [.. _states.SkipWhile(state => state.NegativePivots == 0).Take(2)];
        return onward is [{ Rising: true } first, ..] and not [_, { NegativePivots: 0, Rising: true }] ? first : null;
    }
}
