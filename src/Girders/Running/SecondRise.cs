using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>Finds a level well below the highest load, from which the load rises again.</summary>
internal static class SecondRise
{
    // The curve has softened once its slope is below this share of the first.
    private const double Softened = 0.25;

    // It rises again if it then grows so many times as steep, from a level: below this share of the first slope.
    private const double Steeper = 1.05, Level = 0.15;

    // Or if it keeps this share of its slope while the load grows by that factor: another part has then taken over.
    private const double Kept = 0.85, Growth = 1.3;

    // A level above this share of the highest load is as good as that, unless the load fell from it by so much.
    private const double NearPeak = 0.9, NearPeakAfterFall = 0.98, ClearFall = 0.005;

    public static CollapseResult AddTo(CollapseResult result, Preset preset, IReadOnlyList<State> backbone)
    {
        CurveStep[] rising = [.. Joined(result.Curve, backbone.Select(state => state.Index).Where(k => k <= result.PeakStep))];
        if (result.PeakLoadFactor is not { } peak || FirstLevel(rising, peak) is not { } level)
        {
            return result;
        }

        string warning = $"The load levels off at {preset.Wording.Load(level.LoadFactor)} "
            + $"and rises again{preset.SecondRiseCause}. "
            + Invariant($"The highest load needs {result.Curve[result.PeakStep].DisplacementMm:0.#} mm of ")
            + Invariant($"displacement against {result.Curve[level.Step].DisplacementMm:0.#} mm; ")
            + "a test may well be ended at the first level.";
        return result with { FirstLevelFactor = level.LoadFactor, Warnings = [.. result.Warnings, warning] };
    }

    /// <param name="curve">The path up to its highest load.</param>
    /// <param name="peak">That load.</param>
    public static CurveStep? FirstLevel(CurveStep[] curve, double peak)
    {
        double Slope(int i) =>
            (curve[i].LoadFactor - curve[i - 1].LoadFactor) / Math.Abs(curve[i].DisplacementMm - curve[i - 1].DisplacementMm);
        int flattest = 1;
        int highest = 1;
        for (int i = 2; i < curve.Length; i++)
        {
            if (curve[i].LoadFactor < (1 - ClearFall) * curve[highest].LoadFactor)
            {
                return curve[highest].LoadFactor < NearPeakAfterFall * peak ? curve[highest] : null;
            }

            double slope = Slope(i);
            if (Slope(flattest) < Level * Slope(1) && slope > Steeper * Math.Abs(Slope(flattest)))
            {
                return curve[flattest].LoadFactor < NearPeak * peak ? curve[flattest] : null;
            }

            int before = Array.FindLastIndex(curve, i, step => Growth * step.LoadFactor < curve[i].LoadFactor);
            if (before > 0 && Slope(before) < Softened * Slope(1) && slope > Kept * Slope(before))
            {
                return curve[before];
            }

            flattest = slope < Slope(flattest) ? i : flattest;
            highest = curve[i].LoadFactor > curve[highest].LoadFactor ? i : highest;
        }

        return null;
    }

    /// <summary>Some steps, with the gaps closed that a history's cycles leave: a ratchet under one load is no level.</summary>
    private static IEnumerable<CurveStep> Joined(IReadOnlyList<CurveStep> curve, IEnumerable<int> steps)
    {
        int last = -1;
        double gaps = 0;
        foreach (int step in steps)
        {
            if (step == last + 1)
            {
                yield return curve[step] with { DisplacementMm = curve[step].DisplacementMm - gaps };
            }
            else
            {
                gaps += curve[step].DisplacementMm - curve[last].DisplacementMm;
            }

            last = step;
        }
    }
}
