namespace FemPlate.Analytical;

/// <summary>Conversions between a tensile test and a flow curve, at constant volume.</summary>
internal static class TensileTest
{
    /// <summary>The plastic strain of the proof stress.</summary>
    public const double ProofStrain = 0.002;

    /// <summary>Logarithmic plastic strain and true stress.</summary>
    public static CurvePoint True(CurvePoint engineering, double modulus)
    {
        double stress = engineering.Stress * (1 + engineering.Strain);
        return new(Math.Log(1 + engineering.Strain) - stress / modulus, stress);
    }

    /// <summary>Total engineering strain and engineering stress, from a point of a flow curve.</summary>
    public static CurvePoint Engineering(CurvePoint flow, double modulus)
    {
        double stretch = Math.Exp(flow.Strain + flow.Stress / modulus);
        return new(stretch - 1, flow.Stress / stretch);
    }

    /// <summary>
    /// The flow curve of a test that yields at its first point. Unlike <see cref="True"/>, it leaves an elastic point no plastic
    /// strain at all, which matters where that starts from millionths.
    /// </summary>
    public static CurvePoint[] Flow(IEnumerable<CurvePoint> engineering, double modulus) =>
    [
        .. engineering.Select((point, k) => new CurvePoint(
            k == 0 ? 0 : Math.Log((1 + point.Strain) / (1 + point.Stress / modulus)), point.Stress * (1 + point.Strain))),
    ];

    /// <summary>
    /// No steel hardens almost as steeply as it is elastic once it has flattened. A point before such a rise is scatter in tiny
    /// plastic strains, and would keep the iterations from converging.
    /// </summary>
    public static CurvePoint[] WithoutHollows(IEnumerable<CurvePoint> flow, double modulus)
    {
        static double Slope(CurvePoint from, CurvePoint to) => (to.Stress - from.Stress) / (to.Strain - from.Strain);
        List<CurvePoint> kept = [];
        foreach (CurvePoint point in flow)
        {
            while (kept is [.., var before, var last] && Slope(last, point) > Math.Max(Slope(before, last), modulus / 2))
            {
                kept.RemoveAt(kept.Count - 1);
            }

            kept.Add(point);
        }

        return [.. kept];
    }
}
