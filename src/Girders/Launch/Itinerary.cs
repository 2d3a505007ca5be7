using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// The stops of one pass. They depend on the model and the pass alone, so an index into them marks a place in a run.
/// </summary>
internal static class Itinerary
{
    /// <summary>
    /// From the moment that acts between passes, through loading, travel and unloading, and back to that moment.
    /// </summary>
    public static List<ShoePlace> Of(LaunchPreset model, ShoePass pass, double restingMoment)
    {
        double middle = model.Girder.PanelLength / 2, step = model.TravelStep;
        double reach = model.Launch.Stationary ? 0 : middle - model.Girder.Load.Length / 2;

        // Counting from mid-panel puts the stops on the mesh lines, so that each element meets the shoe in the same way.
        int inner = (int)Math.Ceiling(reach / step - 0.25) - 1;
        List<ShoePlace> stops = [];
        ShoePlace At(double offset, double share) => pass.History.Count > 0 && reach > 0
            ? InBridge(pass, middle + offset, share)
            : new(middle + offset, 1000 * share * pass.ForceKn, pass.MomentKnm + share * pass.ForceKn * model.SpanMoment);
        ShoePlace Lifted(double offset, double moment) => new(middle + offset, 0, moment);
        void Ramp(ShoePlace from, ShoePlace to, int steps)
        {
            int count = from == to ? 0 : (int)Math.Ceiling(steps / model.Options.StepScale);
            stops.AddRange(Enumerable.Range(1, count).Select(k => from.Towards(to, (double)k / count)));
        }

        // Beside a stiffener the web hardly feels the shoe; anywhere else it may yield while the force changes.
        bool besideStiffener = reach > model.Girder.Load.Length;
        ShoePlace inSpan = Lifted(-reach, restingMoment - pass.SaggingBeforeKnm);
        Ramp(Lifted(-reach, restingMoment), inSpan, 2);
        Ramp(inSpan, At(-reach, 0), 3);
        Ramp(At(-reach, 0), At(-reach, 1), besideStiffener ? 2 : 8);
        if (reach > 0)
        {
            stops.AddRange([.. Enumerable.Range(-inner, Math.Max(0, 2 * inner + 1)).Select(k => At(k * step, 1)), At(reach, 1)]);
        }

        Ramp(At(reach, 1), At(reach, 0), besideStiffener ? 1 : 3);
        Ramp(At(reach, 0), Lifted(reach, restingMoment), 2);
        return stops;
    }

    private static ShoePlace InBridge(ShoePass pass, double position, double share)
    {
        // Where the girder lifts off, the shoe keeps this share of its force, and so goes on travelling.
        const double Touching = 0.005;
        PassPoint now = pass.At(position);
        double forceKn = share * Math.Max(now.ForceKn, Touching * pass.ForceKn);
        return new(position, 1000 * forceKn, now.MomentKnm) { Second = now.ShearKn };
    }
}
