using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Overrules a verdict that hand methods have passed, if the shells find that the panel yields or gives way.</summary>
internal sealed class ShellCheck(LaunchPanel panel, IReadOnlyList<ShoePass> plan, CancellationToken cancellation)
{
    private LaunchPreset Model => panel.Model;

    // Welding stresses bring the web to yield without any load, so the criterion of a reversible pass does not apply with them.
    private bool MustNotYield => Model.Launch.ServiceabilityMethod is not null && Model.Options.ResidualStress is null;

    /// <summary>
    /// The verdict, with the ratio of the passes' loads to the largest that the panel bears if it does not bear them.
    /// </summary>
    /// <param name="found">What the passes left.</param>
    /// <param name="end">Why they ended.</param>
    public LaunchVerdict Verdict(LaunchResult found, PassEnd end)
    {
        LaunchVerdict byHand = LaunchVerdict.Of(Model.Described)!;
        bool fails = end is PassEnd.NoConvergence or PassEnd.StrainLimit || (MustNotYield && found.Reversible == false);
        if (!byHand.Passed || !fails)
        {
            return end is PassEnd.Cancelled or PassEnd.TooManySteps
                ? byHand.Lacking("the passes by shells, which stopped short")
                : byHand;
        }

        int worst =
            Math.Min(found.Passes.TakeWhile(pass => !MustNotYield || pass.PlasticMembraneStrain == 0).Count(), plan.Count - 1);
        double? limit =
            panel.Resting is null ? 0 : new LoadSearch((factor, all) => Survives(factor, all ? plan : [plan[worst]])).From(1);

        // If the search stops short, the loads are still known to be too high.
        double ratio = Math.Min(1 / limit ?? LoadSearch.Precision, SectionLimits.MostUse);
        var (_, _, _, actions, occasion, section) = byHand.Checks.First(check => check.Check == LaunchCheck.Patch);
        LaunchVerdict verdict = byHand.With(Model.OfBridge is { Passes: var uses } own
            ? new(LaunchCheck.Shells, ratio, default, uses[worst].Actions, uses[worst].Occasion, own.Part.Section)
            : new(LaunchCheck.Shells, ratio, default, actions, occasion, section));
        return limit is null
            ? verdict.Lacking("how far the utilisation lies above this, since its search stopped short")
            : verdict;
    }

    private bool? Survives(double factor, IReadOnlyList<ShoePass> passes)
    {
        // The moment of a single panel acts before its passes, and stays as it is.
        ShoePass Scaled(ShoePass pass) =>
            Model.OfBridge is null ? pass with { ForceKn = factor * pass.ForceKn } : pass.Times(factor);
        return factor >= 1 ? false
            : new PassRun(panel, [.. passes.Select(Scaled)], null).Continue(passes.Count, MustNotYield, cancellation) switch
            {
                PassEnd.Done => true,
                PassEnd.Cancelled or PassEnd.TooManySteps => null,
                _ => false,
            };
    }
}
