using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Runs the linear static and the frequency steps, which do not change the state that they start from.</summary>
internal static class PerturbationRun
{
    public static StepResult Execute(DeckRun run, LinearStep step)
    {
        Step loading = run.Loads.Perturb(step.Conditions.On(run.Deck.Mesh));
        run.CheckRestraint(step, loading);
        Response response = run.Simulation.SolveFromNow(loading);
        DeckIncrement state = run.Record(new(step.Number, 1, 1) { State = new State { Factor = 1, Load = 1 } }, response);
        run.Printer.Print(step, step.Prints, state, response);
        return new StepResult(step, RunStatus.Completed, "The linear response was found.") { Curve = [state], Peak = state };
    }

    public static StepResult Execute(DeckRun run, FrequencyStep step)
    {
        Vibration found = run.Simulation.Vibrate(run.Loads.Perturb(step.Conditions.On(run.Deck.Mesh)), step.Modes);
        IReadOnlyList<double> all = found.Frequencies;
        int[] kept = [.. Enumerable.Range(0, all.Count).Where(k => all[k] >= step.Least && all[k] <= step.Most)];
        run.Warnings.AddRange(Warnings(run.Deck, step, found, kept.Length));
        double[] frequencies = Array.ConvertAll(kept, k => all[k]);
        Shape[] modes = Array.ConvertAll(kept, k => found.Modes[k]);
        run.Printer.Print(step, frequencies, modes, Array.ConvertAll(kept, k => found.Rotations[k]));
        return new StepResult(step, RunStatus.Completed, $"{kept.Length} natural mode(s) were found.")
        {
            Frequencies = frequencies,
            Modes = Array.ConvertAll(modes, mode => run.Mesh.Translations(node => mode[node])),
        };
    }

    private static IEnumerable<string> Warnings(Deck deck, FrequencyStep step, Vibration found, int kept)
    {
        // A free motion's square is rounding beside that of the highest mode found.
        const double Rounding = 1e-4;
        if (kept < step.Modes && !(found.Frequencies.Count > 0 && found.Frequencies[^1] > step.Most))
        {
            yield return $"Step {step.Number} has {kept} of the {step.Modes} modes asked for. "
                + "Those below its least frequency count too.";
        }

        if (found.Squares is [var lowest, .., var highest] && lowest < -Rounding * Math.Abs(highest) && highest > 0)
        {
            yield return $"The state before step {step.Number} is unstable. Its unstable modes are given a frequency of 0.";
        }

        if (deck.Draft.Densities.Where(each => each.Value == 0 && deck.Draft.Elements[each.Key].Kind.Family != Family.Spring)
            .ToList() is [_, ..] light)
        {
            yield return $"Step {step.Number} takes {Listing.Of("element", deck.Elements, light.Select(each => each.Key))} as "
                + "without mass, for lack of a *DENSITY.";
        }

        if (step.Conditions.Values.Keys.Any(target => target.Kind != Imposed.Support))
        {
            yield return $"The loads of step {step.Number} do not act on its frequencies. "
                + "Put them into a step with NLGEOM before it.";
        }
    }
}
