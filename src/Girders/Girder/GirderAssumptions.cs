using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The choices of <see cref="GirderPreset"/>, in words.</summary>
internal static class GirderAssumptions
{
    public static IEnumerable<Assumption> Of(PlateGirder girder, GirderPlates plates, double bow)
    {
        NodeSet web = plates.Mesh.NodesOf(Parts.Web);
        yield return IGirder.Geometry;
        yield return new("Mesh", Invariant($"{web.At(y: 0).Count - 1} elements along and {web.At(0).Count - 1} over the web, ")
            + "sized by each panel's slenderness, and graded towards loads, bearings and openings.");
        yield return new("Supports", Supports(girder));
        yield return new(
            "Bracing",
            girder.Bracing.Count == 0 ? "None between the supports." : string.Join(" ", girder.Bracing.Select(Bracing)));
        yield return new("Loads", "They keep their direction and act on the flange's outer face. A patch spreads "
            + "through half the flange; a rigid plate keeps the flange flat, and is free to tilt along the girder.");
        if (girder.Loads.Any(load => load is EndMoments or AxialLoad))
        {
            yield return new(
                "Ends",
                "They stay plane in the girder's own plane. An axial force acts at the centroid"
                + (girder.Corrugation is null ? "." : " of the flanges."));
        }

        foreach (var alike in plates.Plates.Posts
            .GroupBy(post => (post.Stiffener with { At = 0 }, Reach: plates.Plates.Reach(post))))
        {
            var ((_, plate), reach) = alike.Key;
            double width = reach - girder.SegmentAt(alike.First().Stiffener.At).Web.Thickness / 2;
            yield return new("Transverse stiffeners", Invariant($"{(alike.Key.Item1.Paired ? "Pairs" : "Single plates")} of ")
                + Invariant(
                    $"{width:0.#} x {plate.Thickness:0.#} mm with fy = {plate.Steel.Fy:0.#} MPa, welded to both flanges, at ")
                + Places(alike.Select(post => post.Stiffener.At)) + ".");
        }

        yield return new(
            "Completion",
            "Unless an amplitude is given, the first buckling mode is scaled to the first tolerance that it "
            + "reaches, and completed: 1/200 of the shorter side in each web panel, 1/400 for longitudinal stiffeners, "
            + Invariant($"and a lateral bow of 1/{1 / bow:0} of each unbraced length."));
        yield return new("Strain limit", Invariant($"Averaged over a radius of at least {plates.Mesh.LeastGaugeRadius:0.#} mm."));
        IEnumerable<Assumption> steels = girder.Segments
            .SelectMany(segment => SteelAssumption.Of(
                segment.Web, segment.Top, segment.Bottom.Steel == segment.Top.Steel ? null : segment.Bottom));
        foreach (Assumption assumption in WebStiffeners.Assumptions(girder.LongitudinalStiffeners).Concat(steels.Distinct()))
        {
            yield return assumption;
        }
    }

    private static string Supports(PlateGirder girder) => string.Join(" ", girder.ActualSupports.GroupBy(Kind)
        .Select(alike => $"At {Places(alike.Select(support => support.At))}: {alike.Key}."))
        + " Only the first holds the girder lengthwise.";

    private static string Kind(GirderSupport support) => support switch
    {
        { BuiltIn: true } => "built in, so that the section can neither turn nor warp",
        { Length: { } length } =>
            Invariant($"a tilting plate {length:0.#} mm long under the bottom flange, with both flanges held laterally"),
        _ => "the web is held vertically and laterally over its depth, so it cannot fail in bearing",
    };

    private static string Bracing(Bracing bracing) =>
        bracing.Flange switch
        {
            FlangeSide.Top => "The top flange is",
            FlangeSide.Bottom => "The bottom flange is",
            _ => "Both flanges are",
        }
        + " held laterally " + (bracing.Continuous ? "all along" : "at " + Places(bracing.At)) + ", and may twist.";

    private static string Places(IEnumerable<double> places) =>
        string.Join(", ", places.Select(x => Invariant($"{x:0.#}"))) + " mm";
}
