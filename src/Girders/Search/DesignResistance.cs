using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The design resistance by finite elements, after EN 1993-1-5, annex C, and EN 1993-1-14.</summary>
internal static class DesignResistance
{
    public static CollapseResult AddTo(CollapseResult result, PartialFactors factors) => result with
    {
        DesignLoadFactor = result.PeakLoadFactor / (factors.GammaFE * factors.GammaM1),
        Warnings = result is { PeakLoadFactor: not null, HasFailed: false }
            ? [.. result.Warnings, "The run ended before the structure failed, so the design resistance is only a lower bound."]
            : result.Warnings,
        Assumptions =
        [
            .. result.Assumptions,
            new("Design resistance", "R_d = R / (gamma_FE gamma_M1) [S], "
                + Invariant($"with factors.gamma_FE = {factors.GammaFE:0.###} and factors.gamma_M1 = {factors.GammaM1:0.###}. ")
                + "R is the highest load of the run. The code ends it at the peak, or at a principal membrane strain of 5 % [S]. "
                + "Constant loads are not factored."),
        ],
    };
}
