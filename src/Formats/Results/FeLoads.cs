using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>The loads of a finite-element analysis that hand methods are held against. Null where it found none.</summary>
internal sealed record FeLoads(double? UltimateKn, double? CriticalKn)
{
    public static FeLoads Of(CollapseResult result) => new(result.UltimateLoadKn, result.CriticalLoadKn);

    /// <summary>The analysis's load over the method's, where the two stand for the same thing.</summary>
    public double? Over(HandResult result) => result.Role switch
    {
        HandRole.Resistance => UltimateKn / result.ResistanceKn,
        HandRole.Buckling => CriticalKn / result.ResistanceKn,
        _ => null,
    };
}
