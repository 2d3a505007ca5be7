using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>Reads the steps in their order. NLGEOM and print requests carry on from one to the next.</summary>
internal sealed class StepReader(MeshReader mesh, ConstraintReader constraints, ConditionReader conditions, List<string> skipped)
{
    private const int MostKnots = 10_000;

    // Shares of a step that differ by less are one.
    private const double Rounding = 1e-9;

    private readonly PrintReader _prints = new(mesh, skipped);
    private bool _finiteMotion, _loaded;
    private int _number;
    private StepTime _time;

    private List<string> Warnings => mesh.Draft.Warnings;

    public DeckStep Read(Card card)
    {
        _number++;
        if (card.Choice("AMPLITUDE", "RAMP", "STEP") == "STEP")
        {
            Warnings.Add($"Step {_number} ramps its loads in spite of AMPLITUDE=STEP, so only its end is the deck's state.");
        }

        List<Card> procedures = card.Children.FindAll(child => child.Name is "STATIC" or "BUCKLE" or "FREQUENCY");
        Card procedure = procedures is [var only] ? only : throw card.Fault("needs exactly one *STATIC, *BUCKLE or *FREQUENCY.");
        DeckStep step = procedure.Name switch
        {
            "BUCKLE" => Buckle(card, procedure),
            "FREQUENCY" => Frequency(card, procedure),
            _ => card.Has("PERTURBATION") ? Linear(procedure) : Static(card, procedure),
        };
        step = step with
        {
            Number = _number,
            Place = card.Place,
            Conditions = conditions.Read(card.Children, step, _time),
            Prints = _prints.Read(card),
        };
        return step is StaticStep { Conditions.Courses.Count: > 0 } timed ? timed with { Knots = Knots(timed) } : step;
    }

    /// <summary>
    /// Where any amplitude turns, and at the increments that the deck fixes. The first of those takes up a jump at the start.
    /// </summary>
    private static double[] Knots(StaticStep step)
    {
        StepTime time = step.Conditions.Time;
        Amplitude[] amplitudes =
            [.. step.Conditions.Courses.Values.SelectMany(parts => parts).Select(part => part.Amplitude).Distinct()];
        bool mayJump = step.Number > 1 || Array.Exists(amplitudes, amplitude => amplitude.At(time.Of(amplitude, 0)) != 0);
        IEnumerable<double> turns =
            from amplitude in amplitudes
            let start = time.Of(amplitude, 0)
            from knot in amplitude.Knots(start, start + time.Period).Take(MostKnots + 1)
            select (knot - start) / time.Period;
        IEnumerable<double> increments = Enumerable.Range(1, step.First >= step.Largest ? MostKnots + 1 : mayJump ? 1 : 0)
            .Select(k => k * step.First);
        double[] knots = [.. turns.Concat(increments).Where(share => share is > Rounding and < 1 - Rounding).Order(), 1];
        return knots.Length > MostKnots
            ? throw step.Place.Fault(
                $"its amplitudes and fixed increments part it into more than {MostKnots} pieces; split the step.")
            : [.. knots.Where((share, k) => k == 0 || share - knots[k - 1] > Rounding)];
    }

    private static LinearStep Linear(Card procedure) => procedure.Has("RIKS") || procedure.Has("STABILIZE")
        ? throw procedure.Fault("a step with PERTURBATION is linear; remove that, or RIKS and STABILIZE.")
        : new() { IsPerturbation = true };

    private static int Modes(DataLine line, int? blank) =>
        line.Whole(0, "the number of modes", blank) is >= 1 and <= OptionChecks.MostModes and var modes
        ? modes
        : throw line.Fault($"the number of modes must be from 1 to {OptionChecks.MostModes}, but is {line[0]}.");

    /// <summary>An entry for which the manuals take zero and a blank alike to mean the default.</summary>
    private static double? Given(DataLine line, int index, string what) =>
        line.Number(index, what, 0) == 0 ? null : line.Positive(index, what);

    private StaticStep Static(Card step, Card procedure)
    {
        if (_finiteMotion && step.Switch("NLGEOM") == false)
        {
            Warnings.Add($"Step {_number} says NLGEOM=NO, but NLGEOM stays on once a step has used it.");
        }

        (_finiteMotion, _loaded) = (_finiteMotion || step.Switch("NLGEOM") == true, true);
        bool riks = procedure.Has("RIKS"), direct = procedure.Switch("DIRECT") == true;
        DataLine line = procedure.Only("takes one data line.").AtMost(riks ? 8 : 4, "initial, period, minimum, maximum increment"
            + (riks ? ", last load factor, node, degree of freedom, last displacement" : ""));
        double period = Given(line, 1, "the period") ?? 1, first = Given(line, 0, "the initial increment") ?? period;
        _ = Given(line, 2, "the minimum increment");
        double largest = direct ? first : Given(line, 3, "the maximum increment") ?? double.PositiveInfinity;
        _time = new(_time.Start + _time.Period, period);
        bool stabilised = procedure.Has("STABILIZE") && !riks;
        if (stabilised)
        {
            mesh.Draft.Notes.Add("STABILIZE adds no damping: the path is followed by its length, and leaves an unstable branch.");
        }

        return new StaticStep(riks, Math.Min(first, largest) / period, largest / period)
        {
            FiniteMotion = _finiteMotion,
            Direct = direct,
            IsStabilised = stabilised,
            MostIncrements = step.Whole("INC", 1),
            EndFactor = riks ? Given(line, 4, "the last load factor") ?? double.PositiveInfinity : 1,
            EndDisplacement = line.Count <= 5 ? null : (
                constraints.FreedomOf(mesh.Nodes.FindOne(line[5], line.Place), line.Freedom(6), line.Place),
                Math.Abs(line.Number(7, "the last displacement"))),
        };
    }

    private BuckleStep Buckle(Card step, Card procedure)
    {
        DataLine line = procedure.Only("takes one data line.");
        if (procedure.Choice("EIGENSOLVER", "SUBSPACE", "LANCZOS") == "LANCZOS" && line.Number(1, "the least eigenvalue", 0) > 0)
        {
            throw line.Fault("a least eigenvalue is not supported: the lowest positive ones are always found. Leave it blank.");
        }

        if (_loaded && !step.Has("PERTURBATION"))
        {
            Warnings.Add($"Step {_number} buckles under the loads of the steps before it, as in Abaqus. "
                + "CalculiX does so only with *STEP, PERTURBATION.");
        }

        return new BuckleStep(Modes(line, 1)) { IsPerturbation = step.Has("PERTURBATION") };
    }

    private FrequencyStep Frequency(Card step, Card procedure)
    {
        DataLine line = procedure.Only("takes one data line.");
        if (_finiteMotion && !step.Has("PERTURBATION"))
        {
            Warnings.Add($"Step {_number} vibrates under the loads of the steps before it, as in Abaqus. "
                + "CalculiX does so only with *STEP, PERTURBATION.");
        }

        skipped.AddRange(procedure.Is("NORMALIZATION", "MASS") ? ["NORMALIZATION=MASS of *FREQUENCY"] : []);

        // Only the line of Abaqus's subspace iteration has the highest frequency first.
        bool highestFirst = procedure.Choice("EIGENSOLVER", "LANCZOS", "SUBSPACE", "AMS") == "SUBSPACE";
        double least = highestFirst ? 0 : line.Number(1, "the least frequency", 0);
        double most = Given(line, highestFirst ? 1 : 2, "the highest frequency") ?? double.PositiveInfinity;
        return new(Modes(line, double.IsFinite(most) ? OptionChecks.MostModes : null), least, most) { IsPerturbation = true };
    }
}
