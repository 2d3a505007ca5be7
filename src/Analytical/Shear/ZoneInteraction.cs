namespace FemPlate.Analytical;

/// <summary>Applies a code's rule for shear with moment at every section of a zone.</summary>
internal static class ZoneInteraction
{
    private const int Stations = 20;

    private static readonly Condition MomentLeavesLoad = Condition.Flagging(
        "7.1", "load.moment alone leaves some resistance", "load.moment alone exceeds the bending resistance");

    /// <param name="girder">The zone.</param>
    /// <param name="sheet">Takes the load that is left, and the conditions of the bending resistance.</param>
    /// <param name="resistance">The characteristic resistance without a moment.</param>
    /// <param name="clauses">Where the rule stands.</param>
    /// <param name="rule">Whether a shear force and the size of a moment, both factored, are resisted.</param>
    public static void WithMoment(
        this ShearGirder girder, Worksheet sheet, double resistance, string clauses, Func<double, double, Bending, bool> rule)
    {
        Web web = girder.Web;
        Bending sagging = Bending.Of(web, girder.Flange, girder.Bottom), hogging = Bending.Of(web, girder.Bottom, girder.Flange);
        var statics = new ZoneStatics(girder);
        bool Holds(double x, double reaction)
        {
            double moment = girder.Moment * 1e6 + reaction * statics.Moment(x);
            Bending bending = moment < 0 ? hogging : sagging;
            double factored = Math.Abs(moment) * girder.Factors.GammaM0;
            return factored <= bending.Resistance && rule(reaction * statics.Shear(x) * sheet.Gamma, factored, bending);
        }

        IEnumerable<double> even = Enumerable.Range(0, Stations + 1).Select(i => girder.Length * i / Stations);
        double[] places = [.. even, .. girder.Spread.Steps];
        double reduced = Search.Largest(resistance / sheet.Gamma, reaction => Array.TrueForAll(places, x => Holds(x, reaction)));
        Bending governing = girder.Moment < 0 || girder.Loading == ShearLoading.Cantilever ? hogging : sagging;
        sheet.Moment("M_f", governing.OfFlanges / girder.Factors.GammaM0, "bending resistance of the flanges");
        governing.Enter(sheet, girder.Factors);
        sheet.Interaction("V_RM", reduced, $"with the moment along the zone, {clauses}");
        sheet.Check(MomentLeavesLoad, reduced > 0);
        Bending.Check(sheet, web, girder.Flange, girder.Bottom);
        Bending.CheckFlangeInduced(sheet, web, girder.Flange, girder.Bottom, girder.CompressedFlanges());
    }
}
