using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Overrules a verdict that hand methods have passed, if the shells find that the passes are not reversible.</summary>
internal static class ShellCheck
{
    /// <summary>The verdict with the ratio of the passes' loads to the largest that are reversible, if they are not.</summary>
    public static LaunchVerdict? Of(
        LaunchPanel panel, IReadOnlyList<ShoePass> plan, LaunchResult found, CancellationToken cancellation)
    {
        LaunchPreset model = panel.Model;
        LaunchVerdict? byHand = LaunchVerdict.Of(model.Described);

        // Welding stresses bring the web to yield without any load, so the criterion does not apply with them.
        if (byHand is not { Passed: true, Launch.ServiceabilityMethod: not null } || found.Reversible != false
            || model.Options.ResidualStress is not null)
        {
            return byHand;
        }

        int worst = Math.Min(found.Passes.TakeWhile(pass => pass.PlasticMembraneStrain == 0).Count(), plan.Count - 1);
        bool? Survives(double factor, bool all)
        {
            // The moment of a single panel acts before its passes, and stays as it is.
            ShoePass Scaled(ShoePass pass) =>
                model.OfBridge is null ? pass with { ForceKn = factor * pass.ForceKn } : pass.Times(factor);
            ShoePass[] passes = all ? [.. plan.Select(Scaled)] : [Scaled(plan[worst])];
            return factor >= 1 ? false : new PassRun(panel, passes, null).Continue(passes.Length, true, cancellation) switch
            {
                PassEnd.Done => true,
                PassEnd.Yielded => false,
                _ => null,
            };
        }

        // If the search stops short, the loads are still known to be too high.
        double limit = new LoadSearch(Survives).From(1) ?? 1 / LoadSearch.Precision;
        double ratio = Math.Min(1 / limit, SectionLimits.MostUse);
        var (_, _, _, actions, occasion, section) = byHand.Checks.First(check => check.Check == LaunchCheck.Reversible);
        return byHand.With(model.OfBridge is { Passes: var uses } own
            ? new(LaunchCheck.Shells, ratio, default, uses[worst].Actions, uses[worst].Occasion, own.Part.Section)
            : new(LaunchCheck.Shells, ratio, default, actions, occasion, section));
    }
}
