using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>One quantity that a gauge reads from a mesh. A rosette has three.</summary>
internal sealed record GaugeChannel(Gauge Gauge, Probe Probe)
{
    // A point may lie this far beyond a plate's faces, in mm, for rounded coordinates and the facets of an opening's edge.
    private const double Slack = 2;

    // The sine of the angle by which a strain gauge may point out of its plate, as on the fold of a corrugation.
    private const double OutOfPlane = 0.8;

    /// <exception cref="ModelException">A gauge lies on no plate that suits it.</exception>
    public static List<GaugeChannel> Of(IReadOnlyList<Gauge> gauges, Mesh mesh) =>
    [
        .. gauges.SelectMany((gauge, k) => Readers(gauge, ProblemList.Numbered("gauges", k), mesh)
            .Select((read, channel) => new GaugeChannel(gauge, new("gauge " + gauge.Columns[channel], read)))),
    ];

    /// <summary>The columns of all gauges, each from its reading in the first state.</summary>
    public static List<GaugeReadings> Readings(IEnumerable<GaugeChannel> channels, IReadOnlyList<State> states)
    {
        double[] Zeroed(GaugeChannel channel) =>
            [.. states.Select(state => state[channel.Probe.Name] - states[0][channel.Probe.Name])];
        return
        [
            .. from own in channels.GroupBy(channel => channel.Gauge, Zeroed)
               from column in own.Key.Columns.Zip(own.Concat(Principal([.. own])))
               select new GaugeReadings(column.First, own.Key.Type, column.Second),
        ];
    }

    private static double[][] Principal(double[][] rosette)
    {
        double[] Extreme(int sign) => [.. rosette[0].Zip(rosette[1], rosette[2]).Select(strains =>
        {
            double mean = (strains.First + strains.Third) / 2;
            return mean + sign * double.Hypot(strains.First - mean, strains.Second - mean);
        })];
        return rosette.Length > 1 ? [Extreme(1), Extreme(-1)] : [];
    }

    private static IEnumerable<Func<Response, double>> Readers(Gauge gauge, string table, Mesh mesh)
    {
        Spot spot = Locate(gauge, table, mesh);
        if (!gauge.ReadsStrain)
        {
            Spot? datum = gauge.RelativeTo is { } other ? OnPlate(new Spot(mesh, other), other, table + ".relative_to") : null;
            Xyz Motion(Spot at, Response response) =>
                gauge.Type == GaugeType.Rotation ? at.Rotation(response) : at.Displacement(response);
            Xyz direction = gauge.Direction!.Value.Unit;
            return [response => (Motion(spot, response) - (datum is null ? default : Motion(datum, response))).Dot(direction)];
        }

        Xyz normal = spot.Element.Normal;
        Xyz first = gauge.Direction ?? Xyz.Along(Math.Abs(normal.X) > OutOfPlane ? Axis.Y : Axis.X);
        first = (first - first.Dot(normal) * normal).Unit;

        // Seen from the side from which x turns towards y or z, and y towards z.
        Xyz seen = Math.Sign(Math.Abs(normal.X) > OutOfPlane ? normal.X : normal.Z - normal.Y) * normal;
        double[] angles = gauge.Type == GaugeType.Rosette ? [0, 45, 90] : [0];
        return angles.Select(angle => double.SinCos(double.DegreesToRadians(gauge.Angle + angle)))
            .Select(turn => turn.Cos * first + turn.Sin * seen.Cross(first))
            .Select(direction => (Func<Response, double>)(response => spot.Strain(response, direction, gauge.Face ?? default)));
    }

    private static Spot Locate(Gauge gauge, string table, Mesh mesh)
    {
        IReadOnlyList<Element> own = gauge.Part is { } part ? mesh.ElementsOf(part) : mesh.Elements;
        if (own.Count == 0)
        {
            throw new ModelException(table + ".part", $"this model has no \"{gauge.Part}\". It has: "
                + string.Join(", ", mesh.Elements.Select(element => element.Section.Part).Distinct()) + ".");
        }

        Spot nearest = OnPlate(new Spot(mesh, gauge.At, own), gauge.At, table + ".at");
        if (!gauge.ReadsStrain)
        {
            return nearest;
        }

        // Where plates meet, the face and the direction tell which is meant.
        bool HasFace(Element element) => gauge.Face is not { } face || Math.Abs(element.Normal.Dot(face.Unit)) > 0.5;
        bool Suits(Element element) =>
            HasFace(element) && !(Math.Abs(gauge.Direction?.Unit.Dot(element.Normal) ?? 0) > OutOfPlane);
        return own.Any(Suits) && new Spot(mesh, gauge.At, own.Where(Suits)) is var spot && IsOn(spot, gauge.At)
            ? OnItsFace(spot, gauge, table)
            : throw new ModelException(
                table + (HasFace(nearest.Element) ? ".direction" : ".surface"),
                $"does not suit the {nearest.Element.Section.Part} there, whose faces look along {nearest.Element.Normal}. "
                + "A gauge lies on such a face, and points along it.");
    }

    private static Spot OnItsFace(Spot spot, Gauge gauge, string table)
    {
        // A point on the surface that carries the nodes names no face, even if that is a face of its plate.
        double beyond = gauge.Face is { } face ? (gauge.At - spot.Position).Dot(face.Unit) : 0;
        return beyond > -spot.Element.Section.Thickness / 4 ? spot : throw new ModelException(
            table + ".surface",
            $"names the other face of the {spot.Element.Section.Part} than the one at {gauge.At}. Change one of them.");
    }

    private static Spot OnPlate(Spot spot, Xyz point, string key) => IsOn(spot, point) ? spot : throw new ModelException(
        key, Invariant($"{point} lies on no plate. The nearest place is {spot.Position}, on the {spot.Element.Section.Part}."));

    private static bool IsOn(Spot spot, Xyz point) =>
        (point - spot.Position).Length <= Math.Abs(spot.Element.Section.Offset) + spot.Element.Section.Thickness / 2 + Slack;
}
