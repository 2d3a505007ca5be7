using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>The loads of a finite-element analysis that hand methods are held against. Null where it found none.</summary>
internal sealed record FeLoads(double? UltimateKn, double? CriticalKn)
{
    /// <summary>
    /// A launch's reversible load. It is found beside the moment, so it is held against the criteria with theirs.
    /// </summary>
    public double? ReversibleKn { get; init; }

    /// <summary>For a whole girder, the factor on its rising loads at the peak.</summary>
    public double? PeakFactor { get; init; }

    /// <summary>For a whole girder, the lowest buckling factor on its rising loads.</summary>
    public double? CriticalFactor { get; init; }

    public static FeLoads Of(CollapseResult result) =>
        new(ResistanceKn(result), result.CriticalLoadKn)
        {
            ReversibleKn = result.Launch?.ReversibleLoadKn,
            PeakFactor = result.PeakLoadFactor,
            CriticalFactor = result.CriticalLoadFactor,
        };

    /// <summary>The analysis's load over the method's, where the two stand for the same thing.</summary>
    public double? Over(HandResult result) => result.Role switch
    {
        HandRole.Resistance => PeakFactor / result.ComparableFactor ?? UltimateKn / result.ComparableKn,
        HandRole.Buckling => CriticalFactor / result.ComparableFactor ?? CriticalKn / result.ComparableKn,
        HandRole.Serviceability => ReversibleKn / result.ComparableKn,
        _ => null,
    };

    /// <summary>The method's load in that ratio. For a whole girder, the sum of the rising vertical forces.</summary>
    public double? Against(HandResult result) => Over(result) is null ? null : result.ComparableKn;

    /// <summary>For a whole girder, the method's load factor in that ratio.</summary>
    public double? AgainstFactor(HandResult result) => Over(result) is null ? null : result.ComparableFactor;

    private static double? ResistanceKn(CollapseResult result) =>
        result.Find<YieldLength>() is { } held ? held.LoadKn
        : result.Launch?.Remaining is { Kind: Resistance.Shear } ? null
        : result.UltimateLoadKn;
}
