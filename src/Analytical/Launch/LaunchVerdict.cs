using System.Runtime.CompilerServices;

namespace FemPlate.Analytical;

/// <summary>Whether a launch keeps all its checks, and which of them governs.</summary>
public sealed class LaunchVerdict
{
    private static readonly ConditionalWeakTable<LaunchGirder, LaunchVerdict> Known = [];

    private readonly Lazy<IReadOnlyList<Remedy>> _remedies;

    private LaunchVerdict(LaunchGirder launch, IEnumerable<CheckUse> checks, Lazy<IReadOnlyList<Remedy>>? remedies = null)
    {
        Launch = launch;
        Checks = [.. checks];
        Governing = Checks.MaxBy(check => check.Ratio)!;
        _remedies = remedies ?? new(() => Passed ? [] : LaunchRemedies.Of(launch, Checks));
    }

    /// <summary>The largest ratio of action to limit. It grows in proportion to the actions.</summary>
    public double Utilisation => Governing.Ratio;

    /// <summary>Whether that is at most 1.</summary>
    public bool Passed => Utilisation <= 1;

    /// <summary>What the verdict says nothing about.</summary>
    public IReadOnlyList<string> NotChecked =>
        Unfinished is null ? LaunchGaps.Of(Launch) : [Unfinished, .. LaunchGaps.Of(Launch)];

    /// <summary>What an analysis that stopped short has left open.</summary>
    internal string? Unfinished { get; private init; }

    internal LaunchGirder Launch { get; }

    /// <summary>The worst use of each.</summary>
    internal IReadOnlyList<CheckUse> Checks { get; }

    internal CheckUse Governing { get; }

    /// <summary>If a hand check fails, the changes that would mend it.</summary>
    internal IReadOnlyList<Remedy> Remedies => _remedies.Value;

    /// <summary>
    /// The verdict by hand methods on a bridge, or on one panel under its force. Null for a panel without a force.
    /// </summary>
    /// <exception cref="ModelException">The model is faulty, or the girder tips over.</exception>
    public static LaunchVerdict? Of(LaunchGirder launch)
    {
        ArgumentNullException.ThrowIfNull(launch);
        return launch is { Bridge: null, Force: null } ? null
            : Known.GetValue(
                launch,
                key => key.Problems() is [_, ..] problems ? throw new ModelException(problems) : new(key, TallyOf(key).Worst));
    }

    internal static Tally TallyOf(LaunchGirder launch)
    {
        if (LaunchEnvelope.Of(launch) is { } envelope)
        {
            return envelope.Tally;
        }

        // The shoe stands at mid-panel, so half of its force goes to each side.
        PatchGirder girder = launch.Girder;
        double force = 1e3 * launch.Force!.Value;
        double shear = 1e3 * Math.Abs(girder.Load.Shear);
        double moment = Coexisting.Moment(girder, force);
        var limits = new SectionLimits(launch, girder, 0);
        var middle = new Occasion(0, girder.PanelLength / 2, null, Mishap.None);
        var tally = new Tally();
        limits.OverShoe(new(force, moment, shear), isEndPanel: false, middle, tally);
        limits.AsBeam(new(0, moment, shear + force / 2), isEndPanel: false, middle, tally);
        limits.AsBeam(new(0, 1e6 * girder.Load.Moment, 0), isEndPanel: false, middle, tally);
        return tally;
    }

    /// <summary>With a check that hand methods cannot make.</summary>
    internal LaunchVerdict With(CheckUse check) => new(Launch, [.. Checks, check], _remedies);

    internal LaunchVerdict Lacking(string what) => new(Launch, Checks, _remedies) { Unfinished = what };

    /// <summary>The hand method for the shoe's force in a check; null if it has none.</summary>
    internal LaunchCriterion? CriterionOf(CheckUse check) => check.Terms.Eta2 is null ? null
        : LaunchCriterion.Named(check.Check == LaunchCheck.Reversible ? Launch.ServiceabilityMethod : Launch.PatchMethod);

    /// <summary>The left side of an interaction as the code writes it; null for a check of one term.</summary>
    internal double? SumOf(CheckUse check) => (check.Check, check.Terms, CriterionOf(check)) switch
    {
        (LaunchCheck.Reversible or LaunchCheck.PatchAndBending, var (eta1, eta2, _), { } rule) => eta2 + rule.MomentWeight * eta1,
        (LaunchCheck.PatchAndShear, (_, { } eta2, { } eta3), { ShearRule: var (forcePower, shearPower) }) =>
            Math.Pow(eta2, forcePower) + Math.Pow(eta3, shearPower),
        _ => null,
    };

    /// <summary>The stiff length that the method of a check allows the shoe; null if it has none.</summary>
    internal double? BearingOf(CheckUse check)
    {
        PatchGirder girder = LaunchEnvelope.Of(Launch)?.Layout.Sections[check.Section].Girder ?? Launch.Girder;
        return CriterionOf(check) is not { } criterion ? null
            : criterion.Method == EurocodePatch.ForDesign ? EurocodePatch.CodeLength(girder)
            : girder.Load.Length;
    }
}
