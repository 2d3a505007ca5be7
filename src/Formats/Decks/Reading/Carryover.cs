using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Applies the rule from step to step: what a card puts on stays until a card replaces or removes it. Only the loads and motions
/// of a perturbation step do not stay. It warns where Abaqus or CalculiX would carry over something else.
/// </summary>
internal sealed class Carryover(StepConditions initial, List<Label> nodes, List<Label> elements, List<string> warnings)
{
    private readonly StandingConditions _standing = new(initial);

    // The perturbation step just before, if that was one.
    private PerturbationStep? _buckle;
    private bool _moved;

    /// <summary>Takes the next step, and adds to it the supports of a perturbation step just before.</summary>
    public DeckStep Next(DeckStep step)
    {
        WarnOfLateClearing(step);
        if (_buckle is not null && step is StaticStep)
        {
            WarnOfLoadsAfterBuckling(step, _buckle);
        }

        if (_buckle is not null && !step.Conditions.Cleared.Contains(Imposed.Support))
        {
            KeepSupports(step, _buckle);
        }

        _buckle = step as PerturbationStep;
        if (step is StaticStep)
        {
            WarnOfAddedGravity(step);
            _standing.Apply(step.Conditions);
            _moved = true;
        }

        return step;
    }

    private static bool IsSupport(Target target) => target.Kind == Imposed.Support;

    private string Nodes(IEnumerable<Target> freedoms) =>
        Listing.Of("node", nodes, freedoms.Select(target => target.Index / Freedom.PerNode));

    private void KeepSupports(DeckStep step, PerturbationStep buckle)
    {
        StepConditions conditions = step.Conditions;
        Target[] kept = [.. buckle.Conditions.Values.Keys.Where(target => IsSupport(target) && conditions.Keeps(target))];
        Target[] removed =
        [
            .. _standing.KeptBy(conditions).Where(target => IsSupport(target) && !buckle.Conditions.Keeps(target)).Except(kept),
        ];
        Target[] changed = [.. kept.Where(target => !_standing.Values.ContainsKey(target)), .. removed];
        if (changed.Length > 0)
        {
            warnings.Add(
                $"Step {step.Number} keeps the supports of {Nodes(changed)} as the {buckle.Keyword} of step {buckle.Number} left "
                + "them, without any motion. CalculiX keeps them too, with their motion; Abaqus returns to those before it. "
                + "To settle it, give this step all its supports under *BOUNDARY, OP=NEW.");
        }

        foreach (Target target in kept)
        {
            // A motion given before the first step is still to be made.
            conditions.Values[target] = _moved ? double.NaN : _standing.Values.GetValueOrDefault(target, double.NaN);
        }

        conditions.Cleared.UnionWith(buckle.Conditions.Cleared.Where(kind => kind == Imposed.Support));
    }

    private void WarnOfLoadsAfterBuckling(DeckStep step, PerturbationStep buckle)
    {
        if (_standing.KeptBy(step.Conditions).Any(target => !IsSupport(target) && _standing.Acts(target)))
        {
            warnings.Add(
                $"Step {step.Number} keeps the loads from before the {buckle.Keyword} of step {buckle.Number}, as in Abaqus. "
                + "CalculiX drops them there. To settle it, repeat them in this step or remove them with OP=NEW.");
        }

        IEnumerable<Target> scaled = buckle.Conditions.Values.Keys.Where(target => !IsSupport(target));
        if (!buckle.IsPerturbation && scaled.Any(step.Conditions.Keeps))
        {
            warnings.Add($"Step {step.Number} drops the loads of the {buckle.Keyword} of step {buckle.Number}, as in Abaqus. "
                + "CalculiX keeps them. To settle it, write *STEP, PERTURBATION there.");
        }
    }

    private void WarnOfLateClearing(DeckStep step)
    {
        StepConditions conditions = step.Conditions;
        bool Matters(Imposed kind) => (kind == Imposed.Support || step is StaticStep) && _standing.Values.Keys.Any(
            target => target.Kind == kind && _standing.Acts(target) && !conditions.Values.ContainsKey(target));
        foreach (Place card in conditions.ClearedLate.Where(late => Matters(late.Key)).Select(late => late.Value).Distinct())
        {
            warnings.Add($"OP=NEW of line {card.Line} removes what earlier steps gave under {card.Keyword}. "
                + $"CalculiX heeds OP only on a step's first {card.Keyword}, and would keep it. "
                + "To settle it, write OP=NEW on all of them or on none.");
        }
    }

    private void WarnOfAddedGravity(DeckStep step)
    {
        static IEnumerable<int> Weighed(IEnumerable<Target> targets) =>
            targets.Where(target => target is { Kind: Imposed.Weight, Source: >= 0 }).Select(target => target.Index / 3);
        int[] twice =
            [.. Weighed(_standing.KeptBy(step.Conditions).Where(_standing.Acts)).Intersect(Weighed(step.Conditions.Values.Keys))];
        if (twice.Length > 0)
        {
            warnings.Add($"The GRAV of step {step.Number} is added to an earlier one on "
                + $"{Listing.Of("element", elements, twice)}, as in CalculiX, since its set or direction differs. "
                + "Abaqus may replace it. To settle it, give all that are to act under *DLOAD, OP=NEW.");
        }
    }
}
