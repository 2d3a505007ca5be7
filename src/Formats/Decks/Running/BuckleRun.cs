using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Runs a buckling step about the state that the steps before it have left, which it does not change.</summary>
internal static class BuckleRun
{
    // A force is a pressure above this cosine with the normal. A mode sways one that it moves across by this share.
    private const double AlongNormal = 0.9, Swayed = 0.05;

    public static StepResult Execute(DeckRun run, BuckleStep step)
    {
        LoadCase given = step.Conditions.On(run.Deck.Mesh);
        Step loading = step.GivesTotals ? run.Loads.RampTo(given) : run.Loads.Perturb(given);
        if (loading.Loads.Count == 0 && loading.Supports.All(support => support.Motion == 0))
        {
            throw step.Place.Fault("has no load to buckle under; a *BUCKLE step scales only the loads given in it.");
        }

        run.CheckRestraint(step, loading);
        FollowerLoad[] tractions = [.. loading.Loads.OfType<FollowerLoad>().Where(load => !IsPressure(load))];
        loading = loading with { Loads = [.. loading.Loads.Except(tractions), .. tractions.SelectMany(load => load.Loads)] };
        Buckling buckling = run.Simulation.BuckleFromNow(loading, step.Modes);
        if (buckling.Modes is [var first, ..]
            && tractions.Any(load => load.Loads.Any(own => Sways(first, own))))
        {
            run.Warnings.Add(
                $"In step {step.Number} edge loads and tractions keep their direction, as a weight does. Abaqus lets "
                + "them follow the shell, and finds a much higher load for this mode. Write FOLLOWER=NO to settle it.");
        }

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

    /// <summary>Other loads that follow a shell do work that no buckling load accounts for.</summary>
    private static bool IsPressure(FollowerLoad load) => load.Loads.Count == load.Element.Nodes.Count
        && load.Loads.Aggregate(default(Xyz), (sum, own) => sum + own.Force) is var force
        && Math.Abs(force.Dot(load.Element.Normal)) >= AlongNormal * force.Length;

    private static bool Sways(Shape mode, PointLoad load) =>
        mode[load.Node].Cross(load.Force).Length > Swayed * load.Force.Length;
}
