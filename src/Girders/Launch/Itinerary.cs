using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>
/// The stops of one pass. They depend on the model and the pass alone, so an index into them marks a place in a run.
/// </summary>
internal static class Itinerary
{
    /// <summary>
    /// From the moment that acts between passes, through loading, travel and unloading, and back to that moment.
    /// </summary>
    public static List<ShoeStop> Of(LaunchModel model, ShoePass pass, double restingMoment)
    {
        double middle = model.Launch.Girder.PanelLength / 2, step = model.TravelStep;
        double reach = model.Launch.Stationary ? 0 : middle - model.Launch.Girder.Load.Length / 2;

        // Counting from mid-panel puts the stops on the mesh lines, so that each element meets the shoe in the same way.
        int inner = (int)Math.Ceiling(reach / step - 0.25) - 1;
        List<ShoeStop> stops = [];
        ShoeStop At(double offset, double share) =>
            new(middle + offset, 1000 * share * pass.ForceKn, pass.MomentKnm + share * pass.ForceKn * model.SpanMoment);
        void Ramp(ShoeStop from, ShoeStop to, int steps)
        {
            int count = from == to ? 0 : (int)Math.Ceiling(steps / model.Options.StepScale);
            stops.AddRange(Enumerable.Range(1, count).Select(k => from.Towards(to, (double)k / count)));
        }

        // Beside a stiffener the web hardly feels the shoe; anywhere else it may yield while the force changes.
        bool besideStiffener = reach > model.Launch.Girder.Load.Length;
        Ramp(At(-reach, 0) with { Factor = restingMoment }, At(-reach, 0), 3);
        Ramp(At(-reach, 0), At(-reach, 1), besideStiffener ? 2 : 8);
        if (reach > 0)
        {
            stops.AddRange([.. Enumerable.Range(-inner, Math.Max(0, 2 * inner + 1)).Select(k => At(k * step, 1)), At(reach, 1)]);
        }

        Ramp(At(reach, 1), At(reach, 0), besideStiffener ? 1 : 3);
        Ramp(At(reach, 0), At(reach, 0) with { Factor = restingMoment }, 2);
        return stops;
    }
}
