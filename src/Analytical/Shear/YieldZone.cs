using static System.Math;

namespace FemPlate.Analytical;

/// <summary>
/// Hansen's mechanism: a parallelogram of yielding web between four flange hinges. Lengths are in web depths, eta is the
/// flanges' strength, and psi the degree of stiffening.
/// </summary>
/// <param name="Hinges">Between the two hinges of a flange.</param>
/// <param name="Slope">Of its edges to the vertical: tan(theta).</param>
/// <param name="Stress">The mean shear stress at the support that forms it, over the web's yield stress.</param>
internal sealed record YieldZone(double Hinges, double Slope, double Stress)
{
    /// <summary>From the support to its far corner.</summary>
    public double End => Hinges + Slope;

    /// <summary>Eq. II.2.29. It fills the zone, and the load falls with the slope as long as 2.30 is negative.</summary>
    public static YieldZone InConstantShear(double length, double eta, double psi)
    {
        double slope = Search.Largest(length, s => (s / Sqrt(1 + s * s) - 1) / 2 + eta / Pow(length - s, 2) + psi < 0);
        return new(length - slope, slope, Web(slope) + eta / (length - slope) + psi * slope);
    }

    /// <summary>Eq. II.2.51, for half of a span whose stiffeners are smeared.</summary>
    public static YieldZone Smeared(ShearGirder girder, double eta, double psi) =>
        Weakest(girder, eta, 0, girder.Length, _ => psi);

    /// <summary>Eqs. II.5.9 to 5.12: only the stiffeners within it count, so it may end in any panel.</summary>
    public static YieldZone BetweenStiffeners(ShearGirder girder, double eta, double psi)
    {
        double[] ends = girder.PanelEnds;
        double each = psi * girder.PanelLength / girder.Web.Depth;
        return Enumerable.Range(0, ends.Length - 1)
            .Select(within => Weakest(girder, eta, ends[within], ends[within + 1], end => within * each / end))
            .MinBy(zone => zone.Stress)!;
    }

    private static double Web(double slope) => (Sqrt(1 + slope * slope) - slope) / 2;

    /// <summary>Of those that end between two places, in mm, with a degree of stiffening that depends on that end.</summary>
    private static YieldZone Weakest(ShearGirder girder, double eta, double from, double to, Func<double, double> psi)
    {
        double depth = girder.Web.Depth;
        var statics = new ZoneStatics(girder);

        // The top flange sinks from the support on, and the bottom one only beyond the zone's sloping edge.
        double Stress(double hinges, double slope)
        {
            double start = girder.Spread.Flange == FlangeSide.Top ? 0 : slope;
            double work = statics.Work(start * depth, (start + hinges) * depth);
            return (Web(slope) + eta / hinges + psi(hinges + slope) * slope) / Max(0, work);
        }

        YieldZone Ending(double end)
        {
            double slope = Search.Valley(end, each => Stress(end - each, each));
            return new(end - slope, slope, Stress(end - slope, slope));
        }

        return Ending(from / depth + Search.Valley((to - from) / depth, beyond => Ending(from / depth + beyond).Stress));
    }
}
