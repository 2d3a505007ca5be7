using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The cases in which the patch model's highest load should not be taken for the web's resistance.</summary>
internal static class PatchWarnings
{
    public static List<string> Of(PatchGirder girder, CollapseResult result)
    {
        List<string> warnings = [];
        if (Footprint.AreRigid(girder.Load) && girder.PanelLength - Footprint.Of(girder)[^1].To < 2 * girder.Flange.Thickness)
        {
            warnings.Add("The rigid plate reaches a stiffener and passes load to it by shear in the flange, which never yields "
                + "in a shell. The result is too high; use load.bearing = \"pressure\".");
        }

        if (Plateau(result) is { } level)
        {
            warnings.Add(Invariant($"The load levels off at {level.LoadKn:0.#} kN and rises again, ")
                + "as the flange takes over from the folded web. "
                + Invariant($"The highest load needs {result.Curve[result.PeakStep].DisplacementMm:0.#} mm of ")
                + Invariant($"displacement against {level.DisplacementMm:0.#} mm; a test may well be ended at the first level."));
        }

        return warnings;
    }

    /// <summary>The flattest point of the curve well below its peak, if it is nearly level and a steeper part follows.</summary>
    private static CurveStep? Plateau(CollapseResult result)
    {
        IReadOnlyList<CurveStep> curve = result.Curve;
        double Slope(int i) =>
            (curve[i].LoadKn - curve[i - 1].LoadKn) / Math.Abs(curve[i].DisplacementMm - curve[i - 1].DisplacementMm);
        int flattest = 1;
        for (int i = 2; i <= result.PeakStep; i++)
        {
            if (Slope(flattest) < 0.15 * Slope(1) && Slope(i) > Slope(flattest) + 0.015 * Slope(1))
            {
                return curve[flattest].LoadKn < 0.9 * result.UltimateLoadKn ? curve[flattest] : null;
            }

            flattest = Slope(i) < Slope(flattest) ? i : flattest;
        }

        return null;
    }
}
