namespace FemPlate.Materials;

/// <summary>
/// Plasticity under a stress in one direction, with the hardening of a <see cref="PlaneStressPoint{T, TView}"/>.
/// </summary>
internal static class FibrePoint
{
    /// <summary>The state: the equivalent plastic strain, the plastic strain and the back stress.</summary>
    public const int Equivalent = 0, StateSize = 3;

    private const int Plastic = 1, Back = 2;

    /// <summary>The state is updated in place.</summary>
    public static (double Stress, double Tangent) Respond(Material material, double strain, Span<double> state)
    {
        FlowPoint[] flow = material.Flow;
        double e = material.E, trial = e * (strain - state[Plastic]);
        if (flow.Length == 0)
        {
            return (trial, e);
        }

        double before = state[Equivalent];
        int piece = flow.Length - 1;
        while (flow[piece].PlasticStrain > before)
        {
            piece--;
        }

        double start = StressOn(flow, piece, before);
        double excess = Math.Abs(trial - state[Back]) - (start - material.KinematicShare * (start - flow[0].Stress));
        if (!(excess > 0))
        {
            return (trial, e);
        }

        // The return ends on the first piece of the curve that is long enough for it.
        double Flow() => (excess + start - StressOn(flow, piece, before)) / (e + Slope(flow, piece));
        while (piece + 1 < flow.Length && before + Flow() > flow[piece + 1].PlasticStrain)
        {
            piece++;
        }

        double gain = Flow(), sense = Math.Sign(trial - state[Back]), slope = Slope(flow, piece);
        state[Equivalent] += gain;
        state[Plastic] += sense * gain;
        state[Back] += sense * material.KinematicShare * (StressOn(flow, piece, before + gain) - start);
        return (trial - sense * e * gain, e * slope / (e + slope));
    }

    private static double Slope(FlowPoint[] flow, int piece) => piece + 1 == flow.Length
        ? 0
        : (flow[piece + 1].Stress - flow[piece].Stress) / (flow[piece + 1].PlasticStrain - flow[piece].PlasticStrain);

    private static double StressOn(FlowPoint[] flow, int piece, double strain) =>
        flow[piece].Stress + Slope(flow, piece) * (strain - flow[piece].PlasticStrain);
}
