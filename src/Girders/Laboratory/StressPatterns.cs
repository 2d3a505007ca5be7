using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>A plate along the girder, by positions across it.</summary>
/// <param name="From">Its first edge.</param>
/// <param name="To">Its second edge.</param>
/// <param name="Welds">Its welds.</param>
/// <param name="Thickness">Its thickness.</param>
/// <param name="Fy">Its yield stress.</param>
/// <param name="Section">The I-section whose web or flange it is, if any.</param>
internal sealed record WeldedPlate(double From, double To, double[] Welds, double Thickness, double Fy, GirderSegment? Section);

/// <summary>
/// The named patterns of residual stress. Their sources give them for a web between two welds and for a flange's outstand. Here
/// each strip between two welds is taken as such a web, each other one as an outstand, and each is in balance by itself.
/// </summary>
internal static class StressPatterns
{
    // The yield stress to which the sources refer, in MPa.
    private const double MildSteel = 235;

    private const double LeastThroat = 3;

    /// <summary>The corners of the pattern, by rising position. Null where it gives a plate no stress.</summary>
    public static List<(double Position, double Stress)>? Of(ResidualStress stresses, WeldedPlate plate)
    {
        double[] welds = plate.Welds;
        if (stresses.Pattern == StressPattern.Rolled)
        {
            // Stiffeners that are welded on leave the pattern of rolling as it is.
            welds = plate.Section is null ? [] : [welds.Min(), welds.Max()];
        }

        double[] lines = [.. welds.Concat([plate.From, plate.To]).Distinct().Order()];
        List<(double Position, double Stress)> corners = [];
        foreach (var (low, high) in lines.Zip(lines.Skip(1)))
        {
            bool isWeb = welds.Contains(low) && welds.Contains(high);
            double reach = isWeb ? (high - low) / 2 : high - low;
            var half = FromWeld(stresses, plate, isWeb, reach);

            // Both halves of a web end at exactly its middle, so that rounding cannot put them out of order.
            (double, double) At(double weld, double end, (double Share, double Stress) corner) =>
                (corner.Share == 1 ? end : weld + corner.Share * (end - weld), stresses.Tension * corner.Stress);
            double middle = low + reach;
            corners.AddRange(welds.Contains(low) ? half.Select(corner => At(low, isWeb ? middle : high, corner)) : []);
            corners.AddRange(welds.Contains(high) ? half.Reverse().Select(corner => At(high, isWeb ? middle : low, corner)) : []);
        }

        return welds.Length > 0 ? corners : null;
    }

    public static string Describe(ResidualStress? stresses) => stresses?.Pattern switch
    {
        null => "None.",
        StressPattern.Bands => Invariant($"Tension of {stresses.Tension:0.##} fy within {stresses.Width:0.##} plate thicknesses ")
            + "of each longitudinal weld, balanced in each plate by even compression, and averaged over each element.",
        _ => Source(stresses) + (stresses.Tension == 1 ? "" : Invariant($" All is multiplied by {stresses.Tension:0.##}."))
            + " Each element takes the mean over its width.",
    };

    private static string Source(ResidualStress stresses) => stresses.Pattern switch
    {
        StressPattern.Welded => "The welded pattern of the draft of EN 1993-1-14 [S]: fy beside each weld, falling to a "
            + "compression of fy/4.",
        StressPattern.FlameCut => "The pattern of Schaper and others (2022) [S]: sqrt(235 fy) beside each weld and half of it at "
            + "the flame-cut tips, balanced in each plate by even compression. The welds' throat is "
            + (stresses.Throat is { } throat ? Invariant($"{throat} mm.") : "half the web's thickness, and at least 3 mm."),
        StressPattern.Rolled =>
            "The linear pattern of ECCS (1984) for rolled sections [S], with compression at the flanges' tips "
            + "and the web's middle: 0.5 of 235 MPa [M] up to a depth of 1.2 flange widths, and else 0.3 of it.",
        _ => Invariant($"{stresses.Readings.Count} measured values, joined by straight lines. The plane distribution that ")
            + "balances their force and moments over the cross-section is added.",
    };

    /// <summary>The corners from a weld to a web's middle or an outstand's tip, by shares of that distance.</summary>
    private static (double Share, double Stress)[] FromWeld(ResidualStress stresses, WeldedPlate plate, bool isWeb, double reach)
    {
        switch (stresses.Pattern)
        {
            case StressPattern.Welded:
                return [(0, plate.Fy), (0.15, plate.Fy), (0.25, -plate.Fy / 4), (1, -plate.Fy / 4)];
            case StressPattern.Rolled:
                var (_, _, web, top, bottom) = plate.Section!;
                bool isSquat = web.Depth + top.Thickness + bottom.Thickness <= 1.2 * Math.Max(top.Width, bottom.Width);
                double peak = (isSquat ? 0.5 : 0.3) * Math.Min(MildSteel, plate.Fy);
                return [(0, peak), (1, -peak)];
            default:
                double stem = plate.Section?.Web.Thickness ?? plate.Thickness;
                double throat = stresses.Throat ?? Math.Max(LeastThroat, stem / 2);
                double band = isWeb ? 0.2 : Math.Min((stem + 5 * throat) / 2 / reach, 0.2);
                double tip = isWeb ? 0 : 1.0 / 8;
                double tension = Math.Min(plate.Fy, Math.Sqrt(MildSteel * plate.Fy));
                double rest = -tension * (band + tip / 2) / (1 - band - tip);
                return [(0, tension), (band, tension), (band, rest), (1 - tip, rest), .. isWeb ? [] : Tip(1 - tip, tension / 2)];
        }
    }

    private static (double Share, double Stress)[] Tip(double from, double stress) => [(from, stress), (1, stress)];
}
