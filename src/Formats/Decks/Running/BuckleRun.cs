using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Runs a buckling step about the state that the steps before it have left, which it does not change.</summary>
internal static class BuckleRun
{
    public static StepResult Execute(DeckRun run, BuckleStep step)
    {
        LoadCase given = step.Conditions.On(run.Deck.Mesh);
        Step loading = step.GivesTotals ? run.Loads.RampTo(given) : run.Loads.Perturb(given);
        if (loading.Loads.Count == 0 && loading.Supports.All(support => support.Motion == 0))
        {
            throw step.Place.Fault("has no load to buckle under; a *BUCKLE step scales only the loads given in it.");
        }

        run.CheckRestraint(step, loading);
        Buckling buckling = run.Simulation.BuckleFromNow(loading, step.Modes);
        if (buckling.HasYielded)
        {
            run.Warnings.Add($"Step {step.Number} buckles a structure that has yielded, with the elastic stiffness and each "
                + "element's mean membrane stress. A web in bending needs six or more elements over its depth.");
        }

        if (buckling.ConstantLoadsBuckle)
        {
            return new StepResult(
                step, RunStatus.Stopped, "The state before this step is already beyond buckling; reduce the preload.");
        }

        if (buckling.Factors.Count < step.Modes)
        {
            run.Warnings.Add($"Step {step.Number} found {buckling.Factors.Count} of the {step.Modes} modes asked for. "
                + "Only positive factors are sought; reverse the load for the others.");
        }

        run.Printer.Print(step, buckling.Factors, buckling.Modes, buckling.Rotations);
        return new StepResult(step, RunStatus.Completed, $"{buckling.Factors.Count} buckling mode(s) were found.")
        {
            BucklingFactors = buckling.Factors,
            Modes = [.. buckling.Modes.Select(mode => run.Mesh.Translations(node => mode[node]))],
        };
    }
}
