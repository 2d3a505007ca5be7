namespace FemPlate.Girders;

/// <summary>Finite differences find no modes, so their default imperfection is one shape with both signs.</summary>
internal static class DifferenceSearch
{
    public static CollapseResult Run(
        AnalysisOptions options,
        Func<AnalysisOptions, DifferencePreset> build,
        IProgress<CurveStep>? progress,
        CancellationToken cancellation)
    {
        DifferencePreset preset = build(options);
        CollapseResult first = preset.Run(progress, cancellation);
        if (!options.Searches || !preset.SignMatters || first.PeakLoadFactor is not { } load)
        {
            return first;
        }

        CollapseResult second = build(options with { Imperfections = [new() { Reversed = true }] }).Run(progress, cancellation);
        if (second.PeakLoadFactor is not { } reversed)
        {
            return second;
        }

        return (load <= reversed ? first : second) with
        {
            Imperfections =
            [
                new("the usual shape") { Full = new(load, false), Governs = load <= reversed },
                new("the same, reversed") { Full = new(reversed, false), Governs = load > reversed },
            ],
        };
    }
}
